"""A report to hand in: one page that needs no script and no other file."""

from collections.abc import Iterable, Iterator
from importlib.resources import files

import numpy as np

from via_tui.engine.analysis import Analysis
from via_tui.engine.base.messages import plural
from via_tui.engine.evidence.concordance import passage
from via_tui.engine.evidence.dispersion import Strip
from via_tui.engine.export.map import map_svg
from via_tui.engine.export.markup import escaped, scope_text, shortened
from via_tui.engine.export.settings import settings_html
from via_tui.engine.export.trees import forms_text, heading
from via_tui.engine.heads import RankedHead, TooShort, ranked_heads
from via_tui.engine.matching.counts import Hits
from via_tui.engine.search.tree import Tree, WordNode

THEMES, THEME_WORDS, MAPPED_THEMES = 15, 8, 8
KEY_PASSAGES, OTHER_PASSAGES, PASSAGE_WIDTH = 3, 3, 90
MARKS = {".": "a new key in this section", "*": "a key in an earlier section only"}


def as_html(analysis: Analysis) -> str:
    text, trees = analysis.text, analysis.trees()
    try:
        strongest, lacking = ranked_heads(analysis)[:THEMES], "No theme stands out."
    except TooShort as error:
        strongest, lacking = [], str(error)
    parts = {
        "Themes": _ranked_heads(strongest, analysis.reference_name) if strongest else _note(lacking),
        "Map": _map(analysis, strongest),
        "Trees": _trees(analysis, trees),
        "Settings": settings_html(analysis),
    }
    parts = {name: html for name, html in parts.items() if html}
    facts = [plural(len(analysis.scope), "word"), scope_text(analysis.scope), analysis.thesaurus.name]
    lines = [
        '<!DOCTYPE html>\n<html lang="en">\n<head>\n<meta charset="utf-8">',
        '<meta name="viewport" content="width=device-width, initial-scale=1">',
        f"<title>{escaped(text.title)}: a VIA report</title>",
        f"<style>\n{files(__package__).joinpath('report.css').read_text('utf-8')}</style>\n</head>\n<body>",
        f'<header><p class="kind">A study of themes</p><h1>{escaped(text.title)}</h1>{_note(" · ".join(facts))}',
        "<nav>" + " ".join(f'<a href="#{name.lower()}">{name}</a>' for name in parts) + "</nav></header>",
        *(f'<section id="{name.lower()}"><h2>{name}</h2>\n{html}</section>' for name, html in parts.items()),
        "</body>\n</html>\n",
    ]
    return "\n".join(lines)


def _note(words: str) -> str:
    return f'<p class="note">{escaped(words)}</p>'


def _meter(share: float, figure: str) -> str:
    return f'<span class="meter"><span style="width:{share:.0%}"></span></span> <span class="n">{figure}</span>'


def _table(kind: str, columns: Iterable[str], rows: Iterable[Iterable[str]]) -> str:
    head = "".join(f"<th>{column}</th>" for column in columns)
    body = "\n".join("<tr>" + "".join(f"<td>{cell}</td>" for cell in row) + "</tr>" for row in rows)
    return body and f'<table class="{kind}"><thead><tr>{head}</tr></thead><tbody>\n{body}</tbody></table>'


def _ranked_heads(found: list[RankedHead], reference: str) -> str:
    best = max(theme.score for theme in found) or 1
    rows = (
        (
            f'<span class="n">{escaped(theme.head)}</span> {escaped(theme.title)}',
            _meter(theme.score / best, f"{theme.score:,.1f}"),
            escaped(", ".join(word.name for word in theme.words[:THEME_WORDS])),
        )
        for theme in found
    )
    about = f"The heads of the thesaurus that this text uses most, compared with {reference}."
    return _note(about) + _table("ranked", ("Theme", "Score", "Carried by"), rows)


def _map(analysis: Analysis, found: list[RankedHead]) -> str:
    """Without keys, the themes are mapped."""
    if shown := analysis.strips():
        about = "Where the words stand in the text. A key’s strip holds all the words of its tree."
    else:
        shown = [
            Strip(theme.title, analysis.counts.hits(np.array([word.term for word in theme.words[:THEME_WORDS]])))
            for theme in found[:MAPPED_THEMES]
        ]
        about = "Where the words listed above for the strongest themes stand in the text."
    return f"{_note(about)}<figure>{map_svg(analysis.text, shown, analysis.scope)}</figure>" if shown else ""


def _trees(analysis: Analysis, trees: list[Tree]) -> str:
    about = (
        "Under each key stand its categories, with their fit to this text from 0 to 1, and their words with counts. "
        "A word in parentheses is not in the text. A word with + was added by the analyst."
    )
    notes = [about, *analysis.notes()] if trees else analysis.notes()
    return "".join(map(_note, notes)) + "\n".join(_tree(analysis, tree) for tree in trees)


def _tree(analysis: Analysis, tree: Tree) -> str:
    tree.whole()  # Refuses a tree with too many paths.
    root, about = tree.root, heading(tree)
    facts = [about[0].upper() + about[1:], forms_text(root.forms), MARKS.get(root.mark, "")]
    passages = _table("passages", ("Location", "Passage"), _passages(analysis, tree))
    return (
        f"<article><h3>{_word(root)}</h3>{_note(' · '.join(filter(None, facts)))}"
        f"{_table('ranked', ('Category', 'Fit', 'Words'), _categories(root))}{passages}</article>"
    )


def _categories(parent: WordNode, path: tuple[str, ...] = ()) -> Iterator[tuple[str, str, str]]:
    """A row for each category. Deeper ones follow their own, indented, with the words that led to them."""
    for category in parent.categories:
        way = f"<small>from {escaped(' › '.join(path))}</small>" if path else ""
        yield (
            f'<div class="level-{len(path)}">{way}{escaped(category.label)}</div>',
            "" if category.category == "added" else _meter(category.fit, f"{category.fit:.2f}"),
            " ".join(map(_word, category.words)),
        )
        for word in category.words:
            yield from _categories(word, (*path, word.word))


def _word(node: WordNode) -> str:
    name = "+" * node.added + escaped(node.word)
    mark = f"<sup>{escaped(node.mark)}</sup>" if node.mark else ""
    if not node.in_text:
        return f'<span class="word absent">({name}){mark}</span>'
    return f'<span class="word{" added" * node.added}">{name}{mark}&nbsp;<span class="n">{node.count:,}</span></span>'


def _passages(analysis: Analysis, tree: Tree) -> Iterator[tuple[str, str]]:
    """The key at even steps through its uses, and one use each of the most overused words in its best categories."""
    counts = analysis.counts
    telling = [word for category in tree.root.categories[:2] for word in category.words if word.in_text]
    telling.sort(key=lambda word: -analysis.keyness.log_likelihood[word.term])
    spans = _samples(counts.word_hits(tree.root.group), KEY_PASSAGES)
    spans += [span for word in telling[:OTHER_PASSAGES] for span in _samples(counts.word_hits(word.group), 1)]
    for start, stop in sorted(set(spans)):
        one = passage(analysis.text, start, stop, PASSAGE_WIDTH)
        match = escaped(shortened(one.match, PASSAGE_WIDTH))
        yield escaped(one.location), f"…{escaped(one.left)}<mark>{match}</mark>{escaped(one.right)}…"


def _samples(hits: Hits, most: int) -> list[tuple[int, int]]:
    size = len(hits.starts)
    middles = [(2 * part + 1) * size // (2 * most) for part in range(most if size else 0)]
    return [(int(hits.starts[at]), int(hits.stops[at])) for at in middles]
