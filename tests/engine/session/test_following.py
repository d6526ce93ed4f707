"""A decision stays on the text that it was made on, whatever happens to the rows around it."""

import json
import shutil
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.helpers import perform
from via_tui.engine.session.open import open_workspace
from via_tui.engine.text import read_text
from via_tui.engine.text.identity import document_ids, fingerprints, read_fingerprints, written_fingerprints

DATA = Path(__file__).parents[2] / "data"
COST = [("record", "theme Cost = expensive"), ("record", "word expensive | expensive | 1 | a key")]
ANSWERS = ["Too expensive.", "Too expensive. And slow.", "It was far too expensive for what it is.", "Fine."]


def saved(inputs, session, *lines):
    work = open_workspace(inputs if isinstance(inputs, list) else [inputs])
    for line in [*COST, *lines, ("save", session)]:
        perform(work, *line)
    return session


def refused(work):
    """The numbers of the sections whose use is not counted."""
    theme = work.analysis.listed_themes[0]
    return work.analysis.text.section_of[theme.uses.starts[~theme.uses.is_counted]].tolist()


def is_reported(work):
    return any("cannot be found" in note for note in work.analysis.notes())


@given(
    st.sampled_from(["id", "Response ID", "who"]),
    st.lists(st.sampled_from(ANSWERS), min_size=8, max_size=8),
    st.sets(st.integers(0, 4)),
    st.lists(st.integers(0, 7), min_size=1, unique=True),
)
def test_sorting_adding_and_deleting_rows_moves_no_verdict(tmp_path_factory, column, answers, wrong, order):
    """Rows 0 to 4 are there first, and those of `order` afterwards. `who` is no id, so content must tell them apart."""
    folder, rows = tmp_path_factory.mktemp("rows"), [f"p{at},{answer}" for at, answer in enumerate(answers)]
    (table := folder / "t.csv").write_text("\n".join([f"{column},text", *rows[:5]]))
    wrong = {at for at in wrong if "expensive" in answers[at]}
    verdicts = [("refuse use", f"expensive {at + 1} ¶1") for at in wrong]
    session = saved(table, folder / "s.via", *verdicts)
    table.write_text("\n".join([f"{column},text", *(rows[at] for at in order)]))
    work = open_workspace([session])
    still_there = [at for at in order if at in wrong]
    found = [order[number - 1] for number in refused(work)]
    if column == "who" and wrong - set(order) and max(order) > 4:
        # A row that is gone and a new one with its words may be one row whose attribute was corrected.
        found = [at for at in found if at <= 4]
    else:
        assert is_reported(work) == (len(still_there) < len(wrong))
    assert found == still_there


@pytest.mark.parametrize(
    ("after", "expected"),
    [
        (["New.", "Too expensive.", "Too expensive.", "Fine."], [3]),
        (["Too expensive.", "Too expensive.", "Fine.", "Too expensive."], [2]),
        (["Too expensive.", "New.", "Too expensive.", "Fine."], [3]),
        (["Too expensive.", "Fine."], []),  # Nothing tells which of the two was deleted.
    ],
)
def test_equal_rows_are_told_apart_by_their_order(write, tmp_path, after, expected):
    table = write("t.csv", "text\nToo expensive.\nToo expensive.\nFine.\n")
    session = saved(table, tmp_path / "s.via", ("refuse use", "expensive 2"))
    write("t.csv", "\n".join(["text", *after]))
    work = open_workspace([session])
    assert (refused(work), is_reported(work)) == (expected, not expected)


@pytest.mark.parametrize(
    "after",
    [
        "ward,wave,text\nB,1,Slow.\nA,1,Too expensive.\nB,1,Too expensive.\n",  # A column was added.
        "id,ward,text\n7,B,Slow.\n8,A,Too expensive.\n9,B,Too expensive.\n",  # Ids were added.
        "ward,text\r\nB,Slow.\r\nA,Too expensive.\r\nC,Too  expensive.\r\n",  # An attribute was corrected.
        "ward,text\nB,Slow.\nA,Too expensive.\nB,Too expensive. Never again.\n",  # The answer was completed.
        "text,ward\nToo expensive.,A\nSlow.,B\nToo expensive.,B\n",  # Columns and rows were moved.
    ],
)
def test_a_verdict_outlasts_an_edit(write, tmp_path, after):
    table = write("t.csv", "ward,text\nB,Slow.\nA,Too expensive.\nB,Too expensive.\n")
    session = saved(table, tmp_path / "s.via", ("refuse use", "expensive 2"))
    write("t.csv", after)
    assert refused(open_workspace([session])) == [3]


@pytest.mark.parametrize(
    ("after", "expected"),
    [
        ("who,group,text,age\n12,a,Too expensive.,30\n11,a,Too expensive.,40\n", [1]),
        ("who,group,text\n12,1,Too expensive.\n11,1,Too expensive.\n", [1]),
        ("who,group,text\nB,a,Too expensive.\nA,a,Too expensive.\n", []),  # What told them apart is gone.
    ],
)
def test_rows_that_are_both_sorted_and_recoded_keep_their_verdicts_or_are_reported(write, tmp_path, after, expected):
    table = write("t.csv", "who,group,text\n11,a,Too expensive.\n12,a,Too expensive.\n")
    session = saved(table, tmp_path / "s.via", ("refuse use", "expensive 2"))
    write("t.csv", after)
    work = open_workspace([session])
    assert (refused(work), is_reported(work)) == (expected, not expected)


