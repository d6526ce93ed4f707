import zipfile

import pytest
from openpyxl import Workbook

from via_tui.engine.base.errors import TextError
from via_tui.engine.text import read_text
from via_tui.engine.text.formats.sheets import input_rows

ROWS = [("site", "text"), ("quay", "Mend the pier"), (None, "More boats"), ("hill", "Plant trees"), (None, "Go")]


@pytest.fixture
def book():
    book = Workbook()
    for row in ROWS:
        book.active.append(row)
    return book


@pytest.fixture
def saved(book, tmp_path):
    def saved(changes=()):
        """With some of its XML replaced, for what openpyxl will not write."""
        book.save(tmp_path / "plain.xlsx")
        with zipfile.ZipFile(tmp_path / "plain.xlsx") as plain, zipfile.ZipFile(tmp_path / "a.xlsx", "w") as changed:
            for member in plain.namelist():
                content = plain.read(member).decode()
                for old, new in changes:
                    content = content.replace(old, new)
                changed.writestr(member, content)
        return tmp_path / "a.xlsx"

    return saved


def merging(*ranges):
    cells = "".join(f'<mergeCell ref="{one}"/>' for one in ranges)
    return [("</sheetData>", f"</sheetData><mergeCells>{cells}</mergeCells>")]


def facts(file):
    text = read_text([file])
    return [section.words for section in text.sections], " ".join(text.notes), text.document.was_read_otherwise


def test_a_plain_workbook_reads_as_it_did(saved):
    assert facts(saved()) == ([3, 2, 2, 1], "", False)


def test_escapes(book, saved):
    book.active["B2"] = "Mend_x000D_\nthe_x0009_caf_x00E9_ _xD83D__xDE00_"
    text = read_text([saved()])
    assert "Mend\nthe café 😀" in text.body and text.document.was_read_otherwise


def test_merged_attributes_go_to_each_row_and_merged_text_counts_once(saved):
    file = saved(merging("A2:A3", "A4:A5", "B4:B5"))
    text = read_text([file])
    assert (text.attributes["site"], [one.words for one in text.sections]) == (["quay", "quay", "hill"], [3, 2, 2])
    assert [cells[0] for _, cells in input_rows(file, None)[1]][:2] == ["quay", "quay"]


def test_a_header_of_two_merged_rows(book, saved):
    book.active.insert_rows(2)
    book.active["B2"] = "in your own words"
    assert facts(saved(merging("A1:A2")))[0] == [3, 2, 2, 1]


def test_errors_are_empty(book, saved):
    book.active["A2"], book.active["B3"] = "#N/A", "#REF!"
    file = saved([("#REF!", "#SPILL!")])
    words, notes, is_new = facts(file)
    assert (words, "2 cells with errors were left out" in notes, is_new) == ([3, 2, 1], True, True)
    assert read_text([file]).attributes["site"] == [None, "hill", None]


@pytest.mark.parametrize("state", ["hidden", "veryHidden"])
def test_a_hidden_sheet_gives_way(book, saved, state):
    old = book.create_sheet("Old")
    old["A1"], old["A2"], old.sheet_state = "text", "word " * 50, state
    words, notes, is_new = facts(saved())
    assert (words, "“Old” (hidden) was left out" in notes, is_new) == ([3, 2, 2, 1], True, True)


def test_hidden_rows_are_read_and_counted(book, saved):
    book.active.row_dimensions[3].hidden = True
    words, notes, is_new = facts(saved())
    assert (words, "1 of its 4 rows is hidden" in notes, is_new) == ([3, 2, 2, 1], True, False)


def test_a_strict_workbook(saved):
    usual, strict = "http://schemas.openxmlformats.org/", "http://purl.oclc.org/ooxml/"
    names = ["spreadsheetml/2006/main", "officeDocument/2006/relationships"]
    assert facts(saved([(usual + one, strict + one.replace("2006/", "")) for one in names]))[0] == [3, 2, 2, 1]


def test_a_false_size_and_a_stray_cell_cost_nothing(book, saved):
    assert facts(saved([('ref="A1:B5"', 'ref="A1:XFD1048576"')]))[0] == [3, 2, 2, 1]
    book.active["XFD3"] = "x"
    assert list(read_text([saved()]).attributes) == ["site", "column 3"]


def test_past_the_limits(book, saved):
    with pytest.raises(TextError, match=r"a\.xlsx: .*more than 2,000,000 rows"):
        read_text([saved([("</sheetData>", "<row/>" * 2_100_000 + "</sheetData>")])])
    with pytest.raises(TextError, match=r"a\.xlsx: .*merges more than 50,000,000 cells"):
        read_text([saved(merging("C1:XFD1048576"))])
    book.active["XFD1048576"] = "x"
    with pytest.raises(TextError, match=r"a\.xlsx: .*row 1,048,576 and column 16,384.*50,000,000 cells"):
        read_text([saved()])
