"""`via thesaurus update`: edits without a text."""

from pathlib import Path
from typing import Annotated

from typer import Argument, Option

from via_tui.cli.options import AsFormat, Thesauri
from via_tui.cli.printing import note, print_record

FILE_HELP = "A CSV with the columns category and word, and perhaps action and title; or an update deck."
OUTPUT_HELP = "The supplement to add to: by default the last --thesaurus if that is one, else supplement.csv."


def update(
    file: Annotated[Path, Argument(metavar="FILE", help=FILE_HELP, readable=False)],
    options: Thesauri,
    output: Annotated[Path | None, Option("--output", "-o", metavar="SUPPLEMENT", help=OUTPUT_HELP)] = None,
    format_: AsFormat = "table",
) -> None:
    """Add and remove words. The edits go to a supplement, and the thesaurus itself is never changed."""
    from via_tui.engine.thesaurus.updating import update_supplement

    done, sources = update_supplement(file, options.sources(), output)
    actions = {"added": "add", "removed": "remove", "categories": "new", "suffixes": "suffix"}
    print_record(format_, {name: sum(edit.action == one for edit in done.edits) for name, one in actions.items()})
    note(*done.notes, f"{file}: {done.summary}.")
    if done.edits:
        loading = " ".join(f"--thesaurus {_as_typed(str(source))}" for source in sources)
        note(f"Wrote {sources[-1]}. To use it: via TEXT {loading}")


def _as_typed(name: str) -> str:
    """Double quotation marks are the ones that every system's terminal reads."""
    return f'"{name}"' if " " in name else name
