import random
from collections import Counter
from itertools import combinations

import numpy as np
import pytest
from msgspec.structs import replace

from via_tui.engine import analyse
from via_tui.engine.io.files import bundled
from via_tui.engine.matching.counts import NO_HITS
from via_tui.engine.search.fit import WEAK, Fit, cooccurrence, occurrences
from via_tui.engine.search.fit.grammar import NOUN, VERB, parts_of_speech
from via_tui.engine.thesaurus import GRAINS

HEADS = {
    "money": ["bank", "loan", "cash", "coin"],
    "river": ["bank", "stream", "reed", "otter", "river bank"],
    "cloth": ["cover", "velvet", "quilt", "linen"],
    "health": ["recover", "doctor", "fever"],
}
GAP = " so" * 200 + ". "
RIVER = "The otter left the stream by the bank, and the stream ran on" + GAP
MONEY = "A loan of cash in coin from the bank" + GAP


@pytest.fixture
def opened(write):
    def opened(*sections, heads=HEADS):
        rows = "".join(f"{head},{word}\n" for head, words in heads.items() for word in words)
        files = [write(f"{number}.txt", text) for number, text in enumerate(sections)]
        return analyse(*files, thesauri=[write("heads.csv", "category,word\n" + rows)])

    return opened


@pytest.fixture(scope="module")
def demo():
    return analyse(bundled("sessions/demo.txt"))


def fits(analysis, word):
    return {head.id: fit for head, fit in analysis.fit.senses(analysis.vocabulary.require(word))}


def likeliest(fit, word, categories):
    """For each use of the word, the category that has it as its own, or -1."""
    hits = fit.counts.word_hits(word)
    found = np.full(len(hits.starts), -1)
    for number in set(categories.of_entry[fit.counts.vocabulary.term_entries[word.term]].tolist()):
        found[fit.own(categories, number, hits)] = number
    return found


def test_each_scope_has_its_own_senses(opened):
    whole = opened(RIVER * 3, MONEY * 3)
    for section, best, other in (1, "river", "money"), (2, "money", "river"):
        found = fits(whole.with_decisions(replace(whole.decisions, sections=frozenset([section]))), "bank")
        assert list(found) == [best, other]
        assert found[best] == 1
        assert found[other] < WEAK


def test_an_absent_word_goes_by_the_use_of_its_heads(opened):
    assert list(fits(opened("otter stream reed " * 9), "bank")) == ["river", "money"]


def test_the_order_of_a_plain_list_says_nothing(opened):
    analysis = opened("Nothing here.", heads={"a": ["bank", "otter"], "b": ["otter", "bank"]})
    assert fits(analysis, "bank") == {"a": 1, "b": 1}


def test_witnesses_are_counted_and_stay_in_their_section(opened):
    analysis = opened(RIVER * 2 + "bank", "reed" + GAP)
    bank, heads = analysis.vocabulary.require("bank"), analysis.thesaurus.categories()
    assert analysis.fit.supporting_words(bank, heads, heads.numbers["river"]) == [("stream", 4), ("otter", 2)]
    assert analysis.fit.supporting_words(bank, heads, heads.numbers["money"]) == []


def test_a_phrase_is_no_witness_for_its_own_word(opened):
    analysis = opened("The river bank" + GAP)
    heads = analysis.thesaurus.categories()
    assert analysis.fit.supporting_words(analysis.vocabulary.require("bank"), heads, heads.numbers["river"]) == []


def test_each_occurrence_follows_its_own_neighbours(opened):
    analysis = opened(RIVER + MONEY + RIVER + "A river bank, an otter, a reed" + GAP)
    fit, heads, require = analysis.fit, analysis.thesaurus.categories(), analysis.vocabulary.require
    assert [heads.ids[at] for at in likeliest(fit, require("bank"), heads)] == ["river", "money", "river", "river"]
    assert fit.own(heads, heads.numbers["money"], analysis.hits("bank")).tolist() == [False, True, False, False]
    assert fit.own(heads, heads.numbers["river"], analysis.hits("river bank")).tolist() == [True]
    assert fit.own(heads, 0, NO_HITS).tolist() == []
    assert likeliest(fit, require("ran"), heads).tolist() == [-1, -1]


def test_a_word_reads_as_its_base_only_on_clear_evidence(opened):
    sentences = [
        "We recover the chair in velvet and linen",
        "The doctor saw her recover from the fever",
        "They recover",
        "They recover the velvet, the velvet, the velvet",
        "The doctor saw her recover under a quilt and linen",
    ]
    analysis = opened(GAP.join(sentences))
    word, base = map(analysis.vocabulary.require, ("recover", "cover"))
    assert analysis.fit.reads_as_base(word, base).tolist() == [True, False, False, False, False]


