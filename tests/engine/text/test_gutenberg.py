import pytest

from via_tui.engine.text.gutenberg import gutenberg_title
from via_tui.engine.text.gutenberg_notices import without_gutenberg

START, END = (f"\n*** {edge} OF THIS PROJECT GUTENBERG EBOOK TIDES ***\n" for edge in ("START", "END"))
HEADER = "The Project Gutenberg Etext of Tides, by Anon\n\nPlease keep this.\n\nTitle: Tides\n\nEdition: 10\n\n"
TERMS = "***START**THE SMALL PRINT!**FOR PUBLIC DOMAIN ETEXTS**START***\nSome terms.\n\nMore terms.\n"
SMALL_PRINT = f"{TERMS}*END THE SMALL PRINT! FOR PUBLIC DOMAIN ETEXTS*Ver.1*END*\n\n"
CLOSING = "End of Project Gutenberg Etext of Tides, by Anon\n\n"
EBB, FLOOD = "The water left the bay.\n\n", "It came back by night.\n\n"


def kept(text):
    return without_gutenberg(text).split()


@pytest.mark.parametrize(
    "text",
    [
        HEADER + SMALL_PRINT + EBB + CLOSING,
        HEADER + SMALL_PRINT.replace("*END THE", "*END*THE") + "This etext was prepared by Al\n\n" + EBB,
        HEADER + TERMS + "**SMALL PRINT! Ver.04.29.93 FOR COPYRIGHT PROTECTED ETEXTS*END*\n\n" + EBB,
        HEADER + SMALL_PRINT + "The Project Gutenberg Etext of Tides\nby Anon\n\n" + EBB,
        HEADER + EBB + CLOSING + SMALL_PRINT,
        HEADER + EBB + SMALL_PRINT,
        HEADER + SMALL_PRINT + START + EBB + END,
        HEADER + START + SMALL_PRINT + EBB + END,
    ],
)
def test_the_small_print_goes_wherever_it_stands(text):
    assert (kept(text), gutenberg_title(text)) == (EBB.split(), "Tides")


@pytest.mark.parametrize(
    "notice",
    [
        "Note: Project Gutenberg also has an HTML version of this\n      file. See 1-h.htm\n\n"
        "      Images of the original pages are available at\n      a library.",
        "Note:\n\nProject\xa0Gutenberg also has an HTML version of this file.",
        "[Illustration]",
        "[Transcriber's Note: a word [sic] is missing.\n\nSo is another.]",
        "Transcriber’s note: Two pages were torn\nin our copy.",
        "TRANSCRIBER'S NOTES\n\nTwo pages were torn in our copy.\n\nOld spellings are kept.\n\nPage 4: a comma",
        "  +--------------------+\n  | Transcriber's Note: |\n  |   |\n  | Two pages were torn. |\n  +--------+",
        "<<THIS ELECTRONIC VERSION OF THE WORKS\nIS NOT FOR SALE.>>",
        "End of Project Gutenberg's Ebb, by Anon",
    ],
)
def test_a_notice_inside_the_book(notice):
    assert kept(f"{START}\n{EBB}{notice}\n\n{FLOOD}{END}") == (EBB + FLOOD).split()


def test_a_note_at_the_end_takes_its_list_of_changes():
    assert kept(f"{START}{EBB * 50}Transcriber's Notes:\n\nbey, bay\n\nlefft, left\n{END}") == EBB.split() * 50


def test_a_caption_and_a_footnote_lose_only_their_labels():
    assert kept("[Illustration: Low tide]\n\n[Footnote A: At noon.]") == ["[Low", "tide]", "[At", "noon.]"]


@pytest.mark.parametrize("text", ["Transcriber's note: the tape ends.\n", HEADER + EBB, "An [illustration] of it"])
def test_other_texts_lose_nothing(text):
    assert without_gutenberg(text) == text
