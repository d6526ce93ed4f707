"""Keeping quotes, finding them again, and writing them out."""

import csv
import json
from pathlib import Path

import docx
import openpyxl
import pytest
from hypothesis import given
from hypothesis import strategies as st
from lxml import html
from markdown_it import MarkdownIt

import via_tui
from tests.helpers import opened, perform
from via_tui.engine.base.errors import ViaError
from via_tui.engine.coding.coded import passages_in
from via_tui.engine.coding.quotes import new_quote, placed_quotes, quote_notes, words_of
from via_tui.engine.session.open import open_workspace
from via_tui.engine.text import text_from_string

DATA = Path(__file__).parents[1] / "data"
BY_WORDS = [("theme", "Food=food,sandwich"), ("theme", "Waiting=wait"), ("select all", ""), ("coding", "words")]
HOSTILE = "=1+1 <b>bold</b> *stars* _and_ [a](link) `code` &amp; # 1. $x$ ~~no~~ back\\slash |"


def quote(work, passage, rest=""):
    return perform(work, "quote", f"{passages_in(work.analysis).ids[passage]} {rest}")


def listed(work):
    perform(work, "passages")
    return [(one.citation, one.quote.text, [t.name for t in one.themes]) for one in placed_quotes(work.analysis)]


@pytest.fixture
def clinic():
    work = opened(*BY_WORDS, text=DATA / "clinic.csv")
    quote(work, 3, "a long ... a bed | two themes")
    quote(work, 2)
    quote(work, 1, "THE SOUP had no taste")
    return work


def test_a_quote_has_its_words_its_citation_and_the_themes_of_its_passage(clinic):
    assert listed(clinic) == [
        ("Row 2, North, Food", "the soup had no taste", ["Food"]),
        ("Row 3, North, none", "Nobody ever visits me.", []),
        ("Row 4, North, Waiting; Food", "A long wait for a bed", ["Food", "Waiting"]),
    ]


def test_its_themes_can_be_changed_and_follow_a_rename_a_merge_and_a_drop(clinic):
    for line in (
        ("quote themes", "1 waiting"),
        ("quote themes", "2 Waiting"),
        ("theme", "Waiting"),
        ("rename", "Slow"),
    ):
        perform(clinic, *line)
    assert [themes for *_, themes in listed(clinic)] == [["Food"], ["Slow"], ["Slow"]]
    perform(clinic, "theme", "Food")
    perform(clinic, "absorb", "Slow")
    assert [themes for *_, themes in listed(clinic)] == [["Food"]] * 3
    perform(clinic, "drop")
    assert [one.themes for one in clinic.decisions.quotes] == [()] * 3


def test_keeping_it_again_adds_no_second_and_loses_no_note(clinic):
    assert quote(clinic, 3, "A long wait for a bed").endswith("as quote 1.")
    assert [one.note for one in clinic.decisions.quotes] == ["two themes", "", ""]
    perform(clinic, "unquote", "2")
    perform(clinic, "quote note", "2 new")
    assert [(one.text[:6], one.note) for one in clinic.decisions.quotes] == [
        ("A long", "two themes"),
        ("the so", "new"),
    ]


@pytest.mark.parametrize(
    ("name", "argument", "said"),
    [
        ("quote", "bbb-bbb", "has no passage"),
        ("quote", "{} the sou", "does not have the words"),
        ("quote", "{} ...", "does not have the words"),
        ("quote", "{} .", "at least one word|does not have"),
        ("unquote", "4", "from 1 to 3"),
        ("quote themes", "1 Fod", "no theme"),
        ("quotes", "a.pdf", "must end in"),
    ],
)
def test_bad_input_is_refused_and_changes_nothing(clinic, name, argument, said):
    before = clinic.decisions
    with pytest.raises(ViaError, match=said):
        perform(clinic, name, argument.format(passages_in(clinic.analysis).ids[1]))
    assert clinic.decisions == before


@given(
    st.lists(st.sampled_from(["no ", "no, ", "No. ", "nor\n", "(no) ", "no\n\n"]), min_size=1, max_size=12), st.data()
)
def test_of_equal_stretches_the_right_one_is_found_again(parts, data):
    text = text_from_string("".join(parts))
    first = data.draw(st.integers(0, len(text) - 1))
    last = data.draw(st.integers(first, len(text) - 1))
    kept = new_quote(text, (int(text.starts[first]), int(text.ends[last])))
    assert words_of(text, kept) == (first, last + 1)


def reopened(write, name, before, after, passage, words=""):
    work = opened(text=write(name, before))
    quote(work, passage, words)
    perform(work, "save", session := work.sources.texts[0].with_suffix(".via"))
    write(name, after)
    work = open_workspace([session])
    perform(work, "use model", "none")
    return work


def test_a_quote_follows_its_row_and_outlives_an_edit_beside_it_and_another_unit(write):
    rows = ["1,Too slow. Too dear.", "2,Too slow. Too dear."]
    before, after = (["id,text", *rows], ["id,text", "3,Too dear.", "2,Far too slow. Too dear.", rows[0]])
    work = reopened(write, "a.csv", "\n".join(before), "\n".join(after), 1, "too dear")
    perform(work, "unit", "sentence")
    assert (listed(work), quote_notes(work.analysis)) == ([("Row 2", "Too dear", [])], [])


