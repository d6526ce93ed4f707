"""The subcommand that says what a text is about."""

from typing import Annotated

from typer import Option

from via_tui.cli.options import AsFormat, Inputs, TextOptions
from via_tui.cli.printing import note, print_rows

WORDS_IN_TABLE = 8


def themes(
    inputs: Inputs,
    options: TextOptions,
    level: Annotated[int, Option(min=0, metavar="N", help="0 ranks heads; 1, 2 and 3 roll them up ever wider.")] = 0,
    top: Annotated[int | None, Option(min=1, metavar="N", help="Print only the N strongest.")] = None,
    format_: AsFormat = "table",
) -> None:
    """Rank the themes, each with the words that carry it."""
    from via_tui.engine import heads as ranking

    analysis = options.open(inputs).analysis
    try:
        found = ranking.ranked_heads(analysis, level)[:top]
    except ranking.TooShort as error:
        found = []
        note(str(error))
    else:
        if not found:
            note(f"No theme is used more than in {analysis.keyness.reference.name}.")
    most = WORDS_IN_TABLE if format_ == "table" else None
    rows = ((one.head, one.title, round(one.score, 3), [word.name for word in one.words[:most]]) for one in found)
    print_rows(format_, ("head", "title", "score", "words"), rows)
