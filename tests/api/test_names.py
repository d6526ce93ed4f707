"""The names of the Python API, in the top package and where they were first released."""

import subprocess
import sys

import pytest

import via_tui
import via_tui.engine

RELEASED = {"Analysis", "CategoryNode", "Tree", "ViaError", "WordNode", "analyse", "counts"}


def printed_by(program):
    """A process of its own has imported nothing yet."""
    return subprocess.run([sys.executable, "-c", program], capture_output=True, text=True, check=True).stdout.split()


@pytest.mark.slow
@pytest.mark.parametrize("package", ["via_tui", "via_tui.engine"])
def test_a_star_imports_every_released_name(package):
    assert set(printed_by(f"from {package} import *; print(*globals())")) >= RELEASED


@pytest.mark.parametrize("name", sorted(RELEASED))
def test_the_engine_forwards_the_very_same_thing(name):
    assert getattr(via_tui.engine, name) is getattr(via_tui, name)
    assert getattr(via_tui, name).__name__ == name


def test_a_program_for_the_first_release_still_runs(write):
    from via_tui.engine import Analysis, analyse

    analysis = analyse(write("a.txt", "A ship, two ships and a mast."))
    assert isinstance(analysis, Analysis)
    assert (analysis.roots()[0].root, analysis.roots()[0].count) == ("ship", 2)


@pytest.mark.parametrize("package", [via_tui, via_tui.engine])
def test_another_name_is_an_error(package):
    with pytest.raises(AttributeError, match="has no attribute 'analyze'"):
        _ = package.analyze


def test_the_names_can_be_completed():
    assert set(dir(via_tui)) >= RELEASED


def test_help_waits_for_neither_the_api_nor_numpy():
    loaded = printed_by("import sys, via_tui.cli; via_tui.cli.main(['--help']); print(*sys.modules)")
    assert "via_tui.cli" in loaded
    assert not {"via_tui.api", "via_tui.engine.analysis", "numpy"} & set(loaded)
