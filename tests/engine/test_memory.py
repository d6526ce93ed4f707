"""Results are freed with the analysis that made them. benchmarks/memory.py measures the same in megabytes."""

import gc
import weakref

import pytest

from tests.helpers import perform
from via_tui.engine import analyse
from via_tui.engine.base.results import keep, kept
from via_tui.engine.evidence.profiles import profiles_of
from via_tui.engine.heads import ranked_heads
from via_tui.engine.io.files import bundled
from via_tui.engine.session.open import open_workspace

DEMO = bundled("sessions/demo.txt")


@pytest.fixture
def idle_collector():
    """Python's own collections come too seldom to be relied on."""
    gc.disable()
    yield
    gc.enable()


def used(analysis):
    profiles_of(analysis.counts)
    ranked_heads(analysis)
    analysis.trees()
    return analysis


@pytest.mark.slow
def test_a_discarded_analysis_goes_when_the_next_is_made(idle_collector):
    texts = [weakref.ref(used(analyse(DEMO)).text) for _ in range(3)]
    assert [text() for text in texts[:2]] == [None, None]


@pytest.mark.slow
def test_an_edit_frees_what_was_computed_two_edits_before(idle_collector):
    work, vocabularies = open_workspace([DEMO]), []
    perform(work, "key", "storm")
    for word in ("lamp", "debt", "keeper", "boat"):
        perform(work, "file", f"{word} 349")
        vocabularies.append(weakref.ref(used(work.analysis).vocabulary))
    assert [one() is not None for one in vocabularies] == [False, False, True, True]


def test_a_prune_and_its_undo_share_all_but_the_tree():
    work = open_workspace([DEMO])
    perform(work, "key", "storm")
    before = work.analysis.trees(), work.analysis.fit
    perform(work, "prune", "716")
    assert work.analysis.fit is before[1]
    perform(work, "undo")
    assert work.analysis.trees() == before[0]


def test_only_the_latest_results_are_kept():
    class Owner:
        pass

    owner, made = Owner(), []
    twice = kept(2)(lambda _, number: made.append(number))
    for number in (1, 2, 1, 3, 1, 2):
        twice(owner, number)
    assert made == [1, 2, 3, 2]
    assert keep(owner, list, "a", most=1) is keep(owner, list, "a", most=1) is not keep(Owner(), list, "a")
