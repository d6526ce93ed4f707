import numpy as np
from hypothesis import given
from hypothesis import strategies as st

from via_tui.engine.style.classes import bins, classes

VALUES = st.lists(st.integers(0, 30) | st.integers(0, 3000), min_size=1, max_size=200)


def holds(label, value):
    if label.endswith("+"):
        return value >= int(label[:-1])
    return int(label.split("–")[0]) <= value <= int(label.split("–")[-1])


@given(VALUES, st.integers(1, 120))
def test_bins_hold_what_their_labels_say(values, repeats):
    values = values[:3] * repeats + values
    labels, counts = bins(np.array(values))
    assert counts == [sum(holds(label, value) for value in values) for label in labels]
    assert sum(counts) == len(values)
    assert len(labels) <= 25


def test_one_huge_value_does_not_squeeze_the_histogram():
    labels, counts = bins(np.array([*range(1, 21)] * 10 + [5000]))
    assert (labels[:2], counts[:2], labels[-1], counts[-1]) == (["1", "2"], [10, 10], "25+", 1)


@given(VALUES, st.integers(0, 50))
def test_no_class_is_sparse_unless_it_is_the_only_one(values, least):
    labels, class_of = classes(np.array(values), least)
    assert all(holds(labels[one], value) for one, value in zip(class_of, values, strict=True))
    assert len(labels) == 1 or np.bincount(class_of).min() >= least
    assert len(labels) <= 10
