"""The method `none`: each form is a group of its own."""


class Alone:
    stamp = "none"

    def root(self, word: str) -> str:
        return word

    def lemma(self, word: str) -> str:
        return word

    def explain(self, word: str) -> str:
        return f"“{word}” stands alone: the root method “none” joins no forms."
