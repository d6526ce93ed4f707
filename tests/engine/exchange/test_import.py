"""Opening a project that another program wrote."""

import zipfile

import docx
import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.engine.exchange.projects import CODES, on, selection, source, write_project
from tests.helpers import perform
from via_tui.engine.coding.coded import passages_in
from via_tui.engine.refi.positions import Counting, Ruler
from via_tui.engine.refi.reading import read_project
from via_tui.engine.session.open import open_workspace

ONE = "We waited five hours. The soup was cold.\n\nNobody came.\n\nThe nurses were kind to us."
TWO = "The bread was stale.\n\nWe waited all night for a bed."
THREE = "We waited ten hours for a bed.\n\nThe garden is lovely."
TEXTS = {"one": ONE, "two": TWO, "three": THREE}
PARAGRAPHS = ("--unit", "paragraph", "--model", "none")


@pytest.fixture
def study(tmp_path):
    """Ann has coded the first two documents, and nobody the third."""
    sources = [
        source("one", on(ONE, "waited five hours", "wait"), on(ONE, "The soup was cold.", "food")),
        source("two", on(TWO, "The bread was stale.", "food"), on(TWO, "We waited all night for a bed.", "wait")),
        source("three"),
    ]
    return write_project(tmp_path / "study.qdpx", sources, TEXTS)


def themes(via_json, *arguments):
    return [sorted(one["themes"]) for one in via_json("passages", *arguments)]


def test_codes_are_themes_with_their_notes_and_parents(study):
    care, waiting, food = open_workspace([study]).decisions.themes
    assert [(one.name, one.parent) for one in (care, waiting, food)] == [
        ("Care", ""),
        ("Waiting", care.id),
        ("Food", care.id),
    ]
    assert waiting.note == "Long waits and delays"


def test_coded_documents_are_as_people_left_them_and_via_codes_the_rest(study, via_json):
    both, waiting = ["Care", "Food", "Waiting"], ["Care", "Waiting"]
    assert themes(via_json, study, *PARAGRAPHS) == [both, [], [], ["Care", "Food"], waiting, waiting, []]


def test_a_described_parent_that_nobody_used_adds_nothing_to_the_coded_documents(tmp_path, via_json):
    codes = CODES.replace('isCodable="false">', 'isCodable="true"><Description>kind nurses</Description>')
    project = write_project(tmp_path / "a.qdpx", [source("one", on(ONE, "Nobody came.", "wait"))], TEXTS, codes)
    assert themes(via_json, project, *PARAGRAPHS) == [[], ["Care", "Waiting"], []]


def test_answers_follow_the_unit_also_after_a_merge_and_the_analysts_own_outrank_them(study):
    work = open_workspace([study])
    for line in [("use model", "none"), ("theme", "Waiting"), ("absorb", "Food"), ("unit", "sentence")]:
        perform(work, *line)
    ids, key = passages_in(work.analysis).ids, work.decisions.theme_named("Waiting").key
    assert [work.decisions.coding(key).answers.get(id_) for id_ in ids] == [
        True,
        True,
        False,
        False,
        True,
        True,
        None,
        None,
    ]
    perform(work, "answer", f"{ids[2]} yes")
    for unit in ("document", "sentence"):
        perform(work, "unit", unit)
    assert work.decisions.coding(key).answers[ids[2]]


def test_via_measures_itself_on_documents_that_it_has_not_learned_from(tmp_path, via, via_json):
    """Six documents tell of a wait. In the last, Ann also coded what no other could teach, and left a wait uncoded."""
    fillers = ["The garden is lovely.", "My sister drove home.", "It rained on Monday.", "Parking cost money."]
    texts = {f"d{at}": "\n\n".join([f"Long waits and delays, {at} hours.", *fillers]) for at in range(6)}
    texts["d5"] += "\n\nTime stood still."
    sources = [
        source(name, on(text, text.split("\n")[-1 if name == "d5" else 0], "wait")) for name, text in texts.items()
    ]
    project = write_project(tmp_path / "a.qdpx", sources, texts)
    care, waiting, _ = via_json("validate", project, *PARAGRAPHS)
    for found in (care, waiting):
        assert [found[name] for name in ("checked", "precision", "recall")] == [31, 5 / 6, 5 / 6]
    errors = via_json("validate", project, "--errors", *PARAGRAPHS)[-2:]
    assert [(one["error"], one["text"][:10]) for one in errors] == [
        ("missed", "Time stood"),
        ("wrongly coded", "Long waits"),
    ]
    assert via("validate", project, *PARAGRAPHS, "-o", report := tmp_path / "a.html").status == 0
    for said in ("began as a code in another program", "codings in a REFI-QDA project", "by cross-validation"):
        assert said in report.read_text("utf-8")
    assert "random sample" not in report.read_text("utf-8")


