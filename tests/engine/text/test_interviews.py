"""Interviews as typists and programs leave them: any label, overlaps, spelled times, CHAT and short replies."""

import docx
import pytest

from tests.engine.text.formats.test_documents import read, run, saved, titles, word_file, words
from tests.engine.text.test_speakers import place, said
from via_tui.engine.text.document import ReadingOptions

SPEECH = ["What went up?", "My rent did.", "By much?", "A third, I think."]
ASKED, ANSWERED = "what went up by much", "my rent did a third i think"


def interview(layout, names=("Ida", "Ben"), between="\n"):
    return between.join(layout.format(names[at % 2], says, n=at + 1) for at, says in enumerate(SPEECH))


@pytest.mark.parametrize("between", ["\n", "\n\n"])
@pytest.mark.parametrize(
    "names", [("Ida", "Ben"), ("I", "C"), ("I.V.", "B.L."), ("Ida Vance", "Ben Low"), ("P1", "P2")]
)
@pytest.mark.parametrize(
    "layout",
    [
        *("{} – {}", "{} - {}", "{}—{}", "{} -- {}", "{{{}}} {}", "({}) {}", "[{}] {}", "«{}» {}", "{}> {}", "{}) {}"),
        *("{} | {}", "{}; {}", "{} = {}", "**{}** {}", "- {}: {}", "> {}:\n{}", "//{}// {}", "{}\t{}", "{}\n{}"),
        *("{n}\t{}: {}", "{n}. {}: {}", "{} (sadly) – {}", "((00:0{n})) {}: {}", "[0:00:0{n}.5] {} – {}"),
        *("{}: {} #00:00:0{n}-4#", "[0:00:0{n}.5] {}: {}", "#00:00:0{n}-4# {}: {}"),
    ],
)
def test_a_label_that_recurs_whatever_its_punctuation(layout, names, between):
    text = read(interview(layout, names, between))
    assert said(text) == {names[0].lower(): ASKED, names[1].lower(): ANSWERED}


@pytest.mark.parametrize(
    ("layout", "names"),
    [
        ("{}. {}", ("I", "R")),
        ("{}- {}", ("I", "R")),
        ("{}.- {}", ("Ida", "Ben")),
        ("{} {}", ("I.V", "B.L")),
        ("{} {}", ("I. V.", "B. L.")),
        ("@{} {}", ("ida", "ben_2")),
    ],
)
def test_initials_and_handles(layout, names):
    assert said(read(interview(layout, names))) == {names[0].lower(): ASKED, names[1].lower(): ANSWERED}


def test_a_typist_s_slips_and_a_third_voice():
    turns = "I – Why?\n\nC - My rent.\n\nAnd – well – fuel.\n\nI: So?\n\nC – I left.\n\nD – Me too.\n\nI — Where?"
    assert said(read(f"Rents\n\n{turns}")) == {
        None: "rents",
        "i": "why so where",
        "c": "my rent and well fuel i left",
        "d": "me too",
    }


def test_codes_need_no_question():
    assert said(read("I – Tell me of it.\nC – We had cows.\nI – Go on.")) == {
        "i": "tell me of it go on",
        "c": "we had cows",
    }


def test_a_long_interview_is_found_from_samples():
    assert read(f"I – Why?\n\nC – {'Because of it. ' * 40}\n\n" * 400).speakers == ["I", "C"]


def test_labels_with_no_sign_of_talk_are_only_named():
    content = "Built – a gate.\nFixed – the roof.\nBuilt – a shed.\nFixed – the door."
    assert read(content).speakers == []
    assert "“Built” (2), “Fixed” (2)" in read(content).notes[0]
    assert read(content, options=ReadingOptions(kind="speech")).speakers == ["Built", "Fixed"]


@pytest.mark.parametrize(
    "content",
    [
        "J.B. Low asked why?\nI.V. Vance told me.\nJ.B. Low left.\nI.V. Vance stayed.",
        "Which do you like?\nA) Red.\nB) Blue.\nWhich do you own?\nA) My hat?\nB) My cap.",
        "Morning – I woke.\nEvening – Did I sleep?\nMorning – I ran.\nEvening – I sat.",
        "The Queen asked why?\nThen Ida left.\nThe King told me.\nThen Ben left.",
        "Ida Vance\nBen Low\nIda Reed\nBen Finch",
        "Will you come?\nYours,\nIda\nI will not.\nYours,\nBen\nWhy not?\nYours,\nIda\nI am ill.\nYours,\nBen\n",
    ],
    ids=lambda content: content[:20],
)
def test_no_false_alarm(content):
    text = read(content)
    assert (text.speakers, text.document.was_read_otherwise) == ([], False)


@pytest.mark.parametrize("answer", ["{} – Why must I wait?", "{{{}}} I waited.", '"{} – Why?\nCost – I paid."'])
def test_answers_in_a_survey_are_no_speakers(answer):
    rows = "".join(f"Okay.,{answer.format(topic)}\n" for topic in ["Staff", "Food"] * 4)
    text = read(f"title,text\n{rows}", "survey.csv")
    assert (text.speakers, len(text.sections), text.document.was_read_otherwise) == ([], 8, False)


