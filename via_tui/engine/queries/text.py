"""Tables of the text itself: its sections, words, root groups and prefixes."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator

from via_tui.engine.analysis import Analysis
from via_tui.engine.base.arrays import Ints
from via_tui.engine.base.table import Table, plain_table
from via_tui.engine.evidence.concordance import indexed_sentences
from via_tui.engine.evidence.keyness import Keyness
from via_tui.engine.evidence.punctuation import words_and_marks
from via_tui.engine.matching import unmatched as lacking
from via_tui.engine.roots.listing import Root
from via_tui.engine.roots.prefixes import Prefixes
from via_tui.engine.text import Text
from via_tui.engine.text.attributes import distinct_names

PREFIX_EXAMPLES = 5
PLACE = ("location", "section", "chapter", "paragraph", "sentence", "line", "word_in_sentence")


def sections(analysis: Analysis, nested: bool = False) -> Table:
    """The attributes have a column each, or if `nested` stand together in one, without the missing values."""
    scope, names = analysis.scope, list(analysis.text.attributes)
    fields, words = ("number", "title", "words", "lines"), scope.by_section(scope.positions).tolist()
    rows = []
    for one, size, *values in zip(scope.sections, words, *map(scope.attribute, names), strict=True):
        known = {name: value for name, value in zip(names, values, strict=True) if value is not None}
        rows.append((one.number, one.title, size, one.lines, *([known] if nested else values)))
    return plain_table(
        "sections", (*fields, *(["attributes"] if nested else distinct_names(names, fields, "attribute"))), rows
    )


def speakers(analysis: Analysis) -> Table:
    return plain_table("speakers", ("speaker", "words"), analysis.scope.words_by_speaker().items())


def index(analysis: Analysis) -> Table:
    text, positions = analysis.text, analysis.scope.positions
    words = (text.forms[form] for form in text.form_ids[positions].tolist())
    rows = ((word, *place) for word, place in zip(words, _places(text, positions), strict=True))
    return plain_table("index", ("word", *PLACE), rows)


def index_with_marks(analysis: Analysis) -> Table:
    """A mark has the place of its word. `item_in_sentence` counts words and marks alike, as INDEX did."""
    text, tokens = analysis.text, words_and_marks(analysis.scope)
    sentences = indexed_sentences(text, tokens.words)[1].tolist()
    rows, so_far = [], Counter[int]()
    for spelling, place, sentence in zip(tokens.spellings, _places(text, tokens.words), sentences, strict=True):
        so_far[sentence] += 1
        rows.append((spelling, *place, so_far[sentence]))
    return plain_table("index", ("word", *PLACE, "item_in_sentence"), rows)


def _places(text: Text, positions: Ints) -> Iterator[tuple[object, ...]]:
    """The fields of PLACE for each of these words."""
    sentences, firsts = indexed_sentences(text, positions)
    divisions = (one[positions] for one in (text.section_of, text.chapter_of, text.paragraph_of))
    numbers = [*divisions, sentences, text.line_of[positions], positions - firsts + 1]
    return zip(map(text.location, positions.tolist()), *(one.tolist() for one in numbers), strict=True)


def sorted_roots(found: list[Root], by_alphabet: bool, by_keyness: Keyness | None) -> list[Root]:
    if by_keyness:
        likelihoods = by_keyness.log_likelihood.tolist()
        return sorted(found, key=lambda root: -likelihoods[root.group])
    return sorted(found, key=lambda root: root.root) if by_alphabet else found


def roots(analysis: Analysis, function_words: bool, order: str) -> Table:
    keyness = analysis.keyness if order == "keyness" else None
    found = sorted_roots(analysis.roots(function_words), order == "alphabet", keyness)
    scores = {"log_likelihood": keyness.log_likelihood, "log_ratio": keyness.log_ratio} if keyness else {}
    rows = ((one.root, one.count, *(float(score[one.group]) for score in scores.values()), one.forms) for one in found)
    return plain_table("roots", ("root", "count", *scores, "forms"), rows)


def unmatched(analysis: Analysis, most_locations: int | None, nested: bool = False) -> Table:
    """`places` has the sentence and word of each location. If `nested`, each is a record like those of the index."""
    vocabulary, rows = analysis.vocabulary, []
    for root in lacking.unmatched(vocabulary, analysis.roots()):
        starts = analysis.counts.word_hits(vocabulary.word(root.group)).starts[:most_locations]
        places = [dict(zip(PLACE, place, strict=True)) for place in _places(analysis.text, starts)]
        nearest, locations = lacking.nearest_stem(vocabulary, root.root) or None, [one["location"] for one in places]
        rows.append(
            (root.root, root.count, nearest, root.forms, locations, places if nested else [*map(_cited, places)])
        )
    columns = ("word", "count", "nearest", "forms", "locations", "places")
    return plain_table("unmatched", columns, rows, [coverage(analysis)])


def _cited(place: dict[str, object]) -> str:
    """Sentences are numbered within their paragraph, which the location of a line of verse does not give."""
    paragraph = "" if "¶" in str(place["location"]) else f" ¶{place['paragraph']}"
    return f"{place['location']}{paragraph} sentence {place['sentence']} word {place['word_in_sentence']}"


def coverage(analysis: Analysis) -> str:
    if notes := analysis.thesaurus_notes():
        return notes[0]
    share = lacking.coverage(analysis.vocabulary, analysis.roots())
    return f"{analysis.thesaurus.name} covers {share:.1%} of the content words."


def prefixes_of(splitter: Prefixes, words: Iterable[str]) -> Table:
    rows = ((word, *(splitter.split(word) or ("", "")), splitter.explain(word)) for word in dict.fromkeys(words))
    return plain_table("prefixes", ("word", "prefix", "base", "why"), rows)


def prefix_use(analysis: Analysis) -> Table:
    columns, language = ("prefix", "words", "count", "examples"), analysis.text.language
    has_own_table = any(own.role == "prefixes" for own in analysis.decisions.grouping.lists)
    if not language.is_english and not has_own_table:
        why = f"VIA knows only the prefixes of English, and the text is in {language.name}. Give yours with --prefixes."
        return plain_table("prefixes", columns, [], [why])
    used: defaultdict[str, Counter[str]] = defaultdict(Counter)
    for root in analysis.roots(function_words=True):
        for form, count in root.forms.items():
            if split := analysis.prefixes.split(form):
                used[split.prefix][form] = count
    ranked = sorted(used.items(), key=lambda item: (-item[1].total(), item[0]))
    rows = ((prefix, len(forms), forms.total(), _commonest(forms)) for prefix, forms in ranked)
    why = "No word that is counted has a prefix of the table. To see why a word has none, name it with --word."
    return plain_table("prefixes", columns, rows, [] if used else [why])


def _commonest(forms: Counter[str]) -> dict[str, int]:
    return dict(sorted(forms.items(), key=lambda item: (-item[1], item[0]))[:PREFIX_EXAMPLES])
