"""Whether a text is plainly not in English."""

import numpy as np

from via_tui.engine.base.arrays import Ints

_ENGLISH = """the and of to that it with you he she they his her this have had not but be are is for from which
would were what my thou thy"""
COMMON_ENGLISH = frozenset(
    [*_ENGLISH.split(), "do", "did", "was", "will", "can", "has", "at", "on", "in", "all", "let"]
)
_FOREIGN = """le la les un une des du et est que qui dans pas je il elle nous vous au ce sur
der die das und ist nicht ein eine ich sie zu den mit von auf sich dem
el los las y en de del por con una se es su para lo al di che non per della è gli e o os não uma um da em com
het een van niet ik zijn dat och att det som är på og ikke jeg er til av af
ut cum quod sed ad sunt nie się w z na że jest je že ja ei että oli az és hogy nem egy ve bir bu și în yang dan"""
"""The commonest words of other languages in the Latin script. A list of English words has few of them."""


def foreign_note(title: str, forms: list[str], form_ids: Ints) -> list[str]:
    """A note for a text in another language, and else none."""
    counts = np.bincount(form_ids, minlength=len(forms))
    english, foreign = set(_ENGLISH.split()), set(_FOREIGN.split())
    used, total = list(zip(forms, counts.tolist(), strict=True)), len(form_ids)
    native = sum(count for form, count in used if form in english)
    if native > 0.12 * total:
        return []
    markers = [count for form, count in used if form in foreign and (len(form) > 1 or total > 100)]
    accented = [(form, count) for form, count in used if not form.isascii()]
    other_script = sum(count for form, count in accented if "\u0370" <= form[0] < "\u1e00" or form[0] >= "\u1f00")
    signs = (
        2 * other_script > total
        or (len(markers) > 1 and total > 4 and sum(markers) > max(0.08 * total, 2 * native))
        or (total >= 8 and sum(count for _, count in accented) > max(0.15 * total, 4 * native))
    )
    if not signs:
        return []
    return [f"{title} does not seem to be in English. Its words are counted, but roots and Roget are for English."]
