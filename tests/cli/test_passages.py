"""Coding passages, teaching through sheets, and finding by meaning."""

import csv
import json
import shutil
from pathlib import Path

import pytest
from openpyxl import load_workbook

CLINIC = Path(__file__).parents[1] / "data/clinic.csv"
WAITING, FOOD, NO_MODEL = ("--theme", "Waiting=wait,delay"), ("--theme", "Food=food,meal"), ("--model", "none")


@pytest.fixture(autouse=True)
def clinic(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    return Path(shutil.copy(CLINIC, "clinic.csv"))


@pytest.fixture
def coded(via_json):
    """The id cells of the rows that a theme codes."""

    def coded(theme, *arguments):
        rows = via_json("counts", *arguments, "--count", "documents")
        return {int(row["id"]) for row in rows if row[theme]}

    return coded


@pytest.fixture
def ids(via_json):
    """Each row's passage, by its id cell."""
    rows = (int(section["attributes"]["id"]) for section in via_json("sections", "clinic.csv"))
    return dict(zip(rows, (one["passage"] for one in via_json("passages", "clinic.csv")), strict=True))


@pytest.fixture
def sheet(write, ids):
    def sheet(theme, answers, name="sheet.csv"):
        return write(
            name, "theme,passage,answer\n" + "".join(f"{theme},{ids[row]},{one}\n" for row, one in answers.items())
        )

    return sheet


def test_passages_have_their_fields_and_places(via_json):
    first = via_json("passages", "clinic.csv", "--key", "corridor")[0]
    assert first == {
        "passage": first["passage"],
        "section": 1,
        "paragraph": 1,
        "location": "1 ¶1",
        "text": "We sat in the corridor for five hours before anyone came.",
        "themes": ["corridor"],
        "scores": {},
    }


def test_a_draft_codes_by_meaning_and_can_be_switched_to_words(model, coded, via_json):
    by_meaning, by_words = (coded("Food", "clinic.csv", *FOOD, "--coding", way) for way in ("meaning", "words"))
    uses = {int(row["id"]) for row in via_json("counts", "clinic.csv", *FOOD) if row["Food"]}
    assert coded("Food", "clinic.csv", *FOOD) == by_meaning
    assert by_words == uses
    assert {2, 8, 19} <= by_meaning <= {2, 4, 8, 14, 19}


def test_a_description_is_enough_for_a_theme(model, coded, via):
    described = ("clinic.csv", "--describe", "Slow=having to wait a long time")
    found, right = coded("Slow", *described), {1, 4, 7, 12, 15, 18}
    assert len(found & right) >= 5
    assert len(found - right) <= 2
    assert 3 in coded("Alone", "clinic.csv", "--describe", "Alone=feeling lonely")
    assert "--count passages" in via("counts", *described).err


def test_a_dictionary_codes_by_words_and_a_parent_has_its_childrens_passages(write, coded):
    words = write("d.yml", "Care:\n  Meals: [soup, toast]\n  Staff: [nurse*]\n")
    assert coded("Meals", "clinic.csv", "--themes-from", words) == {2, 14}
    assert coded("Care", "clinic.csv", "--themes-from", words) == {2, 9, 14}


def test_coding_is_for_the_themes_of_the_call(via, via_json):
    via("passages", "clinic.csv", *WAITING, *NO_MODEL, "--save", "s.via")
    scores = via_json("passages", "s.via", *FOOD, "--coding", "words", *NO_MODEL)[0]["scores"]
    assert list(scores) == ["Waiting"]


def test_finding_by_meaning(model, via_json, ids):
    found = via_json("find", "clinic.csv", "--about", "feeling lonely", "--most", 3)
    assert found[0]["text"] == "Nobody ever visits me."
    assert [one["score"] for one in found] == sorted((one["score"] for one in found), reverse=True)
    like = [one["passage"] for one in via_json("find", "clinic.csv", "--like", ids[2])]
    assert (ids[2] in like, like[0] in (ids[4], ids[8], ids[14], ids[19])) == (False, True)


def test_finding_without_the_model_goes_by_words_and_says_so(via):
    run = via("find", "clinic.csv", "--about", "dirty floors", *NO_MODEL, "--format", "json")
    assert [one["section"] for one in json.loads(run.out)] == [16]
    assert "Without the model" in run.err


def test_questions_never_repeat_a_text(via_json, sheet):
    via_json("passages", "clinic.csv", *WAITING, *NO_MODEL, "--answers", sheet("Waiting", {1: "y"}), "--save", "s.via")
    texts = [one["text"].lower().strip(".") for one in via_json("ask", "s.via", "--most", 99, *NO_MODEL)]
    assert (len(texts), len(set(texts))) == (17, 17)  # Of 19 passages, one is answered and two are alike.
    assert not any("corridor" in text for text in texts)


def test_a_sheet_goes_to_excel_and_comes_back(model, via, coded, ids):
    assert via("ask", "clinic.csv", *WAITING, "--most", 18, "-o", "q.xlsx", "--save", "s.via").status == 0
    book, right = load_workbook("q.xlsx"), {1, 4, 7, 12, 15, 18}
    assert [cell.value for cell in book.active[1]] == ["theme", "passage", "location", "answer", "text"]
    for row in book.active.iter_rows(min_row=2):
        assert row[3].value is None
        row[3].value = 1 if row[1].value in map(ids.get, right) else "No"
    book.save("q.xlsx")
    for unsaved in ((), ("--answers", "q.xlsx")):
        assert "has answers that the session lacks" in via("ask", "s.via", *unsaved, "-o", "q.xlsx").err
    run = via("ask", "s.via", "--answers", "q.xlsx", "-o", "q.xlsx", "--save", "s.via")
    assert run.err.count("Waiting codes 6 of 19 passages (31.6%) after 18 answers. The last 10 changed") == 1
    assert coded("Waiting", "s.via") == right


@pytest.mark.parametrize(
    "content",
    [
        "\ufeffTheme;Passage;Answer\r\nwaiting;{3};YES\r\nWaiting;{7};0\r\nWaiting;{1};\r\n".encode(),
        "answer\ttext\tpassage\ttheme\n y \té\t{3}\tWaiting\nN\t\t{7}\tWaiting\n".encode("utf-16"),
        b"theme,passage,answer\nWaiting,{3},no\nWaiting,{3},TRUE\nWaiting,{7},FALSE\n,,\nNone such,x,\n",
    ],
)
def test_sheets_as_spreadsheets_save_them(write, ids, coded, content):
    encoding = "utf-16" if content.startswith(b"\xff") else "utf-8"
    filled = content.decode(encoding).format(*(ids.get(at) for at in range(8))).encode(encoding)
    found = coded("Waiting", "clinic.csv", *WAITING, *NO_MODEL, "--answers", write("a.csv", filled))
    assert (3 in found, 7 in found) == (True, False)


@pytest.mark.parametrize(
    ("row", "cause"),
    [
        ("Wating,{},yes", 'row 3: There is no theme "Wating". Did you mean Waiting?'),
        ("Waiting,bbbbbbbbb-bbbb,yes", 'row 3: clinic has no passage "bbbbbbbbb-bbbb"'),
        ("Waiting,{},perhaps", 'row 3: "perhaps" is no answer'),
        ("Waiting,,no", "row 3: clinic has no passage"),
    ],
)
def test_a_bad_sheet_gets_one_message_and_changes_nothing(via, write, ids, row, cause):
    via("passages", "clinic.csv", *WAITING, *NO_MODEL, "--save", "s.via")
    before = Path("s.via").read_bytes()
    write("a.csv", f'theme,passage,answer,text\nWaiting,{ids[1]},yes,"Two\nlines"\n{row.format(ids[2])}\n')
    run = via("passages", "s.via", "--answers", "a.csv", "--save", "s.via", *NO_MODEL)
    assert (run.status, run.out, run.err.count("\n"), Path("s.via").read_bytes()) == (1, "", 1, before)
    assert f"a.csv, {cause}" in run.err


def test_a_sheet_without_its_columns_is_refused(via, write):
    run = via("passages", "clinic.csv", "--key", "wait", "--answers", write("a.csv", "theme,passage\nwait,x\n"))
    assert (run.status, "a.csv: it has no column answer" in run.err) == (1, True)


def test_an_answer_is_final_and_a_changed_one_replaces_it(via, coded, sheet):
    start = ("--save", "s.via", *NO_MODEL)
    via("passages", "clinic.csv", *WAITING, "--answers", sheet("Waiting", {5: "y", 7: "n"}), *start)
    assert coded("Waiting", "s.via") & {5, 7, 10} == {5, 10}  # Row 10 has the same words as row 5.
    via("passages", "s.via", "--answers", sheet("Waiting", {7: "y", 10: "n"}), *start)
    assert coded("Waiting", "s.via") & {5, 7, 10} == {5, 7}
    before = Path("s.via").read_bytes()
    via("passages", "s.via", "--answers", "sheet.csv", *start)
    assert Path("s.via").read_bytes() == before


def test_each_coders_answers_are_kept_and_the_latest_holds(via, coded, sheet, ids):
    for coder, answer, inputs in (("Ann", "y", ("clinic.csv", *WAITING)), ("Ben", "n", ("s.via",))):
        via(
            "passages",
            *inputs,
            "--coder",
            coder,
            "--answers",
            sheet("Waiting", {7: answer}),
            "--save",
            "s.via",
            *NO_MODEL,
        )
    [coding] = json.loads(Path("s.via").read_text())["decisions"]["codings"]
    assert coding["rounds"] == [{"written": f"+{ids[7]}", "coder": "Ann"}, {"written": f"-{ids[7]}", "coder": "Ben"}]
    assert 7 not in coded("Waiting", "s.via")


def test_a_session_counts_the_same_with_no_model_and_no_cache(model, via, via_json, sheet, monkeypatch, tmp_path):
    taught = via_json(
        "passages", "clinic.csv", *WAITING, *FOOD, "--answers", sheet("Waiting", {1: "y"}), "--save", "s.via"
    )
    assert all(one["scores"].keys() == {"Waiting", "Food"} for one in taught)
    assert via_json("passages", "s.via") == taught
    monkeypatch.setenv("VIA_CACHE_DIR", str(tmp_path / "empty"))
    run = via("passages", "s.via", *NO_MODEL, "--format", "json")
    assert json.loads(run.out) == [one | {"scores": {}} for one in taught]
    assert "model" not in run.err


def test_without_the_model_it_learns_from_words_and_says_so(model, via):
    assert "Without the model" in via("passages", "clinic.csv", *WAITING, *NO_MODEL, "--save", "s.via").err
    assert "Without the model" in via("counts", "s.via", "--count", "passages").err
    assert "Without the model" not in via("passages", "s.via", "--coding", "meaning").err


def rewritten(path, change):
    with path.open(newline="") as file:
        header, *rows = csv.reader(file)
    with path.open("w", newline="") as file:
        csv.writer(file).writerows(change(header, rows))


def test_added_rows_are_coded_or_else_said_to_be_unjudged(model, via, coded, clinic):
    before = coded("Food", clinic, *FOOD, "--save", "s.via")
    rewritten(
        clinic, lambda header, rows: [header, ["21", "East", "", "The dinner was a tasteless meal."], *rows[::-1]]
    )
    assert coded("Food", "s.via", *NO_MODEL) == before
    assert "1 passage is unjudged" in via("passages", "s.via", *NO_MODEL).err
    assert 21 in coded("Food", "s.via")


@pytest.mark.slow
def test_answers_stay_on_their_rows_without_an_id_column(via, via_json, write, clinic):
    rewritten(clinic, lambda _, rows: [["ward", "text"], *(row[1::2] for row in rows)])
    ids = {one["text"]: one["passage"] for one in via_json("passages", clinic)}
    answers = "".join(f"wait,{ids[text]},y\n" for text in ("Nobody ever visits me.", "Nothing."))
    via(
        "passages",
        clinic,
        "--key",
        "wait",
        "--answers",
        write("a.csv", f"theme,passage,answer\n{answers}"),
        "--save",
        "s.via",
    )
    rewritten(
        clinic, lambda header, rows: [[*header, "age"], *([*row, "7"] for row in rows[::-1] if row[1] != "Nothing.")]
    )
    run = via("passages", "s.via", "--format", "json")
    themes = {one["text"]: one["themes"] for one in json.loads(run.out)}
    assert (themes["Nobody ever visits me."], themes["nothing"]) == (["wait"], [])
    assert '1 answer for "wait" cannot be found' in run.err


def test_a_column_of_codes_teaches_and_makes_the_missing_themes(model, via_json, coded):
    learned = ("clinic.csv", "--theme", "WAITING=wait", "--theme", "Staff=nurse", "--learn-from", "Codes")
    assert [one["theme"] for one in via_json("draft", *learned, "--save", "s.via")] == ["WAITING", "Staff", "Food"]
    uncoded = {6, 12, 14, 17, 18, 20}
    assert coded("WAITING", "s.via") - uncoded == {1, 4, 7, 15}
    assert coded("Food", "s.via") == {2, 4, 8, 19, 14}
    assert 9 in coded("Staff", "s.via")  # The column never names it, and so says nothing of it.


def test_coding_is_for_a_columns_themes_too(coded):
    assert coded("Food", "clinic.csv", "--learn-from", "codes", "--coding", "words", *NO_MODEL) == {2, 4, 8, 19}


def test_codes_are_for_whole_rows(via, write):
    table = write("t.csv", "codes,text\nA,One thing. And another.\nnone,Something else.\n")
    assert "--unit document" in via("passages", table, "--unit", "sentence", "--learn-from", "codes", *NO_MODEL).err
    assert 'no attribute "kodes"' in via("passages", table, "--learn-from", "kodes").err


def test_what_a_theme_has_learned_goes_to_another_text(model, via, via_json, write, sheet):
    other = write(
        "other.csv", "text\nNo one comes to see me.\nThe wait was long.\nThe lift is broken.\nI like the garden.\n"
    )
    via("passages", "clinic.csv", *WAITING, "--save", "plain.via")
    via("passages", "plain.via", "--answers", sheet("Waiting", {3: "y", 9: "n"}), "--save", "taught.via")
    run = via("passages", other, "--themes-from", "taught.via", "--save", "there.via")
    assert "now holds 2 passages of clinic" in run.err
    Path("clinic.csv").unlink()
    plain, taught = (via_json("passages", *one)[0] for one in ((other, "--themes-from", "plain.via"), ("there.via",)))
    assert taught["scores"]["Waiting"] > 2 * plain["scores"]["Waiting"]
    assert "without what they learned" in via("passages", other, "--themes-from", "taught.via").err


@pytest.mark.slow
def test_on_the_same_text_answers_come_along_as_answers(via, coded, sheet):
    via("passages", "clinic.csv", "--key", "wait", "--answers", sheet("wait", {3: "y", 7: "n"}), "--save", "s.via")
    assert coded("wait", "clinic.csv", "--themes-from", "s.via", *NO_MODEL) == coded("wait", "s.via")
    assert coded("wait", "s.via") & {3, 4, 7} == {3, 4}


def test_reasons_name_the_words_and_the_likest_answer(model, via_json, sheet, ids):
    taught = ("clinic.csv", *FOOD, "--answers", sheet("Food", {2: "y", 6: "n", 1: "n"}))
    rows = {row["passage"]: row for row in via_json("passages", *taught, "--reasons")}
    assert [rows[ids[19]][name] for name in ("words", "like", "like_answer", "answer")] == [
        ["food"],
        ids[2],
        "yes",
        None,
    ]
    assert [row["score"] for row in rows.values()] == sorted((row["score"] for row in rows.values()), reverse=True)


def test_a_theme_codes_the_same_in_any_scope_and_beside_any_other(model, coded):
    alone = coded("Waiting", "clinic.csv", *WAITING)
    assert coded("Waiting", "clinic.csv", *FOOD, *WAITING) == alone
    assert coded("Waiting", "clinic.csv", *WAITING, "--where", "ward=East") == {row for row in alone if row > 13}


@pytest.mark.slow
def test_what_no_theme_covers_is_listed_and_searched(via_json):
    keys = ("clinic.csv", "--key", "food", "--mode", "A", *NO_MODEL)
    uncovered = via_json("passages", *keys, "--uncovered")
    assert uncovered == [one for one in via_json("passages", *keys) if not one["themes"]]
    assert 0 < len(uncovered) < 19
    assert via_json("find", *keys, "--about", "soup", "--uncovered") == []


@pytest.mark.slow
def test_answers_propose_words(via_json, write):
    rows = [
        "The wait was long.",
        "I lay on a trolley.",
        "Hours on a trolley!",
        *(f"The {x} was fine." for x in "abcdefghij"),
    ]
    table = write("t.csv", "text\n" + "\n".join(rows))
    yes = "".join(f"W,{one['passage']},y\n" for one in via_json("passages", table)[1:3])
    call = (
        "suggest",
        table,
        "--theme",
        "W=wait",
        *NO_MODEL,
        "--answers",
        write("a.csv", f"theme,passage,answer\n{yes}"),
    )
    assert [via_json(*call)[0][name] for name in ("word", "why")] == ["trolley", "in 2 passages that you said yes to"]


@pytest.mark.parametrize("content", ["Word.", "the of and", "text\nSame.\nSame.\nSame.\n"])
@pytest.mark.parametrize("using", [NO_MODEL, ()])
def test_the_smallest_texts(model, via_json, write, content, using):
    call = (write("a.csv" if "\n" in content else "a.txt", content), "--describe", "A=a word", *using)
    assert all(0 <= one["scores"]["A"] <= 1 for one in via_json("passages", *call))
    assert len(via_json("ask", *call)) == 1
