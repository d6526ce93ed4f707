from dataclasses import replace

import pytest
from hypothesis import given, seed
from hypothesis import strategies as st

from via_tui.engine.base.errors import TextError
from via_tui.engine.text import Text, read_text
from via_tui.engine.text.document import ReadingOptions
from via_tui.engine.text.joining import joined
from via_tui.engine.text.plain import read_plain


def document(content, **options):
    return read_plain(content, "Text", ReadingOptions(**options))


def read(content, **options):
    return Text(document(content, **options))


def words(text):
    return [text.forms[form] for form in text.form_ids]


def said(text):
    """Each speaker's words, and under None those of no one."""
    speech = {}
    for word, speaker in zip(words(text), text.speaker_of, strict=True):
        speech.setdefault(text.speakers[speaker].lower() if speaker >= 0 else None, []).append(word)
    return {name: " ".join(spoken) for name, spoken in speech.items()}


def place(text, word):
    return text.location(words(text).index(word))


PLAY = """THE MILLER

Contents

ACT I
Scene I. A mill
Scene II. A field

ACT II
Scene I. The mill again

Dramatis Personae

MILLER, a poor man.
WIFE.
FIRST THIEF.

ACT I

SCENE I. A mill.

Enter Miller and his
Wife.

MILLER.
The wheel is still,
And rats are fat.

WIFE.
[_Aside._] So art thou.

[_Exit._]

MILLER.
Alone at last.

SCENE II. A field.

Night. A wind blows.

FIRST THIEF.
Enter the barn, I say.

WIFE.
Murder! [Dies.

ACT II

SCENE I. The mill again.

MILLER.
Farewell.      Exit.
"""


def test_a_play_is_cited_by_act_scene_and_spoken_line():
    text = read(PLAY)
    assert text.kind == "play"
    assert text.speakers == ["MILLER", "WIFE", "FIRST THIEF"]
    assert {name: spoken for name, spoken in said(text).items() if name} == {
        "miller": "the wheel is still and rats are fat alone at last farewell",
        "wife": "so art thou murder",
        "first thief": "enter the barn i say",
    }
    places = [place(text, word) for word in ("wheel", "rats", "thou", "alone", "barn", "murder", "farewell")]
    assert places == ["1.1.1", "1.1.2", "1.1.3", "1.1.4", "1.2.1", "1.2.2", "2.1.1"]
    assert not {"poor", "aside", "exit", "dies", "wind"} & set(words(text))


def test_stage_directions_count_when_asked_but_are_no_one_s_and_move_no_line():
    text = read(PLAY, stage_directions=True)
    assert said(text)[None].endswith("enter miller and his wife aside exit night a wind blows dies exit")
    assert said(text)["wife"] == "so art thou murder"
    assert place(text, "alone") == "1.1.4"


TURNS = [("Miller", "The wheel is still."), ("Old Wife", "Mend it."), ("Miller", "I cannot."), ("Old Wife", "Try.")]
SAID = {"miller": "the wheel is still i cannot", "old wife": "mend it try"}


@pytest.mark.parametrize("between", ["\n", "\n\n"])
@pytest.mark.parametrize(
    "layout",
    [
        *("{NAME}.\n{}", "{NAME}. {}", "{NAME}\n{}", "{NAME}\n\n{}", "{NAME}\t{}", "{NAME}: {}", "{NAME}:\n{}"),
        *("{Name}: {}", "  {Name}. {}", "_{Name}._ {}", "_{Name}_. {}", "**{Name}:** {}", "{Name} : {}"),
        *("{NAME} (sadly). {}", "{NAME} [sadly] {}", "{Name} (sadly): {}", "{NAME}. (Sadly.) {}", "{Name}:{}"),
        *("[{Name}] {}", "[{Name}]: {}", "[{Name}]\n{}", "<{Name}> {}", "[{Name}] 10:00:15\n{}", "[0:03] [{Name}] {}"),
        *("{Name}: (01:20)\n{}", "{Name} (01:20):\n{}", "{Name}: 01:20  {}", "00:00:03 {Name}\n{}"),
        *("{Name} (she/her): {}", "{Name} she/her: {}", "{Name} (she/they)  0:03\n{}", "{Name} (Guest) (he/him): {}"),
        *("[00:01:02] {Name}: {}", "{Name} (00:12): {}", "{Name}  0:03\n{}", "{Name} [01:02:03]: {}"),
    ],
)
def test_labels_in_each_layout(layout, between):
    content = between.join(layout.format(speech, NAME=name.upper(), Name=name) for name, speech in TURNS)
    assert said(read(content)) == SAID
    assert not document(content).was_read_otherwise


