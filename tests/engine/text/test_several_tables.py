"""Among several files, each row of a table is still a document."""

from tests.helpers import perform
from via_tui.engine.session.open import open_workspace
from via_tui.engine.text import read_text


def test_rows_keep_their_columns_and_get_their_file(write):
    spring = write("spring.csv", "Ward,age,text\nA,31,Slow.\nB,40,\nB,52,Very good care.\n")
    autumn = write("autumn.jsonl", '{"text": "Too cold.", "ward": "A", "nurse": "yes"}\n{"text": "Fine."}\n')
    text = read_text([spring, write("letter.txt", "Dear sir, thank you."), autumn])
    assert [section.words for section in text.sections] == [1, 3, 4, 2, 1]
    assert text.attributes == {
        "Ward": ["A", "B", None, "A", None],
        "age": ["31", "52", None, None, None],
        "nurse": [None, None, None, "yes", None],
        "file": ["spring.csv", "spring.csv", "letter.txt", "autumn.jsonl", "autumn.jsonl"],
    }


def test_tables_of_one_name_and_one_column_are_told_apart(write, tmp_path):
    for year in ("2020", "2021"):
        write(f"waves/{year}/answers.csv", "text\nSlow.\nGood.\n")
    text = read_text(
        [tmp_path / "waves"], tables=[write("about.csv", "file,mode\n2020/answers,post\n2021/answers,web")]
    )
    assert text.attributes["file"] == ["2020/answers.csv"] * 2 + ["2021/answers.csv"] * 2
    assert (text.attributes["folder"], text.attributes["mode"]) == (
        ["2020", "2020", "2021", "2021"],
        ["post", "post", "web", "web"],
    )
    assert text.sections[1].title == "answers · Row 2 · Good."


def test_a_long_pair_of_tables_reads_the_same_from_the_cache(write):
    tables = [write(f"{name}.csv", "n,text\n" + "1,one two three four five\n" * 2100) for name in "ab"]
    first, again = read_text(tables), read_text(tables)
    assert again.slot.name
    assert (again.attributes, again.sections) == (first.attributes, first.sections)
    assert again.attributes["file"] == ["a.csv"] * 2100 + ["b.csv"] * 2100


def test_short_answers_are_not_taken_for_the_speakers_of_a_play(write):
    longer = ["The nurses were kind and took the time to explain it all to us."] * 2
    answers = ["Nothing. All good.", *longer, "Everything. So kind.", *longer] * 5
    text = read_text([write("t.csv", "\n".join(["text", *answers]))])
    assert (text.kind, text.speakers, len(text)) == ("prose", [], 5 * (3 + 3 + 4 * 14))


def test_tables_can_be_taken_whole_and_a_verdict_comes_along(write):
    work = open_workspace([write(f"{name}.csv", f"text\nSlow.\nThe {name} fare.\n") for name in ("bus", "tram")])
    for line in [("record", "theme Cost = fare"), ("record", "word fare | fare | 1 | a key"), ("refuse use", "fare 2")]:
        perform(work, *line)
    for switch, sections in (("on", 2), ("off", 4)):
        perform(work, "whole tables", switch)
        assert len(work.analysis.text.sections) == sections
        assert work.analysis.shown_theme().uses.is_counted.tolist() == [True, False]
