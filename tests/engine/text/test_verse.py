"""A passage can keep the lines of verse, but never a printer's lines of prose."""

import pytest

from via_tui.engine.evidence.concordance import passage
from via_tui.engine.text import read_text
from via_tui.engine.text.document import ReadingOptions

VERSE = """To be, or not to be, that is the question,
Whether 'tis nobler in the mind to suffer
The slings and arrows of outrageous fortune,
Or to take arms against a sea of troubles
And by opposing end them, and to sleep
No more, and by a sleep to say we end.
"""
PROSE = """I will tell you why; so shall my anticipation
prevent your discovery, and your secrecy to the
King and Queen moult no feather, though of late
I have, but wherefore I know not, lost all my
mirth, forgone all custom of exercises.
"""
PLAY = f"ACT I\n\nSCENE I.\n\nHAMLET.\n{PROSE}\nHORATIO.\n{VERSE}\nHAMLET.\n{PROSE}\nHORATIO.\n{VERSE}"


@pytest.fixture
def around(write):
    def around(content, kind, word, **options):
        text = read_text([write("a.txt", content)], options=ReadingOptions(kind=kind))
        at = text.form_ids.tolist().index(text.forms.index(word))
        found = passage(text, at, at + 1, 60, **options)
        return found.left + found.match + found.right

    return around


@pytest.mark.parametrize(("content", "kind"), [(VERSE, "verse"), (PLAY, "play")], ids=["poem", "play"])
def test_verse_has_its_lines_only_on_request(around, content, kind):
    assert "to suffer / The slings and arrows of outrageous fortune, / Or" in around(
        content, kind, "arrows", line_end=" / "
    )
    assert "to suffer The slings and arrows of outrageous fortune, Or" in around(content, kind, "arrows")


@pytest.mark.parametrize(("content", "kind"), [(PROSE, "prose"), (PLAY, "play")], ids=["essay", "play"])
def test_prose_runs_on_even_where_its_lines_begin_with_capitals(around, content, kind):
    assert "to the King and Queen moult no feather, though of late I have" in around(
        content, kind, "moult", line_end=" / "
    )
