"""A location is the text's own, whatever stands before the first chapter or after the last speech."""

import json

import pytest

from via_tui.engine.text import read_text, text_from_string


def cited(text, *words):
    return [text.location(list(text.form_ids).index(text.forms.index(word))) for word in words]


def titles(text):
    return [one.title for one in text.sections if one.number]


def said(text):
    return {
        name: " ".join(text.forms[form] for form in text.form_ids[text.speaker_of == at])
        for at, name in enumerate(text.speakers)
    }


def test_opening_letters_shift_no_chapter():
    headings = ["LETTER I.", "LETTER II.", "LETTER III.", "CHAPTER I.", "CHAPTER II.", "Epilogue"]
    text = text_from_string(
        "".join(f"{one}\n\nWe saw {word}.\n\n" for one, word in zip(headings, "abcdef", strict=True))
    )
    assert cited(text, "b", "d", "e", "f") == ["Letter 2 ¶1", "1 ¶1", "2 ¶1", "Epilogue ¶1"]


def test_chapters_that_count_on_through_the_parts_and_an_excerpt_keep_their_numbers():
    text = text_from_string(
        "PART II\n\nChapter 7\n\nOats.\n\nChapter 8\n\nRye.\n\nPART III\n\nChapter 9\n\nBarley.\n\nChapter 10\n\nWheat."
    )
    assert cited(text, "rye", "wheat") == ["2.8 ¶1", "3.10 ¶1"]


def test_three_numbered_levels_are_all_cited(write):
    book = "".join(
        f"# Volume {v}\n\n"
        + "".join(f"## Book {b}\n\n" + "".join(f"### Chapter {c}\n\nw{v}{b}{c}\n\n" for c in "12") for b in "12")
        for v in "12"
    )
    assert cited(read_text([write("b.md", book)]), "w121", "w212") == ["1.2.1 ¶1", "2.1.2 ¶1"]


def test_files_are_cited_by_their_place_whatever_their_names(write):
    assert cited(read_text([write("Chapter 5.txt", "Oats."), write("Chapter 6.txt", "Rye.")]), "rye") == ["2 ¶1"]


def test_a_subheading_that_begins_like_a_part_opens_none():
    text = text_from_string("BOOK I.\n\nOats.\n\nBOOK II.\n\nRye.\n\nThe Third Book Of Moses Is Cited Here\n\nBarley.")
    assert titles(text) == ["BOOK I.", "BOOK II."]
    assert "“The Third Book Of Moses Is Cited Here” was not taken for a heading" in text.notes[0]


CHAPTERS = "<h2>Chapter I</h2><p>Oats.</p><h2>Chapter II</h2><p>Rye.</p>"


@pytest.mark.parametrize(
    "front",
    [
        "<h1>Corn</h1><h2>A Tale</h2><h2>By A. Farmer</h2><h2>Contents</h2><p>One and two.</p>",
        "<h2>Corn</h2><h4>London, 1850</h4><h2>Preface</h2><p>I wrote this in haste.</p>",
        "<h1>Corn</h1><h1>Preface</h1><p>I wrote this in haste.</p>",
    ],
)
def test_marked_headings_before_the_first_chapter_open_no_section(write, front):
    text = read_text([write("b.html", f"<html><body>{front}{CHAPTERS}</body></html>")])
    assert (titles(text), cited(text, "oats", "rye")) == (["Chapter I", "Chapter II"], ["1 ¶1", "2 ¶1"])


def test_stories_that_have_chapters_stay_sections(write):
    text = read_text([write("b.html", f"<h1>Spring</h1>{CHAPTERS}<h1>Autumn</h1>{CHAPTERS}")])
    assert titles(text) == ["Spring", "Autumn"]


def test_a_title_page_and_a_preface_above_chapters_without_numbers(write):
    front = "<h1>Corn</h1><h3>by</h3><h3>A. Farmer</h3><h1>Preface</h1><p>In haste.</p>"
    text = read_text(
        [write("b.html", front + "<h2>Sowing</h2><p>Oats go in first.</p><h2>Reaping</h2><p>Rye comes off last.</p>")]
    )
    assert titles(text) == ["Sowing", "Reaping"]


def test_a_number_and_the_title_under_it_are_one_heading(write):
    text = read_text([write("b.md", "## Chapter 1\n\n### Sowing\n\nOats.\n\n## Chapter 2\n\n### Reaping\n\nRye.")])
    assert (titles(text), cited(text, "rye")) == (["Chapter 1. Sowing", "Chapter 2. Reaping"], ["2 ¶1"])


@pytest.mark.parametrize("mark", ["{}:{}", "[{}:{}]", "01:00{}:00{}", "Fields {}:{}"])
@pytest.mark.parametrize("between", ["\n\n", "\n"])
def test_scripture_has_chapter_and_verse(mark, between):
    verses = {
        (1, 1): "They sowed oats.",
        (1, 2): "It rained at 6:30 that day.",
        (2, 1): "They reaped.",
        (2, 2): "It was rye.",
        (2, 3): "So.",
    }
    text = text_from_string(between.join(f"{mark.format(*place)} {words}" for place, words in verses.items()))
    assert cited(text, "oats", "day", "rye") == ["1:1", "1:2", "2:2"]
    assert (len(text), text.chapter_of[-1]) == (14, 2)