def test_a_quote_whose_row_has_gone_is_kept_and_never_given_to_another_person(write, tmp_path):
    work = reopened(
        write, "a.csv", "id,text\n1,Fine by me.\n2,Too dear.\n3,Too dear.", "id,text\n1,Fine by me.\n2,Too dear.", 2
    )
    assert (listed(work), placed_quotes(work.analysis)[0].words) == ([("Row 3", "Too dear.", [])], None)
    perform(work, "quotes", tmp_path / "q.md")
    assert "(Row 3; no longer in the text)" in (tmp_path / "q.md").read_text("utf-8")


def test_a_quote_is_found_in_a_book_that_is_divided_anew(write):
    after = "CHAPTER 1\n\nThe sea was calm.\n\nCHAPTER 2\n\nThen the\nstorm came."
    work = reopened(write, "a.txt", "The sea was calm.\n\nThen the storm came.", after, 1)
    assert listed(work) == [("Chapter 2 ¶1", "Then the storm came.", [])]


def test_quotes_outside_the_scope_are_left_out_and_that_is_said(clinic):
    perform(clinic, "section", "2")
    assert (len(listed(clinic)), quote_notes(clinic.analysis)) == (1, ["2 quotes are outside the scope, and left out."])


def test_word_has_them_under_each_of_their_themes(clinic, tmp_path):
    assert perform(clinic, "quotes", tmp_path / "q.docx").startswith("Wrote 3 quotes")
    both = [("Quote", "A long wait for a bed (Row 4, North, Waiting; Food)"), ("Quote Note", "two themes")]
    assert [(one.style.name, one.text) for one in docx.Document(tmp_path / "q.docx").paragraphs] == [
        ("Title", "Quotes from clinic"),
        ("Heading 1", "Food"),
        ("Quote", "the soup had no taste (Row 2, North, Food)"),
        *both,
        ("Heading 1", "Waiting"),
        *both,
        ("Heading 1", "No theme"),
        ("Quote", "Nobody ever visits me. (Row 3, North, none)"),
    ]


def test_the_text_stays_text_in_every_format(write, tmp_path):
    work = opened(("describe", f"<i>*Odd*</i>={HOSTILE}"), text=write("a.txt", f"{HOSTILE}\n\nMore words."))
    quote(work, 0, f"| {HOSTILE}")
    perform(work, "quote themes", "1 <i>*Odd*</i>")
    for suffix in (".md", ".docx", ".xlsx", ".csv", ".json"):
        perform(work, "quotes", tmp_path / f"q{suffix}")
    perform(work, "export", tmp_path / "q.html")
    expected = ["<i>*Odd*</i>", HOSTILE, f"{HOSTILE} (¶1)", HOSTILE]
    rendered = html.fromstring(MarkdownIt().enable("strikethrough").render((tmp_path / "q.md").read_text("utf-8")))
    assert [one.text_content().strip() for one in rendered][1:] == expected
    assert [one.text for one in docx.Document(tmp_path / "q.docx").paragraphs][1:] == expected
    [shown] = html.fromstring((tmp_path / "q.html").read_bytes()).xpath("//section[@id='quotes']/blockquote")
    assert [one.text_content() for one in shown] == [f"{HOSTILE} ¶1", HOSTILE]
    cell = openpyxl.load_workbook(tmp_path / "q.xlsx").active["D2"]
    assert (cell.value, cell.data_type) == (HOSTILE, "s")
    assert next(csv.DictReader((tmp_path / "q.csv").read_text("utf-8-sig").splitlines()))["text"] == f"'{HOSTILE}"
    assert json.loads((tmp_path / "q.json").read_text("utf-8"))[0]["note"] == HOSTILE


def test_verse_keeps_its_lines(write, tmp_path):
    work = opened(
        ("kind", "verse"), text=write("a.txt", "The sea is calm,\n  The tide is full,\nThe moon lies fair.\n")
    )
    quote(work, 0, "calm ... tide")
    for suffix in (".md", ".docx"):
        perform(work, "quotes", tmp_path / f"q{suffix}")
    assert docx.Document(tmp_path / "q.docx").paragraphs[-1].text == "calm,\nThe tide (I.1–2)"
    assert "calm,<br />\nThe tide" in MarkdownIt().render((tmp_path / "q.md").read_text("utf-8"))


def test_a_saved_session_gives_its_quotes_to_the_subcommand(via, via_json, tmp_path):
    session = DATA / "version-3/quoted.via"
    rows = via_json("quotes", session, "--model", "none")
    assert [(row["theme"], row["quote"], row["text"], row["note"], row["id"]) for row in rows] == [
        ("Food", 3, "the soup had no taste", "", "2"),
        ("Waiting", 1, "A long wait for a bed", "two themes", "4"),
        (None, 2, "Nobody ever visits me.", "", "3"),
    ]
    assert "Wrote 3 quotes" in via("quotes", session, "--model", "none", "-o", tmp_path / "q.docx").err


@pytest.mark.filterwarnings("ignore")
def test_python_keeps_quotes():
    study = via_tui.analyse(["Rain fell. The sun came out.", "Snow."]).do("use model none; key rain")
    [row] = study.quote(study.find(about="sun").rows[0][0], "the sun came", "a; b | c").table("quotes").rows
    assert row[:6] == ("rain", 1, "Row 1", "The sun came", "a; b | c", ["rain"])
