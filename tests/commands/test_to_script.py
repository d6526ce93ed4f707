from contextlib import suppress
from dataclasses import fields

import pytest
from hypothesis import example, given
from hypothesis import strategies as st
from msgspec.structs import replace

from tests.helpers import decide, perform
from via_tui.commands import arguments
from via_tui.commands.to_script import script_lines
from via_tui.engine import ViaError
from via_tui.engine.coding.coded import passages_in
from via_tui.engine.decisions import Choices, Corrections, Decisions, Grouping, Style, Theme
from via_tui.engine.export.trees import as_json
from via_tui.engine.session.file import Sources
from via_tui.engine.session.open import open_workspace
from via_tui.engine.text.document import ReadingOptions

TREES = "category,word\n1,oak\n1,elm\n1,ash\n2,elm\n2,fig\n2,will\n3,ash\n3,yew\n3,lime\nweak,lime\nweak,oak\n"
TEXT = """ACT I

SCENE I. A wood.

ANN. The oak, the oaks and the old elm. I will replant the elms, weak Zorb.

BEN. Ash and oak wills; the old elm is all roots.

ACT II

SCENE I. A heath.

ANN. A fig, a yew and an oak for Zorb.

BEN. Plant the ash by the figs.
"""
WORDS = ["oak", "oaks", "elm", "elms", "ash", "fig", "yew", "lime", "will", "wills", "the", "zorb", "old elm"]
WORDS += ["weak", "all", "roots"]  # They look like parts of commands.
IDS = ["1", "2", "3", "weak"]
ON_WORDS = "key,key,select,drop,omit,prune word,prune everywhere,restore,grow,ungrow,add,unadd,map,unmap"
ARGUMENTS = {
    **dict.fromkeys([*ON_WORDS.split(","), "split", "unsplit", "mark", "unmark", "count phrase"], WORDS),
    **dict.fromkeys(["key category", "prune", "prune head", "spare"], IDS),
    **{name: ["1", "2", "3"] for name in ("key roots", "key categories", "key keyness", "depth")},
    **{name: [""] for name in ("select all", "restore weak", "undo")},
    "restore": ["", *WORDS, *IDS],
    "prune weak": ["", "0.9", "0.00001"],
    "mode": list("ABCDE"),
    "grain": ["head", "group"],
    "paths": ["first", "all"],
    "section": ["1", "2", "all"],
    "speaker": ["ann", "ann,ben", "all"],
    "roots": ["best", "none", "stems"],
    "match": ["root", "exact"],
    "longest match": ["on", "off"],
    "merge": ["oak elm", "elms fig", "oaks fig", "old elm, zorb"],
    "use function words": ["= the a|elm # a remark", "default"],
    "file": ["zorb 1", "fig 3", "oak 9"],
    "unfile": ["elm 1", "zorb 1"],
    "new category": ["9 Mine; all # mine"],
    "stage directions": ["on", "off"],
}
ON_THEMES = {
    "theme": ["Trees=oak,elm", "Fruit=fig", "oak", "Trees", "Hard", "Wood (all)"],
    **{name: [*WORDS, "oak*", "el?s", "larch"] for name in ("add", "take", "refuse", "unadd", "restore", "prune word")},
    **dict.fromkeys(("refuse form", "take form", "with keys"), WORDS),
    **{name: ["oak 1", "elm 2", "oak* 2"] for name in ("refuse use", "take use")},
    **{name: [""] for name in ("flip", "wider", "narrower", "redraft", "drop", "select all")},
    "themes from": ["woods.yml"],
    "use category": IDS,
    "rename": ["Trees", "Fruit", "a = b; c | d"],
    "absorb": ["Trees", "Fruit", "Hard"],
    "note": ["", "Mine # all"],
    "verdicts": ["y", "nn"],
    "all uses": ["on", "off"],
    "describe": ["Trees=all that has a trunk", "Dry=dead; or # dying"],
    "unit": ["sentence", "auto"],
    "coding": ["words", "meaning"],
    "passages": [""],
}
WOODS = "Wood:\n  Hard: [oak*, ash, old elm, 9/11]\n  Soft: [yew, 'a | b', 'x, y']\nNone: [larch]\n"


