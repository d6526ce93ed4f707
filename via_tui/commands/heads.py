"""From ranked heads to keys, the reference that ranks them, and the words on the map."""

import dataclasses

from msgspec.structs import replace

from via_tui.commands import arguments
from via_tui.engine.base.errors import ViaError
from via_tui.engine.base.messages import plural
from via_tui.engine.decisions import Choices, Key
from via_tui.engine.heads import levels, ranked_heads
from via_tui.engine.io.files import exists
from via_tui.engine.session.transaction import Transaction
from via_tui.engine.text.scope import sections_where
from via_tui.engine.text.section_choice import names_sections

MOST_HEADS = 8
"""How many heads of a rolled-up theme become keys."""


def key(work: Transaction, argument: str) -> str:
    """Make a key of each head's own or strongest word, with the word's other senses pruned."""
    analysis, decisions = work.analysis, work.decisions
    wanted = (one for level in range(len(levels(analysis.thesaurus))) for one in ranked_heads(analysis, level))
    theme = next((one for one in wanted if one.head == argument), None)
    if not theme:
        raise ViaError(f'"{argument}" is not one of the themes of this text.')
    vocabulary, taken, made = analysis.vocabulary, {resolved.word.term for resolved in analysis.keys}, []
    for head in [one for one in ranked_heads(analysis) if one.heads[0] in theme.heads][:MOST_HEADS]:
        titular = vocabulary.find(head.title)
        words = sorted(head.words, key=lambda word: word != titular)
        if word := next((word for word in words if word.term not in taken), None):
            others = {sense.id for sense, _ in analysis.fit.senses(word)} - {head.head}
            named = Key("word", vocabulary.handle(word))
            choices = Choices(pruned_categories=frozenset(others), restored=frozenset([head.head]))
            decisions = replace(decisions.with_choices(named, choices), keys=(*decisions.keys, named))
            taken.add(word.term)
            made.append(named)
    if not made:
        raise ViaError(f"The words of {theme.title} are keys already.")
    work.decide(replace(decisions, current=made[0]))
    what = decisions.label(made[0]) if len(made) == 1 else plural(len(made), "key")
    return f"Chose {what} for {theme.title}, with other senses pruned."


def reference(work: Transaction, argument: str) -> str:
    """Another text, or where no file has the name, a part of this one: `party=Green`, `3-5` or `chapter 3-5`."""
    path, text, condition = arguments.path(argument).absolute(), work.analysis.text, ""
    if not exists(path) and ("=" in argument or names_sections(argument, text)):
        condition = arguments.condition(work, argument if "=" in argument else f"sections={argument}")
        sections_where(condition, text)
    work.use_sources(dataclasses.replace(work.sources, reference=() if condition or argument == "default" else (path,)))
    work.decide(replace(work.decisions, reference_where=condition))
    return f"Comparing with {work.analysis.reference_name}."


def map_word(work: Transaction, argument: str) -> str:
    if argument not in work.trusted_words and not len(work.analysis.hits(argument).starts):
        raise ViaError(f'"{argument}" does not occur here.')
    work.decide(replace(work.decisions, mapped=tuple(dict.fromkeys([*work.decisions.mapped, argument]))))
    return f'"{argument}" is on the map.'


def unmap_word(work: Transaction, argument: str) -> str:
    if argument not in work.decisions.mapped:
        raise ViaError(f'"{argument}" is not on the map.')
    work.decide(replace(work.decisions, mapped=tuple(word for word in work.decisions.mapped if word != argument)))
    return f'"{argument}" is off the map.'