def test_short_documents_give_a_warning_and_no_corrected_share(study, via, via_json, tmp_path):
    assert [one["corrected_share"] for one in via_json("validate", study, *PARAGRAPHS)] == [None] * 3
    run = via("export", study, *PARAGRAPHS, "-o", tmp_path / "a.html")
    assert (run.status, "one that was read but got no code" in run.err) == (0, True)


def test_a_project_says_no_only_to_its_own_codes_and_a_coding_on_no_word_is_told_of(study, tmp_path):
    text, codes = "Fine. 👍", '<Code guid="mood" name="Mood" isCodable="true"/>'
    sources = [source("b", on(text, "Fine.", "mood"), on(text, "👍", "mood"))]
    work = open_workspace([study, write_project(tmp_path / "b.qdpx", sources, {"b": text}, codes)])
    answered = {one.name: len(work.decisions.coding(one.key).answers) for one in work.decisions.themes}
    assert answered == {"Care": 0, "Waiting": 2, "Food": 2, "Mood": 1}
    assert any("1 coded selection was left out, being on signs" in note for note in work.notes)


def test_two_coders_are_compared_on_what_both_read_and_either_ones_coding_counts(tmp_path, via_json):
    one = source(
        "one",
        on(ONE, "We waited", "wait"),
        on(ONE, "We waited five", "wait", user="ben"),
        on(ONE, "Nobody came.", "wait", user="ben"),
    )
    project = write_project(tmp_path / "a.qdpx", [one, source("two", on(TWO, "bread", "food"))], TEXTS)
    waiting = via_json("agreement", project, *PARAGRAPHS)[1]
    assert (sorted(waiting["coders"]), waiting["passages"], waiting["agreement"]) == (
        ["Ann", "Ben"],
        3,
        pytest.approx(2 / 3),
    )
    assert ["Waiting" in own for own in themes(via_json, project, *PARAGRAPHS)] == [True, True, False, False, False]


def test_a_selection_that_slips_into_the_next_passage_does_not_code_it(tmp_path, via_json):
    sources = [
        source("one", on(ONE, "cold.\n\nNobody came.\n\nThe", "wait")),
        source("two", '<Coding guid="c"><CodeRef targetGUID="food"/></Coding>'),
    ]
    found = themes(via_json, write_project(tmp_path / "a.qdpx", sources, TEXTS), *PARAGRAPHS)
    assert found == [[], ["Care", "Waiting"], [], ["Care", "Food"], ["Care", "Food"]]


def test_what_follows_a_coding_that_breaks_off_is_no_answer(tmp_path):
    text = "\n\n".join(f"We sat there for hour {at}." for at in range(100))
    work = open_workspace([write_project(tmp_path / "a.qdpx", [source("a", on(text, "hour 9.", "wait"))], {"a": text})])
    assert list(work.decisions.coding(work.decisions.themes[1].key).answers.values()) == [False] * 9 + [True]
    assert "seems to break off in a" in work.notes[-1]


LINES = [
    "Café 😀😀 first.",
    "",
    "A 👩🏽‍⚕️ came, naïve and slow.",
    "",
    "The soup was cold.",
    "",
    "We waited 😡 for hours.",
    "",
    "Fine.",
]
WANTED = ["The soup was cold.", "We waited 😡 for hours."]