@pytest.mark.parametrize(
    ("asks", "answers"),
    [
        ("Interviewer:", "P01:"),
        ("Q:", "A:"),
        ("Q.", "A."),
        ("Int:", "MS:"),
        ("Speaker 1:", "Speaker 2:"),
        ("interviewer:", "Dr. Lee:"),
        ("INTERVIEWER:", "Zoë:"),
    ],
)
def test_a_transcript_of_two_turns(asks, answers):
    text = read(f"{asks} Why? [laughs]\n\n{answers} Money (inaudible 00:14) (or its lack).\n\nAnd time.")
    assert text.kind == "speech"
    assert list(said(text).values()) == ["why", "money or its lack and time"]
    assert [place(text, word) for word in ("why", "money", "time")] == ["1 ¶1", "1 ¶2", "1 ¶2"]


@pytest.mark.parametrize("layout", ["{}: {}", "{}:\n{}", "{}: (01:20)\n{}", "{}  1:20\n{}", "[{}] {}"])
@pytest.mark.parametrize(
    "name",
    [
        *("President Ida B. Vance", "Senator Ida Vance Jr.", "Ida Vance, Ph.D.", "J.R.R. Vance", "Lt. Gov. Ida Vance"),
        *("U.S. Rep. Ida Vance", "Former Deputy Prime Minister Ida B. Vance III", "Vance, Ida", "Ida van der Berg"),
        *("ida", "ida vance", "Audience member 2", "Ida's iPad", "Ida | Acme", "McVANCE", "Élodie Ní Bhriain", "张伟"),
        *("SPEAKER_01", "Participant (2)", "Woman #2", "Minister for Rents"),
    ],
)
def test_names_of_every_make(name, layout):
    turns = [("Ben Low", "Why?"), (name, "For rent."), ("Ben Low", "And?"), (name, "For food.")]
    text = read("\n\n".join(layout.format(*turn) for turn in turns))
    assert said(text) == {"ben low": "why and", name.lower(): "for rent for food"}


@pytest.mark.parametrize("layout", ["{}\n{}", "{} - {}", "{}\n\n{}"])
def test_a_bare_name_is_believed_beside_a_role(layout):
    turns = [("Interviewer", "Why?"), ("Ida", "Rent"), ("Interviewer", "And?"), ("Ida", "For food.")]
    text = read("\n\n".join(layout.format(*turn) for turn in turns))
    assert said(text) == {"interviewer": "why and", "ida": "rent for food"}


@pytest.mark.parametrize("name", ["+1 555-0100", "ida@uni.example", "Ida 🌻"])
def test_a_time_vouches_for_any_name_that_comes_again(name):
    text = read(f"Ben 0:01\nWhy?\n\n{name} 0:03\nRent.\nPlan B: move.\n\nBen 0:08\nSo?\n\n{name} 0:09\nSo.")
    assert said(text) == {"ben": "why so", name.lower(): "rent plan b move so"}


def test_the_names_of_a_hearing():
    names = ["The CHAIRMAN", "Ms. Low-Vance", "Mr. McCoy", "Mr. O'Dea", "Mrs. REED"]
    assert read("".join(f"  {name}. I so move.\n" for name in names * 2)).speakers == names


