"""The default root method."""

from via_tui.engine.cache import code_digest
from via_tui.engine.roots.function_words import function_words


class Best:
    def __init__(self) -> None:
        self.stamp = code_digest("roots")

    def lemma(self, word: str) -> str:
        import simplemma

        word = word.removesuffix("'s")
        lemma = simplemma.lemmatize(word, lang="en").lower() if word else word
        return word if lemma in function_words() and word != lemma + "s" else lemma

    def root(self, word: str) -> str:
        return self.lemma(word.replace("-", ""))

    def explain(self, word: str) -> str:
        return f"“{word}” is a form of “{self.root(word)}”."
