"""The microthesaurus as a dictionary with which another tool gets VIA's counts."""

import numpy as np

from via_tui.engine.analysis import Analysis
from via_tui.engine.base.errors import ViaError
from via_tui.engine.search.tree import Tree, WordNode
from via_tui.engine.thesaurus import Head, Notes, Paragraph, Thesaurus, Written, write_thesaurus


def as_dictionary(suffix: str, analysis: Analysis) -> Written:
    """A category for each key, with the forms that the text uses, since other tools know no root groups."""
    text, notes, heads = analysis.text, Notes(), []
    totals = np.bincount(text.form_ids[analysis.scope.positions], minlength=len(text.forms))
    of_form = dict(zip(text.forms, totals.tolist(), strict=True))
    for tree in analysis.trees():
        key, forms = tree.root.word, _forms(tree)
        if not forms:
            notes.add("A key with no word in the text is left out", key)
            continue
        heads.append(Head(key, key, [Paragraph("", [forms])]))
        ours, theirs = len(tree.hits.starts), sum(of_form.get(form, 0) for form in forms)
        if ours != theirs:
            notes.add(
                "VIA counts a phrase once and not the words inside it, and may put one spelling in two root groups."
                " A tool that counts word by word will differ",
                f"{key}: {theirs:,} for VIA's {ours:,}",
            )
    if not heads:
        raise ViaError("There is nothing to export: a dictionary lists the text's own forms, and no tree has any.")
    if len(analysis.scope) < len(text):
        notes.add("Only the forms in the scope are listed, so give the other tool the same part of the text")
    data, warnings = write_thesaurus(Thesaurus(text.title, heads), suffix)
    return Written(data, (*warnings, *notes.messages()))


def _forms(tree: Tree) -> list[str]:
    return list(dict.fromkeys(form for node in tree.whole() if isinstance(node, WordNode) for form in node.forms))
