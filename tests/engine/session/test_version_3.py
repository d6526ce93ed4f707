"""The session in data/version-3 names rows by id and by content. Both must go on meaning the same rows."""

from pathlib import Path

from via_tui.engine.session.open import open_workspace
from via_tui.engine.text.identity import written_fingerprints
from via_tui.engine.themes.checking import precision

SESSION = Path(__file__).parents[2] / "data/version-3/every-decision.via"


def test_its_decisions_are_on_their_rows():
    work = open_workspace([SESSION])
    theme, text = work.analysis.shown_theme(), work.analysis.text
    assert (work.notes, written_fingerprints(text)) == ([], work.session.documents)
    assert text.section_of[theme.uses.starts[~theme.uses.is_counted]].tolist() == [3, 6]
    assert precision(theme, work.decisions) == (2, 3, "")
    assert (theme.theme.new_documents, work.decisions.groups) == ({"r%3A2"}, "Early=1-4 Late=5-6")