def commands_of(arguments):
    return st.sampled_from(sorted(arguments)).flatmap(
        lambda name: st.tuples(st.just(name), st.sampled_from(arguments[name]))
    )


EVERYTHING = """record:theme Figs = fig|flip|verdicts:y|record:check 0abc / yn|select all
style measure:letters per word|style segment:20|style by:segments|style distance:cosine
style after:e_|style known:Mr A=1 B=2|style unknown:1-2|style features:distributions
kind:play|encoding:utf-8|stage directions:on|file:zorb 1|section:1|speaker:ann|paths:all|match:exact
roots:stems|use suffixes:= s|roots:none|join prefixes:on|split:oaks|merge:fig yew|mark:ash|unmark:the|map:oak
mode:B|depth:2|grain:group|prune weak:0.1|spare:1|prune:3|prune word:yew|grow:elm|add:zorb
record:theme Trees = oak, elm|record:word oak / oak, oaks / 0.9 / a key|refuse form:oaks|refuse use:oak 1|all uses:on
record:signs 9/11|key:old elm|key roots:1|mode:C|drop:oak|select:elm|depth:1|select:old elm"""
ON_EVERY_THEME = """themes from:woods.yml|use category:1|theme:Hard|refuse:oak*|restore:oak*|refuse form:oaks|add:fig
theme:Fruit=fig|narrower:|wider:|theme:Trees=oak,elm|take:zorb|add:el?s|unadd:el?s|take form:wills|refuse use:oak 1
take use:elm 2|with keys:ash|redraft:|absorb:Fruit|rename:Fruit|note:Mine|verdicts:y|prune word:elm|flip:|drop:
select all:|all uses:on|describe:Dry=dead|unit:sentence|coding:meaning|passages:"""


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("replay")
    (folder / "wood.txt").write_text(TEXT)
    (folder / "trees.csv").write_text(TREES)
    (folder / "woods.yml").write_text(WOODS)
    return folder


def fresh(folder):
    return open_workspace([folder / "wood.txt"], [folder / "trees.csv"], reading={"kind": "play"})


def replayed(folder, work, onto=None):
    script = folder / "script.txt"
    script.write_text("\n".join(script_lines("x.via", work.sources, work.decisions)), encoding="utf-8")
    again = onto or open_workspace([folder / "wood.txt"], [folder / "trees.csv"])
    perform(again, "run", script)
    return again


def essence(decisions):
    """Of an own list, only the rows count."""
    lists = tuple((one.role, one.content.partition("#")[0].split()) for one in decisions.grouping.lists)
    return replace(decisions, grouping=replace(decisions.grouping, lists=lists))


@pytest.mark.slow
def test_any_session_is_rebuilt(folder):
    """A command may be refused where it makes no sense. But each of those on themes must work at least once."""
    worked = set()

    @given(st.lists(commands_of(ARGUMENTS) | commands_of(ON_THEMES), min_size=8, max_size=30))
    @example([command.split(":") for command in ON_EVERY_THEME.replace("\n", "|").split("|")])
    def check(commands):
        work = fresh(folder)
        for name, argument in [("use model", "none"), ("key roots", "2"), *commands]:
            with suppress(ViaError):
                perform(work, name, folder / argument if name == "themes from" else argument)
                worked.add(name)
        again = replayed(folder, work)
        assert (essence(again.decisions), again.sources) == (essence(work.decisions), work.sources)
        assert as_json(again.analysis.trees()) == as_json(work.analysis.trees())

    check()
    assert worked >= ON_THEMES.keys()


def _is_set(theme, field):
    return getattr(theme, field) != getattr(Theme("?"), field)


