"""Clusters, components and attribution, on texts whose authors are weighted dice."""

import json
from collections import Counter
from itertools import combinations

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy import stats
from scipy.spatial import distance

from via_tui.engine import ViaError, analyse
from via_tui.engine.decisions import Style
from via_tui.engine.style import clustering
from via_tui.engine.style.attribution import attribution
from via_tui.engine.style.authorship import attribute
from via_tui.engine.style.clustering import clusters, components
from via_tui.engine.style.discriminant import Discriminant
from via_tui.engine.style.stream import Stream
from via_tui.engine.text.scope import Scope

pytestmark = pytest.mark.filterwarnings("error")

WORDS = ["upon", "while", "by", "the", "of", "and", "to", "in", "it", "but", "river", "stone"]
TOPICS = [clusters, components, attribution]


def written(author, seed, words=400, sentence=10):
    """Author n is fond of the nth word."""
    weights = np.where(np.arange(len(WORDS)) == author, 5, 1)
    drawn = np.random.default_rng(seed).choice(WORDS, words, p=weights / weights.sum())
    return " ".join(" ".join(drawn[at : at + sentence]).capitalize() + "." for at in range(0, words, sentence))


def by(*authors):
    return [written(author, seed) for seed, author in enumerate(authors)]


def split(text):
    return text.lower().replace(".", "").split()


def groups(unknown=(), features="words", **known):
    named = tuple((name, frozenset(sections)) for name, sections in known.items())
    return Style(known=named, unknown=frozenset(unknown), features=features)


def read(*paths):
    analysis = analyse(*paths)
    return Stream(analysis.groups, analysis.scope)


def narrowed(stream, *sections):
    return Stream(stream.groups, Scope(stream.text, frozenset(sections)))


@pytest.fixture
def stream(write):
    return lambda texts: read(*(write(f"text{number}.txt", text) for number, text in enumerate(texts, 1)))


def naive_scores(texts):
    counts = [Counter(split(text)) for text in texts]
    return stats.zscore([[one[word] / one.total() for word in WORDS] for one in counts], ddof=1)


@pytest.mark.parametrize(("name", "naive"), [("delta", lambda a, b: np.abs(a - b).mean()), ("cosine", distance.cosine)])
def test_distances_neighbours_and_tree(stream, name, naive):
    texts = [written(seed % 2, seed, 300 + 100 * seed) for seed in range(6)]
    scores, labels = naive_scores(texts), [f"{number} text{number}" for number in range(1, 7)]
    expected = {(labels[a], labels[b]): naive(scores[a], scores[b]) for a, b in combinations(range(6), 2)}
    tree, neighbours, pairs = clusters(stream(texts), Style(distance=name))
    assert {(one, other): value for one, other, value in pairs.rows} == pytest.approx(expected)
    for one, other, value in neighbours.rows:
        nearest = min((pair for pair in expected if one in pair), key=expected.get)
        assert ({one, other}, value) == (set(nearest), pytest.approx(expected[nearest]))
    assert tree.rows[0][1:3] == min(expected, key=expected.get)
    assert (tree.plot.labels, len(tree.plot.merges)) == (labels, 5)


def test_components_are_the_eigenvectors_of_the_correlations(stream):
    texts = by(0, 0, 1, 1, 2, 2, 2)
    scores = naive_scores(texts)
    sizes, vectors = np.linalg.eigh(np.corrcoef(scores.T))
    places, variance, loadings = components(stream(texts), groups(A=[3, 4]))
    found = np.array([row[1:] for row in places.rows])
    assert np.abs(found) == pytest.approx(np.abs(scores @ vectors[:, [-1, -2]]))
    assert [row[1] for row in variance.rows] == pytest.approx(100 * sizes[[-1, -2]] / len(WORDS))
    assert len(loadings.rows) == 2 * len(WORDS)
    for number, word, loading in loadings.rows:
        assert loading == pytest.approx(stats.pearsonr(scores[:, WORDS.index(word)], found[:, number - 1])[0])
    assert [(one.name, "".join(one.labels)) for one in places.plot.series] == [("A", "34"), ("other sections", "12567")]


def test_front_matter_short_sections_and_counting_titles_are_left_out(write):
    front, *chapters = [*by(0, 0, 1, 1), "It is over."]
    book = front + "".join(f"\n\n\nCHAPTER {number}\n\n\n{text}" for number, text in enumerate(chapters, 1))
    text = read(write("book.txt", book))
    tree = clusters(text, groups(A=[2]))[0]
    assert tree.plot.labels == ["1", "2 (A)", "3"]
    assert "leaving out the front matter and 1 section of under 50 words" in tree.explanation
    segments = clusters(text, Style(by="segments", segment=300, known=(("A", frozenset([2])),)))[0]
    assert segments.plot.labels == ["3 in 1", "4 in 2 (A)", "5 in 3"]


