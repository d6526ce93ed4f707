"""The subcommands of `via thesaurus`."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

from typer import Argument, BadParameter, Option

from via_tui.cli.options import AsFormat, GrainName, OneTable, Output, TextOptions, Thesauri
from via_tui.cli.printing import note, print_by_word, print_json, print_lines, print_rows, print_tables
from via_tui.cli.wildcards import expanded_to_one
from via_tui.engine import queries
from via_tui.engine.base.table import as_json

if TYPE_CHECKING:
    from via_tui.engine.measures import Relation
    from via_tui.engine.thesaurus import Thesaurus

FILE_HELP = "A CSV with the columns category and word, and perhaps action and title; or an update deck."
OUTPUT_HELP = "The supplement to add to: by default the last --thesaurus if that is one, else supplement.csv."
MODEL_HELP = "Score the words that Roget lacks with another model, or with none."
AtGrain = Annotated[GrainName, Option(help="How much of a head is a category.")]


def load(options: Thesauri) -> "Thesaurus":
    from via_tui.engine.thesaurus import load_thesaurus

    thesaurus = load_thesaurus(options.sources(), encoding=options.thesaurus_encoding)
    note(*thesaurus.notes)
    return thesaurus


def lookup(
    words: Annotated[list[str], Argument(metavar="WORD...")],
    options: Thesauri,
    grain: AtGrain = "head",
    format_: AsFormat = "table",
) -> None:
    """List the categories that have a word, as spelled."""
    print_by_word(format_, queries.search.lookup(load(options), words, grain), words)


def convert(output: Output, options: Thesauri, grain: AtGrain = "head", format_: AsFormat = "table") -> None:
    """Write the whole thesaurus in another format."""
    from via_tui.engine.io.files import refuse_to_replace, write_atomically
    from via_tui.engine.thesaurus import thesaurus_file
    from via_tui.engine.thesaurus.formats.writing import write_thesaurus

    refuse_to_replace(output, map(thesaurus_file, options.sources()))
    data, warnings = write_thesaurus(load(options), output.suffix, grain)
    write_atomically(output, data)
    note(*warnings, f"Wrote {output}.")


def update(
    file: Annotated[Path, Argument(metavar="FILE", help=FILE_HELP, readable=False, callback=expanded_to_one)],
    options: Thesauri,
    output: Annotated[Path | None, Option("--output", "-o", metavar="SUPPLEMENT", help=OUTPUT_HELP)] = None,
    format_: AsFormat = "table",
) -> None:
    """Add and remove words. The edits go to a supplement, and the thesaurus itself is never changed."""
    from via_tui.engine.thesaurus.updating import update_supplement

    done, sources = update_supplement(file, options.sources(), output)
    actions = {"added": "add", "removed": "remove", "categories": "new", "suffixes": "suffix"}
    made = {name: sum(edit.action == one for edit in done.edits) for name, one in actions.items()}
    print_json(made) if format_ == "json" else print_rows(format_, list(made), [list(made.values())])
    note(*done.notes, f"{file}: {done.summary}.")
    if done.edits:
        loading = " ".join(f"--thesaurus {_as_typed(str(source))}" for source in sources)
        note(f"Wrote {sources[-1]}. To use it: via TEXT {loading}")


def _as_typed(name: str) -> str:
    """Double quotation marks are the ones that every system's terminal reads."""
    return f'"{name}"' if " " in name else name


def info(
    options: Thesauri,
    grain: AtGrain = "head",
    word: Annotated[str | None, Option("--word", metavar="WORD", help="Measure how far this word reaches.")] = None,
    table: OneTable = None,
    format_: AsFormat = "table",
) -> None:
    """Measure its size, connectedness and overlap."""
    from via_tui.engine.measures import describe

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
    model: Annotated[str | None, Option(metavar="FOLDER", help=MODEL_HELP)] = None,
    format_: AsFormat = "table",
) -> None:
    """Say how closely two words are related, and by what."""
    from via_tui.engine import measures

    if len(words or ()) != (0 if pairs else 2):
        raise BadParameter("give either two words or --pairs FILE")
    thesaurus = load(options)
    estimator = measures.Estimator(lambda: _chosen_model(model), options.sources())
    if pairs:
        read, notes = measures.read_pairs(pairs)
        rows = [(*pair, *measures.scored(thesaurus, *pair, estimator)) for pair in read]
        print_rows(format_, ("a", "b", "score", "scored_by"), rows)
        if unknown := sum(score is None for _, _, score, _ in rows):
            notes.append(f"No score for {unknown:,} of {len(read):,}: {thesaurus.name} lacks a word of the pair.")
        note(*notes, *filter(None, [estimator.problem]))
        return
    a, b = words or []
    if relation := measures.relate(thesaurus, a, b, estimator):
        _print_relation(relation, format_)
    else:
        measures.require_known(thesaurus, a, b, estimator=estimator)


def _chosen_model(option: str | None) -> Path | str | None:
    from via_tui.commands.drafting import named_model
    from via_tui.commands.preferences import preferences

    return named_model(option or preferences().model or "default")


def _print_relation(relation: "Relation", format_: AsFormat) -> None:
    level, title = relation.level or (None, None)
    record = {"a": relation.a, "b": relation.b, "score": relation.score, "level": level, "title": title}
    if format_ == "table":
        print_lines(relation.lines())
    elif format_ == "json":
        print_json(record | {"chain": relation.chain, "scored_by": relation.scored_by})
    else:
        print_rows(
            format_,
            [*record, "chain", "scored_by"],
            [[*record.values(), " > ".join(relation.chain), relation.scored_by]],
        )


def compare(
    a: Annotated[str, Argument(metavar="A", help="A thesaurus file, roget, or a session for its trees.")],
    b: Annotated[str, Argument(metavar="B", help="Another.")],
    text: Annotated[Path | None, Option(metavar="INPUT", help="Also say how much of this text each covers.")] = None,
    table: OneTable = None,
    format_: AsFormat = "table",
) -> None:
    """Compare two thesauri or microthesauri."""
    from via_tui.engine import measures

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