def test_no_field_is_forgotten(folder):
    """A new field fails this until EVERYTHING sets it, and then until the script rebuilds it."""
    work = fresh(folder)
    for command in EVERYTHING.replace("\n", "|").split("|"):
        perform(work, *command.replace(" / ", " | ").split(":"))
    perform(work, "longest match", "on")
    perform(work, "reference", str(folder / "wood.txt"))
    (folder / "about.csv").write_text("file,year,codes\nwood.txt,1600,Trees\n")
    perform(work, "attributes", folder / "about.csv")
    decide(work, replace(work.decisions, where=("sections=1-2",), groups="A=1 B=2"))
    decide(work, replace(work.decisions, cluster="year", weight="year", against="codes"))
    assert all(getattr(work.sources, one.name) != one.default for one in fields(Sources))
    assert replayed(folder, work).sources == work.sources
    perform(work, "reference", "2")
    for command in (("themes from", folder / "woods.yml"), ("theme", "Hard"), ("refuse", "ash"), ("theme", "Trees")):
        perform(work, *command)
    for command in ("depth:3", "note:Mine", "record:width 2", "record:model Other", "record:use @x: [oak] | 0.2"):
        perform(work, *command.split(":", 1))
    perform(work, "record", "opposite weed | weed, weeds | an opposite")
    perform(work, "record", "typical bbb-bbb")
    perform(work, "record", 'brought "old.via"')
    for command in ("unit:sentence", "use model:none", "coder:Ann"):
        perform(work, *command.split(":"))
    perform(work, "answer", f"{passages_in(work.analysis).ids[0]} yes")
    perform(work, "skip", passages_in(work.analysis).ids[1])
    perform(work, "quote", f'{passages_in(work.analysis).ids[0]} | a "note"; with # signs')
    perform(work, "quote themes", "1 Hard")
    perform(work, "record", "new nowhere")
    now = work.decisions
    parts = {
        Decisions: now,
        Choices: now.common,
        Grouping: now.grouping,
        Corrections: now.corrections,
        Style: now.style,
    }
    for kind, part in parts.items():
        assert [name for name in kind.__struct_fields__ if getattr(part, name) == getattr(kind(), name)] == []
    assert [name for name in Theme.__struct_fields__ if not any(_is_set(one, name) for one in now.themes)] == []
    again = replayed(folder, work)
    assert (essence(again.decisions), again.sources) == (essence(now), work.sources)


def test_every_reading_option_heads_the_script():
    reading = ReadingOptions(
        "cp1252", "Day #", "prose", "PROS", "Answer", True, "Q: ", "latin-1", True, "party_year", "de"
    )
    assert all(getattr(reading, one.name) != one.default for one in fields(reading))
    lines = script_lines("x.via", Sources((), ("roget",), (), reading), Decisions())
    assert [line for line in lines if line[:1] not in "#"] == [
        "encoding cp1252",
        'headings "Day #"',
        "kind prose",
        "cards PROS",
        "text column Answer",
        "stage directions on",
        "labels (?:Q: )",
        "thesaurus encoding latin-1",
        "whole tables on",
        "name parts party_year",
        "language de",
    ]


@given(st.lists(st.text("ab |\\", min_size=1).map(str.rstrip).filter(bool), min_size=1))
def test_a_list_survives_being_written_on_one_line(lines):
    table = arguments.table(arguments.table_text("\n".join(lines)).strip())
    assert [line.rstrip() for line in table.content.split("\n")] == lines


def test_a_method_goes_to_a_text_that_lacks_its_words(via, via_json, write, folder, tmp_path):
    work = fresh(folder)
    for command in ("split:oaks", "key:oak", "grow:zorb", "key:zorb", "prune word:elm", "key:old elm", "key:fig"):
        perform(work, *command.split(":"))
    perform(work, "save", tmp_path / "wood.via")
    printed = via("script", tmp_path / "wood.via").out
    other = write("other.txt", "An oak and an elm.\n"), "--thesaurus", folder / "trees.csv"
    [oak] = via_json("run", write("method.txt", printed), *other)
    assert [word["word"] for word in oak["categories"][0]["words"]] == ["elm"]  # It was pruned for zorb alone.
    assert "without effect: oaks, zorb." in via("run", tmp_path / "method.txt", *other).err
    misspelt = via("run", write("method.txt", printed.replace("grow zorb", "grow zrob")), *other)
    assert misspelt.status == 1
    assert '"zrob" is neither' in misspelt.err
