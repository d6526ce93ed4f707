"""Word, PDF, EPUB and OpenDocument files, each made here, and one text in every format."""

import csv
import html
import io
import subprocess
import sys
import zipfile
from collections import Counter
from pathlib import Path

import docx
import pytest
from docx.oxml import parse_xml
from hypothesis import given, seed, settings
from hypothesis import strategies as st

from via_tui.engine.base.errors import TextError
from via_tui.engine.text import Text, read_text
from via_tui.engine.text.document import GUESS, ReadingOptions
from via_tui.engine.text.formats.dispatch import read_document

W = 'xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main"'
MC = 'xmlns:mc="http://schemas.openxmlformats.org/markup-compatibility/2006"'


def read(data, name="file", options=GUESS):
    return Text(read_document(data.encode() if isinstance(data, str) else data, Path(name), options))


def words(text):
    return " ".join(text.forms[number] for number in text.form_ids)


def titles(text):
    return [section.title for section in text.sections]


def zipped(members):
    with zipfile.ZipFile(buffer := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in members.items():
            archive.writestr(name, content)
    return buffer.getvalue()


def saved(document):
    document.save(buffer := io.BytesIO())
    return buffer.getvalue()


def word_file(*paragraphs):
    document = docx.Document()
    for content in paragraphs:
        document.element.body.insert(-1, parse_xml(f"<w:p {W} {MC}>{content}</w:p>"))
    return saved(document)


def run(text):
    return f'<w:r><w:t xml:space="preserve">{text}</w:t></w:r>'


def pdf(pages, bookmarks=(), trailer=""):
    """A page is a list of (height, type size, line), and a bookmark is (title, page from 0)."""
    first, outline = 5, 5 + 2 * len(pages)
    kids = " ".join(f"{first + 2 * n} 0 R" for n in range(len(pages)))
    objects = [
        "<</Type/Catalog/Pages 2 0 R/Outlines 4 0 R>>",
        f"<</Type/Pages/Kids[{kids}]/Count {len(pages)}/MediaBox[0 0 595 842]/Resources<</Font<</F 3 0 R>>>>>>",
        "<</Type/Font/Subtype/Type1/BaseFont/Helvetica/Encoding/WinAnsiEncoding>>",
        f"<</First {outline} 0 R>>" if bookmarks else "<<>>",
    ]
    for lines in pages:
        stream = "\n".join(f"BT /F {size} Tf 50 {y} Td ({line}) Tj ET" for y, size, line in lines)
        stream = stream or "BI /W 1 /H 1 /BPC 8 /CS /G ID x EI"
        objects.append(f"<</Type/Page/Parent 2 0 R/Contents {len(objects) + 2} 0 R>>")
        objects.append(f"<</Length {len(stream)}>>stream\n{stream}\nendstream")
    for number, (title, page) in enumerate(bookmarks, 1):
        after = f"/Next {outline + number} 0 R" if number < len(bookmarks) else ""
        objects.append(f"<</Title({title})/Dest[{first + 2 * page} 0 R/Fit]{after}>>")
    body = "".join(f"{number} 0 obj\n{content}\nendobj\n" for number, content in enumerate(objects, 1))
    return f"%PDF-1.4\n{body}trailer\n<</Root 1 0 R{trailer}>>\n%%EOF\n".encode("cp1252")


def flow(*lines):
    return [(740 - 14 * number, 11, line) for number, line in enumerate(lines)]


def epub(pages, **extra):
    items = "".join(f'<item id="p{n}" href="page%20{n}.xhtml" media-type="application/xhtml+xml"/>' for n in pages)
    order = "".join(f'<itemref idref="p{n}"/>' for n in pages)
    return zipped(
        {
            "mimetype": "application/epub+zip",
            "META-INF/container.xml": '<container><rootfiles><rootfile full-path="b/p.opf"/></rootfiles></container>',
            "b/p.opf": f'<package xmlns="http://www.idpf.org/2007/opf"><manifest>{items}'
            '<item id="nav" href="nav.xhtml" properties="nav" media-type="application/xhtml+xml"/>'
            f'</manifest><spine><itemref idref="nav"/>{order}</spine></package>',
            "b/nav.xhtml": "<html><body><h1>Contents</h1></body></html>",
            **{
                f"b/page {n}.xhtml": f"<html><head><title/></head><body>{pages[n]}</body></html>" for n in sorted(pages)
            },
            **{f"META-INF/{name}.xml": content for name, content in extra.items()},
        }
    )


def odt(content, manifest="<manifest/>"):
    return zipped(
        {
            "mimetype": "application/vnd.oasis.opendocument.text",
            "META-INF/manifest.xml": manifest,
            "content.xml": f'<d xmlns="urn:oasis:names:tc:opendocument:xmlns:text:1.0">{content}</d>',
        }
    )


def in_every_format(chapters):
    """`chapters` has a list of paragraphs for each heading."""

    def tagged(heading, paragraph, around="{}"):
        return [
            around.format(heading.format(title) + "".join(paragraph.format(html.escape(p, False)) for p in paragraphs))
            for title, paragraphs in chapters.items()
        ]

    word, table = docx.Document(), io.StringIO()
    csv.writer(table).writerows([("title", "text"), *((title, "\n\n".join(p)) for title, p in chapters.items())])
    for title, paragraphs in chapters.items():
        word.add_heading(title)
        for paragraph in paragraphs:
            word.add_paragraph(paragraph)
    pages = [
        [(780, 18, title), *((740 - 40 * n, 11, p) for n, p in enumerate(paragraphs))]
        for title, paragraphs in chapters.items()
    ]
    divisions = "".join(tagged("<head>{}</head>", "<p>{}</p>", "<div>{}</div>"))
    return {
        "txt": "".join(tagged("{}\n\n", "{}\n\n")),
        "md": "".join(tagged("## {}\n\n", "{}\n\n")),
        "html": "".join(tagged("<h1>{}</h1>", "<p>{}</p>")),
        "xml": f'<TEI xmlns="http://www.tei-c.org/ns/1.0"><text><body>{divisions}</body></text></TEI>',
        "epub": epub(dict(enumerate(tagged("<h1>{}</h1>", "<p>{}</p>")))),
        "odt": odt("".join(tagged("<h>{}</h>", "<p>{}</p>"))),
        "docx": saved(word),
        "pdf": pdf(pages),
        "csv": table.getvalue(),
    }


CHAPTERS = {
    "Chapter 1": ["The angels sang in a café.", "An angel’s song is well-known, they don’t doubt."],
    "Chapter 2": ["Singing governs the government.", "Angelic songs were sung."],
}


@pytest.mark.slow
@pytest.mark.parametrize("suffix", ["md", "html", "xml", "epub", "odt", "docx", "pdf", "csv"])
def test_the_same_words_give_the_same_root_groups(via, write, suffix):
    files = in_every_format(CHAPTERS)
    expected = via("roots", write("a.txt", files["txt"]), "--all", "--format", "json")
    for name in (f"a.{suffix}", "no extension", *(["lying.txt"] if suffix != "md" else [])):
        path = write(name, files[suffix])
        assert via("roots", path, "--all", "--format", "json") == expected
        text = read_text([path])
        assert [(section.title, section.words) for section in text.sections] == [("Chapter 1", 14), ("Chapter 2", 8)]


@pytest.mark.slow
@seed(5)
@settings(max_examples=15, deadline=None)
@given(st.lists(st.lists(st.text("abcdeé", min_size=2, max_size=7), min_size=1, max_size=8), min_size=2, max_size=8))
def test_no_format_loses_or_joins_words(paragraphs):
    lines = [" ".join(paragraph) + "." for paragraph in paragraphs]
    chapters = {"Chapter 1": [f"first {line}" for line in lines[:1]], "Chapter 2": lines[1:]}
    expected = Counter(["first", *(word for paragraph in paragraphs for word in paragraph)])
    for suffix, content in in_every_format(chapters).items():
        assert Counter(words(read(content, f"a.{suffix}")).split()) == expected, suffix


@pytest.mark.parametrize("suffix", ["md", "html", "epub", "odt", "docx", "pdf", "csv"])
def test_a_transcript_s_speakers_are_known_in_every_format(suffix):
    turns = [
        ["Interviewer: Where did you go?", "Guest: To sea.", "Interviewer: Why?", "Guest: For work."],
        ["Interviewer: And then?", "Guest: Home.", "Interviewer: Alone?", "Guest: Yes."],
    ]
    text = read(in_every_format(dict(zip(CHAPTERS, turns, strict=True)))[suffix], f"a.{suffix}")
    assert (text.kind, words(text)) == ("speech", "where did you go to sea why for work and then home alone yes")


def test_plain_text_loads_no_library_for_other_formats(write):
    script = (
        "import sys, pathlib; from via_tui.engine.text import read_text; read_text([pathlib.Path(sys.argv[1])]);"
        "sys.exit(any(name in sys.modules for name in ('lxml', 'pypdfium2', 'markdown_it')))"
    )
    assert subprocess.run([sys.executable, "-c", script, write("a.txt", "Some words.")]).returncode == 0


def test_word_styles_tables_and_margins():
    document = docx.Document()
    document.sections[0].header.paragraphs[0].text = "header"
    document.styles.add_style("Mine", 1).base_style = document.styles["Heading 1"]
    document.add_heading("Tides", 0)
    document.add_heading("Ebb", 1)
    document.add_heading("Slack", 3)
    document.add_comment(document.add_paragraph("one\ntwo\tthree").runs, "comment")
    document.add_paragraph("Flood", "Mine")
    row = document.add_table(1, 3).rows[0]
    row.cells[0].merge(row.cells[1]).text, row.cells[2].text = "four", "five"
    text = read(saved(document))
    assert (text.title, titles(text), words(text)) == ("Tides", ["Ebb", "Flood"], "one two three four five")
    assert text.location(0) == "1.1 ¶1"


def test_word_runs_changes_fields_and_boxes():
    def field(instruction):
        marks = '<w:fldChar w:fldCharType="begin"/><w:instrText>{}</w:instrText><w:fldChar w:fldCharType="separate"/>'
        return f"<w:r>{marks.format(instruction)}</w:r>"

    end, box = '<w:r><w:fldChar w:fldCharType="end"/></w:r>', f"<w:txbxContent><w:p>{run('box')}</w:p></w:txbxContent>"
    data = word_file(
        field(" TOC \\o ") + run("contents") + field("PAGEREF x") + end,
        run("entry") + end,
        run("gov") + "<w:proofErr/>" + run("ern") + f"<w:ins>{run('ment ')}</w:ins><w:del>{run('cut')}</w:del>",
        field("HYPERLINK target") + run("well") + end + "<w:r><w:noBreakHyphen/></w:r>" + run("known"),
        f"<w:moveFrom>{run('moved')}</w:moveFrom><w:r><w:rPr><w:vanish/></w:rPr><w:t>hidden</w:t></w:r>",
        f"{run('an')}<mc:AlternateContent><mc:Choice>{box}</mc:Choice><mc:Fallback>{box}</mc:Fallback>"
        f"</mc:AlternateContent>{run('chor')}",
    )
    assert words(read(data)) == "government well-known anchor box"


def test_unstyled_headings_are_guessed():
    text = read(word_file(*map(run, ["Chapter 1", "Cats sleep.", "", "Chapter 2", "Dogs bark."])))
    assert (titles(text), words(text)) == (["Chapter 1", "Chapter 2"], "cats sleep dogs bark")


def test_a_poem_typed_as_a_paragraph_a_line():
    text = read(word_file(*[run("The tide comes in across the sand,"), run("And takes the light away from land")] * 5))
    assert text.location(len(text) - 1) == "I.10"


def test_pdf_running_lines_pages_and_hyphens():
    bodies = [flow("they praised the govern-", "ment and its well-", "known love of liber-"), flow("ty at sea."), []]
    bodies += [flow("So it ended."), flow("Or not.")]
    pages = [
        [(800, 9, f"Tides {n + 40}" if n % 2 else "Annual Report"), *body, (40, 9, f"Page {n} of 5")] if body else []
        for n, body in enumerate(bodies, 1)
    ]
    document = read_document(pdf([*pages, [(800, 9, "Annual Report"), *flow("Last.")]]), Path("a.pdf"), GUESS)
    expected = "they praised the government and its well-known love of liberty at sea so it ended or not last"
    assert words(Text(document)) == expected
    assert [(document.body[at : at + 2], int(cited.removeprefix("p. "))) for at, cited in document.citations] == [
        *[("th", 1), ("at", 2), ("So", 4), ("Or", 5), ("La", 6)]
    ]
    assert "not counted: 3." in document.notes[0]


def test_pdf_pages_that_are_alike_keep_their_text():
    page = [(800, 9, "Head"), *flow(*["the same line again"] * 6)]
    assert words(read(pdf([page] * 3))) == " ".join(["the same line again"] * 18)


@pytest.mark.parametrize("foot", [[], [(40, 11, "7")]])
def test_pdf_pages_with_little_on_them(foot):
    bodies = [flow("on day 1", "cats"), [], flow("on day 3", "dogs"), flow("owls")]
    text = read(pdf([[(800, 11, "Running head"), *body, *foot] for body in bodies]))
    assert words(text) == "on day cats on day dogs owls"


def test_pdf_outline():
    pages = [flow("1 ebb", "water leaves.", "2 slack", "all rests."), flow("3 flood", "it returns.")]
    text = read(pdf(pages, [("Ebb", 0), ("Slack", 0), ("Flood", 1)]))
    assert (titles(text), len(text)) == (["1 ebb", "2 slack", "3 flood"], 6)


def test_epub_follows_its_spine_and_loses_gutenberg_s_wrapping():
    header = "<p>Title: Tides</p><div>*** START OF THE PROJECT GUTENBERG EBOOK TIDES ***</div>"
    licence = "<div>*** END OF THE PROJECT GUTENBERG EBOOK TIDES ***</div><h2>Licence</h2><p>terms</p>"
    pages = {2: f"<h2>Header</h2>{header}<h2>Ebb</h2><p>out</p>", 1: f"<h2>Flood</h2><p>in</p>{licence}"}
    fonts = '<encryption><CipherReference URI="b/font.otf"/></encryption>'
    text = read(epub(pages, encryption=fonts))
    assert (text.title, titles(text), words(text)) == ("Tides", ["Ebb", "Flood"], "out in")


def test_odt():
    content = "<p>gov<span>ern</span>ment<note><p>note</p></note><s/>of<line-break/>men</p><p>too</p>"
    assert words(read(odt(content))) == "government of men too"


def test_a_pattern_overrules_marked_headings():
    text = read("<h1>a</h1><p>== x</p><p>b</p><h1>c</h1><p>== y</p><p>d</p>", options=ReadingOptions(headings="^==.*"))
    assert words(text) == "a b c d" and len(text.sections) == 3


OFFICE = b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1" + bytes(600)
LOCK = f"/ID[<00><00>]/Encrypt<</Filter/Standard/V 1/R 2/P -4/O<{'ab' * 32}>/U<{'cd' * 32}>>>"
REFUSED = {
    "no text layer.*OCR": pdf([[], []]),
    "PDF is encrypted": pdf([flow("secret")], trailer=LOCK),
    "PDF is damaged": b"%PDF-1.7\nnothing",
    "old Word.*save it as": OFFICE,
    "Office file is encrypted": OFFICE + "EncryptedPackage".encode("utf-16-le"),
    "RTF file is damaged": b"{\\rtf1 words",
    "DRM": epub({1: "x"}, encryption='<encryption><CipherReference URI="b/page%201.xhtml"/></encryption>'),
    "it is encrypted": odt("", "<manifest><encryption-data/></manifest>"),
    "damaged or incomplete": word_file(run("words"))[:5000],
    "document.xml is missing": zipped({"word/styles.xml": "<styles/>"}),
    "spreadsheet.*CSV": zipped({"xl/workbook.xml": ""}),
    "Unpack it": zipped({"a.txt": "words"}),
    "broken XML at line 2": b"<TEI>\n<text></TEI>",
    "XML but not TEI": b'<?xml version="1.0"?><rss>news</rss>',
    "nested more than": b"<html>" + b"<div>" * 5000 + b"deep",
}


@pytest.mark.parametrize("cause", REFUSED)
def test_a_refusal_names_the_file_and_the_cause_and_a_folder_goes_on(write, cause):
    bad = write("talks/bad.docx", REFUSED[cause])
    with pytest.raises(TextError, match=f"bad.docx: .*{cause}"):
        read_text([bad])
    text = read_text([write("talks/good.txt", "words").parent])
    assert text.forms == ["words"] and "bad.docx" in text.notes[0]


@seed(5)
@settings(max_examples=150, deadline=None)
@given(st.sampled_from(list(in_every_format(CHAPTERS).items())), st.floats(0, 1), st.binary(max_size=4))
def test_damage_gives_a_text_or_a_message(file, place, patch):
    suffix, content = file
    data = content.encode() if isinstance(content, str) else content
    at = int(place * len(data))
    try:
        read(data[:at] + patch + data[at + 4 :], f"a.{suffix}")
    except TextError as error:
        assert str(error).startswith(f"a.{suffix}")
