"""quanteda's YAML: each key is a category, with a list of words or more keys.

Only YAML's nodes are read, never its values, so `no` and `1.0` stay words and no tag is obeyed.
"""

import re
from typing import TYPE_CHECKING

from via_tui.engine.base.errors import ThesaurusError
from via_tui.engine.io.limits import NESTING_DEPTH
from via_tui.engine.thesaurus.formats.categories import TOO_DEEP, Category
from via_tui.engine.thesaurus.formats.notes import Notes
from via_tui.engine.thesaurus.formats.quanteda_tokens import as_tokens
from via_tui.engine.thesaurus.model import Head

if TYPE_CHECKING:
    from yaml import Node

_OWN_WORDS = "__"
"""The key under which quanteda lists the words of a category that also has others inside it."""
_START = re.compile(r"(?>(?:[ \t]*+(?:\#[^\n]*+|%YAML[^\n]*+|---[ \t]*+)?\n)*)(?: *+\? |[^\n]*?:\s)")
_LIST = re.compile(r"(?m):[ \t]++(?:&\w++[ \t]++)?[\[!{]|^ *+(?>(?:: )*)- ")
_NOT_ONE_WORD_A_KEY = re.compile(r"(?m)^(?![^\n:,;]++:[ \t]*+[^\s,;]*+[ \t]*+$|[ \t]*+(?:\#.*|---)?$)")
_ROGET_HEAD = re.compile(r"(?m)^ *+\#?\d++[a-z]?\. [^\n]*(?:--|\bN\. )")
_PLAIN_TAGS = {f"tag:yaml.org,2002:{kind}" for kind in ("str", "seq", "map", "int", "float", "bool", "null")}
_ALIASED_NODES = 200_000
_FENCE = re.compile(r"(?m)^```\w*+[ \t]*+$")
"""It stands around YAML that was copied from a chat."""
_REMARK = "  # The same in quanteda's tokens."
_REPEATED = re.compile(rf'(?m)^ *+- "[^\n]*"{re.escape(_REMARK)}$')
"""A line that spells the entry above it once more for quanteda's sake, and is no entry of its own."""


def read(text: str, _notes: Notes) -> list[Head] | None:
    text = _FENCE.sub("", text)
    if not _START.match(text) or (not _LIST.search(text) and _NOT_ONE_WORD_A_KEY.search(text)):
        return None
    if _ROGET_HEAD.search(text):
        return None
    root = Category()
    stack = [(document, root) for document in reversed(_documents(_REPEATED.sub("", text)))]
    for _ in range(len(text) + _ALIASED_NODES):
        if not stack:
            return root.heads()
        stack += reversed(_opened(*stack.pop()))
        if len(stack) > len(text) + _ALIASED_NODES:
            break
    raise ThesaurusError("its YAML aliases grow without bound. Write the lists out in full.")


def _documents(text: str) -> list["Node"]:
    import yaml

    loader = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
    try:
        depth = 0
        for event in yaml.parse(text, loader):  # Composing recurses, so the depth is checked before it.
            depth += isinstance(event, yaml.CollectionStartEvent) - isinstance(event, yaml.CollectionEndEvent)
            if depth > NESTING_DEPTH + 1:
                raise ThesaurusError(TOO_DEEP)
            if (tag := getattr(event, "tag", None)) and tag not in _PLAIN_TAGS:
                line = event.start_mark.line + 1 if event.start_mark else 1
                raise ThesaurusError(f"line {line} has the YAML tag {tag}. Remove it, or put it in quotation marks.")
        return list(yaml.compose_all(text, loader))
    except yaml.MarkedYAMLError as error:
        if "nesting depth" in str(error.problem):
            raise ThesaurusError(TOO_DEEP) from None
        mark = error.problem_mark or error.context_mark
        raise ThesaurusError(
            f"its YAML is damaged at line {mark.line + 1 if mark else 1}: {error.problem}."
            " Indent with spaces, and put a word that starts with * or another sign in quotation marks."
        ) from None
    except (yaml.YAMLError, ValueError):
        raise ThesaurusError("its YAML has a control character or an impossible escape.") from None


def _opened(node: "Node", category: Category) -> list[tuple["Node", Category]]:
    """The nodes inside this one, each with its category. A word is added to its own."""
    line = node.start_mark.line + 1
    if isinstance(node.value, str):
        if node.value not in ("", "~") or node.tag.endswith(":str"):
            if not category.path:
                raise ThesaurusError(f"line {line} has a word outside any category.")
            category.add([node.value])
        return []
    if getattr(node, "id", "") == "sequence":
        return [(item, category) for item in node.value]
    if not all(isinstance(key.value, str) for key, _ in node.value):
        raise ThesaurusError(f"a category at line {line} has a list for its name.")
    return [
        (value, category if key.value == _OWN_WORDS or key.tag.endswith(":merge") else category.child(key.value))
        for key, value in node.value
    ]


def write(dictionary: Category, notes: Notes) -> str:
    import yaml

    def value(category: Category) -> object:
        if _OWN_WORDS in category.children:
            notes.add("This name is reserved in quanteda, so it is put in parentheses", _OWN_WORDS)
        inner = {f"({name})" if name == _OWN_WORDS else name: value(one) for name, one in category.children.items()}
        words = [spelling for word in category.words for spelling in _spellings(word)]
        return {_OWN_WORDS: words} | inner if inner and words else inner or words

    # Everything is quoted, since R takes even y and n for truth values.
    dumper = getattr(yaml, "CSafeDumper", yaml.SafeDumper)
    text = yaml.dump(
        value(dictionary), None, dumper, default_style='"', allow_unicode=True, sort_keys=False, width=2**30
    )
    return text.replace(' "\n', f'"{_REMARK}\n')


def _spellings(word: str) -> list[str]:
    """quanteda finds `R&D` only as `R & D`. PyYAML writes no comments, so a last space holds the remark's place."""
    tokenised = as_tokens(word)
    return [word] if tokenised == word else [word, f"{tokenised} "]
