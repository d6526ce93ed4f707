"""What the name at the top of a column says about it, in any letter case."""

import re
from collections.abc import Iterable

_WORD = re.compile(
    r"(?:english |search |dictionary |dic)?(?:key ?)?(?:word|term|token|lemma|phrase|ngram|unigram)s?(?: or phrase)?"
    r"|entry|entries|wort|wörter|begriff|mot|mots|terme|palabra|término|parola|palavra|woord"
)
_PERHAPS_WORD = re.compile(r"text|item|expression|feature|form|stem|root|pattern|string|lexeme|vocabulary|headword|cue")
_CATEGORY = re.compile(
    r"(?:\w+ |prior|affect)?(?:categor(?:y|ies|ie|ia|ía)|sentiments?|emotions?|polarity|themes?|topics?|foundation)"
    r"(?: name| label)?|kategorie|catégorie|émotion|emoción|thema|thème|tema"
)
_PERHAPS_CATEGORY = re.compile(
    r"class|label|code|group|type|tag|cat|dimension|domain|field|concept|affect|feeling|mood|tone|list|lexicon"
)
_USUAL_CATEGORY = re.compile(r"positive|negative|neutral|anger|anticipation|disgust|fear|joy|sadness|surprise|trust")
_FLAG = re.compile(r"(?:\w+ )?(?:assoc\w*|flag|member\w*|belongs|included?|keep|present|indicator|value|applies)")
_MEASURE = re.compile(
    r"(?:\w+ )*(?:score|weight|value|intensity|rating|count|freq|frequency|proportion|mean|sd|dev|rank|syllables"
    r"|len|length|year|id|no|nr|num|number|index|row|n|unnamed)"
)
_ASIDE = re.compile(
    r"(?:source|note|comment|remark|definition|description|example|translation|language|othtag)s?"
    r"|defined|meaning|gloss|pos|pos tag|part of speech|stemmed"
)


def names_words(name: str) -> bool:
    return bool(_WORD.fullmatch(_plain(name)))


def may_name_words(name: str) -> bool:
    return names_words(name) or bool(_PERHAPS_WORD.fullmatch(_plain(name)))


def names_categories(name: str) -> bool:
    return bool(_CATEGORY.fullmatch(_plain(name)))


def may_name_categories(name: str) -> bool:
    return names_categories(name) or bool(_PERHAPS_CATEGORY.fullmatch(_plain(name)))


def are_usual_categories(names: Iterable[str]) -> bool:
    """Whether all are categories that lexicons of sentiment commonly have."""
    return all(_USUAL_CATEGORY.fullmatch(name.lower()) for name in names)


def are_alike(name: str, other: str) -> bool:
    """As emotion1 and emotion2 are."""
    return bool(_plain(name)) and _plain(name) == _plain(other)


def names_flags(name: str) -> bool:
    return bool(_FLAG.fullmatch(_plain(name)))


def names_a_measure(name: str) -> bool:
    return bool(_MEASURE.fullmatch(_plain(name)))


def names_an_aside(name: str) -> bool:
    """Whether it tells more about a word, and nothing about its category."""
    return bool(_ASIDE.fullmatch(_plain(name)))


def stands_out(name: str, cells: list[str]) -> bool:
    """Whether its letter case sets it apart from all the cells under it."""
    return bool(cells) and name[:1].isupper() and _case(name) not in set(map(_case, cells))


def _case(cell: str) -> tuple[bool, bool]:
    return cell[:1].isupper(), cell.isupper()


def _plain(name: str) -> str:
    return " ".join(re.findall(r"[^\W\d_]+", name[:100].lower()))
