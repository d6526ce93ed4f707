"""Writing a project or a codebook, and opening it again."""

import zipfile
from xml.etree import ElementTree

import pytest
from lxml import etree

from tests.engine.exchange.projects import NS, codings_in, rewrite
from tests.helpers import DEMO, opened, perform
from via_tui.engine.coding.coded import passages_in
from via_tui.engine.session.open import open_workspace

ROWS = (
    "ward,age,zip,day,text\r\n"
    'North,71,007,2021-03-01,"Café 😀 first.\r\n\r\nWe waited 👩🏽‍⚕️ for hours, naïvely."\r\n'
    "South,30,010,2021-03-02,The soup & bread <were> cold.\r\n"
    "South,,010,,Time stood still.\r\n"
    "Secret,5,011,2021-03-04,I wait with my private zebra.\r\n"
)
DICTIONARY = "Care:\n  Waiting: [wait*]\n  Food: [soup]\n"


@pytest.fixture
def study(write, tmp_path):
    """Ann adds row 3 to Waiting. Ben keeps a quote from row 1 under Food, and the analyst one from row 2."""
    work = opened(("themes from", write("a.yml", DICTIONARY)), ("unit", "sentence"), text=write("rows.csv", ROWS))
    ids, (waiting, food, _) = passages_in(work.analysis).ids, (one.name for one in work.decisions.themes)
    for line in [
        ("theme", waiting),
        ("note", "Long <waits> & delays"),
        ("quote", ids[2]),
        ("coder", "Ann"),
        ("answer", f"{ids[3]} yes"),
        ("answer", f"{ids[0]} no"),
        ("coder", "Ben"),
        ("quote", f"{ids[1]} for hours | So long"),
        ("quote themes", f"2 {food}"),
        ("save", tmp_path / "study.via"),
        ("export", tmp_path / "study.qdpx"),
    ]:
        perform(work, *line)
    return tmp_path / "study.via", tmp_path / "study.qdpx"


def results(via_json, path):
    passages = [(one["text"], sorted(one["themes"])) for one in via_json("passages", path, "--model", "none")]
    quotes = [{name: one[name] for name in ("theme", "text", "note")} for one in via_json("quotes", path)]
    return passages, sorted(quotes, key=str), via_json("sections", path)


def test_every_selection_covers_its_characters_under_its_coder(study):
    found = [(code.split(".")[-1].split()[-1], user, words) for code, user, words, _ in codings_in(study[1])]
    assert sorted(found) == sorted(
        [
            ("Waiting", "VIA", "We waited 👩🏽‍⚕️ for hours, naïvely."),
            ("Food", "Ben", "for hours"),
            ("Food", "VIA", "The soup & bread <were> cold."),
            ("Food", "VIA", "The soup & bread <were> cold."),
            ("Waiting", "Ann", "Time stood still."),
            ("Waiting", "VIA", "I wait with my private zebra."),
        ]
    )


def test_it_avoids_what_other_programs_trip_over(study):
    with zipfile.ZipFile(study[1]) as archive:
        files = {name: archive.read(name) for name in archive.namelist()}
    root = ElementTree.fromstring(files.pop("project.qde"))
    assert all(
        name.startswith("sources/") and b"\r" not in data and b"\xef\xbb\xbf" not in data
        for name, data in files.items()
    )
    assert [(one.get("isCodable"), one.findtext(f"{NS}Description")) for one in root.iter(f"{NS}Code")] == [
        ("false", None),
        ("true", "Long <waits> & delays"),
        ("true", None),
    ]
    assert [one.get("typeOfVariable") for one in root.iter(f"{NS}Variable")] == ["Text", "Integer", "Text", "Date"]
    assert all(one.get("creationDateTime") for one in root.iter() if one.get("creatingUser"))
    guids = [one.get("guid") for one in root.iter() if one.get("guid")]
    assert len(guids) == len(set(guids))


def test_the_files_are_valid_against_the_schemas(study, corpus, via, tmp_path):
    if not (schemas := corpus / "refi-qda").is_dir():
        pytest.skip("VIA_CORPUS has no folder refi-qda")
    via("export", study[0], "-o", book := tmp_path / "a.qdc")
    via("export", DEMO, "-o", bare := tmp_path / "bare.qdpx")
    etree.XMLSchema(file=schemas / "Codebook.xsd").assertValid(etree.parse(book))
    for project in (study[1], bare):
        with zipfile.ZipFile(project) as archive:
            etree.XMLSchema(file=schemas / "Project.xsd").assertValid(etree.fromstring(archive.read("project.qde")))


