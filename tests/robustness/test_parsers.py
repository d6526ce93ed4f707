"""Whatever a parser is given, it has a result or a message."""

import json
import shutil
from itertools import chain
from pathlib import Path

import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st

from tests.engine.text.layouts import EXPORTS, RECORDINGS
from tests.helpers import perform
from via_tui.commands.parser import parse
from via_tui.commands.preferences import Preferences
from via_tui.commands.script import read_script
from via_tui.commands.to_script import script_lines
from via_tui.engine import ViaError
from via_tui.engine.decisions import Key
from via_tui.engine.session.open import open_workspace
from via_tui.engine.text import read_text
from via_tui.engine.text.document import ReadingOptions
from via_tui.engine.thesaurus import load_thesaurus

SAMPLES = Path(__file__).parent.parent / "data" / "version-1"
SCRAPS = [*"\n\t \"'`[](){}<>,;:.#%&*-+\\|=²٣İ\u0301\xad\u2028", "", "\n\n", "9" * 400, "&c ", "\\ud800", "null"]
DAMAGE = st.lists(
    st.tuples(st.floats(0, 1), st.sampled_from([0, 1, 3, 20]), st.sampled_from(SCRAPS)), min_size=1, max_size=4
)
PLAY = (
    "Dramatis Personae\n\nANN\nBEN\n\nACT I\n\nSCENE I.\n\n" + "ANN. So [aside] it is.\n\nBEN (low). No. Exit\n\n" * 3
)
RTF = r"{\rtf1\ansi\ansicpg1252{\fonttbl{\f0\fcharset0 A;}}{\*\x y}\pard Caf\'e9 \u233? {\v no}\par b\cell\row\bin1 z}"
SCRIPTURE = "One\n\n1:1 So it is. 1:2 And so.\n\n2:1 Then.\n\nTwo\n\n1:1 Again.\n\n1:2 So."
POEMS = "BOOK I\n\n" + "A Song\n\n  The wind goes\n  And the rain\n  Comes on\n\n" * 2 + "BOOK II\n\nIt ends\nAt last"
WEB = "The U.S. R&amp;D, l'eau, #so @you https://a.example/b a@b.example don&#39;t IT donâ€™t"
SCRIPT = 'key program; depth 3\nprune "100.1" # no\nmode E\n'
ODD_NAMES = st.sampled_from(["", " ", "mind", "Mind", "*", "a b", "a\nb", "\0", "0", "1", "٣", "100.1", "x" * 300])


def damaged(text, damage):
    for place, length, scrap in damage:
        at = int(place * len(text))
        text = text[:at] + scrap + text[at + length :]
    return text


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return shutil.copytree(SAMPLES, tmp_path_factory.mktemp("parsers") / "copy")


def put(file, text):
    file.write_bytes(text.encode())
    return file


@pytest.mark.slow
@pytest.mark.parametrize(
    ("text", "cards"),
    [
        (PLAY, None),
        (RTF, None),
        (SCRIPTURE, None),
        (POEMS, None),
        (WEB, None),
        ("$ACT 1\n$SCENE 2\nA B . *C $$$ D .. E\n" + "F G".ljust(71) + "-\nH\n", "PLAY"),
    ],
    ids=["play", "rtf", "scripture", "poems", "addresses", "cards"],
)
@given(damage=DAMAGE)
def test_a_damaged_text(folder, text, cards, damage):
    file = put(folder / "damaged.txt", damaged(text, damage))
    try:
        read = read_text([file], options=ReadingOptions(cards=cards))
        assert read.sections and all(map(read.location, range(len(read))))
    except ViaError as error:
        assert str(file) in str(error)


@pytest.mark.slow
@pytest.mark.parametrize("text", [*RECORDINGS.values(), *EXPORTS.values()], ids=[*RECORDINGS, *EXPORTS])
@settings(max_examples=25)
@given(damage=DAMAGE)
def test_a_damaged_recording_or_newspaper_export(folder, text, damage):
    file = put(folder / "damaged.txt", damaged(text, damage))
    try:
        read = read_text([file])
    except ViaError as error:
        assert str(file) in str(error)
    else:
        assert all(read.location(position) for position in range(len(read)))
        assert all(len(cells) == len(read.sections) for cells in read.attributes.values())


@pytest.mark.parametrize("run", ["<v ", "<rt", "{\\", "&#9", "\n", " ", "A. ", "\n\nNOTE", "\n0:00"])
def test_a_long_run_in_a_cue(write, run):
    assert read_text([write("long", f"WEBVTT\n\n00:01.000 --> 00:02.000\nrent {run * 20_000}")]).forms[0] == "rent"


@given(DAMAGE)
def test_a_damaged_configuration(folder, damage):
    found = Preferences(put(folder / "c.toml", damaged('[keys]\nprune = "z"\n[defaults]\ndepth = 2\n', damage)))
    found.read()
    assert all("c.toml" in warning for warning in found.warnings)


def typed_in(session, script):
    """The decisions after each command has been given by itself, or None if one is refused."""
    work = open_workspace([session])
    try:
        for line in script.split("\n"):
            for call in parse(line):
                perform(work, *call)
    except ViaError:
        return None
    return work.decisions


def test_the_undamaged_script_runs_to_its_end(folder):
    work = open_workspace([folder / "session.via"])
    perform(work, "run", put(folder / "s.txt", SCRIPT))
    lines = script_lines("session.via", work.sources, work.decisions)
    assert {"key program", "depth 3", "prune 100.1", "mode E"} <= set(lines)


