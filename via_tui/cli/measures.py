"""Subcommands that measure a thesaurus."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

from typer import Argument, BadParameter, Option

from via_tui.cli.options import AsFormat, TextOptions, Thesauri
from via_tui.cli.printing import note, print_json, print_lines, print_rows
from via_tui.cli.tables import OneTable, print_tables
from via_tui.cli.thesaurus import AtGrain, load
from via_tui.engine.base.table import as_json

if TYPE_CHECKING:
    from via_tui.engine.thesaurus import Thesaurus
    from via_tui.engine.thesaurus.measures import Relation


def info(
    options: Thesauri,
    grain: AtGrain = "head",
    word: Annotated[str | None, Option("--word", metavar="WORD", help="Measure how far this word reaches.")] = None,
    table: OneTable = None,
    format_: AsFormat = "table",
) -> None:
    """Measure its size, connectedness and overlap."""
    from via_tui.engine.thesaurus.measures import describe

    tables = describe(load(options), grain, word=word)
    if format_ == "json" and table is None:
        measured = as_json(tables)
        print_json(measured.pop("totals")[0] | measured)
    else:
        print_tables(format_, tables, table)


def relate(
    options: Thesauri,
    words: Annotated[list[str] | None, Argument(metavar="[WORD WORD]", show_default=False)] = None,
    pairs: Annotated[Path | None, Option(metavar="FILE", help="Score the tab-separated pair on each line.")] = None,
    format_: AsFormat = "table",
) -> None:
    """Say how closely two words are related, and by what."""
    from via_tui.engine.thesaurus import measures

    if len(words or ()) != (0 if pairs else 2):
        raise BadParameter("give either two words or --pairs FILE")
    thesaurus = load(options)
    if pairs:
        read, notes = measures.read_pairs(pairs)
        scores = measures.relatedness(thesaurus, read)
        print_rows(format_, ("a", "b", "score"), ((*pair, score) for pair, score in zip(read, scores, strict=True)))
        if unknown := scores.count(None):
            notes.append(f"No score for {unknown:,} of {len(read):,}: {thesaurus.name} lacks a word of the pair.")
        note(*notes)
    elif relation := measures.relate(thesaurus, *words or ()):
        _print_relation(relation, format_)
    else:
        measures.require_known(thesaurus, *words or ())


def _print_relation(relation: "Relation", format_: AsFormat) -> None:
    level, title = relation.level or (None, None)
    record = {"a": relation.a, "b": relation.b, "score": relation.score, "level": level, "title": title}
    if format_ == "table":
        print_lines(relation.lines())
    elif format_ == "json":
        print_json(record | {"chain": relation.chain})
    else:
        print_rows(format_, [*record, "chain"], [[*record.values(), " > ".join(relation.chain)]])


def compare(
    a: Annotated[str, Argument(metavar="A", help="A thesaurus file, roget, or a session for its trees.")],
    b: Annotated[str, Argument(metavar="B", help="Another.")],
    text: Annotated[Path | None, Option(metavar="INPUT", help="Also say how much of this text each covers.")] = None,
    table: OneTable = None,
    format_: AsFormat = "table",
) -> None:
    """Compare two thesauri or microthesauri."""
    from via_tui.engine.thesaurus import measures

    compared = _thesaurus_or_trees(a), _thesaurus_or_trees(b)
    read = TextOptions().begin([text]).analysis.text if text else None
    print_tables(format_, measures.compare(*compared, read), table)


def _thesaurus_or_trees(source: str) -> "Thesaurus":
    from via_tui.engine.base.errors import SessionError
    from via_tui.engine.export.trees import as_thesaurus
    from via_tui.engine.session.file import SUFFIX

    path = Path(source)
    if path.suffix.lower() != SUFFIX:
        return load(Thesauri([source]))
    if not (trees := TextOptions().begin([path]).analysis.trees()):
        raise SessionError(f"{path}: this session has no trees to compare. Choose a key in it first.")
    return as_thesaurus(trees, path.stem)