def test_books_of_scripture_are_sections_and_a_verse_may_begin_inside_a_line():
    book = "The {} Book of Fields\n\n1:1 They sowed. 1:2 It was\n{}.\n\n2:1 They reaped.\n\n"
    text = text_from_string(book.format("First", "oats") + book.format("Second", "rye"))
    assert titles(text) == ["The First Book of Fields", "The Second Book of Fields"]
    assert cited(text, "oats", "rye") == ["1 1:2", "2 1:2"]


def test_references_to_scripture_make_none():
    text = text_from_string("See John 1:1 and 1:2 here, then Mark 4:2 and Luke 9:7 too, and Acts 3:5 for oats.")
    assert cited(text, "oats") == ["1 ¶1"]


@pytest.mark.parametrize(("indent", "title"), [("", "The Gate"), ("", "THE GATE"), ("  ", "At the old gate")])
def test_a_poems_title_is_no_line(indent, title):
    def poem(name, word):
        return f"{name}\n\n{indent}The wind goes by\n{indent}And bends the {word}\n{indent}All day.\n\n"

    text = text_from_string(
        f"BOOK I\n\n{poem('The Field', 'oats')}{poem(title, 'rye')}BOOK II\n\n{poem('The Barn', 'hay')}"
    )
    assert (titles(text), cited(text, "rye", "hay")) == (["BOOK I", "BOOK II"], ["I.2.2", "II.1.2"])
    assert "gate" not in text.forms


ACTS = "{}\n\nANNA. Shut the door.\n\nBORIS. It is shut.\n\nANNA. Bolt it.\n\n"
ACTS += "{}\n\nBORIS. Who knocks?\n\nANNA. Nobody.\n\n"
SPEECH = {"ANNA": "shut the door bolt it nobody", "BORIS": "it is shut who knocks"}


@pytest.mark.parametrize("acts", [("ACT I", "ACT II"), ("FIRST ACT", "SECOND ACT")])
def test_a_list_of_scenes_and_of_actors_shifts_no_act(acts):
    front = "ACT I. A Hall.\n\nACT II. A Porch.\n\nTime: Today.\n\n"
    front += "Anna: Miss Vale.\nBoris: Mr. Hill.\nManager: Mr. Dale.\n\n"
    text = text_from_string(front + ACTS.format(*acts))
    assert (titles(text), cited(text, "bolt", "knocks"), said(text)) == (list(acts), ["1.3", "2.1"], SPEECH)


@pytest.mark.parametrize("end", ["* * * * *", "THE END", "AFTERWORD"])
def test_a_preface_an_afterword_and_a_bare_direction_are_nobodys_speech(end):
    front = "A WORD TO THE READER.\n\nI wrote it in a week.\n\n"
    after = f"Boris goes to the window and looks out.\n\n{end}\n\n" + "I am often asked what became of them. " * 3
    text = text_from_string(front + ACTS.format("ACT I", "ACT II") + after)
    assert said(text) == SPEECH
    assert [one.words for one in text.sections] == [11, 8, 3, 24]


def test_a_prologue_is_spoken():
    text = text_from_string("PROLOGUE\n\nCHORUS. Hear us.\n\n" + ACTS.format("ACT I", "ACT II"))
    assert said(text)["CHORUS"] == "hear us"


def test_a_session_says_when_the_divisions_have_changed(via, write, tmp_path):
    book, session = write("b.html", CHAPTERS), tmp_path / "s.via"
    assert via("roots", book, "--section", "2", "--save", session).status == 0
    assert via("roots", session).err == ""
    write("b.html", "<h2>Chapter 0</h2><p>Hay.</p>" + CHAPTERS.replace("Chapter II", "Last"))
    run = via("roots", session)
    assert ("rye" in run.out, "have other numbers in b now" in run.err) == (True, True)
    write("b.html", "<h2>One</h2><p>Hay.</p><h2>Two</h2><p>Straw.</p>")
    assert "divisions of b have changed" in via("roots", session).err


@pytest.mark.parametrize(
    ("name", "content", "is_sure"),
    [("b.html", CHAPTERS, False), ("b.txt", "Chapter 1\n\nOats.\n\nChapter 2\n\nRye.", True)],
)
def test_a_session_of_version_1_says_where_they_may_have(via, write, tmp_path, name, content, is_sure):
    session = tmp_path / "s.via"
    via("roots", write(name, content), "--section", "2", "--save", session)
    saved = json.loads(session.read_text())
    del saved["divisions"], saved["documents"]
    session.write_text(json.dumps(saved | {"via_session": 1}))
    assert ("may have changed" not in via("roots", session).err) == is_sure