@pytest.mark.slow
def test_it_comes_back_the_same_and_goes_out_again_the_same(study, via, via_json, tmp_path):
    session, project = study
    assert results(via_json, project) == results(via_json, session)
    assert via_json("counts", project) == via_json("counts", session)
    before, after = (open_workspace([one]).decisions for one in study)
    assert {(one.name, one.note, one.parent, one.lists) for one in after.themes} == {
        (one.name, one.note, one.parent, one.lists) for one in before.themes
    }
    assert [[(each.coder, *each.answers.values()) for each in one.rounds] for one in after.codings if one.rounds] == [
        [("Ann", True, False)]
    ]
    assert sorted(one.coder for one in after.quotes) == ["", "Ben"]
    via("export", project, "-o", again := tmp_path / "again.qdpx")
    assert [one[:3] for one in codings_in(again)] == [one[:3] for one in codings_in(project)]


def without_the_memo(root):
    for tag in ("Notes", "NoteRef"):
        root.remove(root.find(NS + tag))


def test_it_comes_back_the_same_from_the_standards_own_parts(study, via_json):
    session, project = study
    rewrite(project, without_the_memo)
    assert via_json("sections", project) == via_json("sections", session)
    found = via_json("passages", project, "--model", "none")
    assert [[name.split(".")[-1].split()[-1] for name in sorted(one["themes"])] for one in found] == [
        ["Care", "Waiting"],
        ["Care", "Food"],
        ["Care", "Waiting"],
        ["Care", "Waiting"],
    ]
    assert len(open_workspace([project]).decisions.quotes) == 2


def test_what_was_changed_in_another_program_holds(study, via_json):
    def change(root):
        root.set("origin", "Other")
        _, waiting, food = root.iter(f"{NS}Code")
        waiting.set("name", "Delays")
        *_, third, fourth = root.iter(f"{NS}TextSource")
        moved = fourth.find(f"{NS}PlainTextSelection")
        moved[0].set("creatingUser", third.find(f"{NS}PlainTextSelection").get("creatingUser"))
        moved[0][0].set("targetGUID", food.get("guid"))
        third.remove(third.find(f"{NS}PlainTextSelection"))

    rewrite(study[1], change)
    found = via_json("passages", study[1], "--model", "none")
    leaves = [[name.split(".")[-1].split()[-1] for name in one["themes"] if name != "Care"] for one in found]
    assert leaves == [[], ["Delays"], ["Food"], [], ["Food"]]


@pytest.mark.parametrize(
    ("old", "new", "said"),
    [
        (b'"via_session":3', b'"via_session":99', "a newer version"),
        (b'"unit":', b'"unit"', "it is damaged"),
        (b'"paragraphs":[', b'"paragraphs":[9999,', ""),
    ],
)
def test_a_damaged_memo_costs_only_what_it_held(study, via, old, new, said):
    rewrite(study[1], change_file=lambda data: data.replace(old, new))
    assert any(new in zipfile.ZipFile(study[1]).read(name) for name in zipfile.ZipFile(study[1]).namelist())
    run = via("passages", study[1], "--model", "none")
    assert (run.status, said in run.err, "Waiting" in run.out) == (0, True, True)


def test_no_word_from_outside_the_scope_leaves_with_it(study, via, via_json, tmp_path):
    via(
        "export",
        study[0],
        "--theme",
        "Zoo=wait",
        "--model",
        "none",
        "--where",
        "ward=North,South",
        "-o",
        part := tmp_path / "part.qdpx",
    )
    with zipfile.ZipFile(part) as archive:
        everything = b"".join(map(archive.read, archive.namelist()))
    assert [word for word in (b"Secret", b"private") if word in everything] == []
    assert len(via_json("sections", part)) == 3