@example([(0.99, 0, " # the end")])
@example([(1, 0, "mode ?")])
@given(DAMAGE)
def test_a_damaged_script_runs_whole_or_not_at_all(folder, damage):
    work = open_workspace([folder / "session.via"])
    before, script = work.decisions, damaged(SCRIPT, damage)
    expected = typed_in(folder / "session.via", script)
    try:
        perform(work, "run", put(folder / "s.txt", script))
    except ViaError:
        assert (expected, work.decisions) == (None, before)
    else:
        assert work.decisions == expected


@given(
    st.dictionaries(
        st.sampled_from(["dropped", "speakers", "phrases", "mapped"]), st.lists(ODD_NAMES, max_size=2), max_size=2
    ),
    st.sampled_from(["word", "category", "roots", "categories"]),
    ODD_NAMES,
    st.dictionaries(st.sampled_from(["path", "built_in"]), ODD_NAMES, max_size=1),
)
def test_a_session_with_odd_values(folder, lists, kind, value, thesaurus):
    session = json.loads((folder / "session.via").read_bytes())
    session["decisions"] |= {
        **lists,
        "keys": [{"kind": kind, "value": value}],
        "own": {f"{kind} {value}": {"depth": 2}},
    }
    session["thesauri"][0] |= thesaurus
    try:
        work = open_workspace([put(folder / "odd.via", json.dumps(session))])
    except ViaError as error:
        is_bad_threshold = kind in ("roots", "categories") and "damaged" in str(error)
        assert thesaurus or is_bad_threshold or not all(map(is_unicode, [value, *chain(*lists.values())])), error
        return
    assert work.decisions.keys == (Key(kind, value),)
    assert all(tree.depth == 2 for tree in work.analysis.trees())
    assert "depth 2" in script_lines("odd.via", work.sources, work.decisions)


def is_unicode(name):
    return not any("\ud800" <= letter <= "\udfff" for letter in name)


@pytest.mark.parametrize("run", ["\n", "\n\n[1] a"], ids=["empty lines", "footnotes"])
def test_a_long_run_in_rogets_layout(write, run):
    heads = load_thesaurus([write("long", f"1. Joy -- N. joy.{run * 30_000};\n\n2. Woe -- N. woe.\n")]).heads
    assert [head.words[0] for head in heads] == ["joy", "woe"]


def test_an_endless_character_number(write):
    page = f"<html><pre>\n1. Joy -- N. joy&#{'9' * 5000};, glee.\n</pre>"
    assert load_thesaurus([write("page", page)]).words == ["joy", "glee"]


def test_a_wordstat_category_named_like_liwcs_mark(write):
    assert load_thesaurus([write("t.cat", "%\n\t0 (1)\n")]).heads[0].words == ["0"]


def test_empty_lines_count_towards_a_rows_line(write):
    with pytest.raises(ViaError, match="line 9 has more cells"):
        load_thesaurus([write("t.csv", '\n\ncategory,word\n\na,"b\n\nc"\n\na,b,c\n')])


@pytest.mark.parametrize("wording", ["see Answer &c 462", "&c., see Answer 462"])
def test_see_is_no_part_of_an_entry(write, wording):
    text = f"462. Answer -- N. see fit, go to see Naples &c 1.\n587. Response -- N. {wording}.\n"
    answer, response = load_thesaurus([write("t", text)]).heads
    assert answer.words == ["see fit", "go to see Naples"]
    assert (response.words, response.references) == (["answer"], (("answer", "462"),))


@pytest.mark.parametrize(("heading", "title"), [("ACT I", "f"), ("Chapter 3: Rain", "f"), ("Act of Faith", None)])
def test_a_lone_division_is_no_title(write, heading, title):
    text = read_text([write("f.html", f"<h1>{heading}</h1><p>The rain fell.</p>")])
    assert (text.title, text.sections[0].title) == (title or heading, heading)


def test_a_category_made_by_a_typed_row_is_in_the_script(via, via_json, example, write, tmp_path):
    assert via("tree", *example, "--key", "mind", "--save", tmp_path / "s.via").status == 0
    write("s.supplement.csv", "action,category,title,word\nadd,soul,,mind\nadd,soul,,program\nadd,501.1,,wit\n")
    script = via("script", tmp_path / "s.via").out
    assert [line for line in script.splitlines() if line.startswith("new ")] == ["new category soul"]
    trees = via_json("run", write("s.txt", script), *example)
    assert trees == via_json("tree", tmp_path / "s.via")
    assert trees[0]["categories"][0]["category"] == "soul"


@pytest.mark.parametrize(("files", "runs"), [(30, 1), (15, 3)])
def test_scripts_that_run_scripts_come_to_an_end(write, tmp_path, monkeypatch, files, runs):
    monkeypatch.chdir(tmp_path)
    for number in range(files):
        write(f"{number}.txt", f"run {number + 1}.txt\n" * runs)
    write(f"{files}.txt", "key mind\n")
    assert "one too many" in read_script(Path("0.txt")).problems[0]


@pytest.mark.slow
def test_a_script_is_read_no_further_than_its_hundredth_fault(write):
    problems = read_script(write("s.txt", "key mind\n" * 40 + "zzz\n" * 100_000)).problems
    assert (len(problems), "line 140: After so many" in problems[-1]) == (101, True)
