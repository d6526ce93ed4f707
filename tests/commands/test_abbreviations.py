"""The glossaries and dialogue are those of the KEYWRD manual."""

from itertools import product

import pytest
from hypothesis import given
from hypothesis import strategies as st

from via_tui.commands.abbreviations import Glossary, abbreviations

FOG = {"FOGHORN": 10, "FOG HORN": 20, "FOG": 30, "FOGGY": 40}
FOOT = {"FOOT NOTE": 1, "FOOT NOTE GAP": 2, "FOOT NOTE HEADER": 3}


def recognise(values, line):
    """The value of the one phrase that the line begins with, and the rest of the line."""
    for end, phrases in Glossary(values).readings(line)[:1]:
        return (values[phrases[0]], line[end:].strip()) if len(phrases) == 1 else None
    return None


@pytest.mark.parametrize(
    ("line", "meant"),
    [
        *[(line, (value, "")) for line, value in [*FOG.items(), ("FOH", 20), ("FOGH", 10), ("FOG H", 20)]],
        *[(line, (20, "")) for line in ["FHORN", "FOHORN", "  fog \t Ho "]],
        ("FOG123", (30, "123")),
        ("FOG ABC", (30, "ABC")),
        ("fog Hat  stand ", (30, "Hat  stand")),
        *[(line, None) for line in ["", "ABC", "FO", "FOGABC", "FOGÉ"]],
    ],
)
def test_the_dialogue(line, meant):
    assert recognise(FOG, line) == meant


def test_a_phrase_that_others_begin_with_needs_its_last_word():
    short = ["F", "FO", "FOO", "FOOT", "FN", "FON", "FNO"]
    assert [recognise(FOOT, line) for line in [*short, "FNOTE"]] == [None] * 7 + [(1, "")]


def test_abbreviations_come_shortest_first():
    assert list(abbreviations("ab cd")) == ["a", "ab", "a c", "ab c", "a cd", "ab cd"]


def naive(values, line):
    """Write out every abbreviation, and keep those that the line begins with."""
    found = []
    for phrase, value in values.items():
        words = phrase.split()
        for count in range(1, len(words) + 1):
            cuts = [[word[:size] for size in range(1, len(word) + 1)] for word in words[:count]]
            for parts, gaps in product(product(*cuts), product(["", " "], repeat=count - 1)):
                form, joins = parts[0], []
                for gap, part in zip(gaps, parts[1:], strict=True):
                    joins += [] if gap else [-len(form)]
                    form += gap + part
                if line.startswith(form) and not line[len(form) : len(form) + 1].isalpha():
                    ends_whole = count == len(words) and parts[-1] == words[-1]
                    found.append(((-len(form), joins, not ends_whole, list(parts) != words), value))
    best = min((rank for rank, _ in found), default=None)
    meant = {value for rank, value in found if rank == best}
    return (meant.pop(), line[-best[0] :].strip()) if len(meant) == 1 else None


phrases = st.lists(st.text("ab", min_size=1, max_size=3), min_size=1, max_size=3).map(" ".join)
lines = st.lists(st.text("aabb1", min_size=1, max_size=3), max_size=4).map(" ".join)


@given(st.lists(phrases, max_size=6), st.lists(lines, min_size=20))
def test_it_agrees_with_writing_out_every_abbreviation(known, typed):
    values = {phrase: phrase for phrase in known}
    for line in typed:
        assert recognise(values, line.upper()) == ((meant := naive(values, line)) and (meant[0], meant[1].upper()))


def test_a_phrase_with_countless_abbreviations():
    values = {" ".join(["aaaaaa"] * 30): 1}
    assert recognise(values, "a" * 150 + " " * 100_000 + "b") == (1, "b")
    assert recognise(values, "a" * 1_000_000) is None