@pytest.mark.slow
def test_what_a_project_shows_otherwise_is_told_of(write, via, tmp_path):
    work = opened(("key", "ship"), ("speaker", "Ann"), text=write("a.csv", TURNS))
    for coder, answer in (("Ann", "yes"), ("Ben", "no")):
        perform(work, "coder", coder)
        perform(work, "answer", f"{passages_in(work.analysis).ids[-1]} {answer}")
    perform(work, "save", session := tmp_path / "a.via")
    said = via("export", session, "-o", project := tmp_path / "a.qdpx").err
    assert ("The codings leave out 1 answer of yes" in said, "other speakers" in said) == (True, True)
    assert open_workspace([project]).decisions.codings[0].rounds == work.decisions.codings[0].rounds


def test_a_codebook_comes_back_with_names_notes_and_parents(study, via, tmp_path):
    via("export", study[0], "-o", book := tmp_path / "a.qdc")
    decisions = opened(("themes from", book)).decisions
    care, waiting, food = decisions.themes
    assert (waiting.note, waiting.parent, food.parent) == ("Long <waits> & delays", care.id, care.id)
    assert [one.get("isCodable") for one in ElementTree.parse(book).iterfind(".//{*}Code")] == ["false", "true", "true"]


PLAY = (
    '<TEI xmlns="http://www.tei-c.org/ns/1.0"><text><body><div type="act" n="2"><head>The storm</head>'
    '<div type="scene" n="3"><stage>A ship sinks.</stage><sp><speaker>Ann</speaker>'
    '<l n="40">My ship is lost,</l><l>and I.</l></sp>'
    "<sp><speaker>Ben</speaker><l>No.</l></sp></div></div></body></text></TEI>"
)
CAPTIONS = "WEBVTT\n\n00:01.000 --> 00:02.000\n<v Ann>The ship came.\n\n00:03.000 --> 00:04.000\n<v Ben>It did.\n"
TURNS = "speaker,text\nAnn,Yes.\nBen,Yes.\nAnn,A ship at 9/11.\n"
BOOK = "# One\n\n## Ship ahoy\n\nA ship.\n\n# Two\n\nNo *boat* here.\n\nA ship again.\n"


@pytest.mark.slow
@pytest.mark.parametrize(
    "files",
    [
        {"a.xml": PLAY},
        {"a.vtt": CAPTIONS},
        {"a.csv": TURNS},
        {"a.md": BOOK},
        {"a.xml": PLAY, "b.vtt": CAPTIONS, "c.md": BOOK},
    ],
)
def test_any_kind_of_text_comes_back_with_the_same_words_speakers_and_passages(files, write, via, via_json, tmp_path):
    inputs, words = [write(name, content) for name, content in files.items()], write("w.yml", "Day: ['9/11']\n")
    via(
        "export",
        *inputs,
        "--key",
        "ship",
        "--themes-from",
        words,
        "-o",
        project := tmp_path / "a.qdpx",
        "--save",
        session := tmp_path / "a.via",
    )
    for command in ("speakers", "counts"):
        assert via_json(command, project) == via_json(command, session)
    assert [(one["text"], one["themes"]) for one in via_json("passages", project)] == [
        (one["text"], one["themes"]) for one in via_json("passages", session)
    ]


def test_a_taught_and_checked_theme_needs_no_model_on_return(model, via, via_json, tmp_path):
    work, session, project = open_workspace([DEMO]), tmp_path / "a.via", tmp_path / "a.qdpx"
    ids = passages_in(work.analysis).ids
    for line in [
        ("theme", "Storm=storm,wind"),
        ("answer", f"{ids[0]} no"),
        ("answer", f"{ids[1]} yes"),
        ("draw", "12"),
    ]:
        perform(work, *line)
    for at, id_ in enumerate(sorted(work.decisions.codings[0].check.sample)):
        perform(work, "answer", f"{id_} {'yes' if at % 3 else 'no'}")
    perform(work, "export", project)
    perform(work, "save", session)
    for command in ("passages", "counts", "validate"):
        assert via_json(command, project, "--model", "none") == via_json(command, session, "--model", "none")
    assert via("passages", project, "--model", "none").err == ""


@pytest.mark.parametrize("book", ["hamlet.xml", "paradise-lost.txt", "state-of-the-union.csv"])
def test_a_real_text_comes_back_the_same(corpus, book, via, via_json, tmp_path):
    session, project = tmp_path / "a.via", tmp_path / "a.qdpx"
    via("export", corpus / "texts" / book, "--key", "war", "-o", project, "--save", session)
    for command in ("passages", "sections", "counts"):
        assert via_json(command, project) == via_json(command, session)
