"""The glossaries, listings and dialogue are those of the KEYWRD manual."""

from itertools import product

import pytest
from hypothesis import given
from hypothesis import strategies as st

from via_tui.commands.abbreviations import Glossary, abbreviations

FOG = {"FOGHORN": 10, "FOG HORN": 20, "FOG": 30, "FOGGY": 40}
RUNES = {"NEXT RUNE": 10, "NEAT RULE": 20, "NEXT RULE": 30, "NEAT RUNE": 40}
WHO = {"WHO ARE YOU": 10, "WHO AM I": 20}
FOOT = {"FOOT NOTE": 1, "FOOT NOTE GAP": 2, "FOOT NOTE HEADER": 3}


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
    assert Glossary(FOG).recognise(line) == meant


def openings(glossary):
    """The manual closes a parenthesis where its tables merge, so only the opening one is compared."""
    return {value: {form.replace(")", "") for form in forms} for value, forms in glossary.listing().items()}


def test_the_listing_of_four_similar_phrases():
    assert {value: set(forms) for value, forms in Glossary(RUNES).listing().items()} == {
        None: {"NE RULE", "NE RUNE", "N RULE", "N RUNE"},
        10: {"NEXT RU(N)E", "NEX RU(N)E"},
        20: {"NEAT RU(L)E", "NEA RU(L)E"},
        30: {"NEXT RU(L)E", "NEX RU(L)E"},
        40: {"NEAT RU(N)E", "NEA RU(N)E"},
    }


def test_the_listing_of_phrases_of_three_words():
    assert openings(Glossary(WHO)) == {
        10: {f"{who} {rest}" for who in ("WHO", "WH", "W") for rest in ("A(RE YOU", "A(R YOU", "A (YOU")},
        20: {f"{who} {rest}" for who in ("WHO", "WH", "W") for rest in ("A(M I", "A (I")},
    }


def test_the_listings_with_bans():
    others = {10: {"FOG(HORN"}, 30: {"FO(G"}, 40: {"FOG(GY"}}
    spaced = Glossary(FOG, banned=["FHORN", "FOHORN"])
    assert openings(spaced) == others | {None: {"FHORN", "FOHORN"}, 20: {"FOG (HORN", "FO (HORN", "F (HORN"}}
    solid = Glossary(FOG | {"FHORN": 20, "FOHORN": 20}, banned=["FO HORN"])
    assert openings(solid) == others | {None: {"FO HORN", "F HORN"}, 20: {"F(HORN", "FOG (HORN", "FO(HORN"}}


def test_a_phrase_that_others_begin_with_needs_its_last_word_or_a_synonym():
    short = ["F", "FO", "FOO", "FOOT", "FN", "FON", "FNO"]
    assert [Glossary(FOOT).recognise(line) for line in [*short, "FNOTE"]] == [None] * 7 + [(1, "")]
    assert Glossary(FOOT | {"F": 1, "FOOT N": 1}).recognise("FON") == (1, "")
    assert Glossary({"colour": 1, "color": 1}).recognise("col") == (1, "")


def test_shortest_forms():
    assert list(map(Glossary(FOG).shortest, FOG)) == ["FOGH", "F H", "FOG", "FOGG"]
    assert Glossary(RUNES).shortest("NEXT RUNE") == "NEX RUN"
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
    return (meant.pop(), line[-best[0] :].strip()) if len(meant) == 1 and None not in meant else None


phrases = st.lists(st.text("ab", min_size=1, max_size=3), min_size=1, max_size=3).map(" ".join)
lines = st.lists(st.text("aabb1", min_size=1, max_size=3), max_size=4).map(" ".join)


@given(st.dictionaries(phrases, st.sampled_from([None, 0, 1, 2, 3]), max_size=6), st.lists(lines, min_size=20))
def test_it_agrees_with_writing_out_every_abbreviation(values, typed):
    allowed = {phrase: value for phrase, value in values.items() if value is not None}
    glossary = Glossary(allowed, banned=values.keys() - allowed.keys())
    for line in typed:
        assert glossary.recognise(line.upper()) == ((meant := naive(values, line)) and (meant[0], meant[1].upper()))
    for phrase, value in allowed.items():
        assert glossary.recognise(phrase) == naive(values, glossary.shortest(phrase)) == (value, "")


def test_a_phrase_with_countless_abbreviations():
    glossary = Glossary({" ".join(["aaaaaa"] * 30): 1})
    assert glossary.recognise("a" * 150 + " " * 100_000 + "b") == (1, "b")
    assert glossary.recognise("a" * 1_000_000) is None
