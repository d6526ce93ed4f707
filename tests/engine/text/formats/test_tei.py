import pytest
from hypothesis import given, seed
from hypothesis import strategies as st

from via_tui.engine.base.errors import TextError
from via_tui.engine.io.xml import parse_xml
from via_tui.engine.text import Text, read_text
from via_tui.engine.text.document import ReadingOptions
from via_tui.engine.text.formats import tei

HEADER = "<teiHeader><fileDesc><titleStmt><title>{}</title></titleStmt></fileDesc></teiHeader>"
P5 = f'<TEI xmlns="http://www.tei-c.org/ns/1.0">{HEADER.format("Mill")}<text><body>{{}}</body></text></TEI>'
P4 = f"<TEI.2>{HEADER.format('Mill')}<text><body>{{}}</body></text></TEI.2>"


def read(body, frame=P5, **options):
    return Text(tei.read(parse_xml(frame.format(body).encode(), "a.xml", TextError), "a", ReadingOptions(**options)))


def words(text):
    return " ".join(text.forms[form] for form in text.form_ids)


def places(text):
    return [text.location(position) for position in range(len(text))]


@pytest.mark.parametrize("frame", [P5, P4])
@pytest.mark.parametrize(
    ("body", "expected"),
    [
        ("<p>one</p><p>two</p><lg><l>three</l><l>four</l></lg>", "one two three four"),
        ("<p><hi>W</hi>hole wo<supplied>r</supplied>d</p>", "whole word"),
        ("<table><row><cell>a</cell><cell>b</cell></row></table><list><item>c</item><item>d</item></list>", "a b c d"),
        ("<p>one<note>editor</note>two<fw>Head</fw> three<pb/>four<lb/>five</p>", "one two three four five"),
        ('<p>govern-\n <lb break="no"/>\n ment is</p>', "government is"),
        ('<p>govern<pb break="no"/><fw>Head</fw> ment</p>', "government"),
        ("<p>l<choice>\n<orig>ou</orig>\n<reg>ov</reg>\n</choice>e</p>", "love"),
        ("<p><choice><sic>teh</sic><corr>the</corr></choice></p>", "the"),
        ("<p><choice><abbr>Dr</abbr><expan>D<ex>octo</ex>r</expan></choice> <sic>Foo</sic></p>", "doctor foo"),
        ("<p><app><rdg>sullied</rdg><lem>solid</lem></app> <app><rdg>a</rdg><rdg>b</rdg></app></p>", "solid a"),
        ("<p>c<subst> <del>o</del> <add>a</add> </subst>t <del>dog</del></p>", "cat"),
        ("<p>one<gap><desc>torn</desc></gap>two</p>", "one two"),
        ("<p><w>I</w><w>do</w><w>n't</w><pc>,</pc><w>sir</w><c> </c><w>no</w></p>", "i don't sir no"),
        ('<p><w join="right">can</w> <w>not</w> <w>well</w><pc>-</pc><w>known</w></p>', "cannot well-known"),
        ("<p><s>One</s><s>Two</s><persName><forename>A</forename><surname>B</surname></persName></p>", "one two a b"),
        ('<castList><castItem>Miller</castItem></castList><div type="notes"><p>no</p></div><p>yes</p>', "yes"),
    ],
)
def test_the_words_of_the_text(frame, body, expected):
    text = read(body, frame)
    assert (text.title, words(text)) == ("Mill", expected)


PLAY = """<div1 type="prologue"><head>Prologue</head><sp><speaker>CHORUS</speaker><l>Hush</l></sp></div1>
<div1 type="act"><head>Act I</head><div2 type="scene"><head>A mill</head><stage>Enter Miller.</stage>
<sp who="#m"><speaker>Miller.</speaker><l>still<stage>aside</stage>wheel</l><l>rats</l></sp></div2>
<div2 type="scene"><sp who="#m"><speaker>Mil.</speaker><p>one<lb/>two</p><l n="40">three</l><l>four</l></sp></div2>
</div1>"""


def test_a_play():
    text = read(PLAY, P4)
    assert (text.kind, text.speakers) == ("play", ["Chorus", "Miller"])
    assert words(text) == "hush still wheel rats one two three four"
    assert places(text) == ["0.0.1", "1.1.1", "1.1.1", "1.1.2", "1.2.1", "1.2.2", "1.2.40", "1.2.41"]
    assert words(read(PLAY, stage_directions=True)).startswith("hush enter miller still aside wheel")


def test_a_play_after_its_dedication_is_still_divided_into_acts():
    text = read(f'<div type="dedication"><p>sir</p></div><div type="play">{PLAY}</div>')
    assert places(text)[-1] == "1.2.41"


def test_an_excerpt_keeps_its_numbers():
    text = read('<div type="act" n="3"><div type="scene" n="2"><sp who="a"><l n="3.2.7">so</l></sp></div></div>')
    assert places(text) == ["3.2.7"]


