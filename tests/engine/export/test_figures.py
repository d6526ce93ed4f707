import shutil
import subprocess
from html.parser import HTMLParser
from importlib.metadata import version
from pathlib import Path
from xml.etree import ElementTree

import pytest
from msgspec.structs import replace

from tests.helpers import perform
from via_tui.engine.decisions import Choices, Corrections, Key
from via_tui.engine.evidence.dispersion import Strip
from via_tui.engine.export.map import map_svg
from via_tui.engine.export.writers import writer
from via_tui.engine.io.files import bundled
from via_tui.engine.session.open import analyse, open_workspace

ODD = '<script>"R&amp;D"\\N\\'


class Page(HTMLParser):
    def __init__(self, html):
        super().__init__()
        self.tags, self.links, self.text = set(), [], ""
        self.feed(html)

    def handle_starttag(self, tag, attrs):
        self.tags.add(tag)
        self.links += [value for name, value in attrs if name in ("href", "src")]

    def handle_data(self, data):
        self.text += data


@pytest.fixture
def analysis(write):
    odd = ODD.replace('"', '""')
    thesaurus = write("t.csv", "category,word\n" + "".join(f'"{odd}",{word}\n' for word in ("cat", "dog", "hen")))
    plain = analyse(write("a&b.txt", "The cat <script> saw \x01 a dog, a hen and a cat."), thesauri=[thesaurus])
    decisions = replace(
        plain.decisions,
        keys=(Key("word", "cat"),),
        common=Choices(depth=2, pruned_words=frozenset(["hen"])),
        corrections=Corrections(merged=frozenset([("saw", "script")])),
    )
    return plain.with_decisions(decisions)


def exported(analysis, path):
    path.write_bytes(writer(path)(analysis).data)
    return path.read_text("utf-8")


def test_the_report_is_self_contained_and_keeps_text_as_text(analysis, tmp_path):
    page = Page(exported(analysis, tmp_path / "r.html"))
    assert "svg" in page.tags and not page.tags & {"script", "link", "img"}
    assert all(link.startswith("#") for link in page.links) and "url(" not in page.text
    for part in (ODD, "cat <script> saw", "1 ¶1", "dog1", "depth 2", "pruned, for allhen", "(saw, script)"):
        assert part in page.text


def test_the_report_is_a_codebook_with_its_method(tmp_path):
    work = open_workspace([Path(__file__).parents[2] / "data/version-2/money.via"])
    for line in [("note", "Coin & <credit>"), ("verdicts", "yyn"), ("key", "money"), ("prune", "800")]:
        perform(work, *line)
    page, money = Page(exported(work.analysis, tmp_path / "r.html")), work.analysis.listed_themes[0]
    assert all(f"{word.word}{word.count}" in page.text and word.why[:5] in page.text for word in money.words)
    for part in (
        "Coin & <credit>",
        "67% (2 of 3; 95% interval 21% to 94%)",
        f"VIA {version('via-tui')}",
        "1,044 heads",
    ):
        assert part in page.text
    assert money.theme.model in page.text
    assert page.text.count("800") == page.text.count("pruned800 Money") + page.text.count("under 800 Money") > 0
    assert page.text.count("pruned800") == 1


def test_a_report_without_keys_has_themes_and_their_map(tmp_path):
    page = Page(exported(analyse(bundled("sessions/demo.txt")), tmp_path / "r.html"))
    assert {"table", "svg"} <= page.tags and "article" not in page.tags


def test_the_graph_has_the_trees_links(analysis, tmp_path):
    dot = exported(analysis, tmp_path / "g.dot")
    assert dot.count("->") == 2 and '"cat 2"' in dot and '"dog 1"' in dot and "hen" not in dot


@pytest.mark.skipif(not shutil.which("dot"), reason="Graphviz is not installed")
def test_graphviz_draws_text_as_it_was_written(analysis, tmp_path):
    (path := tmp_path / "g.dot").write_bytes(writer(path)(analysis).data)
    drawn = subprocess.run(["dot", "-Tsvg", tmp_path / "g.dot"], capture_output=True, check=True)
    assert not drawn.stderr
    assert any(ODD in text for text in ElementTree.fromstring(drawn.stdout).itertext())


def test_the_map_has_names_and_totals(analysis, tmp_path):
    assert {"cat", "3"} <= set(ElementTree.fromstring(exported(analysis, tmp_path / "m.svg")).itertext())
    figure = map_svg(analysis.text, [Strip(ODD + "\x01\uffff", analysis.hits("absent"))])
    assert {ODD + "  ", "0"} <= set(ElementTree.fromstring(figure).itertext())


def test_the_map_stays_small_with_many_hits_and_sections(write):
    book = write("long.txt", "".join(f"CHAPTER {n}\n\n{'The cat sat. ' * 30}\n\n" for n in range(1, 1001)))
    analysis = analyse(book, thesauri=[bundled("thesauri/worked-example.csv")])
    figure = map_svg(analysis.text, [Strip("cat", analysis.hits("cat"))])
    assert len(figure) < 20_000
    assert {"30,000", "500"} <= set(ElementTree.fromstring(figure).itertext())


def test_the_map_of_a_scope_spans_it_and_names_it(write):
    files = [write(f"{number}.txt", "The mind sat.") for number in range(1, 8)]
    whole = analyse(*files, thesauri=[bundled("thesauri/worked-example.csv")])
    part = whole.with_decisions(replace(whole.decisions, sections=frozenset([2, 3, 4, 6])))
    figure = ElementTree.fromstring(map_svg(part.text, [Strip("mind", part.hits("mind"))], part.scope))
    labels = list(figure.itertext())
    assert any(label.endswith(", sections 2–4, 6") for label in labels)
    assert [label for label in labels if label.isdigit()] == ["4", "2", "3", "4", "5", "6"]


def test_added_words_are_marked(analysis, tmp_path):
    added = analysis.with_decisions(replace(analysis.decisions, common=Choices(added=frozenset(["hen"]))))
    assert "hen11.00added by the analyst" in Page(exported(added, tmp_path / "r.html")).text
    assert exported(added, tmp_path / "g.dot").count("dashed") == 2
