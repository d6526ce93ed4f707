"""Sections chosen by the text's own numbers, as in `chapter 11-16`."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.helpers import perform
from via_tui.commands.argument_completion import offers
from via_tui.commands.registry import COMMANDS
from via_tui.engine import ViaError, analyse
from via_tui.engine.session.open import open_workspace
from via_tui.engine.text import text_from_string
from via_tui.engine.text.section_choice import section_numbers
from via_tui.engine.text.section_ranges import named_ranges

BODY = "The oak stood by the elm, and the wind went through them all night long. " * 6
ROMAN = ["i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix"]


def book(*titles):
    return "".join(f"{title}\n\n{BODY}\n\n" for title in titles)


NOVEL = book("Letter 1", "Letter 2", *(f"Chapter {number}" for number in range(1, 10)))
"""Chapter N is section N + 2."""


@pytest.fixture
def novel(write):
    return write("novel.txt", NOVEL)


def chosen(via_json, *call):
    return [row["title"] for row in via_json("counts", *call, "--key", "oak")]


@pytest.mark.parametrize(
    ("written", "numbers"),
    [
        ("chapter 3-5", {5, 6, 7}),
        ("Chapters 1,3, 5–7", {3, 5, 7, 8, 9}),
        ("CH. IV", {6}),
        ("ch4", {6}),
        ("chs. ii to iv", {4, 5, 6}),
        ("chap two-three", {4, 5}),
        ("letter 2", {2}),
        ("letters 1-2, chapter 9", {1, 2, 11}),
        ("letter 2 - chapter 2", {2, 3, 4}),
        ("1, chapter 2,3", {1, 4, 5}),
        ("chapter 2 + 3", {4, 3}),
        ("sections 3-4", {3, 4}),
    ],
)
def test_the_ways_to_write_sections(written, numbers):
    assert section_numbers(written, text_from_string(NOVEL)) == numbers


@given(
    pairs=st.lists(st.tuples(st.integers(1, 9), st.integers(1, 9)).map(sorted), min_size=1, max_size=4),
    label=st.sampled_from(["chapter", "Chapters", "ch.", "CHAP"]),
    numeral=st.sampled_from([str, lambda number: ROMAN[number - 1]]),
    name=st.sampled_from(["Late", "second half", "Part 2", "1990s", "Chapter"]),
    gap=st.sampled_from([" ", ", ", "; ", " + "]),
)
def test_any_list_of_chapters_is_two_sections_on(pairs, label, numeral, name, gap):
    written = f"{label} " + ",".join(f"{numeral(first)}-{numeral(last)}" for first, last in pairs)
    expected = {number + 2 for first, last in pairs for number in range(first, last + 1)}
    assert section_numbers(written, text_from_string(NOVEL)) == expected
    assert named_ranges(f"Early={written}{gap}{name}={written}") == [("Early", written), (name, written)]


def test_a_range_takes_in_what_stands_between_its_ends(via_json, write):
    titles = ["Preface", "Chapter 1", "Interlude", "Chapter 2", "Chapter 3"]
    call = (write("a.txt", book(*titles)), "--headings", "Preface|Chapter|Interlude")
    assert chosen(via_json, *call, "--section", "chapter 1-2") == titles[1:4]


@pytest.mark.slow
def test_headings_that_are_numerals_alone_are_chapters(via_json, write):
    call = (write("a.txt", book("Preface", "I", "II", "III")), "--headings", "Preface|I+$")
    assert chosen(via_json, *call, "--section", "chapter 2") == chosen(via_json, *call, "--section", "no. 2") == ["II"]


def test_a_second_option_does_not_inherit_the_label(via_json, novel):
    assert chosen(via_json, novel, "--section", "chapter 5", "--section", 1) == ["Letter 1", "Chapter 5"]


def test_the_titles_are_shown_unless_bare_numbers_are_the_texts_own(via, novel, write):
    def said(text, written):
        return via("roots", text, "--section", written).err

    assert said(novel, "chapter 3-5,7") == "via: Sections 5-7,9 are “Chapter 3” to “Chapter 5”, “Chapter 7”.\n"
    assert 'are “Chapter 1” to “Chapter 3”. For the text\'s own numbers, write as in "chapter 1-3"' in said(
        novel, "3-5"
    )
    assert "Section 2 is “Letter 2”." in said(novel, "2")
    assert said(novel, "all") == said(write("plain.txt", book("Chapter 1", "Chapter 2", "Chapter 3")), "2-3") == ""


@pytest.mark.parametrize(
    ("written", "status", "message"),
    [
        ("chapter 12", 1, "has no chapter 12. It has chapter 1-9."),
        ("chapter 5-3", 1, "from the earlier to the later"),
        ("act 2", 1, 'numbered as "act". Write as in "chapter 1-3"'),
        ("chapter", 2, "--section"),
        ("book 2 chapter 3", 2, "--section"),
    ],
)
def test_what_names_no_sections_is_refused(via, novel, written, status, message):
    run = via("roots", novel, "--section", written)
    assert (run.status, run.out, message in run.err) == (status, "", True)


def test_chapters_within_books_and_chapters_that_repeat(via, via_json, write):
    chapters = ["CHAPTER I", "CHAPTER II", "CHAPTER III"]
    path = write("long.txt", "".join(f"BOOK {name}\n\n{book(*chapters)}" for name in ("ONE", "TWO")))
    assert chosen(via_json, path, "--section", "book ii") == ["BOOK TWO"]
    assert 'only whole sections can be chosen. Write as in "book 1-2"' in via("roots", path, "--section", "ch 2").err
    assert "more than one chapter 2" in via("roots", path, "--headings", "CHAPTER", "--section", "chapter 2").err


@pytest.mark.slow
def test_groups_by_chapters_are_the_groups_of_their_sections(via, novel):
    call = ("compare", novel, "--key", "oak", "--format", "json")
    own = via(*call, "--group", "Early=chapter 1-2", "--group", "Late=ch. 3-5")
    bare = via(*call, "--group", "Early=3-4", "--group", "Late=5-7")
    assert (own.status, own.out) == (0, bare.out)
    assert all("Late is sections 5-7: “Chapter 3” to “Chapter 5”." in run.err for run in (own, bare))
    assert "does not name groups" in via(*call, "--group", "A=book 2 chapter 3", "--group", "B=1").err


def test_the_decisions_hold_the_numbers_of_the_table(novel):
    work = open_workspace([novel])
    perform(work, "by", "A=chapter 1-2 B=chapter 3,5")
    perform(work, "style known", "A=letter 1-2 B=chapter 1")
    perform(work, "style unknown", "chapter 9")
    perform(work, "reference", "chapter 8-9")
    perform(work, "where", "sections=chapter 1-4")
    perform(work, "section", "chapter 2-6")
    now = work.decisions
    assert (now.groups, now.reference_where, now.where) == ("A=3-4 + B=5,7", "sections=10-11", ("sections=3-6",))
    assert (now.style.known, now.style.unknown) == ((("A", {1, 2}), ("B", {3})), {11})
    assert now.sections == {4, 5, 6, 7, 8}


def test_a_missing_reference_with_a_number_in_its_name_is_still_a_file(novel):
    with pytest.raises(ViaError, match="draft 2"):
        perform(open_workspace([novel]), "reference", "draft 2")


def test_python_is_told_the_titles(novel):
    with pytest.warns(UserWarning, match="Section 5 is “Chapter 3”"):
        assert [one.title for one in analyse(novel).do("section chapter 3").scope.sections] == ["Chapter 3"]


def test_no_section_is_offered_where_its_number_would_mean_a_chapter(novel):
    analysis = open_workspace([novel]).analysis
    assert offers(COMMANDS["section"], "1,3", analysis)[0].value == "1,3"
    assert offers(COMMANDS["section"], "chapter 1,3", analysis) == []