@pytest.mark.parametrize("seed", range(8))
def test_pair_counts_agree_with_a_naive_count_however_the_work_is_cut(opened, monkeypatch, seed):
    words = random.Random(seed).choices(["bank", "loan", "cash", "otter", "reed", *["so"] * 60], k=600)
    analysis = opened(" ".join(words))
    heads, bank = analysis.thesaurus.categories(), analysis.vocabulary.require("bank")
    whole = analysis.fit.of_entries(heads).tolist(), likeliest(analysis.fit, bank, heads).tolist()
    monkeypatch.setattr(cooccurrence, "CHUNK", 7)
    monkeypatch.setattr(occurrences, "CHUNK", 50)
    fit = Fit(analysis.counts)
    assert (fit.of_entries(heads).tolist(), likeliest(fit, bank, heads).tolist()) == whole

    met = Counter(frozenset([a, b]) for at, a in enumerate(words) for b in words[at + 1 : at + 26])
    expected = {}
    for a, b in (pair for members in HEADS.values() for pair in combinations(members, 2)):
        times, chance = met[frozenset([a, b])], words.count(a) * words.count(b) * 50 / len(words)
        if times > chance:
            expected[frozenset([a, b])] = times**0.5 * np.log((times + 1) / (chance + 1))
    links = fit._cooccurrence.links
    found = {
        frozenset(analysis.vocabulary.name(links.terms[link]) for link in pair): surprise
        for batch in fit._cooccurrence.pair_counts(links)
        for *pair, surprise in zip(*batch, strict=True)
    }
    assert found == pytest.approx(expected)


def test_the_word_before_suggests_the_part_of_speech(opened):
    analysis = opened("So they bank it, and we bank it, with the loan of a loan. So.")
    table = parts_of_speech(analysis.counts)
    assert [table[analysis.vocabulary.require(word).term].argmax() for word in ("bank", "loan")] == [VERB, NOUN]


@pytest.mark.slow
@pytest.mark.parametrize("grain", GRAINS)
def test_a_head_fits_as_well_as_its_best_part_and_every_word_has_a_best(demo, grain):
    categories, terms = demo.thesaurus.categories(grain), demo.vocabulary.entry_terms.tolist()
    by_category, by_head, by_term = {}, {}, {}
    heads = categories.heads[categories.of_entry].tolist()
    rows = zip(terms, categories.of_entry.tolist(), heads, demo.fit.of_entries(categories).tolist(), strict=True)
    for term, category, head, fit in rows:
        assert 0 <= by_category.setdefault((term, category), fit) == fit
        by_head[term, head] = max(by_head.get((term, head), 0), fit)
        by_term[term] = max(by_term.get(term, 0), fit)
    assert set(by_term.values()) == {1}
    of_heads = demo.fit.of_entries(demo.thesaurus.categories()).tolist()
    assert [by_head[pair] for pair in zip(terms, heads, strict=True)] == of_heads


def test_shares_sum_to_one_for_the_terms_of_the_scope(demo):
    terms, _, shares = demo.fit.shares()
    known = demo.counts.in_text & (demo.vocabulary.term_entries.sizes > 0)
    assert np.bincount(terms, shares, len(known)) == pytest.approx(known * 1.0)


def test_a_function_word_has_senses(demo):
    assert next(iter(fits(demo, "will"))) == "600"


def test_the_subcommand(write, via, via_json):
    thesaurus = write("heads.csv", "category,word\nmoney,bank\nmoney,loan\nriver,bank\nriver,otter\n")
    arguments = "senses", write("text.txt", RIVER), "--thesaurus", thesaurus, "--word"
    found = via_json(*arguments, "Banks", "--word", "ran")
    assert found["Banks"][0] == {"head": "river", "title": "river", "fit": 1}
    assert (len(found["Banks"]), found["ran"]) == (2, [])
    assert "does not occur" in via(*arguments, "loan").err
    assert via(*arguments, "xyzzy").status == 1


@pytest.mark.parametrize(
    ("book", "word", "title"), [("moby-dick", "craft", "Ship"), ("paradise-lost", "serpent", "Animal")]
)
def test_real_books(corpus, book, word, title):
    analysis = analyse(corpus / "texts" / f"{book}.txt")
    assert title in [head.title for head, _ in analysis.fit.senses(analysis.vocabulary.require(word))[:2]]