@pytest.mark.parametrize("origin", ["Other", "NVivo 14", "ATLAS.ti 23"])
@pytest.mark.parametrize("encoding", ["utf-32-le", "utf-16-le"])
@pytest.mark.parametrize(("in_file", "counted"), [("\n", "\n"), ("\r\n", "\r\n"), ("\r\n", "\n"), ("\n", "\r\n")])
@pytest.mark.parametrize(("mark", "counted_mark"), [("", ""), ("\ufeff", ""), ("\ufeff", "\ufeff")])
def test_selections_are_found_however_a_program_counts(
    tmp_path, origin, encoding, in_file, counted, mark, counted_mark
):
    def size(text):
        return len(text.encode(encoding)) // len(" ".encode(encoding))

    starts = [size((counted_mark + counted.join(LINES)).partition(words)[0]) for words in WANTED]
    selections = [selection(start, start + size(words), "food") for start, words in zip(starts, WANTED, strict=True)]
    files = {"a": mark + in_file.join(LINES)}
    path = write_project(tmp_path / "a.qdpx", [source("a", *selections)], files, origin=origin, folder="Sources")
    [read] = read_project(path.read_bytes(), "a").sources
    assert [read.text[slice(*one.span)] for one in read.selections] == WANTED


@given(
    st.lists(st.sampled_from(["a", "é", "😀", "\n", "\r\n", " "])),
    st.sampled_from([1, 2]),
    st.sampled_from([None, 1, 2]),
)
def test_the_ruler_agrees_with_counting_one_by_one(pieces, emoji, line_end):
    ruler, widths = (
        Ruler("".join(pieces), Counting(emoji, line_end)),
        {"😀": emoji, "\n": line_end or 1, "\r\n": line_end or 2},
    )
    for at in range(len(pieces) + 1):
        assert ruler.offset(sum(widths.get(one, 1) for one in pieces[:at])) == len("".join(pieces[:at]))


def test_a_selection_outlasts_what_reading_cleans_away_and_one_with_a_note_is_a_quote(tmp_path):
    text = "\u200bOur gov-\r\nernment\u00ad is slow.   \r\n\r\nShe said: “the soup\r\nwas cold!” and left."
    quoted = on(text, "“the soup\r\nwas cold!”", "food", inner="<Description>Vivid</Description>", user="ben")
    annotated = on(text, "ernment\u00ad is sl", guid="x")
    after = (
        '<Notes><Note guid="n"><PlainTextContent>Why?</PlainTextContent></Note><Note guid="m" name="Diary"/></Notes>'
        '<Links><Link guid="l" originGUID="n" targetGUID="x"/></Links>'
    )
    work = open_workspace(
        [write_project(tmp_path / "a.qdpx", [source("a", quoted, annotated)], {"a": text}, after=after)]
    )
    found = [
        (one.text, one.note, one.coder, [work.decisions.label(key) for key, _ in one.themes])
        for one in work.decisions.quotes
    ]
    assert found == [("“the soup was cold!”", "Vivid", "Ben", ['"Food"']), ("government is slow", "Why?", "Ann", [])]
    assert any("1 memo was left out" in note for note in work.notes)


@pytest.mark.parametrize(("lines", "passages"), [(12, 1), (150, 150)])
def test_each_line_of_a_word_file_is_a_paragraph_unless_it_is_a_poem(tmp_path, via_json, lines, passages):
    text = "\r\n".join(f"And so we waited for the {at}th time" for at in range(lines))
    project = write_project(tmp_path / "a.qdpx", [source("a", more='richTextPath="internal://a.docx"')], {"a": text})
    assert len(via_json("passages", project, *PARAGRAPHS)) == passages


def value(variable, kind, written):
    return f'<VariableValue><VariableRef targetGUID="{variable}"/><{kind}Value>{written}</{kind}Value></VariableValue>'


def test_variables_cases_and_sets_are_attributes(tmp_path):
    before = (
        '<Variables><Variable guid="a" name="age"/><Variable guid="{W}" name="ward"/></Variables><Cases>'
        f'<Case guid="p1" name="P1">{value("a", "Integer", 71)}'
        '<SourceRef targetGUID="one"/><SourceRef targetGUID="two"/></Case>'
        f'<Case guid="p2" name="P2">{value("a", "Integer", 30)}</Case></Cases>'
    )
    after = (
        '<Sets><Set guid="x" name="round::first"><MemberSource targetGUID="one"/></Set>'
        '<Set guid="y" name="Pilot"><MemberSource targetGUID="two"/></Set></Sets>'
    )
    sources = [source("one", value("w", "Text", "North")), source("two"), source("three", on(THREE, "garden", "p2"))]
    codes = f'{CODES}<Code guid="p2" name="P2" isCodable="true"/>'
    work = open_workspace([write_project(tmp_path / "a.qdpx", sources, TEXTS, codes, before=before, after=after)])
    assert work.analysis.text.attributes == {
        "age": ["71", "71", "30"],
        "ward": ["North", None, None],
        "case": ["P1", "P1", "P2"],
        "round": ["first", None, None],
        "Pilot": ["no", "yes", "no"],
    }
    assert (len(work.decisions.themes), work.decisions.quotes) == (3, ())


