"""Names that only look like a form of a common word: Pickering is no picking, and Mr Gates no gate."""

import numpy as np

from via_tui.engine.roots.labels import Labeller
from via_tui.engine.roots.lexicon import english
from via_tui.engine.roots.methods.words import without_possessive
from via_tui.engine.text.capitals import SELDOM, capitals_of

MOSTLY = 0.8
COMMON = 3.5
"""A Zipf frequency: about three times in a million words."""
ENOUGH_USES = {False: 2, True: 5}
"""How many uses show a word to be a name where no title does, by whether it is also an ordinary word."""


def names_apart(labeller: Labeller) -> dict[str, str]:
    """Each form that is a name, and that its method would put with a common word, and the name that it stands for.

    A name has a capital where none is called for. It follows a title such as Mr, or it recurs and seldom follows an
    article. Only a title tells a name from a plural, since Quakers and Angels have capitals too.
    """
    text, found = labeller.text, capitals_of(labeller.text)
    is_capital = (found.capitals > 0) & (found.capitals >= MOSTLY * found.uses)
    is_bare = (found.standing_out > 1) & (found.after_article <= SELDOM * found.capitals)
    likely = np.flatnonzero(is_capital & (is_bare | (found.after_title > 0))).tolist()
    if not text.language.is_english:
        return _inflected_names(labeller, [text.forms[form] for form in likely])
    names = set()
    for form in likely:
        name = without_possessive(text.forms[form])
        if name.isalpha() and name.isascii() and (root := labeller.label(name)) != name and english().senses(root):
            is_ordinary = bool(english().senses(name)) or english().commonness(name) >= COMMON
            recurs = found.standing_out[form] >= ENOUGH_USES[is_ordinary]
            if found.after_title[form] or (recurs and not name.endswith(("s", "men"))):
                names.add(name)
    return {form: name for name in names for form in (name, f"{name}'s")}


def _inflected_names(labeller: Labeller, likely: list[str]) -> dict[str, str]:
    """The same in other languages: Paris is no plural of pari. But Сони stays with Соня, which is a name too."""
    lexicon, lemma, names = labeller.lexicon, labeller.inflections.lemma, set(likely)
    apart = [name for name in likely if lemma(name) not in names and not lexicon.can_be(lemma(name), "n")]
    endings = ["", *sorted(labeller.text.language.words.endings)]
    forms = ((name + ending, name) for name in sorted(apart, key=len, reverse=True) for ending in endings)
    return {form: name for form, name in forms if form in names or form not in lexicon.lemmas}
