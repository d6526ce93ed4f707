import pytest
from hypothesis import given, seed
from hypothesis import strategies as st

from tests.engine.text.formats.test_documents import flow, pdf, read, run, word_file, words
from tests.engine.text.layouts import RECORDINGS
from tests.engine.text.test_speakers import place, said
from via_tui.engine.text.document import ReadingOptions

SAID = {"ida vance": "what went up by much", "ben low": "the rent of the corner shop"}


def captions(*cues, **options):
    timed = (f"{n}\n00:{n // 60:02}:{n % 60:02},000 --> 00:59:00,000\n{cue}\n\n" for n, cue in enumerate(cues, 1))
    return read("".join(timed).encode(), options=ReadingOptions(**options))


def is_the_talk(text):
    places = [place(text, word) for word in ("what", "rent", "corner", "much")]
    return (said(text), places, len(text.sections)) == (SAID, ["00:00:03", "00:01:05", "00:01:07", "00:01:10"], 1)


@pytest.mark.parametrize("saved", [("\n", "utf-8"), ("  \n", "utf-8"), ("\r\n", "utf-8-sig"), ("\r", "utf-16")])
@pytest.mark.parametrize("layout", RECORDINGS)
def test_each_layout(layout, saved):
    assert is_the_talk(read(RECORDINGS[layout].replace("\n", saved[0]).encode(saved[1]), "talk.txt"))


@pytest.mark.parametrize("layout", ["zoom", "teams", "whisper", "name above", "otter"])
def test_inside_word_and_pdf(layout):
    lines = RECORDINGS[layout].split("\n")
    assert is_the_talk(read(word_file(*(run(line.replace(">", "&gt;")) for line in lines))))
    assert is_the_talk(read(pdf([flow(*filter(None, lines))])))


@pytest.mark.slow
@pytest.mark.parametrize("name", ["talk.vtt", "talk.csv", "talk.md", "talk"])
def test_a_phrase_runs_over_two_cues(via_json, write, name):
    [use] = via_json("concordance", write(name, RECORDINGS["srt"]), "--word", "of the corner shop")
    assert use["location"] == "00:01:05"


def test_entities_glosses_and_sounds():
    text = captions("caf&eacute;&nbsp;&lt;b&gt; <ruby>kan<rt>gloss</rt></ruby>", "[Music]", "♪ la (laughs) ♪")
    assert words(text) == "café b kan la"


def test_two_voices_in_a_cue_and_a_cue_with_none():
    text = captions("<v Ida>Go.</v> <v Ben>No.", "Never.", "<v Ida>Do.")
    assert said(text) == {"ida": "go do", "ben": "no never"}
    assert "go to the last one named: 1." in text.notes[-1]


def test_where_every_cue_is_named_one_that_is_not_is_no_one_s():
    text = captions("ida.v@uni: Go.", "ida.v@uni: Now.", "Hello?", "5550100: No.", "iPad (2): So.")
    assert said(text) == {"ida.v@uni": "go now", None: "hello", "5550100": "no", "ipad (2)": "so"}


def test_a_mark_for_another_speaker_ends_a_turn():
    text = captions("IDA: Go", "home.", ">> No.", "One thing: rent.", "[SPEAKER_00]: So.")
    assert said(text) == {"ida": "go home", None: "no one thing rent", "speaker_00": "so"}


def test_a_name_only_where_the_speaker_changes():
    text = read(b"ida\n10:00:01\nGo.\n10:00:03\nNow.\nBen\n10:00:05\nNo.\nida\n10:00:08\nDo.\nBen\n10:00:09\nOh.")
    assert said(text) == {"ida": "go now do", "ben": "no oh"}


@pytest.mark.parametrize(
    "cues",
    [
        ["we<00:00:01.200><c> go</c>", "we go", "we go\nno no", "no no", "no no\nno no", "no no"],
        ["we go", "we go\nno no", "no no\nno no"],
        ["we", "we go", "we go no", "we go no no", "we go no no\nno no"],
    ],
)
def test_rolling_lines_count_once(cues):
    assert words(captions(*cues)) == "we go no no no no"


def test_captions_in_capitals_name_no_one():
    assert captions("RENTS ROSE\nIN MAY", "AND FARES\nIN JUNE").speakers == []


