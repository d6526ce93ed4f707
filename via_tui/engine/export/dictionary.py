"""The microthesaurus as a dictionary with which another tool gets VIA's counts."""

import re

from via_tui.engine.analysis import Analysis
from via_tui.engine.base.errors import ViaError
from via_tui.engine.decisions import Decisions, Key, Theme
from via_tui.engine.export.foreign_counts import ForeignCounts
from via_tui.engine.matching.counts import Hits, without_overlaps
from via_tui.engine.text import Text
from via_tui.engine.themes.counted import CountedTheme
from via_tui.engine.themes.uses import Uses, find_uses
from via_tui.engine.thesaurus import Head, Notes, Paragraph, Thesaurus
from via_tui.engine.thesaurus.formats.other_tools import READ_BY_QUANTEDA, YAML
from via_tui.engine.thesaurus.formats.writing import Written, write_thesaurus
from via_tui.engine.thesaurus.model import ALL

_PHRASES = (
    "VIA counts a phrase once and not the words inside it, and may put one spelling in two root groups."
    " A tool that counts word by word will differ"
)
_SET_ASIDE = (
    "A word list cannot hold the uses that are set aside or refused, so another tool will count every use of its words"
)
_TOKENS = (
    "quanteda takes _ship_ or ship—and for one word, and counts headings and speakers' names. To come nearer to VIA,"
    " give it a text without them, and with spaces for _ and —. Otherwise its counts will be about"
)
_STRESS = re.compile("[_*]")


def as_dictionary(suffix: str, analysis: Analysis) -> Written:
    """A category for each theme, with its entries and the forms that the text uses: other tools know no root groups."""
    text, decisions, notes, heads = analysis.text, analysis.decisions, Notes(), []
    foreign, sources = ForeignCounts(analysis.scope), list(analysis.theme_sources())
    lists = {source.key: source.word_list() for source in sources}
    spelled = {key: _with_spellings(text, one.forms, _uses(analysis, one.forms)) for key, one in lists.items()}
    for source in sources:
        theme, held = source.counted(), _with_all_under(source.key, decisions)
        if entries := list(dict.fromkeys([*lists[source.key].entries, *spelled[source.key]])):
            *above, title = _path(theme, decisions)
            heads.append(Head(title, title, [Paragraph("", [entries])], above))
        elif len(held) == 1:
            notes.add("A key with no word in the text is left out", source.name)
            continue
        forms = list(dict.fromkeys(form for key in held for form in (*lists[key].forms, *lists[key].matched)))
        ours = listed = len(theme.hits.starts)
        if lists[source.key].has_uses_aside:
            listed = len(without_overlaps(Hits(*_uses(analysis, forms)[:2])).starts)
        figures = [(_SET_ASIDE, listed, ours), (_PHRASES, foreign.word_by_word(forms), listed)]
        if suffix in READ_BY_QUANTEDA:
            spellings = [*forms, *(one for key in held for one in spelled[key])]
            figures.append((_TOKENS, foreign.in_quanteda(spellings, suffix in YAML), listed))
        for cause, theirs, expected in figures:
            if theirs != expected:
                notes.add(cause, f"{source.name}: {theirs:,} for VIA's {ours:,}")
    if not heads:
        raise ViaError("There is nothing to export: a dictionary lists the text's own forms, and no tree has any.")
    if len(analysis.scope) < len(text):
        listed_in = "the scope and the sections before it" if analysis.counts.so_far else "the scope"
        notes.add(f"Only the forms in {listed_in} are listed, so give the other tool the same part of the text")
    data, warnings = write_thesaurus(Thesaurus(text.title, heads), suffix, has_every_spelling=True)
    return Written(data, (*warnings, *notes.messages()))


def _uses(analysis: Analysis, forms: list[str]) -> Uses:
    found = find_uses(analysis.text, forms)
    return Uses(*(column[analysis.scope.holds[found.starts]] for column in found))


def _with_all_under(key: Key, decisions: Decisions) -> list[Key]:
    return [key, *(one for child in decisions.children(key) for one in _with_all_under(child.key, decisions))]


def _path(theme: CountedTheme, decisions: Decisions) -> list[str]:
    """The names of its parents, and its own. "Affect" under "Affect (all)" is one category again, as it was read."""
    path = [_title(theme.theme) if decisions.children(theme.key) else theme.name]
    for at, parent in enumerate(decisions.ancestors(theme.theme)):
        if at or _title(parent) != theme.name:
            path.insert(0, _title(parent))
    return path


def _title(parent: Theme) -> str:
    """A parent with words of its own is more than the category that it was read from, and keeps its whole name."""
    return parent.name if parent.words or parent.lists else parent.name.removesuffix(ALL)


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