def test_verse_in_a_wrapping_division():
    book = '<div type="book"><head>Book</head><l>one<lb/>two</l><l>three</l></div>'
    text = read(f"<div><head>Poem</head>{book}{book}</div>")
    assert places(text) == ["I.1", "I.1", "I.2", "II.1", "II.1", "II.2"]
    assert [section.lines for section in text.sections] == [2, 2]


def test_a_transcript():
    text = read('<u who="#A">why<vocal><desc>laughs</desc></vocal></u><u who="#B">be<pause/>cause</u>')
    assert (text.kind, text.speakers, words(text)) == ("speech", ["A", "B"], "why be cause")
    assert places(text) == ["1 ¶1", "1 ¶2", "1 ¶2"]


def test_a_corpus_has_a_section_for_each_text():
    text = read(P4.format("<p>one</p>") + P4.format("<p>two</p>"), f"<teiCorpus>{HEADER.format('All')}{{}}</teiCorpus>")
    assert (text.title, words(text)) == ("All", "one two")
    assert [(section.number, section.title) for section in text.sections] == [(1, "Mill"), (2, "Mill")]


@seed(5)
@given(st.lists(st.tuples(st.sampled_from(["p", "l", "item", "cell", "u", "w"]), st.text("abc", min_size=2))))
def test_neighbours_stay_apart_and_words_stay_whole(parts):
    body = "".join(f"<{tag}>{word[0]}<hi>{word[1:]}</hi></{tag}>" for tag, word in parts)
    assert words(read(body)) == " ".join(word for _, word in parts)


def test_hamlet(corpus):
    text = read_text([corpus / "texts" / "hamlet.xml"])
    assert [section.number for section in text.sections] == [1, 2, 3, 4, 5]
    assert len(set(zip(text.section_of, text.chapter_of, strict=True))) == 20
    position = text.starts.searchsorted(text.body.index("To be or not to be"))
    assert (text.location(position), text.speakers[text.speaker_of[position]]) == ("3.1.64", "Hamlet")


@pytest.mark.parametrize(
    ("body", "expected"),
    [
        ("har-<lb/>bour har¬\n<lb/>bour har-\nbour har\xad<lb/>bour har∣bour", " ".join(["harbour"] * 5)),
        ("har<pc>-</pc><pb/><fw>Head</fw><lb/><hi>bour</hi> har<lb rend='hyphen'/>bour", "harbour harbour"),
        ("well-<lb/>known well-<lb break='no'/>known pre-<lb/>and post", "well-known well-known pre and post"),
        ("har-</p><p>bour har-<lb break='yes'/>bour", "har bour har bour"),
        (
            "<persName><forename>Al</forename><surname>Roy</surname></persName>'s <surname>Roy</surname>s",
            "al roy's roys",
        ),
        ("<placeName><settlement>Ayr</settlement><country>Scotland</country></placeName>", "ayr scotland"),
        ("<name><reg>Athenae, Greece</reg>Athens</name> <name><reg>Ayr</reg></name>", "athens ayr"),
        ("<restore><del>old</del></restore> <del><restore>no</restore></del>mill", "old mill"),
        ("<restore><subst><del>old</del><add>new</add></subst></restore>", "old"),
        ("a <delSpan spanTo='#z'/>no</p><p>no<anchor xml:id='z'/> b <delSpan spanTo='#z'/>c", "a b c"),
        ("<anchor xml:id='m'/>mill <app from='#m'><lem>mill</lem><rdg>hill</rdg></app> race", "mill race"),
        ("mill <app loc='1'><rdg>hill</rdg></app> <app loc='1'><lem>race</lem><rdg>lace</rdg></app>", "mill race"),
        ("mill<ref target='#n'>3</ref> <ref target='#n'>race</ref>", "mill race"),
    ],
)
def test_cut_words_names_and_changes(body, expected):
    assert words(read(f"<p>{body}</p>")) == expected


def test_an_apparatus_that_the_header_calls_separate():
    frame = P4.replace("</teiHeader>", '<variantEncoding method="location-referenced"/></teiHeader>')
    body = "<l>mill <app><rdg>hill</rdg></app> race <app><lem>race</lem><rdg>lace</rdg></app></l>"
    assert words(read(body, frame)) == "mill race"


def test_included_files_are_named():
    include = '<include xmlns="http://www.w3.org/2001/XInclude" href="{}.xml"/>'.format
    frame = P4.replace("</teiHeader>", include("people") + "</teiHeader>")
    assert "does not read: two.xml." in read("<p>one</p>" + include("two"), frame).notes[0]
    with pytest.raises(TextError, match=r"one\.xml, two\.xml"):
        read(include("one") + include("two"))
