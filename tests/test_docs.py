"""The manual's commands and examples are run, with the demo in the place of "book.txt"."""

import re
import runpy
import shlex
import shutil
from pathlib import Path

import pytest

from via_tui import engine
from via_tui.cli.app import NAMES
from via_tui.commands.preferences import preferences
from via_tui.engine.io.spreadsheet import csv_text

ROOT = Path(__file__).parent.parent
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def blocks(*languages):
    return [
        pytest.param(code, id=f"{page.stem}-{at}")
        for page in PAGES
        for at, (language, code) in enumerate(re.findall(r"^```(\w*)\n(.*?)^```", page.read_text("utf-8"), re.M | re.S))
        if language in languages
    ]


@pytest.fixture(autouse=True)
def clone(tmp_path, monkeypatch, write):
    shutil.copytree(ROOT / "sessions", tmp_path / "sessions")
    shutil.copy(ROOT / "sessions/demo.txt", tmp_path / "book.txt")
    shutil.copy(ROOT / "sessions/demo.txt", tmp_path / "moby-dick.txt")
    chapters = re.split(r"(?im)^chapter .*", (ROOT / "sessions/demo.txt").read_text("utf-8"))[1:]
    rows = [("party", "year", "text"), *(("AB"[at % 2], 1950 + 5 * at, text) for at, text in enumerate(chapters))]
    write("speeches.csv", csv_text(rows[0], rows[1:]))
    write("mine.csv", "category,word\nweather,storm\nweather,wind\n")
    write("pairs.tsv", "car\tjourney\n")
    monkeypatch.chdir(tmp_path)


@pytest.mark.parametrize("code", [block for block in blocks("sh") if "via " in block.values[0]])
def test_shell_commands(via, write, model, code):
    for line in filter(lambda line: line.startswith("via "), code.splitlines()):
        command, _, output = line.partition(" > ")
        arguments = shlex.split(command, comments=True)[1:]
        run = via(*arguments)
        if arguments and arguments[0] in NAMES:
            assert run.status == 0, line + run.err
        else:
            assert "needs a terminal" in run.err, line + run.err
        if output:
            write(output.split()[0], run.out)


@pytest.mark.parametrize("code", blocks("via"))
def test_scripts_and_decks(via, write, model, code):
    run = via("run", write("script.txt", code), "book.txt")
    assert run.status == 0, run.err


@pytest.mark.parametrize("code", blocks("csv", "roget"))
def test_thesaurus_files(via_json, write, code):
    assert via_json("thesaurus", "lookup", "delight", "--thesaurus", write("example", code))["delight"]


@pytest.mark.parametrize("code", blocks("toml"))
def test_preferences(configure, code):
    configure(code)
    assert (preferences().warnings, bool(preferences().defaults)) == ([], True)


@pytest.mark.parametrize("code", blocks("python"))
def test_python(capsys, model, code):
    exec(code, {})
    assert "wind" in capsys.readouterr().out


def test_every_name_of_the_api_is_documented():
    page = (ROOT / "docs/python.md").read_text("utf-8")
    assert [name for name in engine.__all__ if f"| `{name}" not in page or not getattr(engine, name).__doc__] == []


def test_the_page_of_commands_is_up_to_date():
    assert runpy.run_path(str(ROOT / "docs/commands.py"))["page"]() == (ROOT / "docs/commands.md").read_text("utf-8")


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.stem)
def test_links_lead_somewhere(page):
    targets = re.findall(r"\]\((?!http)([^)#]+)", page.read_text("utf-8"))
    assert [target for target in targets if not (page.parent / target).exists()] == []
