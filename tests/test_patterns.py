"""Before 3.11.5, Python mishandles a possessive repeat of a group. An atomic group around a plain repeat is safe."""

import ast
import re
from pathlib import Path

import pytest

import via_tui

SOURCE = Path(via_tui.__file__).parent
ESCAPE_OR_SET = re.compile(r"\\.|\[\^?\]?(?:\\.|[^\]\\])*\]", re.DOTALL)
POSSESSIVE_GROUP = re.compile(r"\)(?:[*+?]|\{[\d,]+\})\+")


def strings(code):
    """Every string. What an f-string takes in may be a group, and so stands as one."""
    for node in ast.walk(ast.parse(code)):
        if isinstance(node, ast.JoinedStr):
            yield "".join(part.value if isinstance(part, ast.Constant) else "()" for part in node.values)
        elif isinstance(node, ast.Constant) and isinstance(node.value, str | bytes):
            yield node.value if isinstance(node.value, str) else node.value.decode("latin-1")


def possessive_groups(code):
    return [one for one in strings(code) if POSSESSIVE_GROUP.search(ESCAPE_OR_SET.sub("x", one))]


@pytest.mark.parametrize("code", [r'r"\d(?:\.\d)*+"', 'b"(ab)?+"', 'f"(?:a{b}){{1,3}}+"', 'f"{a}++"', r'r"(a\\)++"'])
def test_a_possessive_group_is_seen(code):
    assert possessive_groups(code)


@pytest.mark.parametrize("code", [r'r"\d++(?>(?:\.\d)*)"', r'r"\)++"', '"[)*+]"', '"(a) *+"', 'f"[{a}]*+"'])
def test_other_repeats_pass(code):
    assert not possessive_groups(code)


def test_no_pattern_repeats_a_group_possessively():
    found = {path.relative_to(SOURCE): possessive_groups(path.read_bytes()) for path in SOURCE.rglob("*.py")}
    assert found
    assert {path: patterns for path, patterns in found.items() if patterns} == {}
