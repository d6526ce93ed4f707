"""The ways to group forms by root, behind one interface."""

from collections.abc import Sequence
from typing import Protocol

from via_tui.engine.base.errors import ViaError, did_you_mean
from via_tui.engine.language import ENGLISH, Language
from via_tui.engine.roots.rule_file import RuleFile
from via_tui.engine.thesaurus import Thesaurus

METHODS = {
    "best": "inflections, spellings and checked suffixes",
    "pairs": "endings that are a pair in a table",
    "stems": "the longest stem in the thesaurus",
    "neighbours": "no dictionary: for jargon and names",
    "none": "each form alone",
}


class Method(Protocol):
    """Each call takes a form of the text or any outside word. No call changes the result of another."""

    stamp: str
    """Covers all that `root` depends on. Empty when that includes the text's forms: then do not cache."""

    def root(self, word: str) -> str:
        """The label that all forms of the word's root group share."""

    def lemma(self, word: str) -> str:
        """A real word to name the group by: the word itself or its base, never a cut stem."""

    def explain(self, word: str) -> str:
        """A plain sentence on why the form is in its group."""


class Alone:
    """The method `none`: each form is a group of its own."""

    stamp = "none"

    def root(self, word: str) -> str:
        return word

    def lemma(self, word: str) -> str:
        return word

    def explain(self, word: str) -> str:
        return f"“{word}” stands alone: the root method “none” joins no forms."


def make_method(
    name: str, forms: Sequence[str], thesaurus: Thesaurus, table: RuleFile | None = None, language: Language = ENGLISH
) -> Method:
    """The named method for a text's distinct content forms. A table replaces the method's own suffix list."""
    match name:
        case "best" if not language.is_english:
            from via_tui.engine.roots.methods.lemmas import Lemmas

            if table is not None:
                raise ViaError(
                    f"{table.name}: in {language.name} the root method “best” cuts no suffixes. Choose the method"
                    " pairs, stems or neighbours for your table."
                )
            return Lemmas(language)
        case "best":
            from via_tui.engine.roots.methods.best import Best

            return Best(table)
        case "pairs":
            from via_tui.engine.roots.methods.pairs import Pairs

            return Pairs(forms, table)
        case "stems":
            from via_tui.engine.roots.methods.stems import Stems

            return Stems(thesaurus, table)
        case "neighbours":
            from via_tui.engine.roots.methods.neighbours import Neighbours

            return Neighbours(forms, table)
        case "none":
            if table is not None:
                raise ViaError(f"{table.name}: the root method “none” cuts no suffixes, so it takes no table.")
            return Alone()
    raise ViaError(f"There is no root method “{name}”. Choose from {', '.join(METHODS)}.{did_you_mean(name, METHODS)}")
