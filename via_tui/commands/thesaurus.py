"""Choosing the thesaurus, and asking it how words are related."""

from dataclasses import replace

from via_tui.commands import arguments
from via_tui.engine import measures
from via_tui.engine.base.errors import ViaError
from via_tui.engine.encoder.choice import NONE
from via_tui.engine.matching.entries import hopeless_note
from via_tui.engine.session.file import Source
from via_tui.engine.session.open import as_source
from via_tui.engine.session.transaction import Transaction


def source(argument: str) -> Source:
    named = as_source(argument)
    return named if isinstance(named, str) else arguments.path(argument).absolute()


def use(work: Transaction, argument: str) -> str:
    return use_files(work, tuple(map(source, arguments.listed(argument))))


def use_files(work: Transaction, thesauri: tuple[Source, ...]) -> str:
    work.use_sources(replace(work.sources, thesauri=thesauri))
    if work.analysis.as_loaded.is_empty:
        return f"Roget is English, so a text in {work.analysis.text.language.name} has no thesaurus with it."
    return " ".join(
        [
            f"Using {work.analysis.thesaurus.name}.",
            *work.analysis.thesaurus.notes,
            *hopeless_note(work.analysis.as_loaded),
        ]
    )


def relate(work: Transaction, argument: str) -> str:
    words = arguments.two_words(argument)
    if lacking := work.analysis.thesaurus_notes():
        raise ViaError(lacking[0])
    is_english = work.analysis.text.language.is_english  # The estimates are for English words.
    estimator = measures.Estimator(lambda: work.model.named if is_english else NONE, work.sources.thesauri)
    if relation := measures.relate(work.analysis.thesaurus, *words, estimator):
        return " ".join(relation.lines())
    raise ViaError(f'{work.analysis.thesaurus.name} lacks "{words[0]}" or "{words[1]}". {estimator.problem}'.strip())
