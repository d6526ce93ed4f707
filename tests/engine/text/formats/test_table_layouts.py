"""Titles, second headers and marks for no answer, in CSV and in Excel alike."""

import csv
import io
import json

import pytest
from openpyxl import Workbook

from via_tui.engine.base.errors import TextError
from via_tui.engine.io import limits
from via_tui.engine.text import read_text
from via_tui.engine.text.document import ReadingOptions

ANSWERS = "11,34,Mend the old pier\n12,51,More boats in winter please\n13,28,Lower the fares\n"


@pytest.fixture(params=["csv", "xlsx"])
def read(request, write, tmp_path):
    def read(content, **options):
        file = write("rows.csv", content)
        if request.param == "xlsx":
            book, file = Workbook(), tmp_path / "rows.xlsx"
            for row in csv.reader(io.StringIO(content)):
                book.active.append(row)
            book.save(file)
        return read_text([file], options=ReadingOptions(**options))

    return read


def words(text):
    return [section.words for section in text.sections]


def said(text):
    return " ".join(text.notes)


@pytest.mark.parametrize(
    "header",
    [
        "Respondent ID,Your age,What should change?\n,Response,Open-Ended Response",
        "Respondent ID,Collector,What should change?\n,,Free text",
        "id,age,change\nRespondent ID,Age in years,Things to change",
        "no,Q1,Q2\nNumber,How old are you?,What should change?",
        "no,Q1,Q2\n,,What should change?",
        "Id,How old are you?,What should change?\nid,q1,q2",
        "id,age,change\nId,Age,Change",
        "id,age,change\nRespondent ID,Your age,What should change?\nid,age in years,string",
        "Survey of the harbour\n\nid,age,What would you change about the harbour?",
        "Survey of the harbour\nExported,2024-03-01\nAnswers,3\n\nno,age,change",
        "Title:,Harbour\nOwner:,The council\nno,age,change",
        "a\nb\nc\nd\ne\nf\nid,age,change",
        "About you,,Your views\nid,age,comment",
    ],
)
def test_rows_above_and_under_the_header_are_left_out(read, header):
    text = read(f"{header}\n{ANSWERS}")
    assert (words(text), "left out" in said(text), text.document.was_read_otherwise) == ([4, 5, 3], True, True)


def test_a_plain_title_was_always_left_out(read):
    text = read(f"Harbour survey\nid,age,text\n{ANSWERS}")
    assert (words(text), "“Harbour survey”" in said(text), text.document.was_read_otherwise) == ([4, 5, 3], True, False)


@pytest.mark.parametrize("top", ["Harbour survey\n\ncomment", "Q1\nWhat should we change?"])
def test_the_top_of_a_single_column(read, top):
    assert words(read(f"{top}\nMend the old pier\nLower the fares")) == [4, 3]


@pytest.mark.parametrize("first", ["10,unknown", "10,", ",", "NA,NA", "pilot,40", ",No age given", "pilot,"])
def test_an_odd_first_answer_is_an_answer(read, first):
    text = read(f"id,age,text\n{first},The ferry is always late.\n{ANSWERS}")
    assert words(text) == [5, 4, 5, 3]


def test_a_first_row_in_doubt_is_counted_and_named(read):
    text = read("who,text\nChair,What should we change?\nP1,The pier\nP2,The fares")
    assert (words(text), "line 2 is counted" in said(text)) == ([4, 2, 2], True)
    assert not text.document.was_read_otherwise


def test_a_header_with_unnamed_columns_is_no_title(read):
    assert words(read(",who,comment\na,Ann,mend the pier\nb,Bo,more boats")) == [3, 2]
    assert words(read("who,comment,\nAnn,mend the pier,x\nBo,more boats,y")) == [3, 2]


def test_choices_under_one_question_name_their_columns(read):
    text = read("id,You use?,,Why?\n,Bus,Boat,Reason\n1,Bus,,It is cheap\n2,,Boat,The view", text_column="Reason")
    assert text.attributes == {"id": ["1", "2"], "You use? - Bus": ["Bus", None], "You use? - Boat": [None, "Boat"]}


def test_a_header_with_more_choices_than_names(read):
    names, choices = "Respondent ID,You use?" + "," * 8 + "Why?", "," + "".join(f"Way {n}," for n in "ABCDEFGH")
    text = read(f"{names}\n{choices}Response\n1{',' * 9}It is cheap\n2{',' * 9}For the view")
    assert (words(text), text.attributes["Respondent ID"]) == ([3, 3], ["1", "2"])


def test_exports_that_were_pasted_together(read):
    assert words(read(f"id,age,text\n{ANSWERS}id,age,text\n14,60,Paint it")) == [4, 5, 3, 2]