def test_a_chat_in_small_letters():
    assert said(read("ida: hi\nben: hi you\nida: come\nben: no\ncy: go")) == {
        "ida": "hi come",
        "ben": "hi you no",
        "cy": "go",
    }


def test_a_line_like_a_label_that_is_not_taken_is_named():
    text = read("IDA: Go.\n\nBEN: No.\n\n" * 8 + "Man with a hat: Stay.\n\n@cy: So.\n\n@cy: Do.\n\nShe said: go.")
    assert text.speakers == ["IDA", "BEN"]
    assert "read as text: “@cy” (2), “Man with a hat” (1). If" in text.notes[-1]
    assert "“@cy” (2), “@di” (2)" in read("@cy: Go.\n@di: No.\n@cy: Do.\n@di: So.").notes[0]
    assert len(read("IDA: Go.\n\nBEN: No.\n\nIDA: Do.").notes) == 1


def test_a_transcript_is_cited_by_its_times():
    text = read("Ida: (01:20)\nRent.\n\n(02:05)\nFood.\n\nBen: (01:00:07)\nFuel.\n\nIda: (01:00:09)\nFares.")
    assert [text.location(at) for at in range(4)] == ["00:01:20", "00:02:05", "01:00:07", "01:00:09"]
    assert read("[14:30] Ida: Rent.\n[14:32] Ben: Fuel.").location(1) == "14:32"
    assert read("Ida: Read it (3:16).\nBen: No.\nIda: Do.\nBen: Why?").location(3) == "1 ¶3"


@pytest.mark.parametrize(
    ("above", "below"),
    [
        ("Rents\nTue, 5/4 • 0:20\nSUMMARY KEYWORDS\nrent\nSPEAKERS\nIda, Ben", "Transcribed by https://otter.ai"),
        ("Rents\nMay 4, 2024, 1:47PM\n47m 45s\n\nIda Vance started transcription", "Ida Vance stopped transcription"),
    ],
)
def test_a_service_s_own_lines_are_no_speech(above, below):
    text = read(f"{above}\n\nIda   0:03\nRent.\n\nBen   0:09\nFuel.\n\nCy Low joined the meeting\n\n{below}")
    assert said(text) == {"ida": "rent", "ben": "fuel"}


@pytest.mark.parametrize("pattern", [r"@(\w+) >", r"^@(?P<name>\w+) > ", r"#(\w+)|@(\w+) >"])
def test_a_pattern_of_one_s_own(pattern):
    text = read("@ida > Rent.\nBen: no.\n  @cy >\nFuel.", speaker_pattern=pattern)
    assert (text.kind, said(text), text.notes) == ("speech", {"ida": "rent ben no", "cy": "fuel"}, ())


def test_a_pattern_with_no_group_a_fault_or_no_match():
    assert read("P1: Rent.\nP10: Fuel.", speaker_pattern=r"p\d+:").speakers == ["P1", "P10"]
    with pytest.raises(TextError, match="speaker pattern"):
        read("Rent.", speaker_pattern="(")
    text = read("Q: Why?\nA: Rent.", speaker_pattern="@")
    assert (text.speakers, text.notes) == ([], ("No line starts with the speaker pattern “@”.",))


def test_an_abbreviation_is_the_same_speaker():
    text = read("Mil. Go.\n\nWife. No.\n\nMiller. Do.\n\nWife. Why?\n\nMill. So.\n\nWife. Well.\n\nMil. Come.")
    assert said(text) == {"miller": "go do so come", "wife": "no why well"}
    assert "“Mil” and “Miller”; “Mill” and “Miller”" in text.notes[-1]


@pytest.mark.parametrize(
    ("names", "mark", "speech"),
    [
        ("Ann Cy Anna Cy", ".", "Go on."),
        ("P1 Cy P10 Cy", ":", "Go on."),
        ("Dan Cy Daniel Cy", ":", "Go on."),
        ("Fran Francis Cy", ".", "Go on."),
        ("Fran Cy Francis Cy", ".", "Go on, Fran."),
        ("Mar Cy Marcus Cy Maria Cy", ".", "Go on."),
    ],
)
def test_two_people_with_like_names_stay_two(names, mark, speech):
    text = read("".join(f"{name}{mark} {speech}\n\n" for name in names.split() * 2))
    assert set(text.speakers) == set(names.split())