@pytest.mark.parametrize("layout", ["{}   0:0{}\n", "{}\n00:00:0{}\n"])
def test_answers_of_one_word_are_no_speakers(layout):
    turns = (layout.format(name, at) + "Yeah.\nMhm.\nYeah.\nUm.\n" for at, name in enumerate(["Ida", "Ben"] * 2))
    assert read("".join(turns)).speakers == ["Ida", "Ben"]


def test_what_is_said_twice_counts_twice():
    assert words(captions("Run!", "Run!", "Run!", "Why?")) == "run run run why"


@seed(5)
@given(st.lists(st.text("ab", min_size=1, max_size=2), min_size=3, max_size=20))
def test_any_lines_come_back_from_rolling(lines):
    lines = ["first", *lines]
    assert words(captions(*("\n".join(lines[max(0, at - 1) : at + 1]) for at in range(len(lines))))).split() == lines


@pytest.mark.parametrize("layout", ["0:0{}\n{}\n", "[00:00:0{}] {}\n", "00:00:0{} {}\n"])
def test_times_with_no_speakers(layout):
    text = read(
        "".join(layout.format(*cue) for cue in [(0, "so we"), (2, "Yeah"), (4, "Yeah"), (7, "mend nets")]).encode()
    )
    assert (said(text), text.location(5)) == ({None: "so we yeah yeah mend nets"}, "00:00:07")


@pytest.mark.parametrize(
    "content",
    [
        "10:30\nWe sailed.\n\n11:45\nIt rained.",
        "1:10 And they sailed.\n\n1:11 And it rained.",
        "A cue looks so:\n\n00:00:01,000 --> 00:00:02,000\nHello\n\nThat is all.",
        "1.0 -> 1.1 more rope\n1.1 -> 1.2 less tar",
        "10:30 --> 11:45 sail out\n11:45 --> 12:30 sail home",
        "start,end,text\n1914,1918,a war\n1939,1945,another",
    ],
)
def test_other_texts_with_times(content):
    assert ":" not in read(content.encode()).location(1)


def test_the_analyst_overrules():
    cues = ("Ida: Go.", "@ben no", "Ida: Do.", "Part two", "Ida: So.")
    assert words(captions(*cues, kind="prose")) == "ida go @ben no ida do part two ida so"
    assert said(captions(*cues[:2], speaker_pattern=r"@(\w+)")) == {None: "ida go", "ben": "no"}
    assert [section.title for section in captions(*cues, headings="Part").sections] == ["Front matter", "Part two"]


@pytest.mark.parametrize(
    "data",
    [
        word_file(run("@ida rent"), run("@ben fuel")),
        b"<html><p>@ida rent</p><p>@ben fuel</p>",
        b"<TEI><text><body><p>@ida rent</p><p>@ben fuel</p></body></text></TEI>",
    ],
    ids=["docx", "html", "tei"],
)
def test_a_speaker_pattern_in_other_formats(data):
    assert said(read(data, options=ReadingOptions(speaker_pattern=r"@(\w+)"))) == {"ida": "rent", "ben": "fuel"}


def test_json_in_a_fence_with_a_time_missing():
    text = read("```json\n" + RECORDINGS["json"].replace("67.25", "null") + "\n```", "talk.json")
    assert (said(text), place(text, "corner")) == (SAID, "00:01:05")


@pytest.mark.parametrize(
    "layout",
    [
        "00:0{0}.000 --> 00:0{0}.900\n{1}\n\n",
        "{0}\n00:00:0{0},000 --> 00:00:0{0},900\n{1}\n\n",
        "{0}\n00:00:0{0},000 --> 00:00:0{0},900\n{1}\n",
        "{0}\n\n00:00:0{0},000 --> 00:00:0{0},900\n\n{1}\n\n",
        "0:00:0{0}.000,0:00:0{0}.900\n{1}\n\n",
        "0:0:{0}.0 --> 0:0:{0}.900\n{1}\n",
    ],
)
@pytest.mark.parametrize("opening", ["", "WEBVTT\n\n"])
def test_a_number_that_is_said_is_kept(opening, layout):
    cues = enumerate(["Born in", "1950", "at number\n7", "and left in\n1970"], 1)
    assert read(opening + "".join(layout.format(*cue) for cue in cues)).body.split() == [
        *("Born", "in", "1950", "at", "number", "7", "and", "left", "in", "1970")
    ]
