"""Checks, second coders and columns of codes, from the outside. scikit-learn gives the right values."""

import csv
import json
import random
from itertools import pairwise
from pathlib import Path

import krippendorff
import pytest
from openpyxl import load_workbook
from sklearn import metrics

from via_tui import ViaError, analyse
from via_tui.engine.session.history import history_file, restore_history, save_history
from via_tui.engine.session.open import open_workspace
from via_tui.engine.session.transaction import Transaction

SCORES = {
    "precision": metrics.precision_score,
    "recall": metrics.recall_score,
    "f1": metrics.f1_score,
    "kappa": metrics.cohen_kappa_score,
}
WET = ["rain fell", "rain soaked us", "a downpour soaked us", "the drizzle went on"]
DRY = ["we ate bread", "the sun shone", "a dog barked", "they rain blows on him", "she sang", "he slept", "we left"]


def is_wet(text):
    return any(phrase in text for phrase in WET)


def survey_lines(size=240):
    """The word rain finds half of what is about the weather, and one thing that is not."""
    chance = random.Random(1)
    places = [a + b + c for a in "bdfgklmp" for b in ("al", "en", "ir", "ot", "um", "ay") for c in "dkmnstx"]
    texts = (f"At {place} {chance.choice(WET if chance.random() < 0.25 else DRY)}." for place in places[:size])
    return [f"{at},{'ab'[at % 2]},{'Rain' if is_wet(text) else 'none'},{text}" for at, text in enumerate(texts, 1)]


@pytest.fixture
def survey(write):
    return write("survey.csv", "\n".join(["id,side,codes,text", *survey_lines()]))


@pytest.fixture
def session(via, survey, write, tmp_path, configure):
    configure('model = "none"\n')
    via("passages", survey, "--themes-from", write("d.yml", "Rain: [rain]\n"), "--save", tmp_path / "s.via")
    return tmp_path / "s.via"


@pytest.fixture
def answer(via, write, session):
    """Give the true answers to some questions, but for those at the places `wrong`."""

    def answer(questions, coder="", wrong=()):
        rows = (
            f"{one['theme']},{one['passage']},{is_wet(one['text']) != (at in wrong)}"
            for at, one in enumerate(questions)
        )
        sheet = write("answers.csv", "\n".join(["theme,passage,answer", *rows]))
        run = via("passages", session, "--answers", sheet, *(["--coder", coder] if coder else []), "--save", session)
        assert run.status == 0, run.err
        return run.err

    return answer


@pytest.fixture
def draw(via_json, session):
    return lambda size, *more: via_json("ask", session, "--check", "--most", size, "--save", session, *more)


def truth_and_coding(passages):
    return [is_wet(one["text"]) for one in passages], [bool(one["themes"]) for one in passages]


@pytest.mark.slow
@pytest.mark.parametrize(
    "theme",
    [("--key", "rain"), ("--theme", "Rain=rain"), ("--describe", "Rain=rain soaked"), ("--themes-from", "d.dic")],
)
def test_a_check_of_every_passage_gives_the_true_figures_for_any_kind_of_theme(
    via, via_json, survey, session, write, answer, draw, monkeypatch, theme
):
    monkeypatch.chdir(write("d.dic", "%\n1\tRain\n%\nrain*\t1\n").parent)
    via("passages", survey, *theme, "--save", session)
    before = via_json("passages", session)
    answer(draw(999))
    assert via_json("passages", session) == before
    truth, coded = truth_and_coding(before)
    [found] = via_json("validate", session)
    assert {name: found[name] for name in SCORES} == pytest.approx(
        {name: one(truth, coded) for name, one in SCORES.items()}
    )
    assert (found["checked"], found["share"]) == (240, sum(coded) / 240)
    assert [found["corrected_share"], *found["intervals"]["corrected_share"]] == pytest.approx([sum(truth) / 240] * 3)
    errors = {one["passage"]: one["error"] for one in via_json("validate", session, "--errors")}
    pairs = zip(before, truth, coded, strict=True)
    assert errors == {one["passage"]: "missed" if yes else "wrongly coded" for one, yes, said in pairs if yes != said}


