from itertools import combinations

import numpy as np
import pytest

from via_tui.engine.base.errors import ViaError
from via_tui.engine.heads import TooShort, levels, ranked_heads
from via_tui.engine.heads.cohesion import DOUBT, Stretches
from via_tui.engine.heads.names import name_counts
from via_tui.engine.heads.shares import Shares, shares_by_spelling
from via_tui.engine.io.files import bundled
from via_tui.engine.session.open import as_source, open_workspace

FILLER = "People make good things every year. " * 20
FLAT = {"sea": "ship mast anchor", "vessels": "flask jug", "pit": "hell abyss", "count": "twelve forty"}


@pytest.fixture
def analyse(write):
    rows = "".join(f"{category},{word}\n" for category, words in FLAT.items() for word in words.split())
    flat = as_source(str(write("flat.csv", "category,word\n" + rows)))
    return lambda text, roget=False: open_workspace([write("text.txt", text)], [] if roget else [flat]).analysis


@pytest.fixture(scope="module")
def demo():
    return open_workspace([bundled("sessions/demo.txt")], []).analysis


def test_a_flat_thesaurus(analyse):
    analysis = analyse(FILLER + "The ships lost a mast. The ship lay at anchor. " * 3)
    (theme,) = ranked_heads(analysis)
    assert (theme.head, theme.heads, theme.count) == ("sea", [0], 12)
    weights = {word.name: weight for word, weight in zip(theme.words, theme.weights, strict=True)}
    assert weights == {"ship": 6, "mast": 3, "anchor": 3}
    assert theme.ratio == pytest.approx(12 / sum(analysis.keyness.expected[word.term] for word in theme.words))
    assert levels(analysis.thesaurus) == ["heads"]
    with pytest.raises(ViaError, match="has no level 1"):
        ranked_heads(analysis, 1)


@pytest.mark.parametrize(
    "text",
    ["The ship. " * 200, "They saw Flask lift a jug. Flask drank. " * 9, "Twelve or forty. " * 9, ""],
    ids=["one word", "a name", "numbers", "no word of the thesaurus"],
)
def test_what_makes_no_theme(analyse, text):
    assert ranked_heads(analyse(FILLER + text)) == []


@pytest.mark.slow
@pytest.mark.parametrize(
    ("text", "word", "names"),
    [
        ("Then came Flask. Flask sat, and they saw Flask.", "flask", 3),
        ("They saw Flask and then some flask.", "flask", 1),
        ("Flask after flask. Flasks fell.", "flask", 0),
        ("They fell into Hell, and so Hell was full.", "hell", 0),
        ("THEN CAME FLASK AND THEY SAW FLASK.", "flask", 0),
        ("So spoke Satan, and then Satan fell.", "satan", 0),
    ],
)
def test_names(analyse, text, word, names):
    analysis = analyse(text, roget=True)
    assert name_counts(analysis.counts)[analysis.vocabulary.require(word).term] == names


def test_a_form_goes_to_the_heads_that_list_it(analyse):
    analysis = analyse("The sailors sang. The ship will sail on a voyage, and cruise.", roget=True)
    terms, heads, shares = shares_by_spelling(analysis.fit)
    mariner = analysis.thesaurus.categories().numbers["269"]
    assert shares[(terms == analysis.vocabulary.require("sailor").term) & (heads == mariner)] > 0.25
    assert np.bincount(terms, shares)[terms] == pytest.approx(1)


@pytest.mark.parametrize("seed", range(5))
def test_cohesion_agrees_with_counting_pairs(analyse, seed):
    names = ["ship", "mast", "anchor"]
    words = np.random.default_rng(seed).choice([*names, *["the"] * 9], 100).tolist()
    analysis, ratios = analyse(" ".join(words)), []
    for shift in range(5):  # A passage has five words here, so these are all the ways to cut.
        passages = np.roll(words, shift).reshape(20, 5).tolist()
        where = [{at for at, passage in enumerate(passages) if name in passage} for name in names]
        pairs = [(one, other, 2 / (len(one) * len(other)) ** 0.25) for one, other in combinations(where, 2)]
        met = sum(weight * len(one & other) for one, other, weight in pairs)
        by_chance = sum(weight * len(one) * len(other) / 20 for one, other, weight in pairs)
        ratios.append((met + DOUBT) / (by_chance + DOUBT))
    links = Shares(np.array([analysis.vocabulary.require(name).term for name in names]), np.zeros(3, int), np.ones(3))
    assert Stretches(analysis.counts).cohesion(links, 1) == pytest.approx([np.mean(ratios)])


def test_too_short(analyse):
    with pytest.raises(TooShort, match="too short to rank"):
        ranked_heads(analyse("The ship lay at anchor."))


def test_the_demo(demo):
    assert {"Light", "Darkness", "Ship", "Debt"} <= {theme.title for theme in ranked_heads(demo)[:10]}
    assert ranked_heads(demo.with_decisions(demo.decisions)) is ranked_heads(demo)


@pytest.mark.parametrize("level", range(4))
def test_every_level_ranks_overused_runs_of_heads(demo, level):
    found, heads = ranked_heads(demo, level), demo.thesaurus.heads
    assert found
    assert [theme.score for theme in found] == sorted((theme.score for theme in found), reverse=True)
    assert max(np.bincount([number for theme in found for number in theme.heads])) == 1
    for theme in found:
        assert theme.ratio > 1
        assert len(theme.words) > 1
        assert sum(theme.weights) <= theme.count + 1e-9
        ends = theme.head.split("-")
        assert (ends[0], ends[-1]) == (heads[theme.heads[0]].id, heads[theme.heads[-1]].id)


@pytest.mark.parametrize(
    ("book", "titles"),
    [
        ("moby-dick", {"Ship", "Mariner", "Ocean"}),
        ("federalist", {"Government", "Legality"}),
        ("paradise-lost", {"Deity", "Heaven", "Hell"}),
        ("war-and-peace", {"Combatant", "Arms", "Warfare"}),
    ],
)
def test_real_books(corpus, book, titles):
    top = {theme.title for theme in ranked_heads(open_workspace([corpus / "texts" / f"{book}.txt"], []).analysis)[:15]}
    assert titles <= top
    assert top.isdisjoint({"Greatness", "Interiority"})
