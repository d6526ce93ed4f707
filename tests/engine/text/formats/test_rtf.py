import pytest
from hypothesis import given, seed
from hypothesis import strategies as st

from tests.engine.text.formats.test_documents import titles, words
from via_tui.engine.base.errors import TextError
from via_tui.engine.text import Text
from via_tui.engine.text.document import GUESS
from via_tui.engine.text.formats.blocks import from_blocks
from via_tui.engine.text.formats.rtf import rtf_blocks

FONTS = r"{\fonttbl{\f0\froman\fcharset0 Times;}{\f1\fcharset204 Arial;}{\f2\fcharset128 Mincho;}{\f3\fcharset2 Sym;}}"
STYLES = (
    r"{\stylesheet{\ql Normal;}{\s1\b\sbasedon0 heading 1;}{\*\cs10\additive Font;}{\s2\sbasedon1 Mine;}"
    r"{\s3 Title;}{\s4 toc 1;}{\s5\outlinelevel1 Lesser;}}"
)


def rtf(body, head=r"\ansi\ansicpg1252\deff0" + FONTS + STYLES):
    return rf"{{\rtf1{head}{{\colortbl;\red0;}}{body}}}".encode("latin-1")


def read(data):
    return Text(from_blocks(rtf_blocks(data, "a.rtf"), "a", GUESS))


@pytest.mark.parametrize(
    ("body", "expected"),
    [
        ("{\\b har}bo\r\nur\\tab wall\\line gate\\par quay\\\nside", "harbour wall gate quay side"),
        (
            r"caf\'e9 don\rquote t to\emdash day well\_known har\-bour a\~b \{c\}",
            "café don't to day well-known harbour a b c",
        ),
        (r"{\f1 \'ec\'e8\'f0} \'e0 {\f2 \'93\'fa\'95\\}{\f3 a}", "мир à 日表"),
        (r"na\u239?ve na\u239\'69ve {\uc2 na\u239 iive} {\uc0 na\u239 ve} na{\u239}ve", " ".join(["naïve"] * 5)),
        (r"\u-10240?\u-9216? \u-21504?", "\U00010000 가"),
        (r"{\upr{?ukasz}{\*\ud{\uc0\u321 ukasz}}} came", "łukasz came"),
        (r"{\info{\title no}}{\*\generator no;}{\header no\par}{\footerf no}{\*\unheardof no}yes", "yes"),
        (r"mill{\super\chftn{\footnote\pard\plain no\par}} race{\*\atnid no}{\*\annotation no}", "mill race"),
        (r"a {\v no }\v no \v0 b {\deleted no}{\revised c} \v no\plain  d", "a b c d"),
        (r"wind{\deleted\par}mill\par {\pard\dropcapli3 B\par}oats", "windmill boats"),
        (r'{\field{\*\fldinst{HYPERLINK "no"}}{\fldrslt yes}} {\field{\fldinst PAGE}{\fldrslt 2}}', "yes"),
        (r"{\field{\*\fldinst { TOC \\o}}{\fldrslt no\par no\par}}{\s4 no\par}yes", "yes"),
        (r"\trowd\cellx9\intbl a\cell b\nestcell{\nonesttables no}c\cell\row\pard d", "a b c d"),
        (r"{\listtext a.\tab}one {\pict\bin4 }}}} 0aff}two{\xe no}", "one two"),
        (r"an{\shp{\*\shpinst{\sp{\sn no}{\sv no}}{\shptxt box\par}}{\shprslt no\par}}chor", "anchor box"),
        (r"mill{\super 12} 1{\super st} H{\sub 2}O weir\super 3\nosupersub  dam{\up6 4}", "mill 1st h2o weir dam"),
        (r"one}\par two{", "one two"),
    ],
)
def test_the_words_of_the_text(body, expected):
    assert words(read(rtf(body))) == expected


@pytest.mark.parametrize(
    ("head", "body"),
    [
        (r"\ansi", r"\'e9"),
        (r"\mac", r"\'8e"),
        (r"\pc", r"\'82"),
        (r"\ansi\ansicpg65001", r"\'c3\'a9"),
        (r"\ansi", "é"),
        (r"\ansi", "Ã©"),
        (r"\ansi\ansicpg1251\deff0" + FONTS, r"\'e9"),
    ],
)
def test_code_pages(head, body):
    assert words(read(rtf(f"caf{body}", head))) == "café"


def test_heading_styles_and_outline_levels():
    lines = [(r"\s3", "Tides"), (r"\s1", "Ebb"), (r"\s5", "Slack"), ("", "one"), (r"\s2", "Flood"), ("", "two")]
    lines += [(r"\outlinelevel0", "Neap"), ("", "three")]
    text = read(rtf("".join(rf"\pard\plain{style} {line}\par" for style, line in lines)))
    assert (text.title, titles(text), words(text)) == ("Tides", ["Ebb", "Flood", "Neap"], "one two three")
    assert text.location(0) == "1.1 ¶1"


def test_an_interview():
    text = read(rtf(r"{\b Interviewer:}\tab Where to?\par\par {\b Guest:}\tab To sea.\par\par " * 4))
    assert (text.speakers, words(text)) == (["Interviewer", "Guest"], " ".join(["where to to sea"] * 4))


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (rtf("{" * 300 + "}" * 300), "nested more than 200"),
        (rtf("cut short")[:-4], "damaged or incomplete"),
        (rtf(r"\'e9", r"\ansicpg99"), "code page, 99"),
    ],
)
def test_refusals(data, cause):
    with pytest.raises(TextError, match=f"a.rtf: .*{cause}"):
        read(data)


@seed(5)
@given(st.lists(st.text("aé мア😀{}\\", min_size=1), min_size=1))
def test_any_text_comes_back(paragraphs):
    def escaped(text):
        units = memoryview(text.encode("utf-16")[2:]).cast("h")
        return "".join(rf"\u{unit}?" for unit in units) + r"\par "

    assert [block.text for block in rtf_blocks(rtf("".join(map(escaped, paragraphs))), "a.rtf")] == paragraphs


SCRAPS = r"{ } \ \* \u-1 \u9999999999 \uc-1 \bin9 \'f \par \cell \shptxt \ud \upr \stylesheet \s1 \f2 \field \fldinst é"


@seed(5)
@given(st.lists(st.sampled_from([*SCRAPS.split(), " a"])))
def test_nonsense_gives_a_text_or_a_message(scraps):
    try:
        assert set(words(read(rtf("".join(scraps))))).isdisjoint("{}\\")
    except TextError as error:
        assert str(error).startswith("a.rtf: ")
