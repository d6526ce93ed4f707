"""Choosing the thesaurus, and asking it how words are related."""

from via_tui.commands import arguments
from via_tui.engine.base.errors import ViaError
from via_tui.engine.session.file import Source
from via_tui.engine.session.open import as_source
from via_tui.engine.session.workspace import Workspace
from via_tui.engine.thesaurus import measures


def source(argument: str) -> Source:
    named = as_source(argument)
    return named if isinstance(named, str) else arguments.path(argument).absolute()


def use(work: Workspace, argument: str) -> str:
    work.use_thesauri(tuple(source(name.strip()) for name in argument.split(",")))
    return " ".join([f"Using {work.analysis.thesaurus.name}.", *work.analysis.thesaurus.notes])


def relate(work: Workspace, argument: str) -> str:
    words = arguments.two_words(argument)
    if relation := measures.relate(work.analysis.thesaurus, *words):
        return " ".join(relation.lines())
    raise ViaError(f'{work.analysis.thesaurus.name} lacks "{words[0]}" or "{words[1]}".')
