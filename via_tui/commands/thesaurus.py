"""Choosing the thesaurus, and asking it how words are related."""

from dataclasses import replace

from via_tui.commands import arguments
from via_tui.engine import measures
from via_tui.engine.base.errors import ViaError
from via_tui.engine.matching.entries import hopeless_note
from via_tui.engine.session.file import Source
from via_tui.engine.session.open import as_source
from via_tui.engine.session.transaction import Transaction


def source(argument: str) -> Source:
    named = as_source(argument)
    return named if isinstance(named, str) else arguments.path(argument).absolute()


def use(work: Transaction, argument: str) -> str:
    work.use_sources(replace(work.sources, thesauri=tuple(map(source, arguments.listed(argument)))))
    return " ".join(
        [
            f"Using {work.analysis.thesaurus.name}.",
            *work.analysis.thesaurus.notes,
            *hopeless_note(work.analysis.as_loaded),
        ]
    )


def relate(work: Transaction, argument: str) -> str:
    words = arguments.two_words(argument)
    estimator = measures.Estimator(lambda: work.model.named, work.sources.thesauri)
    if relation := measures.relate(work.analysis.thesaurus, *words, estimator):
        return " ".join(relation.lines())
    raise ViaError(f'{work.analysis.thesaurus.name} lacks "{words[0]}" or "{words[1]}". {estimator.problem}'.strip())
