from via_tui.engine.io.files import bundled

DEMO = bundled("sessions/demo.txt")


def test_themes_as_json(via_json):
    found = via_json("themes", DEMO, "--top", 5)
    assert [list(theme) for theme in found] == [["head", "title", "score", "words"]] * 5
    assert "schooner" in next(theme["words"] for theme in found if theme["head"] == "273")


def test_rolling_up(via_json):
    assert "Monetary relations" in [theme["title"] for theme in via_json("themes", DEMO, "--level", 1, "--top", 5)]


def test_a_level_that_there_is_not(via):
    run = via("themes", DEMO, "--level", 4)
    assert run.status == 1
    assert "no level 4" in run.err


def test_a_short_text_gives_an_empty_result_and_says_why(via, example):
    run = via("themes", *example, "--format", "json")
    assert (run.status, run.out) == (0, "[]\n")
    assert "too short to rank" in run.err


def test_a_text_has_no_themes_against_itself(via):
    run = via("themes", DEMO, "--reference", DEMO, "--format", "json")
    assert (run.status, run.out) == (0, "[]\n")
    assert "No theme" in run.err