def test_the_limits_are_stated(stream, monkeypatch):
    text, choices = stream([written(0, 0, 500)]), Style(by="segments", segment=100)
    monkeypatch.setattr(clustering, "MOST_PAIRS", 4)
    pairs = clusters(text, choices)[2]
    assert len(pairs.rows) == 4 and "closest 4 of 10" in pairs.explanation
    monkeypatch.setattr(clustering, "MOST_UNITS", 4)
    assert all(not table.rows and "5 segments are too many" in table.explanation for table in clusters(text, choices))


def naive_margin(values, labels, row):
    """The formulas of docs/methods-style.md for two groups: above 0 for the first."""
    roots, freedom, width = np.sqrt(values), len(values) - 2, values.shape[1]
    centres = [roots[labels == label].mean(axis=0) for label in (0, 1)]
    within = sum(np.cov(roots[labels == label].T, ddof=0) * sum(labels == label) for label in (0, 1))
    r = within / np.sqrt(np.outer(within.diagonal(), within.diagonal()))
    shrinkage = min(1, width * (width - 1) / freedom / ((r**2).sum() - width))
    sd = np.sqrt((within.diagonal() + roots.var(axis=0)) / (freedom + 1))
    inverse = np.linalg.inv(((1 - shrinkage) * r + shrinkage * np.eye(width)) * np.outer(sd, sd))
    far = [
        distance.mahalanobis(np.sqrt(row), centre, inverse) ** 2
        - np.trace(inverse @ within) / freedom / sum(labels == label)
        for label, centre in enumerate(centres)
    ]
    return (far[1] - far[0]) / distance.mahalanobis(*centres, inverse) ** 2


@given(st.integers(0, 999), st.integers(2, 9), st.integers(2, 20), st.integers(2, 30))
def test_the_discriminant_against_a_naive_one(seed, first, second, width):
    random, labels = np.random.default_rng(seed), np.repeat([0, 1], [first, second])
    row, *rows = random.gamma(5, size=(len(labels) + 1, width)) * random.gamma(5, size=(len(labels) + 1, 1))
    model = Discriminant(np.array(rows), labels)
    group, margin = model.judge(row)
    assert (-margin if group else margin) == pytest.approx(naive_margin(np.array(rows), labels, row))
    scores = model.places(np.array(rows))[:, 0]
    apart = scores[first:].mean() - scores[:first].mean()
    assert apart == pytest.approx(np.sqrt(2 * model.separation().sum()))


@pytest.mark.slow
def test_noise_is_not_learnt_however_many_features_there_are():
    right = []
    for seed in range(10):
        values, labels = np.random.default_rng(seed).poisson(5, (20, 150)).astype(float), np.arange(20) % 2
        for one in range(20):
            model = Discriminant(np.delete(values, one, axis=0), np.delete(labels, one))
            right.append(model.judge(values[one])[0] == labels[one])
    assert 0.35 < np.mean(right) < 0.65


def test_three_authors(stream):
    texts = [*by(0, 0, 0, 1, 1, 1, 2, 2, 2, 2, 0, 1), "Upon it."]
    text, choices = stream(texts), groups([10, 11, 12, 13], A=[1, 2, 3], B=[4, 5, 6], C=[7, 8, 9])
    result = attribute(text, choices)
    assert [verdict[:2] for verdict in result.verdicts] == [(10, "C"), (11, "A"), (12, "B"), (13, None)]
    assert result.accuracy == 1
    deciding = {feature.name: feature.means for feature in result.features[:3]}
    assert set(deciding) == {"upon", "while", "by"}
    assert deciding["upon"][0] == pytest.approx(split(" ".join(texts[:3])).count("upon") / 1.2)
    assert "river" not in [feature.name for feature in result.features]
    verdicts = attribution(text, choices)[0]
    assert "1 section of under 50 words" in verdicts.explanation
    assert [one.name for one in verdicts.plot.series] == ["A", "B", "C", "unknown"]


