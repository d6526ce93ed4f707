import json

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from via_tui.commands.deck import read_deck
from via_tui.commands.registry import COMMANDS

MIND = "ANALYSIS 1; TYPE='4'; MODE='D'; WORD='mind';"


@pytest.mark.parametrize(
    ("card", "calls"),
    [
        (MIND, [("key", "mind"), ("mode", "D")]),
        ("  ANALYSIS   7 ;COUNT = '2.5' ;  TYPE = '1' ;", [("key categories", "3")]),
        ("ANALYSIS 2; TYPE='2'; MODE 'b'; COUNT='-4';", [("key roots", "1"), ("mode", "B")]),
        ("analysis 3; cat=‘100.1’; type=3", [("key category", "100.1")]),
        ("ANALYSIS 4; TYPE='4'; WORD='o''er';", [("key", "o'er")]),
    ],
)
def test_cards_become_commands(card, calls):
    deck = read_deck(["TEXTSECT = 2; BOOK II; A TRIAL", card, "     GO   AHEAD"])
    assert [one.calls for one in deck.cards.values()] == [[("section", "2")], [*calls, ("depth", "4")]]
    assert (deck.heading, deck.rejected, deck.go_ahead) == ("BOOK II; A TRIAL", {}, True)


@pytest.mark.parametrize(
    ("card", "cause"),
    [
        ("ANALYSIS 1; WORD='mind';", "needs a TYPE"),
        ("ANALYSIS 1; TYPE='5';", "needs a TYPE"),
        ("ANALYSIS 1; TYPE='1';", "needs COUNT"),
        ("ANALYSIS 1; TYPE='2'; COUNT='nan';", "must be a number"),
        ("ANALYSIS 1; TYPE='3'; CAT='1'; WORD='a';", "takes no WORD"),
        ("ANALYSIS 1; TYPE='4'; WORD='a'; MODE='F';", "MODE must"),
        ("ANALYSIS 1; TYPE='4'; WORD='a'; WORD='b';", "twice"),
        ("ANALYSIS 1; TYPE='4' WORD='a';", "semicolon"),
        ("ANALYSIS 1; TYPE='4'; WORD='a;", "quotation mark"),
        ("ANALYSIS 1; TYPE='4'; WORD='';", "no value"),
        ("ANALYSIS 1; TYPO='4';", "not one of the parameters"),
        ("TYPE='4'; ANALYSIS 1;", "must begin with ANALYSIS"),
        ("GO AHEAD NOW", "nothing else"),
        ("TEXTSECT = 2;", "After the first card"),
    ],
)
def test_bad_cards(card, cause):
    deck = read_deck(["TEXTSECT = 1;", card, MIND])
    assert cause in deck.rejected[2]
    assert (list(deck.cards), deck.go_ahead) == ([1, 3], False)


PIECES = ["TEXTSECT", "ANALYSIS 1;", "GO AHEAD", "TYPE='2';", "TYPE='4';", "COUNT=", "WORD=", "MODE", *";='\" 1.e9-#ß٣"]


@pytest.mark.slow
@settings(max_examples=300)
@given(st.lists(st.lists(st.sampled_from(PIECES) | st.text(max_size=3)).map("".join), max_size=5))
def test_any_card_is_either_understood_or_named(lines):
    lines = ["TEXTSECT=1;", *lines, *(f"ANALYSIS 1; TYPE='2'; COUNT={line}" for line in lines)]
    deck = read_deck(lines)
    for number, line in enumerate(lines, 1):
        if line.strip()[:1] not in "#" and line.upper().split() != ["GO", "AHEAD"]:
            assert (number in deck.cards) != (number in deck.rejected)
    assert all(name in COMMANDS and argument for _, calls in deck.cards.values() for name, argument in calls)


def paths(node):
    for category in node["categories"]:
        for word in category["words"]:
            step = (category["category"], word["word"])
            yield from [step + rest for rest in paths(word)] or [step]


def test_the_worked_example_of_1968(via_json, write, example):
    deck = write("deck", f"TEXTSECT = 1;\n{MIND}\nGO AHEAD\n")
    [tree] = via_json("run", deck, *example, "--depth", 2, "--paths", "all")
    assert set(paths(tree)) == {
        ("501.1", "memory", "100.1", "program"),
        ("501.2", "process", "100.2", "program"),
        ("501.2", "process", "706.0", "program"),
    }


@pytest.mark.parametrize(
    ("parameters", "keys"),
    [
        ("TYPE='1'; COUNT='2'", ["mind", "memory", "process"]),
        ("TYPE='2'; COUNT='1.5'", ["mind"]),
        ("TYPE='3'; CAT='706.0'", ["process", "program"]),
        ("TYPE='4'; WORD='COMPUTER'", ["computer"]),
    ],
)
def test_the_four_types(via_json, write, example, parameters, keys):
    write("example.txt", "A mind minds a program.\n")
    deck = write("deck", f"TEXTSECT = 1;\nANALYSIS 1; MODE='E'; {parameters};\nGO AHEAD\n")
    assert [tree["word"] for tree in via_json("run", deck, *example)] == keys


def test_the_depth_is_four(via, write, example):
    deck = write("deck", f"TEXTSECT = 1; MINDS\n{MIND}\nGO AHEAD\n")
    run = via("run", deck, *example)
    assert "depth 4" in run.out
    assert "MINDS" in run.err


def test_a_bad_card_is_named_and_the_good_ones_run(via, write, example):
    deck = write("deck", f"TEXTSECT = 1;\nANALYSIS 8; TYPE='4'; WORD='mnid';\n{MIND}\nGO AHEAD\n{MIND}\n")
    run = via("run", deck, *example, "--format", "json")
    assert [tree["word"] for tree in json.loads(run.out)] == ["mind"]
    assert (run.status, 'line 2: ANALYSIS 8: "mnid"' in run.err, "line 5: No card" in run.err) == (1, True, True)


@pytest.mark.parametrize(
    ("cards", "status"),
    [
        (f"TEXTSECT = 1;\n{MIND}", 0),
        ("TEXTSECT = 1;\nANALYSIS 1; TYPE='3'; CAT='9';", 1),
        (f"{MIND}\n{MIND}\nGO AHEAD", 1),
        (f"TEXTSECT = 0;\n{MIND}\nGO AHEAD", 1),
        (f"TEXTSECT = 2;\n{MIND}\nGO AHEAD", 1),
    ],
)
def test_nothing_runs_without_go_ahead_or_a_section(via, write, example, tmp_path, cards, status):
    run = via("run", write("deck", cards), *example, "--save", tmp_path / "x.via")
    assert (run.status, run.out, (tmp_path / "x.via").exists()) == (status, "", False)