def test_a_sample_is_mixed_and_its_recorded_chances_give_the_figures(via_json, session, answer, draw):
    asked, passages = draw(60), {one["passage"]: one for one in via_json("passages", session)}
    assert [list(one) for one in asked] == [["theme", "passage", "location", "text"]] * 60
    truth, coded = truth_and_coding([passages[one["passage"]] for one in asked])
    assert sum(one != other for one, other in pairwise(coded)) > 15
    answer(asked)
    [coding] = json.loads(session.read_text("utf-8"))["decisions"]["codings"]
    strata = [(one["passages"].split(), one["drawn"]) for one in coding["check"]["strata"]]
    assert sorted(id_ for ids, _ in strata for id_ in ids) == sorted(passages)
    weight = {id_: len(ids) / drawn for ids, drawn in strata for id_ in ids[:drawn]}
    weights, [found] = [weight[one["passage"]] for one in asked], via_json("validate", session)
    for name, score in SCORES.items():
        assert found[name] == pytest.approx(score(truth, coded, sample_weight=weights))
        assert found["intervals"][name][0] < found[name] < found["intervals"][name][1]


def test_a_check_grows_and_keeps_its_passages(via, via_json, session, answer, draw):
    answer(first := draw(40))
    assert "more answers would halve" in via("validate", session).err
    assert draw(40) == first
    assert len(more := draw(100)) == 60
    assert not {one["passage"] for one in first} & {one["passage"] for one in more}
    assert "answers on 40 of its 100 passages" in via("validate", session).err
    assert len(draw(100, "--coder", "Ben")) == 100


@pytest.mark.slow
def test_teaching_and_the_check_keep_apart_and_the_figures_follow_the_theme(via, via_json, session, answer, draw):
    via("passages", session, "--coding", "meaning", "--save", session)
    answer(taught := via_json("ask", session, "--most", 10))
    answer(asked := draw(120))
    before = via_json("validate", session)[0]
    answer(later := via_json("ask", session, "--most", 60))
    assert not {one["passage"] for one in asked} & {one["passage"] for one in taught + later}
    blows = [{"theme": "Rain"} | one for one in via_json("passages", session) if "blows" in one["text"]]
    answer([one for one in blows if one["passage"] not in {other["passage"] for other in asked}])
    [after], (truth, coded) = via_json("validate", session), truth_and_coding(via_json("passages", session))
    assert (after["checked"], after["share"], after["f1"] > before["f1"]) == (120, sum(coded) / 240, True)
    assert after["intervals"]["corrected_share"][0] <= sum(truth) / 240 <= after["intervals"]["corrected_share"][1]


@pytest.mark.slow
def test_a_check_outlives_sorting_and_new_columns_and_tells_of_added_rows(via, via_json, survey, session, answer, draw):
    answer(draw(80))
    before = via("validate", session).out
    survey.write_text("\n".join(["id,side,codes,text,more", *(f"{line},x" for line in survey_lines()[::-1])]))
    assert via("validate", session, "--text-column", "text").out == before
    survey.write_text("\n".join(["id,side,codes,text", *survey_lines(336)]))
    assert "96 passages had no chance to be in the check" in via("validate", session).err
    assert via_json("validate", session)[0]["corrected_share"] is None
    answer(draw(336))
    [found], true = via_json("validate", session), sum(map(is_wet, survey_lines(336))) / 336
    assert (found["checked"], found["corrected_share"]) == (336, pytest.approx(true))


@pytest.mark.slow
def test_a_narrower_scope_and_each_group_are_measured_by_their_own_passages(via, via_json, session, answer, draw):
    answer(draw(240))
    true = {side: sum(is_wet(line) for line in survey_lines() if f",{side}," in line) / 120 for side in "ab"}
    [found] = via_json("validate", session, "--where", "side=a")
    assert (found["checked"], found["corrected_share"]) == (120, pytest.approx(true["a"]))
    for count in ("passages", "documents"):
        [compared] = via_json("compare", session, "--by", "side", "--count", count)
        assert {name: one["corrected_share"] for name, one in compared["groups"].items()} == pytest.approx(true)
    assert "Count passages to see them" in via("compare", session, "--by", "side").err