@pytest.mark.parametrize("features", ["words", "distributions"])
def test_leaving_a_section_out_is_the_same_as_never_having_known_it(stream, features):
    text, first, second = stream(by(0, 0, 0, 1, 1, 1, 1)), {1, 2, 3, 4}, {5, 6, 7}
    for _, trial in attribute(text, groups([], features, A=first, B=second)).trials:
        out = {trial.section}
        assert attribute(text, groups(out, features, A=first - out, B=second - out)).verdicts == [pytest.approx(trial)]


def test_a_mislabelled_section_is_named(stream):
    accuracy = attribution(stream(by(*[0] * 9, *[1] * 11)), groups(A=range(1, 11), B=range(11, 21)))[1]
    assert accuracy.rows == [("all groups", 20, 19, 0.95, ["10"]), ("A", 10, 9, 0.9, ["10"]), ("B", 10, 10, 1, [])]


def test_distributions_and_their_analysis_of_variance(stream):
    lengths = [4, 5, 6, 20, 24, 30, 5, 24]
    text = stream([written(0, seed, 360, length) for seed, length in enumerate(lengths)])
    verdicts, _, _, anova, _ = attribution(text, groups([7, 8], "distributions", A=[1, 2, 3], B=[4, 5, 6]))
    assert [row[1] for row in verdicts.rows] == ["A", "B"]
    assert (anova.rows[0][0], anova.rows[0][3]) == pytest.approx(tuple(stats.f_oneway(lengths[:3], lengths[3:6])))


@pytest.mark.parametrize(
    ("choices", "message"),
    [
        (groups(A=[1, 2]), "at least two groups"),
        (groups(A=[1, 2], B=[2, 3]), "Section 2 is given to both “A” and “B”"),
        (groups([1], A=[1, 2], B=[3, 4]), "Section 1 is given to both “A” and the unknown"),
        (groups(A=[1, 2], B=[3, 5]), "“B” has 1"),
        (groups(A=[1, 2], B=[]), "“B” has 0"),
        (groups(A=[1, 2], B=[3, 6]), "Section 6 of “B” is not in the scope"),
        (groups([9], A=[1, 2], B=[3, 4]), "Section 9 of the unknown is not in the text"),
        (Style(known=(("A", frozenset([1, 2])), ("A", frozenset([3, 4])))), "Two known groups are called “A”"),
    ],
)
def test_bad_groups(stream, choices, message):
    text = narrowed(stream([*by(0, 0, 1, 1), "Too short.", *by(1)]), 1, 2, 3, 4, 5)
    with pytest.raises(ViaError, match=message):
        attribute(text, choices)
    assert all(not table.rows and message in table.explanation for table in attribution(text, choices))


@pytest.mark.parametrize("topic", TOPICS)
def test_nothing_to_compare(stream, topic):
    word = stream(["Word."])
    for text in (word, narrowed(word, 99), stream(by(0) * 4), stream(["stone " * 60] * 4)):
        for choices in (Style(), groups(A=[1, 2], B=[3, 4]), groups([], "distributions", A=[1, 2], B=[3, 4])):
            assert all(table.explanation and not table.rows and not table.plot for table in topic(text, choices))
        assert not topic(text, Style(by="segments"))[0].rows


def test_odd_texts_give_plain_finite_cells(stream):
    text = stream(["the " * 60, "the " * 60, "of " * 60, "the of " * 30, "stone " * 70, "x " * 80, *by(0), "No."])

    @given(st.permutations(range(1, 9)), st.sampled_from(["words", "distributions"]), st.integers(3, 8))
    def check(order, features, size):
        for topic in TOPICS:
            for scope, choices in (
                (text, groups(order[4:], features, A=order[:2], B=order[2:4])),
                (text, groups(order[6:], features, A=order[:2], B=order[2:4], C=order[4:6])),
                (narrowed(text, *order[:size]), Style(distance="cosine")),
            ):
                for table in topic(scope, choices):
                    json.dumps(table, allow_nan=False)
                    assert all(len(row) == len(table.columns) for row in table.rows)
                    assert {type(cell) for row in table.rows for cell in row} <= {str, int, float, list, type(None)}

    check()


def test_the_federalist(corpus):
    hamilton = [1, *range(6, 10), 11, 12, 13, 15, 16, 17, *range(21, 37), 59, 60, 61, *range(65, 86)]
    choices = groups([*range(49, 59), 62, 63], Hamilton=hamilton, Madison=[10, 14, *range(37, 49)])
    result = attribute(read(corpus / "texts/federalist.txt"), choices)
    assert [verdict.group for verdict in result.verdicts].count("Madison") >= 11
    assert result.accuracy >= 0.95
