"""The session in data/version-3 names rows by id and by content. Both must go on meaning the same rows."""

from pathlib import Path

import pytest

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


def test_its_check_of_single_uses_is_told_of_beside_a_validation(via):
    assert "has a precision of 67% (2 of 3" in via("validate", SESSION, "--model", "none").err


def test_a_checked_session_keeps_its_sample_its_coders_and_what_they_settled(via_json):
    """Of 19 rows, all but row 3 were drawn, and the theme's words are in 4, 7 and 15.

    Ann said yes to 3, 4, 7 and 9, and Ben to 15 too, as was settled.
    """
    [found], [coders] = (via_json(command, SESSION.with_name("checked.via")) for command in ("validate", "agreement"))
    assert [found[name] for name in ("checked", "precision", "recall", "corrected_share")] == [18, 1, 3 / 4, 5 / 19]
    assert (coders["coders"], coders["agreement"]) == (["Ann", "Ben"], pytest.approx(18 / 19))