def test_a_row_that_comes_back_has_its_verdict_again(write, tmp_path):
    rows = "id,text\na,Too expensive.\nb,Too expensive.\n"
    session = saved(write("t.csv", rows), tmp_path / "s.via", ("refuse use", "expensive 1"))
    write("t.csv", "id,text\nb,Too expensive.\n")
    (work := open_workspace([session])).save()
    assert (refused(work), is_reported(work)) == ([], True)
    write("t.csv", rows)
    assert refused(open_workspace([session])) == [1]


def test_files_are_known_by_their_names_or_else_their_words(write, tmp_path):
    for name in "bc":
        write(f"talks/{name}.txt", f"Too expensive. So says {name}.")
    session = saved(tmp_path / "talks", tmp_path / "s.via", ("refuse use", "expensive 2"))
    write("talks/a.txt", "Too expensive.")
    write("talks/c.txt", "Too expensive. So says someone else.")
    work = open_workspace([session])
    assert refused(work) == [3]
    work.save()
    (tmp_path / "talks/c.txt").rename(tmp_path / "talks/0.txt")
    assert refused(open_workspace([session])) == [1]


def test_chapters_keep_their_verdicts_when_one_is_added_or_the_text_is_divided_anew(write, tmp_path):
    chapters = "CHAPTER 1\n\nToo expensive.\n\nCHAPTER 2\n\nToo expensive.\n\nDay two\n\nRather expensive.\n"
    verdicts = ("refuse use", "expensive 2"), ("refuse use", "expensive 3")
    session = saved(write("b.txt", chapters), tmp_path / "s.via", *verdicts)
    write(
        "b.txt",
        "PREFACE\n\nToo expensive.\n\n" + chapters.replace("Too expensive.\n\nDay", "Too expensive. Oh.\n\nDay"),
    )
    work = open_workspace([session])
    assert work.analysis.listed_themes[0].uses.is_counted.tolist() == [True, True, False, False]
    perform(work, "headings", "PREFACE|CHAPTER|Day")
    assert work.analysis.listed_themes[0].uses.is_counted.tolist()[::3] == [True, False]


def test_chosen_sections_and_groups_follow_their_rows(write, tmp_path):
    rows = [f"r{number},Too expensive." for number in range(1, 6)]
    choices = ("by", "A=1-2 B=3,5"), ("style known", "A=1 B=4"), ("reference", "5"), ("section", "1-3")
    session = saved(write("t.csv", "\n".join(["id,text", *rows])), tmp_path / "s.via", *choices)
    write("t.csv", "\n".join(["id,text", "r9,New.", *(rows[at] for at in (4, 3, 2, 0))]))
    work = open_workspace([session])
    now = work.decisions
    assert (now.groups, now.reference_where, now.sections) == ("A=5 B=2,4", "sections=2", {4, 5})
    assert now.style.known == (("A", {5}), ("B", {3}))
    assert any("other numbers" in note for note in work.notes)


def test_a_script_follows_the_rows_too(via, write, tmp_path):
    table = write("t.csv", "text\nToo expensive.\nToo expensive.\n")
    script = write("s.txt", via("script", saved(table, tmp_path / "s.via", ("refuse use", "expensive 2"))).out)
    write("t.csv", "text\nNew.\nToo expensive.\nToo expensive.\n")
    assert via("run", script, table, "--save", tmp_path / "t.via").status == 0
    assert refused(open_workspace([tmp_path / "t.via"])) == [3]


def test_a_label_may_still_be_typed_with_a_number(write, tmp_path):
    table = write("t.csv", "text\nToo expensive.\nToo expensive.\n")
    assert refused(open_workspace([saved(table, tmp_path / "s.via", ("refuse use", "2: too [expensive]"))])) == [2]


def test_a_verdict_of_format_2_is_reported_and_not_moved_when_its_row_is_in_doubt(tmp_path):
    folder = shutil.copytree(DATA / "version-2", tmp_path / "old")
    header, *rows = (folder / "spring.csv").read_text().splitlines()
    (folder / "spring.csv").write_text("\n".join([header, "s0,bus,Too expensive.", *rows]))
    work = open_workspace([folder / "every-decision.via"])
    theme = work.analysis.shown_theme()
    is_expensive = theme.uses.form_at == theme.uses.forms.index("expensive")
    assert theme.uses.is_counted[is_expensive].all()
    assert is_reported(work)
    assert any("cannot be placed in the changed text" in note for note in work.notes)
    assert any("did not record which document was which" in note for note in work.notes)


@given(st.lists(st.text('ab :|%~;#"é', max_size=4), min_size=1, max_size=6))
def test_ids_are_distinct_and_fingerprints_read_back(tmp_path_factory, names):
    (table := tmp_path_factory.mktemp("ids") / "a b~.json").write_text(
        json.dumps([{"id": one, "text": "Oak."} for one in names])
    )
    text = read_text([table])
    ids = list(document_ids(text).values())
    assert len(set(ids)) == len(names)
    assert not set(" :|").intersection("".join(ids))
    assert read_fingerprints(written_fingerprints(text)) == fingerprints(text)


def test_damaged_fingerprints_are_refused(via, write, tmp_path):
    session = saved(write("t.csv", "text\nToo expensive.\n"), tmp_path / "s.via")
    session.write_text(json.dumps(json.loads(session.read_text()) | {"documents": "t.csv: nonsense"}))
    run = via("counts", session)
    assert (run.status, "the session is damaged" in run.err) == (1, True)
