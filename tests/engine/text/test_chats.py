import pytest

from tests.engine.text.formats.test_documents import read, run, word_file, words
from tests.engine.text.test_speakers import place, said
from via_tui.engine.text.document import ReadingOptions

MESSAGES = [("Ida Vance", "What went up?"), ("Ben Low", "The rent.\nPlan B: move"), ("Ida Vance", "so [not] fair")]
SAID = {"ida vance": "what went up so not fair", "ben low": "the rent plan b move"}


def chat(layout, messages=MESSAGES):
    return "".join(layout.format(who=who, says=says, m=10 + at) + "\n" for at, (who, says) in enumerate(messages))


def android(*lines):
    return read("".join(f"04/05/2024, 18:{10 + at} - {line}\n" for at, line in enumerate(lines)))


def iphone(*lines):
    return "".join(f"[04/05/2024, 18:{10 + at}:00] {line}\n" for at, line in enumerate(lines))


@pytest.mark.parametrize(
    "layout",
    [
        "04/05/2024, 18:{m} - {who}: {says}",
        "5/4/24, 6:{m}\u202fPM - {who}: {says}",
        "4/5/24, 6:{m}\xa0p.\xa0m. - {who}: {says}",
        "04.05.24, 18:{m} - {who}: {says}",
        "4.5.2024 klo 18.{m} - {who}: {says}",
        "04-05-2024 18:{m} - {who}: {says}",
        "2024-05-04, 18 h {m} - {who}: {says}",
        "04/05/2024 à 18:{m} - {who}\xa0: {says}",
        "04/05/24 6:{m} da tarde - {who}: {says}",
        "2024/5/4 下午6:{m} - {who}: {says}",
        "2024. 5. 4. 오후 6:{m} - {who}: {says}",
        "[04/05/2024, 18:{m}:07] {who}: {says}",
        "\u200e[5/4/24, 6:{m}:07\u202fPM] ~\u202f{who}: {says}",
        "[04.05.24, 18:{m}:07] \u202a{who}\u202c: {says}",
        "[18:{m}, 04/05/2024] {who}: {says}",
        "[04/05, 6:{m} pm] {who}: {says}",
        "04/05/2024 18:{m}:07: {who}: {says}",
        "[2024-05-04 18:{m}] {who}: {says}",
        "18:{m}:07 From {who} to Everyone:\n\t{says}",
        "18:{m}:07\t From  {who} : {says}",
        "2024-05-04 18:{m}:07 From {who} To Cy Reed(Direct Message):\n\t{says}\n",
        "{who} — 04/05/2024 18:{m}\n{says}",
        "{who} — Today at 6:{m} PM\n{says}",
        "{who}\n — \n6:{m} PM\n{says}",
        "[04-May-24 06:{m} PM] {who}\n{says}\n",
        "{who}, [04.05.2024 18:{m}]\n{says}\n",
        "{who}, [4 May 2024 at 18:{m}:07]:\n{says}\n",
        "{who}\n  May 4th, 2024 at 6:{m} PM\n{says}",
        "May 04, 2024  6:{m}:07 PM\n{who}\n{says}\n",
    ],
)
def test_each_layout(layout):
    text = read(chat(layout), "chat.txt")
    assert (said(text), len(text.sections), text.document.was_read_otherwise) == (SAID, 1, True)
    assert "11" in place(text, "rent")


def test_inside_word():
    lines = chat("04/05/2024, 18:{m} - {who}: {says}").split("\n")
    text = read(word_file(*map(run, lines)))
    assert (said(text), place(text, "rent")) == (SAID, "04/05/2024, 18:11")


@pytest.mark.parametrize(
    "notice",
    [
        "Messages and calls are end-to-end encrypted. Tap to learn more.",
        'Ida created group "Rents: May"',
        'Ida changed the subject from "Rents" to "Rents: June"',
        "Ida added +44 7700 900123",
        "Ida hat die Gruppe „Miete: Mai“ erstellt.",
        *("Ida: <Media omitted>", "Ida: <Medien ausgeschlossen>", "Ida: IMG-20240504-WA0001.jpg (file attached)"),
        *("Ida: This message was deleted", "Ida: You deleted this message", "Ida: Ce message a été supprimé"),
        *("Ida: null", "Ida: Missed voice call", "Ida: location: https://maps.example/?q=1,2"),
    ],
)
def test_android_s_notices(notice):
    text = android(notice, "Ida: Go", "+44 7700 900123: No <This message was edited>", "Ida: Do")
    assert said(text) == {"ida": "go do", "+44 7700 900123": "no"}
    assert text.notes[-1].endswith("were left out: 2.")


@pytest.mark.parametrize(
    "notice",
    [
        "Rents: \u200eMessages and calls are end-to-end encrypted. No one else can read them.",
        *("Rents: \u200eIda created this group", "Rents: \u200eYou created group “Rents”", "Ben: \u200eBen left"),
        *("Ben: \u200eIda added Ben", "Rents: \u200eIda added you", "Ida: \u200eIda changed this group's icon"),
        *("Ida: \u200eimage omitted", "Ida: \u200eGIF omitted", "Ida: \u200eBild weggelassen"),
        *("Ida: Lease.pdf • \u200e3 pages \u200edocument omitted", "Ida: \u200e<attached: 01-PHOTO.jpg>"),
        *("Ida: \u200eThis message was deleted.", "Ida: \u200eMissed video call, \u200eTap to call back"),
    ],
)
def test_an_iphone_s_notices(notice):
    text = read(iphone(notice, "Ida: Go \u200eimage omitted", "Ben: No \u200e<This message was edited>", "Ida: Do"))
    assert said(text) == {"ida": "go do", "ben": "no"}