@pytest.mark.slow
def test_corrected_shares_take_the_weights_and_need_enough_answers(via_json, session, answer, draw):
    answer(draw(12))
    call = ("compare", session, "--by", "side", "--count", "passages", "--weight", "id")
    assert [one["corrected_share"] for one in via_json(*call)[0]["groups"].values()] == [None, None]
    answer(draw(240))
    even = {at: is_wet(line) for at, line in enumerate(survey_lines(), 1) if at % 2 == 0}
    true = sum(at for at, is_yes in even.items() if is_yes) / sum(even)
    assert via_json(*call)[0]["groups"]["a"]["corrected_share"] == pytest.approx(true)


def test_a_document_that_is_cut_up_widens_its_groups_corrected_share(via_json, survey, session, answer, draw):
    survey.write_text(survey.read_text() + "\n241,a,none," + "She sang a long song. " * 60)
    answer(draw(999))
    found = via_json("compare", session, "--by", "side", "--count", "documents")[0]["groups"]["a"]
    wet = sum(is_wet(line) for line in survey_lines() if ",a," in line)
    assert [found[f"corrected_{end}"] for end in ("share", "low", "high")] == pytest.approx(
        [wet / 121, wet / 121, (wet + 1) / 121]
    )


def test_a_sheet_needs_a_session_and_is_not_written_over_a_second_coders_answers(via, session, answer, draw, tmp_path):
    sheet = tmp_path / "ben.xlsx"
    assert (via("ask", session, "--check", "-o", sheet).status, sheet.exists()) == (2, False)
    answer(asked := draw(20), "Ann")
    via("ask", session, "--describe", "Rain=Wet weather", "--check", "-o", sheet)
    book = load_workbook(sheet)
    header, *rows = book.active.values
    assert header == ("theme", "passage", "location", "answer", "text", "definition")
    assert [(row[1], row[3], row[5]) for row in rows] == [(one["passage"], None, "Wet weather") for one in asked]
    book.active["D2"] = "no" if is_wet(asked[0]["text"]) else "yes"
    book.save(sheet)
    assert "has answers that the session lacks" in via("ask", session, "--check", "-o", sheet).err
    assert "changes 1 of Ann’s earlier answers" in via("validate", session, "--answers", sheet, "--coder", "ann").err


@pytest.mark.slow
def test_two_coders_agree_as_their_peers_say_and_settling_erases_nothing(
    via, via_json, session, answer, draw, tmp_path
):
    answer(asked := draw(240), "Ann", wrong=[0, 1])
    answer(asked[:200], "Ben", wrong=[1, 2, 3])
    said = [
        [is_wet(one["text"]) != (at in wrong) for at, one in enumerate(asked[:200])] for wrong in ([0, 1], [1, 2, 3])
    ]
    alpha = krippendorff.alpha([list(map(int, one)) for one in said], level_of_measurement="nominal")
    figures = {"agreement": 197 / 200, "kappa": metrics.cohen_kappa_score(*said), "alpha": alpha}
    expected = [
        {"theme": "Rain", "coders": ["Ann", "Ben"], "passages": 200} | {k: pytest.approx(v) for k, v in figures.items()}
    ]
    assert via_json("agreement", session) == expected
    assert "3 disagreements are not settled" in via("validate", session).err
    via("agreement", session, "--disagreements", "-o", sheet := tmp_path / "settle.csv")
    header, *rows = csv.reader(sheet.read_text("utf-8-sig").splitlines())
    assert header == ["theme", "passage", "location", "Ann", "Ben", "settled", "text"]
    assert {row[1] for row in rows} == {asked[at]["passage"] for at in (0, 2, 3)}
    sheet.write_text(
        "\n".join(map(",".join, [header, *([*row[:5], str(is_wet(row[6])), row[6]] for row in rows)])), "utf-8"
    )
    via("agreement", session, "--settle", sheet, "--save", session)
    assert via_json("agreement", session) == expected
    assert all(one["Ann"] != one["Ben"] and one["settled"] for one in via_json("agreement", session, "--disagreements"))
    true = sum(is_wet(one["text"]) != (at == 1) for at, one in enumerate(asked)) / 240
    assert via_json("validate", session)[0]["corrected_share"] == pytest.approx(true)
    sheet.write_text(f"theme,passage,settled\nRain,{asked[9]['passage']},yes")
    assert "do not disagree on" in via("agreement", session, "--settle", sheet).err