@pytest.mark.parametrize(
    "mark",
    [
        *["NA", "N/A", "n/a", "n.a.", "NULL", "nan", "<NA>", r"\N", "#NULL!", "#N/A", "#WERT!", ".", "-", "-99"],
        *["[deleted]", "[ Removed by Reddit ]", "(blank)", "No response", "Not Answered"],
    ],
)
def test_a_mark_is_no_answer(read, mark):
    text = read(f"id,text\n1,Mend the pier\n2,{mark}\n3,Nothing.")
    assert (words(text), "rows with no text were left out: 1" in said(text)) == ([3, 1], True)
    assert text.document.was_read_otherwise


def test_short_answers_stay(read):
    answers = ["Nothing.", "None.", "None", "No", "Nil", "No comment", "No answer.", "[unreadable]", "Nan", "#FERRY!"]
    text = read("id,text\n" + "".join(f"{number},{answer}\n" for number, answer in enumerate(answers)))
    assert (len(text.sections), text.document.was_read_otherwise) == (10, False)


def test_a_respondent_s_own_spelling_goes_only_with_the_usual_marks(read):
    alone = read("id,text\n1,Mend the pier\n2,N/a\n3,NA.")
    assert (len(alone.sections), "2 cells with only “N/a” or “NA.” were counted" in said(alone)) == (3, True)
    assert words(read("id,text\n1,Mend the pier\n2,N/a\n3,N/A")) == [3]


def test_a_mark_in_one_of_two_text_columns(read):
    assert words(read("good,bad\nThe view,N/A\nNA,Cold seats here", text_column="good + bad")) == [2, 3]


@pytest.mark.parametrize(
    ("other", "mark", "is_missing", "is_new"),
    [
        *(
            ("north", mark, True, True)
            for mark in ["#NULL!", "#N/A", "NA", "NULL", "NaN", ".", "-", "-99", "[deleted]"]
        ),
        *(("7", mark, True, True) for mark in ["#NULL!", ".", ".a", "-99", "#DIV/0!"]),
        ("7", "NA", True, False),
        ("EU", "NA", False, False),
        ("+", "-", False, False),
        ("-3", "-99", False, False),
        ("north", "None", False, False),
    ],
)
def test_missing_attributes(read, other, mark, is_missing, is_new):
    text = read(f"id,group,text\n1,{other},Mend it\n2,{mark},Paint it")
    assert text.attributes["group"] == [other, None if is_missing else mark]
    assert text.document.was_read_otherwise == is_new


def spoken(text):
    return {name: text.speaker_of.tolist().count(at) for at, name in enumerate(text.speakers)}


@pytest.mark.parametrize("first", ["Ada: How do you get to work?", "Ada: How do you get to work."])
def test_a_transcript_in_one_column(read, first):
    turns = f'{first}\n"Tom: By bus, mostly."\nAda: Why?\n"Tom: It is ""cheap"", they say."\nAda: Is it?\nTom: No.\n'
    assert spoken(read(turns)) == {"Ada": 9, "Tom": 9}


def test_a_transcript_in_one_column_beside_an_empty_one(read):
    turns = "Ada: How do you get to work?,\nTom: By bus.,\nAda: Why is that?,\nTom: It is cheap.,\n" * 2
    assert spoken(read(turns)) == {"Ada": 18, "Tom": 10}


def test_remarks_beside_a_speaker_column(read):
    table = "speaker,text\nAda,Why bees? [laughs]\nTom,(inaudible) My aunt [kept\nAda,them] well\nTom,Two (or so) hives"
    text = read(table)
    assert (spoken(text), text.document.was_read_otherwise) == ({"Ada": 4, "Tom": 6}, True)
    assert len(read(table, stage_directions=True)) == 13


def test_a_workbook_s_carriage_return_in_a_csv(write):
    assert read_text([write("a.csv", 'id,text\n1,"Mend it_x000D_\nsoon"')]).forms == ["mend", "it", "soon"]


@pytest.mark.parametrize(("name", "field"), [("a.jsonl", "answer"), ("a.ndjson", "text"), ("a.json", "text")])
def test_a_lone_record_keeps_its_text(write, name, field):
    record = {"id": "r1", field: "The ferry left at noon.", "tags": [{"text": "ferry"}]}
    text = read_text([write(name, json.dumps(record))])
    assert (words(text), text.document.was_read_otherwise) == ([5], True)


def test_text_beside_a_list_of_records_is_named(write):
    post = {"text": "Ferry news.", "replies": [{"text": "It is late again"}, {"text": "So it is"}]}
    text = read_text([write("a.json", json.dumps(post))])
    assert (words(text), "“text” was left out" in said(text)) == ([4, 3], True)


def test_a_table_that_only_its_padding_makes_huge(write):
    wide = write("wide.csv", "text" + ",c" * 15_000 + "\n" + "word\n" * 4000)
    records = write("keys.jsonl", "".join(f'{{"k{number}": "word"}}\n' for number in range(8000)))
    for file in (wide, records):
        with pytest.raises(TextError, match=f"{file.name}: the table has more than {limits.TABLE_CELLS:,} cells"):
            read_text([file])
