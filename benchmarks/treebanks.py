"""Scores root groups and function words against a treebank of Universal Dependencies.

    python benchmarks/treebanks.py FILE.conllu...

Each sentence becomes a paragraph, and the language is left to be detected. For each use of a noun, verb or adjective,
precision is the share of its root group's uses that have its lemma, and recall is the share of its lemma's uses that
are in its root group. Both are also given for forms that are left ungrouped.
"""

import sys
import tempfile
from collections import Counter
from pathlib import Path
from statistics import mean

from via_tui.engine.session.open import analyse

CONTENT = {"NOUN", "VERB", "ADJ"}
FUNCTION = {"ADP", "AUX", "CCONJ", "DET", "PRON", "SCONJ"}


def read(treebank: Path) -> tuple[str, dict[tuple[int, int], tuple[str, str]]]:
    """The text, and the lemma and part of speech of each token by its span."""
    text, tokens, done = "", {}, 0
    for line in treebank.read_text(encoding="utf-8").splitlines():
        if line.startswith("# text = "):
            done = len(text)
            text += line.removeprefix("# text = ") + "\n\n"
        elif line[:1].isdigit():
            _, form, lemma, part, *_ = line.split("\t")
            start = text.find(form, done)
            if start >= 0 and not text[done:start].strip():  # The parts of a contraction stand nowhere.
                done = start + len(form)
                tokens[start, done] = lemma.lower().replace("_", ""), part
    return text, tokens


def precision_and_recall(pairs: list[tuple[object, str]]) -> str:
    both, groups, lemmas = Counter(pairs), Counter(one for one, _ in pairs), Counter(one for _, one in pairs)
    precision = mean(both[group, lemma] / groups[group] for group, lemma in pairs)
    recall = mean(both[group, lemma] / lemmas[lemma] for group, lemma in pairs)
    return f"{precision:.3f} {recall:.3f}"


def score(treebank: Path) -> str:
    content, tokens = read(treebank)
    with tempfile.TemporaryDirectory() as folder:
        file = Path(folder, "text.txt")
        file.write_text(content, encoding="utf-8")
        analysis = analyse(file)
    text, groups = analysis.text, analysis.groups
    spans = zip(text.starts.tolist(), text.ends.tolist(), strict=True)
    uses = [(form, *tokens[span]) for form, span in zip(groups.form_ids.tolist(), spans, strict=True) if span in tokens]
    counted = [
        (form, lemma) for form, lemma, part in uses if part in CONTENT and lemma and not groups.is_function[form]
    ]
    by_group = precision_and_recall([(groups.of_form[form], lemma) for form, lemma in counted])
    by_form = precision_and_recall([(groups.forms[form], lemma) for form, lemma in counted])
    left_out = mean(int(groups.is_function[form]) for form, _, part in uses if part in FUNCTION)
    lost = mean(int(groups.is_function[form]) for form, _, part in uses if part == "NOUN")
    return (
        f"{text.language.code}  {len(counted):,} uses  root groups {by_group}  forms {by_form}"
        f"  taken for function words: {left_out:.1%} of those, {lost:.1%} of nouns"
    )


if __name__ == "__main__":
    for name in sys.argv[1:] or sys.exit(__doc__):
        print(score(Path(name)))
