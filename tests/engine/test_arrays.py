import numpy as np
from hypothesis import given
from hypothesis import strategies as st

from via_tui.engine.base.arrays import representatives, stable_order


@given(st.lists(st.integers(0, 3) | st.integers(65_534, 65_538) | st.integers(0, 2**62)))
def test_the_stable_order_is_that_of_pythons_sort(values):
    assert stable_order(np.array(values, np.int64)).tolist() == sorted(range(len(values)), key=values.__getitem__)


@given(st.lists(st.integers(0, 20) | st.integers(0, 2**64 - 1)))
def test_every_key_has_an_equal_representative(keys):
    chosen, alike = representatives(np.array(keys, np.uint64))
    assert [keys[at] for at in chosen[alike]] == keys