def test_an_iphone_marks_its_notices_in_any_language():
    content = iphone("Vuokra: \u200eIda loi ryhmän", "Ida: Mene", "Ben: Ei")
    content += "\u200e" + iphone("Ida: Katso \u200ekuva jätetty pois")
    assert said(read(content)) == {"ida": "mene katso", "ben": "ei"}


@pytest.mark.parametrize(
    ("typed", "counted"),
    [
        *(("Ben added salt", "ben added salt"), ("The bus left", "the bus left"), ("Ben absent", "ben absent")),
        *(("<sigh>", "sigh"), ("sad :[ really", "sad really"), ("Days:\nMonday\nToday", "days monday today")),
    ],
)
def test_what_is_typed_counts(typed, counted):
    text = android("Ben: Go", f"Ida: {typed}", "Ben: Do")
    assert (said(text)["ida"], len(text.notes)) == (counted, 1)


def test_names_from_an_address_book():
    assert said(android("Mum: Go", "my love 🌻: No", "my love 🌻: So")) == {"mum": "go", "my love 🌻": "no so"}


def test_a_very_long_message():
    assert android("Ida: Go", "Ben: " + "No and no. " * 900).speakers == ["Ida", "Ben"]


def test_a_phrase_stops_with_its_message():
    text = android("Ida: one", "Ida: two", "Ben: three")
    assert text.paragraph_starts.tolist() == [0, 1, 2]


@pytest.mark.parametrize("stamp", ["", "[18:10] ", "18:10 ", "[2024-05-04 18:10:07] ", "2024-05-04T18:10:07 "])
def test_irc(stamp):
    lines = ["*** ida_ has joined #rents", "<ida_> ben: go", "<@ben|away> no", "-!- cy has quit", "< ida_> do"]
    assert said(read("".join(f"{stamp}{line}\n" for line in lines))) == {"ida_": "ben go do", "ben|away": "no"}


def test_slack():
    text = read(
        "Ida  6:10 PM\nGo :smile: (edited)\n6:11 PM\nnow\n2 replies\nLast reply 3 days agoView thread\n\n"
        "Monday, May 6th\n\nBen  9:00 AM\njoined #rents.\n\nBen  9:01 AM\nNo\nimage.png\n\nIda  9:02 AM\nDo"
    )
    assert said(text) == {"ida": "go now do", "ben": "no"}


def test_what_zoom_and_telegram_quote_counts_once():
    messages = [("Ida", "Go"), ("Ben", 'Reacted to "Go" with 👍'), ("Ben", 'Replying to "Go"\n\nNo'), ("Ida", "Do")]
    assert said(read(chat("00:{m}:07\t{who}:\t{says}", messages))) == {"ida": "go do", "ben": "no"}
    messages = [("Ida", "[ Photo ]\nGo"), ("Ben", "[In reply to Ida]\nNo"), ("Ida", "Do")]
    assert said(read(chat("{who}, [04.05.2024 18:{m}]\n{says}\n", messages))) == {"ida": "go do", "ben": "no"}


@pytest.mark.parametrize(
    "content",
    [
        "2024-05-04 18:10:07 INFO: up\n2024-05-04 18:10:08 ERROR: down\n2024-05-04 18:10:09 INFO: up",
        "04/05/2024, 08:10 - Woke.\n04/05/2024, 09:10 - Shop: milk.\n04/05/2024, 10:10 - Slept.",
        "Posted 4 May 2024 18:10\nRents rose.\nUpdated 5 May 2024 18:10\nThey fell.\n" * 2,
        "Monday 6 May 2024 08:10\nIt rained.\nTuesday 7 May 2024 08:10\nIt snowed.\n" * 2,
        "4 May 2024 08:10\nIt rained.\n\n5 May 2024 08:10\nIt snowed.\n\n" * 2,
        "Take this.\n\n" + chat("04/05/2024, 18:{m} - {who}: {says}") + "\nIt shows a great deal." * 200,
        "The keys:\n<Left> goes left,\nby one.\n<Tab> fills in\nthe rest.\n* Try them.",
        "* one thing\n* another\n--- a third",
    ],
    ids=lambda content: content[:20],
)
def test_no_false_alarm(content):
    text = read(content)
    assert (text.speakers, words(text)) == ([], words(read(content, options=ReadingOptions(kind="prose"))))


@pytest.mark.parametrize("layout", ["<{who}> {says}", "[18:{m}] {who}: {says}", "{who}  6:{m} PM\n{says}"])
def test_a_transcript_that_looks_like_a_chat_keeps_its_remarks_apart(layout):
    text = read(chat(layout, [("Ida", "Go [laughs]"), ("Ben", "No"), ("Ida", "Do"), ("Ben", "So")]))
    assert (said(text), text.document.was_read_otherwise) == ({"ida": "go do", "ben": "no so"}, False)


def test_the_analyst_overrules():
    content = iphone("Ida: Go", "Ben: image omitted", "Ida: Do")
    assert words(read(content, options=ReadingOptions(kind="prose"))) == "ida go ben image omitted ida do"
