"""VIA from Python: results that join back to the texts, notes that are heard, and saving."""

import warnings

import pandas
import pytest

from via_tui import ViaError, analyse, counts

SHIPS = "record theme Ships = ship; record word ship | ship, ships | 1 | a key"

pytestmark = pytest.mark.filterwarnings("ignore:rows with no text", "ignore:The session that was", "ignore:A group")


@pytest.fixture
def frame():
    columns = {
        "age": pandas.array([31, None, 45, 52], dtype="Int64"),
        "side": pandas.Categorical(["port", "port", "aft", "Aft"]),
        "day": pandas.to_datetime(["2021-03-13", "2021-03-14", None, "2021-04-01"]),
        "said": ["A ship, a ship.", None, "  ", "No ships here."],
    }
    return pandas.DataFrame(columns, index=pandas.Index(["d", "c", "c", "a"], name="who"))


@pytest.mark.filterwarnings("ignore:In side")
def test_counts_have_the_frames_own_rows_index_and_types(frame):
    study = analyse(frame, text="said").do(SHIPS)
    for table in (study.table("counts"), counts(study)):
        result = table.to_pandas()
        pandas.testing.assert_frame_equal(result[["age", "side", "day"]], frame.drop(columns="said"))
        assert (result.Ships.tolist(), result.words.tolist()) == ([2, 0, 0, 1], [4, 0, 0, 3])
        assert result.section.tolist() == [1, pandas.NA, pandas.NA, 2]
    assert study.table("rates").to_pandas().Ships.isna().tolist() == [False, True, True, False]
    assert study.table("uses").to_pandas().index.tolist() == ["d", "d", "a"]
    assert study.do("where age=52").table("counts").to_pandas().index.tolist() == ["a"]


@pytest.mark.parametrize(
    ("texts", "index"),
    [
        (["Ships.", "", "A ship and a ship."], [0, 1, 2]),
        ({"x": "Ships.", 7: None, "z": "A ship and a ship."}, ["x", 7, "z"]),
        ({"text": ["Ships.", "", "A ship and a ship."], "n": [1, 2, 3]}, [0, 1, 2]),
        (pandas.Series(["Ships.", pandas.NA, "A ship and a ship."], index=[5, 6, 9]), [5, 6, 9]),
    ],
)
def test_any_collection_of_texts_gives_a_row_for_each(texts, index):
    result = analyse(texts).do(SHIPS).table("counts").to_pandas()
    assert (result.index.tolist(), result.Ships.tolist()) == (index, [1, 0, 2])


@pytest.mark.parametrize("inputs", [(["Ships."], ["Waves."]), (["Ships."], "a.txt"), ("a.txt", ["Ships."])])
def test_no_second_input_is_passed_over(inputs):
    with pytest.raises(ViaError, match="Only files can be given several at once"):
        analyse(*inputs)


def test_a_frames_column_may_have_a_number_for_its_name():
    assert len(analyse(pandas.DataFrame([["Two words.", "Here are three."]]), text=1).text) == 3
    assert len(analyse(pandas.DataFrame([["Two words.", "Here are three."]]), text=0).text) == 2


def test_a_dict_names_its_documents():
    assert [row[1] for row in analyse({"Ahab": "Ships.", "Pip": "Waves."}).table("counts").rows] == ["Ahab", "Pip"]


def test_notes_are_warnings_once_and_stay_with_the_tables():
    with pytest.warns(UserWarning, match="^rows with no text were left out: 1") as said:
        study = analyse(["Ships.", "", "Waves."])
    assert said[0].filename == __file__
    with warnings.catch_warnings():
        warnings.simplefilter("error")
        table = study.do(SHIPS).table("counts")
    assert table.to_pandas().attrs["notes"] == table.notes == ["rows with no text were left out: 1."]
    with pytest.warns(UserWarning, match="too few documents") as said:
        study.do(SHIPS).compare("A=1 B=2")
    assert {one.filename for one in said} == {__file__}


@pytest.fixture(params=["file", "list", "session"])
def study(request, write, tmp_path):
    study = analyse(["Ships."] if request.param == "list" else write("a.txt", "Ships.")).do(SHIPS)
    if request.param == "session":
        study.save(tmp_path / "s.via")
        return analyse(tmp_path / "s.via")
    return study


def note_in(path):
    return analyse(path).decisions.themes[0].note


def test_a_study_is_saved_again_and_again_to_its_own_file(study, tmp_path):
    for note in ("one", "two"):
        study = study.do(f"note {note}")
        study.save(tmp_path / "s.via")
        study.save(tmp_path / "s.via")
    study.do(f"note three; save {tmp_path / 's.via'}")
    assert (note_in(tmp_path / "s.via"), list(tmp_path.glob("*backup*"))) == ("three", [])


def test_another_branch_of_a_study_leaves_a_backup(study, tmp_path):
    study.do("note one").save(tmp_path / "s.via")
    study.do("note two").save(tmp_path / "s.via")
    assert (note_in(tmp_path / "s.backup.via"), note_in(tmp_path / "s.via")) == ("one", "two")


def test_what_another_program_has_saved_is_still_spared(study, tmp_path):
    study.save(path := tmp_path / "s.via")
    analyse(path).do("note theirs").save(path)
    with pytest.raises(ViaError, match="changed by another program"):
        study.do("note mine").save(path)
    assert note_in(path) == "theirs"
