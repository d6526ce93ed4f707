"""How forms are grouped, and the analyst's corrections."""

from msgspec.structs import replace

from via_tui.commands import arguments
from via_tui.engine.base.errors import ViaError
from via_tui.engine.decisions import MATCHES, Corrections, Grouping, OwnList
from via_tui.engine.roots.labels import parts
from via_tui.engine.roots.methods import METHODS
from via_tui.engine.session.transaction import Transaction
from via_tui.engine.text import as_form
from via_tui.engine.text.forms import as_phrase

MATCH_HELP = {
    "root": "a word is in the text if any form of its root group is",
    "exact": "a word is in the text only in the thesaurus's own spelling",
}


def roots(work: Transaction, argument: str) -> str:
    method = arguments.one_of(argument, METHODS, "method")
    _regroup(work, replace(work.decisions.grouping, method=method))
    return f"Root groups by {method}: {METHODS[method]}."


def match(work: Transaction, argument: str) -> str:
    chosen = arguments.one_of(argument, MATCHES, "way of matching")
    work.decide(replace(work.decisions, match=chosen))
    return f"Matching: {MATCH_HELP[chosen]}."


def longest_match(work: Transaction, argument: str) -> str:
    work.decide(replace(work.decisions, longest_match=(is_on := arguments.switch(argument))))
    return f"A word inside a listed phrase {'does not count by itself' if is_on else 'counts in other categories too'}."


def join_prefixes(work: Transaction, argument: str) -> str:
    joined = arguments.switch(argument)
    _regroup(work, replace(work.decisions.grouping, join_prefixes=joined))
    return f"Prefixed words {'join' if joined else 'stand apart from'} their base."


def function_words(work: Transaction, argument: str) -> str:
    return _use_list(work, "function words", argument)


def suffixes(work: Transaction, argument: str) -> str:
    return _use_list(work, work.decisions.grouping.method, argument)


def prefixes(work: Transaction, argument: str) -> str:
    return _use_list(work, "prefixes", argument)


def _use_list(work: Transaction, role: str, argument: str) -> str:
    """The list is copied into the decisions, so that the session does not depend on its file."""
    own = [] if argument == "default" else [OwnList(role, *arguments.table(argument))]
    others = [one for one in work.decisions.grouping.lists if one.role != role]
    _regroup(work, replace(work.decisions.grouping, lists=tuple(sorted([*others, *own], key=lambda one: one.role))))
    return f"Using {own[0].file if own else 'the list that comes with VIA'}."


def _regroup(work: Transaction, grouping: Grouping) -> None:
    decisions = replace(work.decisions, grouping=grouping)
    labeller = work.analysis.with_decisions(decisions).groups.labeller  # A bad list is refused before it is kept.
    if any(one.role == "prefixes" for one in grouping.lists):
        _ = labeller.prefixes
    work.decide(decisions)


def split(work: Transaction, argument: str) -> str:
    """Give a form a group of its own. A merge that was made in its name stays with the rest of its group."""
    form, groups, now = _form(work, argument), work.analysis.groups, work.decisions.corrections
    label = groups.unmerged_label(form)
    heir = next((other for other in groups.forms if other != form and groups.unmerged_label(other) == label), None)
    pairs = ([heir if word == form else word for word in pair] for pair in now.merged)
    merged = frozenset((one, other) for one, other in pairs if one and other)
    _correct(work, replace(now, split=now.split | {form}, merged=merged))
    return f'"{form}" is now a root group of its own.'


def unsplit(work: Transaction, argument: str) -> str:
    form, now = as_form(argument), work.decisions.corrections
    merged = frozenset(pair for pair in now.merged if form not in pair)
    if form not in now.split and merged == now.merged:
        raise ViaError(f'"{form}" was neither split off nor merged.')
    _correct(work, replace(now, split=now.split - {form}, merged=merged))
    return f'"{form}" is back where the method puts it.'


def merge(work: Transaction, argument: str) -> str:
    return merge_groups(work, *arguments.two_words(argument))


def merge_groups(work: Transaction, first: str, second: str) -> str:
    words = [as_form(first), as_form(second)]
    is_trusted = work.trusted_words.issuperset(words)
    if not is_trusted and len({work.analysis.vocabulary.require(word).term for word in words}) == 1:
        raise ViaError(f'"{words[0]}" and "{words[1]}" are in one root group already.')
    now = work.decisions.corrections
    _correct(work, replace(now, merged=now.merged | {(min(words), max(words))}))
    return f'Merged "{words[0]}" and "{words[1]}".'


def mark(work: Transaction, argument: str) -> str:
    form, now = _form(work, argument), work.decisions.corrections
    _correct(work, replace(now, function_words=now.function_words | {form}, content_words=now.content_words - {form}))
    return f'"{form}" is now a function word.'


def unmark(work: Transaction, argument: str) -> str:
    form, now = _form(work, argument), work.decisions.corrections
    listed = {form} & (work.analysis.groups.labeller.function_words | work.trusted_words)
    _correct(work, replace(now, function_words=now.function_words - {form}, content_words=now.content_words | listed))
    return f'"{form}" now counts like any word.'


def count_phrase(work: Transaction, argument: str) -> str:
    if len(parts(as_phrase(argument))) < 2:
        raise ViaError(f'"{argument}" is not a phrase. Name two words or more.')
    trusted = work.trusted_words & {argument}
    wider = work.decisions if trusted else work.analysis.with_phrase(argument).decisions
    work.decide(replace(wider, phrases=wider.phrases | trusted))
    return f'"{arguments.word(work, argument)}" counts as one word.'


def why(work: Transaction, argument: str) -> str:
    return work.analysis.groups.explain(_form(work, argument))


def _form(work: Transaction, argument: str) -> str:
    arguments.word(work, argument)
    if " " in as_form(argument):
        raise ViaError(f'"{argument}" is a phrase. Name one form.')
    return as_form(argument)


def _correct(work: Transaction, corrections: Corrections) -> None:
    work.decide(replace(work.decisions, corrections=corrections))