def test_with_no_check_one_coder_or_only_noes_a_figure_is_null_and_a_note_says_why(via, via_json, session, answer):
    [found] = via_json("validate", session)
    assert (found["checked"], found["precision"], found["intervals"]["recall"]) == (0, None, None)
    assert "no answered check" in via("validate", session).err
    dry = [{"theme": "Rain"} | one for one in via_json("passages", session) if not is_wet(one["text"])][:5]
    answer(dry, "Ann")
    assert "No two coders" in via("agreement", session).err
    answer(dry, "Ben")
    assert list(via_json("agreement", session)[0].values())[2:] == [5, 1, None, None]
    assert "every answer is no" in via("agreement", session).err


def test_against_a_column_the_figures_are_those_of_its_coded_rows(via, via_json, survey, session):
    lines = [line if at % 3 else line.replace("Rain", "").replace("none", "") for at, line in enumerate(survey_lines())]
    survey.write_text("\n".join(["id,side,codes,text", *lines]).replace(",Rain,", ",RAIN|Sun,"))
    truth, coded = truth_and_coding([one for at, one in enumerate(via_json("passages", session)) if at % 3])
    [found] = via_json("validate", session, "--against", "codes")
    assert {name: found[name] for name in SCORES} == pytest.approx(
        {name: one(truth, coded) for name, one in SCORES.items()}
    )
    low, high = found["intervals"]["corrected_share"]
    assert (found["checked"], low < sum(map(is_wet, lines)) / 240 < high) == (160, True)
    notes = via("validate", session, "--against", "codes").err
    assert ("like its code Sun" in notes, "chosen at random" in notes) == (True, True)
    assert 'no attribute "kodes"' in via("validate", session, "--against", "kodes").err


def test_a_theme_is_not_scored_on_what_it_learned_by_heart(via, via_json, survey, session):
    chance = random.Random(2)
    noise = (
        f"{at},{chance.choice(['Luck', 'none'])},{line.split(',', 2)[2]}" for at, line in enumerate(survey_lines())
    )
    survey.write_text("\n".join(["id,luck,codes,text", *noise]))
    call = ("validate", survey, "--learn-from", "luck", "--learn-from", "codes", "--against")
    by_luck, by_codes = (
        {one["theme"]: one for one in via_json(*call, column)}[name]
        for column, name in (("luck", "Luck"), ("codes", "Rain"))
    )
    assert (by_luck["checked"], abs(by_luck["kappa"]) < 0.2, by_codes["kappa"] > 0.9) == (240, True, True)
    assert by_luck["corrected_share"] == by_luck["share"]
    assert "cross-validation" in via(*call, "luck").err


def test_a_column_does_not_teach_the_passages_of_a_check(via, via_json, session, answer, draw):
    answer(draw(50))
    [found] = via_json("validate", session, "--learn-from", "codes")
    assert (found["checked"], found["recall"] < 1) == (50, True)


@pytest.mark.slow
def test_a_check_goes_through_a_script_and_with_its_theme_only_to_the_same_text(
    via, via_json, survey, session, answer, draw, write, tmp_path
):
    answer(draw(30), "Ann")
    via("run", write("s.txt", via("script", session).out), survey, "--save", tmp_path / "again.via")
    expected = via_json("validate", session)
    assert (
        via_json("validate", tmp_path / "again.via")
        == via_json("validate", survey, "--themes-from", session)
        == expected
    )
    other = write("other.csv", "\n".join(["id,side,codes,text", *survey_lines(100)]))
    assert via_json("validate", other, "--themes-from", session)[0]["checked"] == 0