def test_a_broadcaster_s_full_name_and_surname():
    text = read(
        "IDA VANCE, HOST: Go.\n\nSEN. BEN LOW (D-OH), CHAIR: No.\n\nVANCE: Do.\n\nLOW: Why?\n\n"
        + "VANCE: So.\n\nLOW: Oh."
    )
    assert said(text) == {"vance": "go do so", "low": "no why oh"}


def test_a_sentence_of_one_word_is_no_speaker():
    text = read(
        "  Ham. Go.\n    Farewell.\n  Pol. Stay.\n  Ham. No.\n  Pol. Do.\n" * 2 + "  Ham. So.\n  Pol. Oh.\n" * 9
    )
    assert text.speakers == ["Ham", "Pol"]


def test_a_direction_may_run_over_lines_after_a_bare_name():
    text = read("ANNA [rising from\nher chair] Go.\n\nBEN E’en so.\n\nANNA “Now.”")
    assert said(text) == {"anna": "go now", "ben": "e'en so"}


def test_a_cast_list_ends_at_the_first_speech():
    text = read("CHARACTERS\n\nANNA, a miller.\nBEN, her son.\n\nANNA. Go.\n\nBEN. Why?\n\n[Exit.]\n\nANNA. So.")
    assert said(text) == {"anna": "go so", "ben": "why"}


def test_spellings_of_a_name_are_one_speaker_across_files():
    parts = [document("Anna: one\nBen: two\nANNA: three"), document("BEN. Four.\nANNA. Five.\nBEN. Six.")]
    text = Text(joined("Both", parts))
    assert text.speakers == ["Anna", "Ben"]
    assert text.speaker_of.tolist() == [0, 1, 0, 1, 0, 1]


@pytest.mark.parametrize(
    "content",
    [
        "Note: buy milk.\n\nThe shop shuts early.\n\nNote: and eggs.\n\nWarning: ice.\n\nNote: go.",
        "From: Anna\nTo: Ben\nSubject: rent\n\nPay.\n\nFrom: Ben\nTo: Anna\nSubject: rent\n\nNo.",
        "Dear Sir:\n\nI write in haste.\n\nP.S.: Come soon.",
        "Come home.\n\nYours,\nANNA.\n\nI will not.\n\nYours,\nBEN.\n\nDo come.\n\nYours,\nANNA.\n\nNever.",
        "Mr. Hale came.\n\nMrs. Hale left.\n\nMr. Hale sat.\n\nMrs. Hale wept.",
        "Yes. He came.\n\nNo. She left.\n\nYes. He sat.\n\nNo. She wept.",
        "Apple: a fruit.\nOak: a tree.\nTrout: a fish.\nWren: a bird.",
        "Pick one.\nA. Red.\nB. Blue.\nPick again.\nA. Hot.\nB. Cold.",
        "HE CAME.\nSHE LEFT. IT RAINED ALL DAY\nAND ALL NIGHT.",
        "First: wash.\n\nSecondly: dry.\n\nFirst: cut.\n\nSecondly: fry.",
        f"HAMILTON\n\n{'It is so. ' * 500}\n\nPUBLIUS\n\nOn Tax\n\nJAY\n\nOn War\n\n" * 3,
        "It is set out as\nfollows: one. It ends\nso: two. It goes as\nfollows: three. It ends\nso: four.",
        "We read\nthe old\nrule: one. And\nthe new\nlaw: two. " * 3,
        "Set it so.\n\nsrc: one\ndest: two\n\n" + "Then run it.\n\n" * 20 + "src: three\ndest: four",
        "[Applause] We go on.\n\n[Laughter] We stay.\n\n[Applause] We win.\n\n[Laughter] We rest.",
        "[p1] It rained.\n\n[p2] It snowed.\n\n[p3] It thawed.",
        "[a] One note.\n[b] Another.\n[a] A third.\n[b] A fourth.",
        "Anna\n\nIt rained.\n\nBen\n\nIt snowed.\n\nAnna\n\nIt thawed.\n\nBen\n\nIt froze.",
        "We met at 10:30\nand left by 11:45\nand ate at 12:15\nand slept.",
        "He said:\nCome.\nShe said:\nNo.\nHe said:\nDo.",
    ],
    ids=lambda content: content[:20],
)
def test_no_false_alarm(content):
    text = read(content)
    assert text.speakers == []
    assert words(text) == words(read(content, kind="prose"))


