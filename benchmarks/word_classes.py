"""How often a word's class agrees with a treebank: python benchmarks/word_classes.py FILE.conllu...

The files are those of Universal Dependencies for English. VIA reads their sentences as plain text.
"""

import re
import sys
from collections import Counter
from pathlib import Path

import numpy as np
from treebanks import read

from via_tui.engine.evidence.syntax.classes import classes_at
from via_tui.engine.text import Text
from via_tui.engine.text.document import Document

CONTENT = {"NOUN": "noun", "PROPN": "noun", "VERB": "verb", "ADJ": "adjective", "ADV": "adverb"}
CLASSES = CONTENT | {"PRON": "pronoun", "DET": "determiner", "ADP": "preposition", "AUX": "auxiliary"}
CLASSES |= {"CCONJ": "conjunction", "SCONJ": "conjunction", "NUM": "number"}
BY_WORD = {("DET", "a"): "article", ("DET", "the"): "article"}
BY_WORD |= {("PART", "to"): "to", ("PART", "not"): "adverb"}


def judged(treebank: Path) -> list[tuple[str, str]]:
    """The treebank's class and VIA's for each word. A contraction has the class of its first part."""
    content, tokens = read(treebank)
    text = Text(
        Document(
            treebank.name, "prose", content, [], np.array([0, *(gap.end() for gap in re.finditer("\n\n", content))])
        )
    )
    given = {
        start: BY_WORD.get((part, lemma)) or CLASSES.get(part, "other") for (start, _), (lemma, part) in tokens.items()
    }
    found = zip(text.starts.tolist(), classes_at(text, np.arange(len(text))).tolist(), strict=True)
    return [(given[start], name) for start, name in found if start in given]


def main() -> None:
    for name in sys.argv[1:]:
        words = judged(Path(name))
        given, right = Counter(one for one, _ in words), Counter(one for one, found in words if one == found)
        content = set(CONTENT.values())
        among_content = sum(right[one] for one in content) / sum(given[one] for one in content)
        print(f"{name}: {right.total() / len(words):.1%} of {len(words):,} words, {among_content:.1%} of content words")
        print("  " + ", ".join(f"{one} {right[one] / count:.0%}" for one, count in given.most_common()))


if __name__ == "__main__":
    main()
