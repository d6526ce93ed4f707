import pytest

from via_tui.engine.base.errors import TextError
from via_tui.engine.text import read_text


@pytest.fixture
def read(write):
    return lambda name, content: read_text([write(name, content)])


def words(text):
    return " ".join(text.forms[number] for number in text.form_ids)


@pytest.mark.parametrize(
    ("content", "expected"),
    [
        ("<title>no</title><style>p{}</style><script>if (a<b) no()</script><nav>no</nav><p>yes<!-- no -->", "yes"),
        ("<p>a<p>b<br>c<ul><li>d<li>e</ul><table><tr><td>f<td>g</table>h<div>i</div>j", "a b c d e f g h i j"),
        ("<p><b>G</b>overn<i>ment</i> caf&eacute;&nbsp;<a href='no.html'>link</a></p>", "government café link"),
        ("<p>a<span class='pagenum'>[Pg 2]</span>b <span hidden>no</span><del>no</del>", "ab"),
        ("<html><script src='x'/><body><p>a</p></body></html><p>b</p>", "a b"),
        ("<p><span class='i0'>a</span><span class='i2'>b</span></p>", "a b"),
        ("<p>govern-</p><p>ment</p><pre>govern-\nment</pre>", "govern ment government"),
        ("<meta charset='koi8-r'><p>мир</p>".encode("koi8-r"), "мир"),
        ("<meta charset='iso-8859-1'><p>café</p>", "café"),
        ("<meta charset='iso-8859-1'><p>don’t</p>".encode("cp1252"), "don't"),
        ("no tags, only a < b", "no tags only a b"),
    ],
)
def test_html(read, content, expected):
    assert words(read("page.HTML", content)) == expected


@pytest.mark.parametrize(
    ("content", "expected"),
    [
        ("---\ntitle: no\n---\n\n*a* **b**c [d](http://no.example) ![no](no.png) <http://no.example>", "a bc d"),
        ("[a][no][^no]\n\n[no]: no.html\n\n<!-- no --><script>no</script>", "a"),
        ("|a|b|\n|-|-|\n|c|d|\n\n- e\n- [x] f\n\n> g\n\n```python\nh\n```", "a b c d e f g h"),
        ("---\n\nnot front matter\n\n---\n\nmore", "not front matter more"),
        (">" * 30 + " deep", "deep"),
    ],
)
def test_markdown(read, content, expected):
    assert words(read("notes.md", content)) == expected


@pytest.mark.parametrize("content", [">" * 300 + " deep", "- " * 300 + "deep"])
def test_markdown_past_the_nesting_limit(read, content):
    with pytest.raises(TextError, match="nested more than"):
        read("notes.md", content)


@pytest.mark.parametrize(
    ("content", "title", "sections", "locations"),
    [
        ("# Book\n## A\nx\n#### a\ny\n## B {#b}\nz", "Book", ["A", "B"], ["1 ¶1", "1.1 ¶1", "2 ¶1"]),
        ("A\n===\nx\n\nB\n===\ny\n\nz", "notes", ["A", "B"], ["1 ¶1", "2 ¶1", "2 ¶2"]),
        ('<h1 class="title">Book</h1>\n\n# A\nx\n# B\ny', "Book", ["A", "B"], ["1 ¶1", "2 ¶1"]),
        ("# Book\nx", "Book", ["Book"], ["1 ¶1"]),
        ("# Book\n## by Me\n## A\nx", "Book", ["Front matter", "A"], ["0 ¶1", "0 ¶1", "1 ¶1"]),
        ("- Part 1\n- x\n- Part 2\n- y", "notes", ["notes"], ["1 ¶1", "1 ¶2", "1 ¶3", "1 ¶4"]),
    ],
)
def test_headings(read, content, title, sections, locations):
    text = read("notes.md", content)
    assert (text.title, [section.title for section in text.sections]) == (title, sections)
    assert [text.location(position) for position in range(len(text))] == locations


@pytest.mark.parametrize("content", ["# one\n\ntwo <three>", "one, two\nthree,\n", "<one> two three"])
def test_plain_text_stays_plain(read, content):
    assert words(read("notes.txt", content)) == "one two three"


@pytest.mark.parametrize(
    ("content", "expected"),
    [
        ("<p>" + "wind<wbr>mill <source src=a><embed src=b>" * 250, " ".join(["windmill"] * 250)),
        (
            '<p>wind<a role="doc-pagebreak">[p. 4]</a>mill <span class="page-number">iv</span> <a id="Page_5">v</a>',
            "windmill",
        ),
        ('<div epub:type="pagebreak">xii</div><div class="pagebreak">a whole page</div>', "a whole page"),
        ('<p>mill<a href="notes.html#n1"><span>1</span></a> <a href="#b">weir</a> H<sub>2</sub>O', "mill weir h2o"),
        ('<p>mill<span style="vertical-align: super">2</span> weir<sup>[citation needed]</sup>', "mill weir"),
        ('<p><s>no</s> yes<div class="transnote">no</div>', "yes"),
    ],
)
def test_html_marks_that_are_no_words(read, content, expected):
    assert words(read("page.html", content)) == expected


@pytest.mark.parametrize("tag", ["title", "script", "style", "textarea", "select", "del", "plaintext", "iframe"])
@pytest.mark.parametrize("content", ["a <{0}> b\n\nc", "a\n\n<{0}>\n\nb *c*", "a <{0}> b\n\nc </{0}>"])
def test_a_tag_left_open_in_markdown_hides_nothing(read, tag, content):
    assert words(read("notes.md", content.format(tag))) == "a b c"


@pytest.mark.parametrize(
    ("content", "expected"),
    [
        ("a[^n] b\n\n[^n]: no\nno\n\n    no\n\nc[^2]\n\n[^2]: no", "a b c"),
        ("a^[no [no] no] b", "a b"),
        ("a ~~no *no*~~ ~no no~ b H~2~O ~5 to ~6", "a b h2o to"),
        ("a `<title>` b\n\n<!-- c\n\nd", "a title b c d"),
        ("> [!NOTE]\n> a [![no](no.png)](no.html) [b [c]](no.html)", "a b c"),
        *((f"a {run * 5000} [b](no.html)", "a b") for run in ("[", "![", "^[")),
    ],
    ids=lambda value: value[:20],
)
def test_markdown_notes_struck_text_and_brackets(read, content, expected):
    assert words(read("notes.md", content)) == expected
