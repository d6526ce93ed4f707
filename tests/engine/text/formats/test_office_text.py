"""What Word and LibreOffice keep in a file, but do not show as it is stored."""

import pytest

from tests.engine.text.formats.test_documents import W, odt, read, run, words, zipped

STYLES = (
    '<w:style w:styleId="Secret"><w:rPr><w:vanish/></w:rPr></w:style>'
    '<w:style w:styleId="Aside"><w:basedOn w:val="Secret"/></w:style>'
    '<w:style w:styleId="Mark"><w:rPr><w:vertAlign w:val="superscript"/></w:rPr></w:style>'
    '<w:style w:styleId="Loop"><w:basedOn w:val="Loop"/></w:style>'
)


def document(body):
    parts = {"document": f"<w:document {W}>{body}</w:document>", "styles": f"<w:styles {W}>{STYLES}</w:styles>"}
    return read(zipped({f"word/{name}.xml": content for name, content in parts.items()}))


def p(content, settings=""):
    return f"<w:p><w:pPr>{settings}</w:pPr>{content}</w:p>"


def styled(text, settings):
    return f"<w:r><w:rPr>{settings}</w:rPr><w:t>{text}</w:t></w:r>"


def control(content, settings):
    return f"<w:sdt><w:sdtPr>{settings}</w:sdtPr><w:sdtContent>{content}</w:sdtContent></w:sdt>"


DELETED = "<w:rPr><w:del/></w:rPr>"


@pytest.mark.parametrize(
    ("body", "expected"),
    [
        (p(run("B"), '<w:framePr w:dropCap="margin"/>') + p(run("oats")), "boats"),
        (p(run("a"), '<w:framePr w:dropCap="none"/>') + p(run("boat")), "a boat"),
        (p(run("wind"), DELETED) + p("", "<w:rPr><w:moveFrom/></w:rPr>") + p(run("mill")), "windmill"),
        (f"<w:tc>{p(run('a'), DELETED)}</w:tc>" + p(run("b"), DELETED), "a b"),
        (f"<w:tr><w:trPr><w:del/></w:trPr><w:tc>{p(run('no'))}</w:tc></w:tr>" + p(run("yes")), "yes"),
        (p(run("yes ") + styled("no", '<w:rStyle w:val="Aside"/>'), '<w:pStyle w:val="Loop"/>'), "yes"),
        (p(run("no ") + styled("yes", '<w:vanish w:val="0"/>'), '<w:pStyle w:val="Secret"/>'), "yes"),
        (p(control(run("no "), "<w:showingPlcHdr/>") + control(run("yes"), '<w:showingPlcHdr w:val="0"/>')), "yes"),
        (p(run("mill") + styled("1", '<w:rStyle w:val="Mark"/>') + styled("2", '<w:position w:val="6"/>')), "mill"),
        (p(run("mill") + '<w:r><w:footnoteReference w:customMarkFollows="1"/><w:t>ed</w:t></w:r>'), "mill"),
        (p(run("H") + styled("2", '<w:vertAlign w:val="subscript"/>') + run("O")), "h2o"),
    ],
)
def test_word(body, expected):
    assert words(document(body)) == expected


@pytest.mark.parametrize(
    "content",
    [
        '<p><span style-name="aside">no </span>yes</p><p style-name="secret">no</p>',
        "<p>yes <placeholder>no</placeholder></p>",
        '<section display="none"><p>no</p></section><section><p>yes</p></section>',
        '<p><hidden-paragraph is-hidden="true"/>no</p><p><number>a.</number>yes</p>',
        '<p><hidden-text is-hidden="true">no </hidden-text><hidden-text>yes</hidden-text></p>',
    ],
)
def test_open_document(content):
    styles = (
        '<style name="secret"><text-properties display="none"/></style><style name="aside" parent-style-name="secret"/>'
    )
    assert words(read(odt(styles + content))) == "yes"
