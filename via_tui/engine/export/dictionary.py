"""The microthesaurus as a dictionary with which another tool gets VIA's counts."""

from collections.abc import Iterator

import numpy as np

from via_tui.engine.analysis import Analysis
from via_tui.engine.base.errors import ViaError
from via_tui.engine.search.tree import WordNode
from via_tui.engine.thesaurus import Head, Notes, Paragraph, Thesaurus, Written, write_thesaurus

_PHRASES = (
    "VIA counts a phrase once and not the words inside it, and may put one spelling in two root groups."
    " A tool that counts word by word will differ"
)
_SET_ASIDE = "A word list cannot hold the uses that are set aside, so another tool will count every use of its words"


def as_dictionary(suffix: str, analysis: Analysis) -> Written:
    """A category for each theme, with the forms that the text uses, since other tools know no root groups."""
    text, notes, heads = analysis.text, Notes(), []
    totals = np.bincount(text.form_ids[analysis.scope.positions], minlength=len(text.forms))
    of_form = dict(zip(text.forms, totals.tolist(), strict=True))
    for name, forms, ours, is_drafted in _lists(analysis):
        if not forms:
            notes.add("A key with no word in the text is left out", name)
            continue
        heads.append(Head(name, name, [Paragraph("", [forms])]))
        theirs = sum(of_form.get(form, 0) for form in forms)
        if ours != theirs:
            notes.add(_SET_ASIDE if is_drafted else _PHRASES, f"{name}: {theirs:,} for VIA's {ours:,}")
    if not heads:
        raise ViaError("There is nothing to export: a dictionary lists the text's own forms, and no tree has any.")
    if len(analysis.scope) < len(text):
        notes.add("Only the forms in the scope are listed, so give the other tool the same part of the text")
    data, warnings = write_thesaurus(Thesaurus(text.title, heads), suffix)
    return Written(data, (*warnings, *notes.messages()))


def _lists(analysis: Analysis) -> Iterator[tuple[str, list[str], int, bool]]:
    """Each theme's name, its forms, its count, and whether it is drafted."""
    for tree in analysis.plain_trees():
        forms = (form for node in tree.whole() if isinstance(node, WordNode) for form in node.forms)
        yield tree.name, list(dict.fromkeys(forms)), len(tree.hits.starts), False
    for theme in analysis.drafted_themes:
        yield theme.name, [form for word in theme.words for form in word.forms], len(theme.hits.starts), True
