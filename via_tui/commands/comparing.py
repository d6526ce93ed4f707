"""Choosing documents by their attributes, and the groups to compare."""

import dataclasses

from msgspec.structs import replace

from via_tui.commands import arguments
from via_tui.commands.coding import ready_to_count
from via_tui.commands.search import require_sections
from via_tui.engine.base.errors import OutputError, ViaError
from via_tui.engine.base.messages import AND, plural
from via_tui.engine.decisions import Decisions
from via_tui.engine.language.folding import name_key
from via_tui.engine.session.transaction import Transaction
from via_tui.engine.text.section_ranges import has_label, named_ranges

NONE, AUTO = "none", "auto"


def where(work: Transaction, argument: str) -> str:
    """A condition takes the place of any on the same attribute. `all` lifts them all, and `party=all` that one."""
    name, _, values = (part.strip() for part in argument.partition("="))
    if argument == "all":
        return _count_where(work, ())
    return keep_to(work, name, values) if values else _count_where(work, (*work.decisions.where, argument))


def keep_to(work: Transaction, attribute: str, values: str) -> str:
    """`values` are as a person types them: one, several with commas between, a range, or `all`."""
    others = tuple(one for one in work.decisions.where if name_key(one.partition("=")[0]) != name_key(attribute))
    if values == "all" and len(others) < len(work.decisions.where):
        return _count_where(work, others)
    return _count_where(work, (*others, arguments.condition(work, f"{attribute}={values}")))


def _count_where(work: Transaction, conditions: tuple[str, ...]) -> str:
    work.decide(require_sections(work, replace(work.decisions, where=conditions)))
    return f"Counting {plural(len(work.analysis.scope.sections), 'document')}."


def attributes(work: Transaction, argument: str) -> str:
    tables = () if argument == NONE else (arguments.path(argument).absolute(),)
    work.use_sources(dataclasses.replace(work.sources, attributes=tables))
    text = work.analysis.text
    return " ".join([f"The attributes are: {', '.join(text.attributes) or 'none'}.", *text.notes])


def groups(work: Transaction, argument: str) -> str:
    chosen = replace(work.decisions, groups="" if argument == NONE else _with_table_numbers(work, argument))
    if not chosen.groups:
        work.decide(chosen)
        return ""
    return _compare_so(work, chosen)


def cluster(work: Transaction, argument: str) -> str:
    """`none` lets each document stand alone, and `auto` leaves it to VIA."""
    return _compare_so(work, replace(work.decisions, cluster="" if _says(AUTO, work, argument) else argument))


def weight(work: Transaction, argument: str) -> str:
    return _compare_so(work, replace(work.decisions, weight="" if _says(NONE, work, argument) else argument))


def _says(word: str, work: Transaction, argument: str) -> bool:
    """Whether the argument is this word, and no attribute has it as its name."""
    return name_key(argument) == word and word not in map(name_key, work.analysis.text.attributes)


def compare_by(work: Transaction, by: str, cluster_by: str | None, weight_by: str | None) -> None:
    """All three at once, since one may not fit what the session had for another. None keeps a choice as it is."""
    before = work.decisions
    work.decide(
        replace(
            before,
            cluster=before.cluster if cluster_by is None else "",
            weight=before.weight if weight_by is None else "",
        )
    )
    groups(work, by)
    if weight_by is not None:
        weight(work, weight_by)
    if cluster_by is not None:
        cluster(work, cluster_by)


def _compare_so(work: Transaction, chosen: Decisions) -> str:
    if work.scripts:  # A script may choose its groups before its scope.
        work.decide(chosen)
        return ""
    design = work.analysis.with_decisions(chosen).compared_design()
    work.decide(chosen)
    return " ".join([f"Comparing {plural(len(design.groups.names), 'group')} by {design.groups.by}.", *design.notes()])


def _with_table_numbers(work: Transaction, by: str) -> str:
    """Named ranges as a session keeps them, by the numbers in the table of sections."""
    if "=" not in by or by == work.decisions.groups or name_key(by) in map(name_key, work.analysis.text.attributes):
        return by
    try:
        groups = arguments.named_sections(work, by)
    except ViaError:
        if work.scripts:  # It may yet have the text divided in another way.
            return by
        raise
    if not any(has_label(written) for _, written in named_ranges(by)):
        return by
    return AND.join(f"{name}={arguments.sections_text(sections)}" for name, sections in groups)


def figure(work: Transaction, argument: str) -> str:
    from via_tui.engine.export.comparison import comparison_svg

    if (path := arguments.path(argument)).suffix.lower() != ".svg":
        raise OutputError(f"{path}: a figure's name must end in .svg.")
    ready_to_count(work)
    work.write(path, comparison_svg(work.analysis, work.count).encode())
    return f"Drew the comparison in {path}."