@pytest.mark.parametrize(
    ("layout", "is_new"),
    [
        ("{}: {}", False),
        ("{}\n00:00:0{n}\n{}", False),
        ("00:0{n}\n{}\n{}", False),
        ("[{}] {}", False),
        ("{}  0:0{n}\n{}", False),
        ("{} – {}", True),
    ],
)
def test_only_a_new_reading_is_marked(layout, is_new):
    assert read(interview(layout)).document.was_read_otherwise == is_new


@pytest.mark.parametrize(
    "layout",
    [
        "{who} {time}\n{says}\n",
        "{who}\n{time}\n{says}\n\n",
        "{badge}\n\n{who}\n{time}{clock}\n{who} {time}\n{says}\n",
    ],
)
def test_teams_spells_its_times(layout):
    turns = [
        ("IV", "Ida Vance", "0 minutes 3 seconds", "0:03", "How long?\nOK"),
        ("BL", "Ben Low", "1 minute", "1:00", "it took about 5 minutes"),
        ("IV", "Ida Vance", "59 minutes 1 second", "59:01", "Why?"),
        ("BL", "Ben Low", "1 hour 2 minutes 3 seconds", "1:02:03", "Queues."),
    ]
    fields = ("badge", "who", "time", "clock", "says")
    content = "".join(layout.format(**dict(zip(fields, turn, strict=True))) for turn in turns)
    text = read(f"Ida Vance started transcription\n{content}Ida Vance stopped transcription")
    assert said(text) == {"ida vance": "how long ok why", "ben low": "it took about minutes queues"}
    assert [place(text, word) for word in ("took", "why", "queues")] == ["00:01:00", "00:59:01", "01:02:03"]


@pytest.mark.parametrize(
    "content",
    [
        "Bake 5 minutes\nTurn it.\nBake 10 minutes\nServe it.",
        "Ida Vance 3 minutes 5 seconds\nBen Low 3 minutes 9 seconds\nCy Reed 4 minutes 1 second",
    ],
)
def test_other_lengths_of_time(content):
    assert read(content).speakers == []


@pytest.mark.parametrize("overlap", ["//S02: Oh no. //", "//S02: [00:00:04] Oh no.//", "(S02: Oh no.)"])
def test_an_overlap_goes_to_its_speaker(overlap):
    text = read(
        "Rents\n\nTranscribed with noScribe vers. 0.6\nAudio file: rents.mp3\n\n"
        f"S00: [00:00:01] It rose {overlap} again. (12 seconds pause) (3 sec) See http://rents.example\n\n"
        "S01: [00:00:20] Why? (..) //S00: Greed. //S02: Yes.\n\nS00: [00:00:25] So (reason: cost) (inc.) (lacht)"
    )
    assert said(text) == {"s00": "it rose again see greed so reason cost", "s02": "oh no yes", "s01": "why"}
    assert "left out" in text.notes[-1]


def test_a_video_site_spells_its_times_again():
    assert words(read("0:00\n0 seconds\nwait\n0:03\n9 seconds\n1:05\n1 minute, 5 seconds\ngo")) == "wait seconds go"


def test_chat_of_talkbank():
    text = read(
        "@UTF8\n@Begin\n@Participants:\tCHI Ida Target_Child ,\n\tMOT Mother\n"
        "*MOT:\twhat is &-um that\n\tover there ? \x151000_2500\x15\n%mor:\tpro|what cop|be\n\tpro|that ?\n"
        "*CHI:\t<a do:g> [/] a dog &=laughs (.) 0is xxx woof@o [% barks] . \x1565000_66000\x15\n"
        "@Comment:\tthe dog leaves\n*MOT:\t+< (be)cause of the ice+cream +...\n%com:\tpoints\n@End\n",
        "talk.cha",
    )
    assert said(text) == {"mot": "what is that over there because of the ice-cream", "chi": "a dog a dog woof"}
    assert place(text, "woof") == "00:01:05"
    assert "left out" in text.notes[0]


REPLIES = ["Where was it?", "Leeds.", "We had a flat there.", "Mm-hm.", "It was damp.", "I see.", "So we left."]
ALL_WORDS = "where was it leeds we had a flat there mm-hm it was damp i see so we left"


def test_replies_that_stand_alone_are_no_headings():
    text = read(word_file(*(piece for line in REPLIES for piece in (run(line), ""))))
    assert (words(text), len(text.sections), len(text.paragraph_starts)) == (ALL_WORDS, 1, 7)


def test_replies_in_plain_text_are_no_headings():
    text = read("\n\n\n".join(REPLIES))
    assert (words(text), len(text.sections)) == (ALL_WORDS, 1)


def styled(lines, headings):
    document = docx.Document()
    for line in lines:
        document.add_paragraph(line, "Heading 1" if line in headings else None)
    return read(saved(document))


def test_replies_in_a_heading_s_style_are_text():
    text = styled(["Home", *REPLIES, "Why did you stay?", "Rent"], {"Home", *REPLIES[1::2], "Why did you stay?"})
    assert (words(text), titles(text)) == (f"{ALL_WORDS} rent", ["Home", "Why did you stay?"])
    assert text.notes == ("Short replies in the style of a heading were read as text: 3.",)


def test_a_title_may_sound_like_a_reply():
    poems = ["Rain.", "Never.", "The Mill.", "Snow."]
    text = styled([line for poem in poems for line in (poem, "It falls.")], poems)
    assert (titles(text), text.document.was_read_otherwise) == (poems, False)
