"""The learner's arithmetic, against scipy and plain versions."""

import numpy as np
import pytest
from scipy.optimize import minimize

from via_tui.engine.base.arrays import sigmoid
from via_tui.engine.learning.first_guess import FirstGuess
from via_tui.engine.learning.lesson import Answered, Lesson
from via_tui.engine.learning.logistic import Features, fitted
from via_tui.engine.learning.questions import next_questions
from via_tui.engine.learning.space import PassageSpace
from via_tui.engine.learning.sparse import Sparse, stacked
from via_tui.engine.learning.tuning import TUNED
from via_tui.engine.text import text_from_string
from via_tui.engine.text.passages import passages_of

SUBJECTS = ["sail mast anchor deck", "bread soup apple cheese", "fever cough nurse bandage", "tax wage price debt"]


def sparse_of(dense):
    rows, columns = np.nonzero(dense)
    return Sparse(rows, columns, dense[rows, columns], dense.shape)


@pytest.mark.parametrize("seed", range(5))
def test_a_sparse_matrix_is_its_dense_one(seed):
    chance = np.random.default_rng(seed)
    dense = chance.normal(size=(9, 7)) * (chance.random((9, 7)) < 0.2)
    sparse, across, down, rows = sparse_of(dense), chance.normal(size=7), chance.normal(size=9), np.array([8, 0, 8, 3])
    assert sparse.times(across) == pytest.approx(dense @ across)
    assert sparse.summed(down) == pytest.approx(down @ dense)
    assert sparse.take(rows, 2).products() == pytest.approx(4 * dense[rows] @ dense[rows].T, abs=1e-4)
    assert stacked([sparse.take(rows), sparse]).times(across) == pytest.approx(np.vstack([dense[rows], dense]) @ across)


@pytest.mark.parametrize(("rows", "spread"), [(1, 1), (30, 1), (30, 12), (2000, 3)])
def test_the_fit_is_the_likeliest_by_scipy(rows, spread):
    chance = np.random.default_rng(rows)
    matrix = 2 * chance.normal(size=(rows, 25)) * (chance.random((rows, 25)) < 0.4)
    offsets, is_yes = spread * chance.normal(size=rows), chance.random(rows) < sigmoid(matrix[:, 0])

    def loss(weights):
        log_odds = offsets + matrix @ weights
        return np.logaddexp(0, log_odds).sum() - log_odds @ is_yes + weights @ weights / 2

    weights = fitted(Features(matrix[:, :5], sparse_of(matrix[:, 5:])), offsets, is_yes)
    assert weights == pytest.approx(minimize(loss, np.zeros(25)).x, abs=0.005)


class Planted:
    """Stands in for the model. The words of one subject point one way."""

    def __init__(self, passages):
        self.passages, chance = passages, np.random.default_rng(1)
        self.words = {
            word: axis + chance.normal(size=32) / 8
            for axis, some in zip(np.eye(32), SUBJECTS, strict=False)
            for word in some.split()
        }

    def of_text(self, numbers, _progress):
        return self.of_phrases([self.passages.sentences[at] for at in numbers])

    def of_phrases(self, phrases, _progress=None):
        vectors = np.array(
            [sum(self.words.get(word, np.ones(32)) for word in one.lower().strip(".").split()) for one in phrases]
        )
        return (vectors / np.linalg.norm(vectors, axis=1, keepdims=True)).astype(np.float32)


def planted(subjects):
    """The first guess from the key `sail`, at paragraphs of two sentences on these subjects."""
    chance = np.random.default_rng(2)

    def sentence(subject):
        return " ".join(chance.choice(SUBJECTS[subject].split()[chance.integers(3) :], 3)).capitalize() + "."

    text = text_from_string("\n\n".join(f"{sentence(one)} {sentence(one)}" for one in subjects))
    passages = passages_of(text, "paragraph")
    fits = np.array(["sail" in one.lower() for one in passages.sentences], dtype=float)
    return FirstGuess(PassageSpace(passages, Planted(passages)), ["sail"], fits, TUNED)


IN_RUNS, AT_RANDOM = np.tile(np.repeat(range(4), 25), 4), np.random.default_rng(3).integers(4, size=400)


def test_the_first_guess_finds_passages_without_the_key():
    first = planted(AT_RANDOM)
    assert (first.own.marks[AT_RANDOM == 0] == 0).sum() > 30
    assert (Lesson(first, []).is_coded == (AT_RANDOM == 0)).all()


def test_neighbours_count_only_where_they_are_alike():
    assert planted(AT_RANDOM).continuity == 0
    assert planted(IN_RUNS).continuity > 0.7


@pytest.mark.parametrize("subjects", [IN_RUNS, AT_RANDOM])
def test_the_quick_scores_are_the_features_times_the_weights(subjects):
    first, asked = planted(subjects), np.arange(0, 400, 17)
    lesson = Lesson(first, [Answered(first.own, asked, subjects[asked] < 2)])
    offsets = TUNED.slope * first.own.scores
    weights = fitted(lesson.features(first.own, asked), offsets[asked] - TUNED.lean, subjects[asked] < 2)
    every = lesson.features(first.own, np.arange(400))
    assert lesson.scores == pytest.approx(sigmoid(offsets + every.times(weights)), abs=1e-4)


def test_answers_widen_a_theme_to_passages_that_were_never_asked_about():
    first, is_right, asked = planted(AT_RANDOM), AT_RANDOM < 2, np.zeros(0, int)
    for _ in range(6):
        lesson = Lesson(first, [Answered(first.own, asked, is_right[asked])])
        asked = np.append(asked, next_questions(lesson, ~np.isin(np.arange(400), asked), asked, 10))
    assert len(set(asked)) == 60
    assert (np.delete(lesson.is_coded == is_right, asked)).mean() > 0.97


@pytest.mark.parametrize(("is_open", "most", "size"), [(0, 5, 0), (3, 5, 3), (400, 390, 390)])
def test_questions_are_distinct_open_passages(is_open, most, size):
    asked = next_questions(Lesson(planted(AT_RANDOM), []), np.arange(400) < is_open, np.zeros(0, int), most)
    assert (len(asked), len(set(asked)), (asked < is_open).all()) == (size, size, True)