def test_the_names_of_sources_have_parts_as_those_of_files_do(tmp_path, via_json):
    project = write_project(tmp_path / "a.qdpx", [source("Red_1"), source("Blue_2")], {"Red_1": ONE, "Blue_2": TWO})
    found = via_json("sections", project, "--name-parts", "party_skip")
    assert [one["attributes"] for one in found] == [{"party": "Red"}, {"party": "Blue"}]


def test_cases_that_share_a_source_are_its_speakers(tmp_path, via_json):
    before = (
        "<Cases>"
        + "".join(f'<Case guid="c{n}" name="P{n}"><SelectionRef targetGUID="s{n}"/></Case>' for n in (1, 2))
        + "</Cases>"
    )
    shared = source(
        "two", on(TWO, "The bread was stale.", guid="s1"), on(TWO, "We waited all night for a bed.", guid="s2")
    )
    found = via_json("speakers", write_project(tmp_path / "a.qdpx", [shared], TEXTS, before=before))
    assert {one["speaker"]: one["words"] for one in found} == {"P1": 4, "P2": 7}


def test_transcripts_and_word_files_are_read_and_what_is_not_is_named(tmp_path, via, via_json, write):
    document = docx.Document()
    document.add_paragraph("Only in Word.")
    document.save(tmp_path / "w.docx")
    food, secret = '<Coding guid="c"><CodeRef targetGUID="food"/></Coding>', write("secret.txt", "Never read.")
    sources = [
        '<VideoSource guid="v" name="ward.mp4"><Transcript guid="t" plainTextPath="internal://two.txt">'
        '<SyncPoint guid="a" position="0"/><SyncPoint guid="b" position="20"/>'
        f'<TranscriptSelection guid="s" fromSyncPoint="a" toSyncPoint="b">{food}</TranscriptSelection>'
        "</Transcript></VideoSource>",
        f'<PDFSource guid="p" name="leaflet.pdf"><PDFSelection guid="s">{food}'
        '<Representation guid="r"><PlainTextContent>soup was cold</PlainTextContent></Representation></PDFSelection>'
        f'<PDFSelection guid="s">{food}</PDFSelection>'
        '<Representation guid="r" plainTextPath="internal://one.txt"/></PDFSource>',
        '<TextSource guid="w" name="w.docx" richTextPath="internal://w.docx"/>',
        f'<TextSource guid="x" name="outside" plainTextPath="absolute://{secret}"/>',
        '<PictureSource guid="i" name="a.png"/>',
    ]
    project = write_project(tmp_path / "a.qdpx", sources, TEXTS | {"w.docx": (tmp_path / "w.docx").read_bytes()})
    assert [(one["title"], one["words"]) for one in via_json("sections", project)] == [
        ("ward.mp4", 11),
        ("leaflet", 16),
        ("w", 3),
    ]
    said = via("sections", project).err
    assert "ward.mp4 (video), outside (no text), a.png (picture)" in said
    assert "1 coded selection was left out" in said
    work = open_workspace([project])
    perform(work, "unit", "paragraph")
    answers = work.decisions.coding(work.decisions.theme_named("Food").key).answers
    assert [answers.get(id_) for id_ in passages_in(work.analysis).ids] == [True, False, True, None, None, None]


def test_a_project_whose_sources_are_blank_still_gives_its_codes(tmp_path, write, via, via_json):
    docx.Document().save(blank := tmp_path / "a.docx")
    sources = [source("a", more='richTextPath="internal://a.docx"')]
    project = write_project(tmp_path / "a.qdpx", sources, {"a": "\n", "a.docx": blank.read_bytes()})
    assert "holds no text. To take its codes, give it with --themes-from" in via("sections", project).err
    assert {"Care", "Waiting", "Food"} < via_json("counts", write("a.txt", ONE), "--themes-from", project)[0].keys()


