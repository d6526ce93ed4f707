"""What was read, what was left out, and what is quoted."""

from collections.abc import Collection, Iterator
from importlib.metadata import version

from via_tui.engine.analysis import Analysis
from via_tui.engine.base.messages import listed, number_runs, plural
from via_tui.engine.coding.quotes import placed_quotes
from via_tui.engine.export.markup import scope_text
from via_tui.engine.io.cache import digest
from via_tui.engine.language.notes import IF_WRONG
from via_tui.engine.text import Text

MOST_RUNS = 40
LEFT_OUT = "left out"
"""A note of the readers with these words belongs in the methods."""


def on_material(analysis: Analysis) -> Iterator[str]:
    text, scope = analysis.text, analysis.scope
    size = plural(len(scope), "word")
    if text.has_documents and not scope.where:
        size = f"{plural(len(scope.sections), 'row' if text.columns else 'document')} with {size}"
    means = f"VIA {version('via-tui')}{_thesaurus(analysis)}"
    yield f"{text.title} ({scope_text(scope)}; {size}) was analysed with {means}."
    if not text.language.is_english:
        yield from _on_language(analysis)
    if scope.named_sections and len(scope.sections) < len(text.sections) and not text.columns:
        yield f"The sections counted were {titles(text, [one.number for one in scope.sections])}."
    if len(scope) < len(text):
        yield f"The other {plural(len(text) - len(scope), 'word')} of the text were not counted."
    yield from (note for note in reading_notes(text) if LEFT_OUT in note)
    if text.has_documents and (wordless := sum(not one.words for one in scope.sections)):
        held = plural(wordless, *(("row holds", "rows hold") if text.columns else ("document holds", "documents hold")))
        yield f"{held} no word, only signs or figures, and {'is' if wordless == 1 else 'are'} in no share or test."


def _on_language(analysis: Analysis) -> Iterator[str]:
    language = analysis.text.language
    yield f"It was read as {language.name}."
    if analysis.decisions.grouping.method == "best" and any(member.lemmas for member in language.members):
        yield f"Inflected forms were grouped by the dictionaries of simplemma {version('simplemma')}."


def reading_notes(text: Text) -> Iterator[str]:
    """Without the folders of its files, which are no reader's business."""
    paths = {str(path): path.name for path in (*text.files, *text.inputs)}
    for note in (note for note in text.notes if not note.endswith(IF_WRONG)):
        path, colon, rest = note.partition(": ")
        yield f"{paths.get(path, path)}{colon}{rest}"


def _thesaurus(analysis: Analysis) -> str:
    """It is named only if a theme's words, or the ranked heads, came from it."""
    decisions, thesaurus = analysis.decisions, analysis.as_loaded
    is_drafted = any(one.source == "draft" and not one.brought_from for one in decisions.themes)
    if thesaurus.is_empty or (decisions.has_themes and not (decisions.keys or is_drafted)):
        return ""
    entries = digest(ascii(([head.id for head in thesaurus.heads], thesaurus.spellings)).encode())[:8]
    size = f"{plural(len(thesaurus.heads), 'head')}, {plural(len(thesaurus.spellings), 'entry', 'entries')}"
    return f" and the thesaurus {thesaurus.name} ({size}, digest {entries})"


def titles(text: Text, numbers: Collection[int]) -> str:
    """Each unbroken run of these sections, by the titles at its ends."""
    names = {one.number: f"“{one.title.rstrip('.') or one.number}”" for one in text.sections}
    runs = [" to ".join(names[number] for number in run) for run in number_runs(numbers)]
    return listed(runs, MOST_RUNS)


def on_quotes(analysis: Analysis) -> Iterator[str]:
    if analysis.decisions.quotes and (quotes := placed_quotes(analysis)):
        yield f"The analyst chose {plural(len(quotes), 'quote')} to illustrate the themes. Quotes are no sample."
