"""The files in data/version-2 were written by that release, and so were the counts that are expected here."""

import shutil
from pathlib import Path

import pytest

from via_tui.engine import analyse
from via_tui.engine.themes.checking import precision

DATA = Path(__file__).parents[2] / "data"

pytestmark = pytest.mark.filterwarnings('ignore:"late" is not in the text')


@pytest.fixture
def folder(tmp_path):
    shutil.copy(DATA / "bank.txt", tmp_path)
    return shutil.copytree(DATA / "version-2", tmp_path / "version-2")


def checked(study):
    return precision(study.shown_theme(), study.decisions)[:2]


@pytest.mark.slow
def test_a_session_counts_the_same_before_and_after_it_is_saved_again(via, folder):
    expected = (folder / "every-decision.counts.csv").read_text().split()
    assert (
        via("counts", folder / "every-decision.via", "--format=csv", "--save", folder / "a.via").out.split() == expected
    )
    assert via("counts", folder / "a.via", "--format=csv").out.split() == expected
    study = analyse(folder / "a.via")
    assert (checked(study), study.decisions.groups) == ((2, 3), "Early=1-3 Late=4-6")
    assert study.shown_theme().theme.note == "What it costs"
    delay = study.do("select wait; flip").shown_theme()
    assert (delay.name, len(delay.hits.starts)) == ("Delay", 3)


@pytest.mark.slow
def test_its_script_still_runs(via, folder):
    assert via("run", folder / "every-decision.txt", folder / "spring.csv", "--save", folder / "a.via").status == 0
    assert via("counts", folder / "a.via").out == via("counts", folder / "every-decision.via").out
    assert checked(analyse(folder / "a.via")) == (2, 3)


def test_a_session_on_two_tables_keeps_them_as_two_documents(via_json, folder):
    expected = [{"section": 2, "title": "autumn", "words": 16, "Money": 2}]
    assert via_json("counts", folder / "two-tables.via", "--save", folder / "a.via") == expected
    assert via_json("counts", folder / "a.via") == expected


@pytest.mark.parametrize("suffix", ["csv", "dic", "roget"])
def test_a_microthesaurus_loads(folder, suffix):
    (head,) = analyse(DATA / "bank.txt", thesauri=[folder / f"money.{suffix}"]).thesaurus.heads
    assert head.title == "Money"
    assert {"money", "interest", "loan", "mortgage", "lender", "debt", "wages"} <= set(head.words)
