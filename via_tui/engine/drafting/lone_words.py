"""How a word is put to the model when it stands alone."""

from via_tui.engine.language import Language
from via_tui.engine.language.words import word_rules
from via_tui.engine.roots.lexicon import lexicon_of


def for_the_model(word: str, language: Language) -> str:
    """The word after its language's article, and with the capital that a German noun has."""
    if language.is_english:
        return word
    members = list(map(Language, language.codes))
    own = next((member for member in members if lexicon_of(member).is_word(word)), members[0])
    rules, lexicon = word_rules(own), lexicon_of(own)
    # A word that the dictionary lacks is most often a compound or a name.
    if rules.capitalises_nouns and (word not in lexicon.lemmas or lexicon.can_be(lexicon.lemmas[word], "n")):
        word = word.capitalize()
    return f"{rules.before_a_word} {word}".lstrip()
