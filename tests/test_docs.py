"""The manual's commands and examples are run, and its links are followed."""

import re
import shlex
import shutil
from pathlib import Path

import pytest

import via_tui
from via_tui.cli.app import NAMES
from via_tui.commands.preferences import preferences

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
def readers_files(tmp_path, monkeypatch, write):
    """What the pages take a reader to have. They get the samples by a command of their own."""
    shutil.copy(ROOT / "sessions/demo.txt", tmp_path / "book.txt")
    write("mine.csv", "category,word\nweather,storm\nweather,wind\n")
    monkeypatch.chdir(tmp_path)


def shell_lines(page):
    code = "".join(re.findall(r"^```sh\n(.*?)^```", page.read_text("utf-8"), re.M | re.S))
    return [line for line in code.splitlines() if line.startswith("via ")]


@pytest.mark.parametrize("page", list(filter(shell_lines, PAGES)), ids=lambda page: page.stem)
def test_a_pages_shell_commands_in_their_order(via, write, model, page):
    for line in shell_lines(page):
        command, _, output = line.partition(" > ")
        arguments = shlex.split(command, comments=True)[1:]
        run = via(*arguments)
        if arguments and arguments[0] in (*NAMES, "--samples"):
            assert run.status == 0, line + run.err
        else:
            assert "needs a terminal" in run.err, line + run.err
        if output:
            write(output.split()[0], run.out)


def test_the_samples_replace_no_file(via, write):
    mine = write("survey.csv", "my own")
    assert "left alone: survey.csv" in via("--samples").err
    assert (mine.read_text(), (mine.parent / "demo.txt").exists()) == ("my own", True)


def test_what_the_guide_says_of_answer_6(via, via_json):
    via("--samples")
    rows = [
        via_json("counts", "survey.csv", "--thesaurus", "feelings.dic", *more)[5] for more in ([], ["--longest-match"])
    ]
    assert [(row["pleasant"], row["unpleasant"]) for row in rows] == [(2, 1), (1, 1)]  # "cheap" is pleasant too.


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
def test_python(via, capsys, model, code):
    via("--samples")
    exec(code, {})
    assert re.search("wind|fare", capsys.readouterr().out)


def test_every_name_of_the_api_is_documented():
    page = (ROOT / "docs/command-line.md").read_text("utf-8")
    assert [name for name in via_tui.__all__ if f"| `{name}" not in page or not getattr(via_tui, name).__doc__] == []


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.stem)
def test_links_lead_somewhere(page):
    def leads_somewhere(target, anchor):
        if not (other := page.parent / target if target else page).exists():
            return False
        headings = re.findall(r"^#+ (.*)", other.read_text("utf-8"), re.M)
        return not anchor or anchor in (re.sub(r"[^\w -]", "", one.lower()).replace(" ", "-") for one in headings)

    links = re.findall(r"\]\((?!http)([^)#]*)#?([^)]*)\)", page.read_text("utf-8"))
    assert [link for link in links if not leads_somewhere(*link)] == []


@pytest.mark.parametrize(
    "call",
    [
        *(f"{name} book.txt" for name in ("sections", "index", "roots", "unmatched", "prefixes", "themes")),
        *(f"{name} book.txt --word keeper" for name in ("concordance", "collocates", "frames", "map")),
        *(f"{name} book.txt --key storm" for name in ("tree", "draft", "uses", "suggest", "passages", "ask")),
        "frames book.txt --word keeper --classes",
        "index book.txt --punctuation",
    ],
)
def test_the_help_names_the_fields_of_the_json(via, via_json, call):
    promised = via(call.split()[0], "--help").out.partition("JSON:")[2]
    assert set(via_json(*call.split())[0]) - set(re.findall(r"\w+", promised)) == set()
