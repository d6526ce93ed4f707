"""Makes the lexicon of a language other than English, from simplemma's inflections and wordfreq's counts."""

from collections import defaultdict
from collections.abc import Mapping
from math import log10

from via_tui.engine.language import Language
from via_tui.engine.language.frequencies import shares_of
from via_tui.engine.roots.function_words import function_words

Table = dict[str, str]

TOO_COMMON = 20
"""A form is a word of its own if it is this many times as common as all others of its lemma: filha, under filhar."""
SHORTEST_SINGULAR = 3


def gather(language: Language, rarest: int) -> dict[str, Table]:
    """The tables of a `Lexicon`, by its fields' names."""
    small, capital, written_with_capital = _by_letter_case(language)
    homographs = {}
    if language.words.capitalises_nouns:
        differing = (form for form in capital.keys() & small.keys() if capital[form] != small[form])
        homographs = {form: (small[form], capital[form]) for form in differing if capital[form] in written_with_capital}
    lemmas = capital | small
    # A word that is a lemma itself must lead to its own root group, or no key could name that.
    lemmas |= {form: noun for form, (other, noun) in homographs.items() if other != form}
    for form, lemma in [*lemmas.items()]:
        lemmas.setdefault(lemma, lemma)
        lemmas.setdefault(form.casefold(), lemma)
    shares = shares_of(language)
    _mend(
        lemmas, {form: share for form, share in shares.items() if form in lemmas and form not in homographs}, language
    )
    return {
        "lemmas": lemmas,
        "heads": {},
        "parts": dict.fromkeys(sorted(written_with_capital.difference(small.values())), "n"),
        "uses": _uses(shares, lemmas, homographs, rarest),
        "homographs": {form: ",".join(both) for form, both in homographs.items()},
    }


def _by_letter_case(language: Language) -> tuple[Table, Table, set[str]]:
    """The lemmas of forms in small letters and of those with a capital, and which lemmas have one. All are lowered."""
    from simplemma.strategies import DefaultDictionaryFactory

    [member] = language.members
    small: Table = {}
    capital: Table = {}
    written_with_capital = set()
    dictionary = DefaultDictionaryFactory(cache_max_size=0).get_dictionary(member.lemmas) if member.lemmas else {}
    for form, lemma in dictionary.items():
        if not (form + lemma).replace("-", "").replace("'", "").isalpha():
            continue
        if form.islower():
            small[form] = lemma.lower()
        elif form.istitle() or "-" in form:
            capital[form.lower()] = lemma.lower()
        if lemma[:1].isupper():
            written_with_capital.add(lemma.lower())
    return small, capital, written_with_capital


def _mend(lemmas: Table, shares: Mapping[str, float], language: Language) -> None:
    """The dictionary gives a form one lemma, and not always the likeliest. Frequencies show where it is wrong."""
    plurals, totals = sorted(language.words.plurals), defaultdict[str, float](float)
    for form, share in shares.items():
        totals[lemmas[form]] += share
    auxiliaries = function_words(language=language)
    inflected = {form: share for form, share in shares.items() if lemmas[form].casefold() != form}
    for form, share in inflected.items():
        lemma = lemmas[form]
        of_plural = sum(shares.get(form + ending, 0) for ending in plurals if lemmas.get(form + ending) == lemma)
        is_too_common = share > TOO_COMMON * (totals[lemma] - share - of_plural) and not form.startswith(lemma)
        is_also_noun = lemma in auxiliaries and form not in auxiliaries  # That is why the list lacks estado.
        if is_also_noun or is_too_common:
            lemmas[form] = form
    for form, share in inflected.items():  # Votes is more often the plural of vote than a form of voter.
        for singular in (form.removesuffix(ending) for ending in plurals if form.endswith(ending)):
            is_likely = len(singular) >= SHORTEST_SINGULAR and shares.get(singular, 0) > share / 2
            if is_likely and lemmas[singular] == singular:
                lemmas[form] = singular
    for form, lemma in lemmas.items():  # A lemma may be listed as a form of another.
        if lemmas[lemma] != lemma and lemma not in auxiliaries:
            lemmas[form] = lemmas[lemma]


def _uses(shares: Mapping[str, float], lemmas: Table, homographs: dict[str, tuple[str, str]], rarest: int) -> Table:
    """Each lemma's Zipf frequency in tenths. A homograph's uses go to the lemma whose other forms are commoner."""
    totals: defaultdict[str, float] = defaultdict(float)
    for form, share in shares.items():
        if form not in homographs and " " not in form:
            totals[lemmas.get(form, form)] += share
    commoner = {form: max(both, key=lambda lemma: totals.get(lemma, 0)) for form, both in homographs.items()}
    for form in sorted(homographs.keys() & shares.keys()):
        totals[commoner[form]] += shares[form]
    tenths = {word: round(10 * (9 + log10(share))) for word, share in totals.items()}
    return {word: str(zipf) for word, zipf in tenths.items() if zipf > rarest}
