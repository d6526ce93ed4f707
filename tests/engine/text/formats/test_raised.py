"""Note marks above the line, in every format that can raise text."""

import re

import pytest

from tests.engine.text.formats.test_documents import odt, pdf, read, run, word_file, words

RAISED = re.compile(r"\^(.*?)\^")
ODT_STYLE = '<style name="up"><text-properties text-position="33% 58%"/></style>'


def in_every_format(line):
    """`line` has its raised text between two ^."""
    pieces = RAISED.split(line)
    above = '<w:r><w:rPr><w:vertAlign w:val="superscript"/></w:rPr><w:t>{}</w:t></w:r>'
    return {
        "md": line,
        "html": "<p>" + RAISED.sub(r"<sup>\1</sup>", line),
        "xml": "<TEI><text><p>" + RAISED.sub(r'<hi rend="sup">\1</hi>', line) + "</p></text></TEI>",
        "odt": odt(ODT_STYLE + "<p>" + RAISED.sub(r'<span style-name="up">\1</span>', line) + "</p>"),
        "docx": word_file("".join(above.format(text) if n % 2 else run(text) for n, text in enumerate(pieces))),
        "pdf": pdf([[(700, 11, RAISED.sub(r") Tj /F 7 Tf 4 Ts (\1) Tj /F 11 Tf 0 Ts (", line))]]),
    }


@pytest.mark.parametrize(
    ("line", "expected"),
    [
        ("the mill^1^ and weir^23^, the dam.^4,5^ Then rain^6–8^ fell", "the mill and weir the dam then rain fell"),
        ("the mill^a^ and weir^iv^ were sold^d^ there.^b^ Yes", "the mill and weir were sold there yes"),
        ("^1^In spring ^2^the mill^3^wheel turned", "in spring the mill wheel turned"),
        ("the 21^st^ day M^me^ Roy and W^m^ came", "the 21st day mme roy and wm came"),
        ("an area of 40 m^2^ or km^2^ said I^2^ then", "an area of m2 or km2 said i then"),
    ],
)
def test_a_note_mark_is_no_part_of_its_word(line, expected):
    for suffix, content in in_every_format(line).items():
        assert words(read(content, f"a.{suffix}")) == expected, suffix


def test_a_raised_number_does_not_lengthen_a_year():
    assert "1805¹" in read("<p>in 1805<sup>1</sup> too", "a.html").body
