from pathlib import Path

import pytest

from via_tui import analyse
from via_tui.engine.base.errors import TextError
from via_tui.engine.text.name_parts import NamePattern, example_of_parts


@pytest.fixture
def folder(write, tmp_path):
    for name in ("Oak_2001", "Oak_2005", "Elm_2001", "notes"):
        write(f"talks/{name}.txt", "Some words.")
    return tmp_path / "talks"


@pytest.mark.parametrize(
    ("pattern", "name", "values"),
    [
        ("club_year", "Oak_2001.txt", {"club": "Oak", "year": "2001"}),
        ("club_year.txt", "Oak_2001.txt", {"club": "Oak", "year": "2001"}),
        ("day_club", "2001-03-04_Old Oak.docx", {"day": "2001-03-04", "club": "Old Oak"}),
        ("club - title (year)", "Oak-Elm - A talk (2001).pdf", {"club": "Oak-Elm", "title": "A talk", "year": "2001"}),
        ("skip_year", "Oak_2001.txt", {"year": "2001"}),
        ("club_*", "Oak_2001_draft_2.txt", {"club": "Oak"}),
        ("club_skip", "Oak.txt", {"club": "Oak"}),
        ("club", "Oak_2001.txt", {"club": "Oak_2001"}),
        ("club_year", "Old_Oak_2001.txt", None),
        ("club_year", "Oak-2001.txt", None),
    ],
)
def test_where_a_name_is_cut(pattern, name, values):
    assert NamePattern(pattern, [Path(name)]).values_in(Path(name)) == values


@pytest.mark.parametrize("pattern", ["_", "skip_*", "Oak_2001", "club_Club", "club*"])
def test_a_pattern_that_names_no_parts(pattern):
    with pytest.raises(TextError, match="skip"):
        NamePattern(pattern)


def test_it_is_kept_in_the_session_and_its_script(via, via_json, write, folder, tmp_path):
    session = tmp_path / "a.via"
    said = via("sections", folder, "--name-parts", "*_year", "--where", "year=2001", "--save", session).err
    assert "1 file's name does not fit" in said and "notes.txt" in said
    script = write("replay.txt", via("script", session).out + f"\nsave {tmp_path / 'b.via'}")
    assert via("run", script, folder).status == 0
    for one in (session, tmp_path / "b.via"):
        assert [row["title"] for row in via_json("sections", one)] == ["Elm_2001", "Oak_2001"]


@pytest.mark.filterwarnings("ignore:1 file's name")
def test_from_python_and_the_console(folder):
    study = analyse(folder, name_parts="club_year")
    assert study.text.attributes["club"] == ["Elm", None, "Oak", "Oak"]
    assert list(study.do("name parts skip_year").text.attributes) == ["year"]
    assert not study.do("name parts none").text.attributes


def test_an_unknown_attribute_points_to_it(via, folder):
    said = via("sections", folder, "--where", "club=Oak").err
    assert "For Elm_2001.txt, --name-parts club_year gives club=Elm, year=2001." in said
    assert not example_of_parts([Path("spring.txt"), Path("the long winter.txt")], "club")
