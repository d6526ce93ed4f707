"""What the default root method knows of English: Roget's words and simplemma's inflections."""

from collections import defaultdict
from functools import cache
from importlib.metadata import version

from via_tui.engine.cache import cached, code_digest

PARTS = {"N": "n", "V": "v", "Adj": "a"}


class Lexicon:
    """Words are spelled solid here, without hyphens."""

    def __init__(self, lemmas: dict[str, str], heads: dict[str, str], parts: dict[str, str]) -> None:
        self.lemmas = lemmas
        """The dictionary form of every known word, as simplemma has it."""
        self.heads = heads
        """For each of Roget's words, its heads: the character chr(n) stands for the nth head."""
        self.parts = parts
        """Whether a word can be a noun, a verb or an adjective: any of the letters n, v and a."""

    def shared_heads(self, word: str, other: str) -> int:
        return len(set(self.heads.get(word, "")).intersection(self.heads.get(other, "")))

    def can_be(self, word: str, parts: str) -> bool:
        """Whether Roget lists the word as one of these parts of speech. With none given, any word can."""
        return not parts or not set(parts).isdisjoint(self.parts.get(word, ""))

    def senses(self, word: str) -> int:
        return len(self.heads.get(word, ""))


@cache
def lexicon_stamp() -> str:
    code = [code_digest(package) for package in ("roots", "thesaurus", "text")]
    return " ".join([*code, version("simplemma"), version("RogetThesaurus")])


@cache
def english() -> Lexicon:
    # Long strings load several times faster than JSON objects do.
    tables = cached("lexicon", lexicon_stamp(), lambda: [_pack(table) for table in _gather()])
    return Lexicon(*(dict(zip(keys.split(" "), values.split(" "), strict=True)) for keys, values in tables))


def _pack(table: dict[str, str]) -> tuple[str, str]:
    return " ".join(table), " ".join(table.values())


def _gather() -> tuple[dict[str, str], dict[str, str], dict[str, str]]:
    from simplemma.strategies import DefaultDictionaryFactory

    from via_tui.engine.thesaurus import default_thesaurus

    heads: defaultdict[str, set[str]] = defaultdict(set)
    parts: defaultdict[str, set[str]] = defaultdict(set)
    for number, head in enumerate(default_thesaurus().heads, ord("A")):
        for paragraph in head.paragraphs:
            for group in paragraph.groups:
                for entry in group:
                    if (word := entry.lower().replace("-", "")).isalpha():
                        heads[word].add(chr(number))
                        parts[word].add(PARTS.get(paragraph.part, ""))

    lemmas = {word: word for word in heads}
    names = {}
    for form, lemma in DefaultDictionaryFactory().get_dictionary("en").items():
        if not (form + lemma).isalpha():
            continue
        if (form + lemma).islower():
            lemmas[form] = lemma
            lemmas.setdefault(lemma, lemma)
        elif form.istitle() and lemma.istitle():
            names[form.lower()] = lemma.lower()
            names.setdefault(lemma.lower(), lemma.lower())
    return names | lemmas, _joined(heads), _joined(parts)


def _joined(table: dict[str, set[str]]) -> dict[str, str]:
    return {word: "".join(sorted(letters)) for word, letters in table.items()}