def test_codes_of_the_same_name_stay_apart_and_a_codebook_gives_themes(write, via_json):
    codes = "".join(
        f'<Code guid="{name}" name="{name}" isCodable="false"><Code guid="{name}1" name="Other" isCodable="true">'
        f"<Description>{note}</Description></Code></Code>"
        for name, note in (("Food", "cold soup"), ("Staff", "kind nurses"))
    )
    book = write(
        "a.qdc", f'<CodeBook xmlns="urn:QDA-XML:codebook:1:0"><Codes>{codes}</Codes></CodeBook>'.encode("utf-16")
    )
    found = via_json("passages", write("a.txt", ONE), "--themes-from", book, *PARAGRAPHS)
    assert [sorted(one["themes"]) for one in found] == [["Food", "Food / Other"], [], ["Staff", "Staff / Other"]]


@pytest.mark.parametrize("is_beside", [True, False])
def test_a_project_teaches_another_text(study, write, via_json, is_beside):
    new = write("new.txt", "The soup and the bread were stale.\n\nMy sister drove home.\n\nIt rained on Monday.")
    arguments = (study, new) if is_beside else (new, "--themes-from", study)
    assert ["Food" in own for own in themes(via_json, *arguments, *PARAGRAPHS)[-3:]] == [True, False, False]


def test_a_session_keeps_its_own_work_and_takes_up_a_project_that_has_changed(study, tmp_path, via, via_json):
    session = tmp_path / "a.via"
    via("passages", study, *PARAGRAPHS, "--describe", "Food=meals", "--save", session)
    write_project(study, [source("one", on(ONE, "Nobody came.", "food")), source("two"), source("three")], TEXTS)
    assert themes(via_json, session, "--model", "none")[:3] == [[], ["Care", "Food"], []]
    assert open_workspace([session]).decisions.theme_named("Food").note == "meals"
    script = tmp_path / "a.txt"
    script.write_text(via("script", session).out, "utf-8")
    assert via("run", script, study, "--model", "none").status == 0


@pytest.mark.parametrize(
    ("name", "members", "cause"),
    [
        ("a.qdpx", None, "damaged or incomplete"),
        ("a.qdpx", {"a.txt": "Words."}, "has no project.qde"),
        ("a.qdpx", {"project.qde": "<Project><Sources>"}, "broken XML"),
        ("a.qdpx", {"project.qde": "<html/>"}, "begins with <html>"),
        ("a.zip", {"project.qde": "<Project/>"}, "holds no text"),
        (
            "a.qdpx",
            {"project.qde": f"<Project><Sources>{source('a', selection('x', 2))}</Sources></Project>", "a.txt": "Hi"},
            "no number",
        ),
        ("a.qdc", None, "--themes-from"),
    ],
)
def test_a_bad_project_gets_one_clear_message(write, via, name, members, cause):
    path = write(name, "Not zipped.")
    if members:
        with zipfile.ZipFile(path, "w") as archive:
            for member, content in members.items():
                archive.writestr(member, content)
    run = via("sections", path)
    assert (run.status, name in run.err, cause in run.err, run.err.count("\n")) == (1, True, True, 1)


def test_sources_that_all_name_one_file_cannot_pass_the_limit(tmp_path, via, monkeypatch):
    monkeypatch.setattr("via_tui.engine.refi.package.UNPACKED_SIZE", 3 * len(ONE))
    runs = [via("sections", write_project(tmp_path / "a.qdpx", [source("one")] * size, TEXTS)) for size in (3, 4)]
    assert [(run.status, "VIA's limit" in run.err) for run in runs] == [(0, False), (1, True)]


@given(st.integers(-5, 200), st.integers(-5, 10**12), st.sampled_from(["wait", "care", "gone"]))
def test_any_selection_opens_and_answers_only_its_own_source(tmp_path_factory, start, stop, code):
    path = tmp_path_factory.mktemp("any") / "a.qdpx"
    work = open_workspace([write_project(path, [source("one", selection(start, stop, code)), source("two")], TEXTS)])
    first, *_ = passages_in(work.analysis).ids
    assert all(set(coding.answers) <= {first} for coding in work.decisions.codings)
