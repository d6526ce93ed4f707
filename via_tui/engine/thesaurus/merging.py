"""Heads from one file or several, brought under unique ids."""

from collections import Counter
from collections.abc import Iterable, Sequence

from via_tui.engine.text import as_form
from via_tui.engine.thesaurus.model import Head, Paragraph


def merge(heads: Iterable[tuple[str, Head]]) -> list[Head]:
    """Join the heads whose id and title are equal. Each comes with the stem of its file's name.

    A head whose id is taken by another title becomes `stem:id`.
    """
    alike: dict[tuple[str, str], list[Head]] = {}
    stems: dict[tuple[str, str], str] = {}
    for stem, head in heads:
        key = head.id, as_form(head.title)
        alike.setdefault(key, []).append(head)
        stems.setdefault(key, stem)
    own_ids = {id_ for id_, _ in alike}
    tries: Counter[str] = Counter()
    merged: dict[str, Head] = {}
    for key, same in alike.items():
        id_ = key[0]
        renamed = f"{stems[key]}:{id_}"
        while id_ in merged or (id_ != key[0] and id_ in own_ids):
            tries[renamed] += 1
            id_ = renamed if tries[renamed] == 1 else f"{renamed}:{tries[renamed]}"
        merged[id_] = _joined(same)._replace(id=id_)
    return list(merged.values())


def _joined(heads: Sequence[Head]) -> Head:
    """The first head, and after its paragraphs the words of the others that it lacks."""
    if len(heads) == 1:
        return heads[0]
    known = set(map(as_form, heads[0].words))
    paragraphs = list(heads[0].paragraphs)
    for head in heads[1:]:
        for part, groups in head.paragraphs:
            new = ([word for word in group if as_form(word) not in known] for group in groups)
            if kept := [group for group in new if group]:
                paragraphs.append(Paragraph(part, kept))
        known.update(map(as_form, head.words))
    return heads[0]._replace(
        paragraphs=paragraphs,
        opposites=tuple(dict.fromkeys(id_ for head in heads for id_ in head.opposites)),
        references=tuple(dict.fromkeys(tuple(pair) for head in heads for pair in head.references)),
    )
