import pytest

from via_tui.engine.base.errors import TextError
from via_tui.engine.text import read_text
from via_tui.engine.text.document import ReadingOptions


@pytest.fixture
def read(write):
    def read(content, column=None, name="rows.csv"):
        return read_text([write(name, content)], options=ReadingOptions(text_column=column))

    return read


@pytest.mark.parametrize(
    "content",
    [
        'id,Title,Text\n1,Ebb,"out, far\naway"\n2,Flood,in\n',
        "\ufeffTitle;TEXT\r\n\r\nEbb;out, far away\r\n;\r\nFlood;in\r\n",
        'title\ttext\nEbb\t"out" far away\nFlood\tin'.encode("utf-16"),
        "sep=;\ntitle;text\nEbb;out far away\nFlood;in",
        "```csv\ntitle,text\nEbb,out far away\nFlood,in\n```",
        "title,text\nEbb,<b>out</b> far &amp; away\nFlood,in;",
        "My tides,\n\ntitle,text\nEbb,out far away\nFlood,in",
        'title, text\nEbb, "out, far away"\nFlood, in',
    ],
)
def test_as_spreadsheets_save_it(read, content):
    text = read(content)
    assert [(section.title, section.words) for section in text.sections] == [("Ebb", 3), ("Flood", 1)]
    assert text.forms == ["out", "far", "away", "in"]


@pytest.mark.parametrize("column", ["After", "after", "2"])
def test_a_chosen_column(read, column):
    text = read("Before,After\nold,new\nworse,better", column)
    assert (text.forms, [section.title for section in text.sections]) == (["new", "better"], ["old", "worse"])


def test_a_guess_and_empty_rows_are_announced(read):
    text = read("who,said\nA,the tide came in fast today\nB,\nC,and it went out again")
    assert len(text) == 11 and "2 “said”" in text.notes[0] and "left out: 1" in text.notes[1]


def test_a_first_row_that_is_no_header_is_text(read):
    assert len(read("1,The tide came in.\n2,It went out again.")) == 8


def test_one_column_and_a_long_cell(read):
    assert [section.words for section in read("text\none, two; three\n" + "word " * 40_000).sections] == [3, 40_000]


def test_prose_named_csv_is_prose(read):
    assert len(read("When the tide came in at last, we left.\nIt was late, and cold, and dark.").sections) == 1


@pytest.mark.parametrize(
    ("content", "column", "cause"),
    [
        ("a,b\nold,new", None, "--text-column. The columns are 1 “a”, 2 “b”"),
        ("a,b\nold,new", "3", "no column “3”"),
        ("id,text\n1,fine\n2,not, quoted", None, "line 3 has more cells"),
        ('id,text\n1,"open\n2,swallowed', None, "line 2 is not matched"),
    ],
)
def test_refusals(read, content, column, cause):
    with pytest.raises(TextError, match=cause):
        read(content, column)


def test_the_same_note_of_many_files_is_folded(write):
    files = [write(f"{number}.csv", "id,text\n1,the tide\n2,") for number in range(8)]
    [note] = read_text(files).notes
    assert "0.csv" in note and "7 more: 1.csv" in note


def test_rows_are_never_guessed_to_be_verse(write):
    rows = "".join(f'{number},"Doors open at nine\nBring a coat\nSee you there"\n' for number in range(1, 5))
    file = write("posts.csv", f"id,text\n{rows}")
    assert read_text([file]).location(25) == "3 ¶1"
    assert read_text([file], options=ReadingOptions(kind="verse")).location(25) == "III.2"


def test_a_speaker_pattern_in_a_table_s_cells(write):
    file = write("talks.csv", 'id,text\n1,"@ida rent\n@ben fuel"\n2,"food\n@ida fares"')
    text = read_text([file], options=ReadingOptions(speaker_pattern=r"@(\w+)"))
    assert (text.speakers, text.speaker_of.tolist()) == (["ida", "ben"], [0, 1, -1, 0])