def test_the_steps_of_undo_on_disk_share_the_strata(session, draw):
    asked, workspace = draw(30), open_workspace([session])
    key = workspace.decisions.themes[0].key
    for one in asked:
        work = Transaction(workspace)
        work.decide(
            work.decisions.with_check(key, work.decisions.coding(key).check.with_answers({one["passage"]: True}, ""))
        )
        work.save_as(session)
        work.commit()
    save_history(workspace)
    restore_history(reopened := open_workspace([session]))
    assert [one.analysis.decisions for one in reopened.past] == [one.analysis.decisions for one in workspace.past]
    assert (
        history_file(session).read_bytes().count(workspace.decisions.coding(key).check.strata[-1].passages.encode())
        == 1
    )


@pytest.mark.slow
@pytest.mark.filterwarnings("ignore::UserWarning")
def test_the_same_from_python_and_the_console(session):
    study = analyse(session)
    with pytest.raises(ViaError, match="no check yet"):
        study.ask_check()
    study = study.check(240)
    answers = {id_: is_wet(text) for _, id_, _, text in study.ask_check().rows}
    first = next(iter(answers))
    study = study.answer("Rain", answers | {first: not answers[first]}, "Ann").answer("Rain", answers, coder="Ben")
    assert (study.ask_check("Ben").rows, study.agreement().rows[0][3]) == ([], pytest.approx(239 / 240))
    study = study.do(f"settle {first} {answers[first]}")
    for table in (study.validate(), study.validate(against="codes")):
        assert table.to_pandas().corrected_share.tolist() == pytest.approx([sum(answers.values()) / 240])
    assert study.do("uncheck").validate().rows[0][1] == 0


def method(path):
    return Path(path).read_text("utf-8").partition('id="method"')[2]


def test_the_report_gives_the_validation_and_the_coders(via, session, answer, draw, tmp_path):
    answer(asked := draw(240), "Ann")
    answer(asked, "<Ben>", wrong=[5])
    via("validate", session, "--against", "codes", "-o", report := tmp_path / "r.html")
    true = f"{sum(map(is_wet, survey_lines())) / 2.4:.1f}"
    said = (
        f"its share is {true}% ({true} to {true})",
        "answered by Ann and &lt;Ben&gt;",
        "column “codes”",
        "Of 1 disagreement, none",
    )
    assert [one for one in said if one not in method(report)] == []
    assert "Wrongly coded: Rain" in report.read_text("utf-8")
    assert [one for one in ("not checked", "encoder", "thesaurus", "drafted", "<Ben>") if one in method(report)] == []


@pytest.mark.slow
def test_the_report_tells_of_this_calls_scope_model_and_themes(via, write, tmp_path):
    chapters = ("The ship sailed.", "A boat and a ship.", "We walked.", "The ship sank.")
    book = write(
        "b.txt", "\n\n".join(f"CHAPTER {at}. Ode {'ABCD'[at - 1]}\n\n{one}" for at, one in enumerate(chapters, 1))
    )
    report, start = tmp_path / "r.html", (book, "--model", "none")
    via("export", *start, "--theme", "Sea=ship", "--section", "1-2", "-o", report, "--save", tmp_path / "first.via")
    assert "(sections 1–2; 8 words)" in method(report)
    assert ("No model was used" in method(report), "VIA drafted" in method(report)) == (True, True)
    assert [one for one in ("whole text", "encoder", "in meaning", "another sense") if one in method(report)] == []
    via(
        "compare",
        *start,
        "--themes-from",
        tmp_path / "first.via",
        "--group",
        "Early=1-2",
        "--group",
        "Late=4",
        "-o",
        report,
    )
    said = ("came ready-made from the session first.via", "Early is “CHAPTER 1. Ode A” to “CHAPTER 2. Ode B”")
    assert [one for one in (*said, "1 section is in no group: “CHAPTER 3. Ode C”") if one not in method(report)] == []
    assert [one for one in ("drafted", "encoder", "permutation", "Roget") if one in method(report)] == []
    talk = write("t.txt", "Ann: A ship?\n\nBen: No.\n\nAnn: A boat?\n\nBen: A ship.\n")
    via("export", talk, "--kind", "speech", "--speaker", "Ben", "--key", "ship", "-o", report)
    assert ("(the words spoken by Ben; 3 words)" in method(report), "whole text" in report.read_text("utf-8")) == (
        True,
        False,
    )
