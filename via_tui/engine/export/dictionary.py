"""The microthesaurus as a dictionary with which another tool gets VIA's counts."""

import re
from collections.abc import Iterator

from via_tui.engine.analysis import Analysis
from via_tui.engine.base.errors import ViaError
from via_tui.engine.export.foreign_counts import ForeignCounts
from via_tui.engine.matching.counts import Hits, without_overlaps
from via_tui.engine.search.tree import WordNode
from via_tui.engine.text import Text
from via_tui.engine.themes.uses import Uses, find_uses
from via_tui.engine.thesaurus import Head, Notes, Paragraph, Thesaurus
from via_tui.engine.thesaurus.formats.other_tools import READ_BY_QUANTEDA, YAML
from via_tui.engine.thesaurus.formats.writing import Written, write_thesaurus

_PHRASES = (
    "VIA counts a phrase once and not the words inside it, and may put one spelling in two root groups."
    " A tool that counts word by word will differ"
)
_SET_ASIDE = "A word list cannot hold the uses that are set aside, so another tool will count every use of its words"
_TOKENS = (
    "quanteda takes _ship_ or ship—and for one word, and counts headings and speakers' names. To come nearer to VIA,"
    " give it a text without them, and with spaces for _ and —. Otherwise its counts will be about"
)
_STRESS = re.compile("[_*]")


def as_dictionary(suffix: str, analysis: Analysis) -> Written:
    """A category for each theme, with the forms that the text uses, since other tools know no root groups."""
    text, notes, heads, foreign = analysis.text, Notes(), [], ForeignCounts(analysis.scope)
    for name, forms, ours, is_drafted in _lists(analysis):
        if not forms:
            notes.add("A key with no word in the text is left out", name)
            continue
        found = find_uses(text, forms)
        uses = Uses(*(column[analysis.scope.holds[found.starts]] for column in found))
        entries = _with_spellings(text, forms, uses)
        heads.append(Head(name, name, [Paragraph("", [entries])]))
        listed = len(without_overlaps(Hits(uses.starts, uses.stops)).starts) if is_drafted else ours
        figures = [(_SET_ASIDE, listed, ours), (_PHRASES, foreign.word_by_word(forms), listed)]
        if suffix in READ_BY_QUANTEDA:
            figures.append((_TOKENS, foreign.in_quanteda(entries, suffix in YAML), listed))
        for cause, theirs, expected in figures:
            if theirs != expected:
                notes.add(cause, f"{name}: {theirs:,} for VIA's {ours:,}")
    if not heads:
        raise ViaError("There is nothing to export: a dictionary lists the text's own forms, and no tree has any.")
    if len(analysis.scope) < len(text):
        listed_in = "the scope and the sections before it" if analysis.counts.so_far else "the scope"
        notes.add(f"Only the forms in {listed_in} are listed, so give the other tool the same part of the text")
    data, warnings = write_thesaurus(Thesaurus(text.title, heads), suffix, has_every_spelling=True)
    return Written(data, (*warnings, *notes.messages()))


def _lists(analysis: Analysis) -> Iterator[tuple[str, list[str], int, bool]]:
    """Each theme's name, its forms, its count, and whether it is drafted."""
    for tree in analysis.plain_trees(cumulative=True):
        forms = (form for node in tree.whole() if isinstance(node, WordNode) for form in _forms(node))
        yield tree.name, list(dict.fromkeys(forms)), len(tree.hits.starts), False
    for theme in analysis.drafted_themes:
        unused = (theme.theme.words[word.number].forms for word in theme.listed_words if not word.uses)
        refused = theme.theme.forms_with("refused")
        kept = [form for own in unused for form in own if form not in refused]
        yield theme.name, [*(form for word in theme.words for form in word.forms), *kept], len(theme.hits.starts), True


def _forms(node: WordNode) -> list[str]:
    """Its forms, and those that only earlier sections have, which add nothing to the scope's count."""
    if not (so_far := node.tree.so_far):
        return list(node.forms)
    here = node.tree.counts.forms(node.group)
    return [*node.forms, *(form for form in so_far.forms(node.group) if form not in here)]


def _with_spellings(text: Text, forms: list[str], uses: Uses) -> list[str]:
    """Each form, and after it the text's other spellings of it, such as `ship’s`, which other tools tell apart."""
    spellings = [{form: None} for form in forms]
    for start, stop, form in zip(*(column.tolist() for column in uses), strict=True):
        spellings[form][_spelling(text, start, stop)] = None
    return list(dict.fromkeys(spelling for of_form in spellings for spelling in of_form))


def _spelling(text: Text, start: int, stop: int) -> str:
    """In lower case. Of what stands between the words of a phrase, only a comma or its like is kept."""
    spelling = text.body[text.starts[start] : text.ends[start]]
    for at in range(start + 1, stop):
        between = text.body[text.ends[at - 1] : text.starts[at]].strip()
        spelling += f"{between if between in (',', ';', ':') else ''} {text.body[text.starts[at] : text.ends[at]]}"
    return _STRESS.sub("", spelling).lower()