def test_the_kind_overrules_the_guess():
    assert words(read("Q: Why?\nA: Because [laughs].", kind="prose")) == ["q", "why", "a", "because", "laughs"]
    assert read("Anna: Why?\nBen: Because.").speakers == []
    assert said(read("Anna: Why?\nBen: Because.", kind="speech")) == {"anna": "why", "ben": "because"}
    assert read("Q: Why?\nA: Because.", kind="play").location(1) == "1.2"
    assert words(read("We shall fight. [Applause]", kind="speech")) == ["we", "shall", "fight"]


def test_a_long_transcript_is_found_from_samples():
    text = read(f"Anna: Why?\n\nBen: {'Because of it. ' * 40}\n\n" * 400)
    assert text.speakers == ["Anna", "Ben"]


def test_pages_are_cited_only_in_the_files_that_have_them(tmp_path):
    paged = replace(document("one two"), citations=[(0, "p. 11"), (4, "p. 12")])
    assert [Text(paged).location(position) for position in (0, 1)] == ["p. 11", "p. 12"]
    text = Text(joined("All", [paged, document("three"), paged]), files=(tmp_path,) * 3)
    assert [text.location(position) for position in (1, 2, 3)] == ["1 p. 12", "2 ¶1", "3 p. 11"]


@seed(5)
@given(st.lists(st.tuples(st.sampled_from(["Interviewer", "P01", "P02"]), st.text("abc ,?", max_size=30)), min_size=2))
def test_each_word_goes_to_its_speaker(turns):
    text = read("\n".join(f"{name}: x {speech}" for name, speech in turns))
    expected = [name for name, speech in turns for _ in f"x {speech}".replace(",", " ").replace("?", " ").split()]
    assert [text.speakers[speaker] for speaker in text.speaker_of] == expected


@seed(5)
@given(
    st.lists(st.sampled_from([*PLAY.split("\n"), "Q:", "(", "[", "_", "Ham. So", "Act 2, Scene 1", "Cast"])),
    st.sampled_from([None, "play", "speech"]),
    st.booleans(),
)
def test_any_jumble_of_lines_has_locations(lines, kind, stage_directions):
    text = read("\n".join(lines), kind=kind, stage_directions=stage_directions)
    assert sum(section.words for section in text.sections) == len(text)
    assert all("-" not in text.location(position) for position in range(len(text)))
    assert set(text.speaker_of.tolist()) - {-1} == set(range(len(text.speakers)))


def test_real_books_have_no_speakers(corpus):
    for book in sorted((corpus / "texts").glob("*.txt")):
        text = read_text([book])
        assert text.kind in ("prose", "verse")
        assert text.speakers == []


@pytest.mark.parametrize(
    "afterword",
    [
        "The neighbours talked of little else that year, and all of them said of\nBen: he will never pay.",
        "The neighbours talked of little else that year, and all of them said of\nBEN. He never paid them.",
        "The neighbours talked of little else.\n\nBen: A Life was the book that they read.",
    ],
)
def test_a_name_in_an_afterword_begins_no_speech(afterword):
    text = read("ACT I\n\n" + "ANNA. Go.\n\nBEN. No.\n\n" * 3 + f"THE END\n\n{afterword}")
    assert {name: spoken for name, spoken in said(text).items() if name} == {"anna": "go go go", "ben": "no no no"}
