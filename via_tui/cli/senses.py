"""The subcommand that ranks a word's senses."""

from typing import Annotated

from via_tui.cli.options import AsFormat, Inputs, TextOptions, repeatable
from via_tui.cli.printing import note, print_json, print_rows

COLUMNS = ("head", "title", "fit")


def senses(
    inputs: Inputs,
    options: TextOptions,
    words: Annotated[list[str], repeatable("--word", "WORD", "The heads of its whole root group are ranked.")],
    format_: AsFormat = "table",
) -> None:
    """Rank a word's heads by how well they fit the text."""
    analysis = options.open(inputs).analysis
    found = {}
    for spelling in words:
        with_phrase = analysis.with_phrase(spelling)
        word = with_phrase.vocabulary.require(spelling)
        found[spelling] = [(head.id, head.title, fit) for head, fit in with_phrase.fit.senses(word)]
        if not found[spelling]:
            note(f'"{spelling}" is not in {analysis.thesaurus.name}.')
        elif not with_phrase.counts.count(word):
            note(f'"{spelling}" does not occur, so it has no neighbours to rank its senses by.')
    if format_ == "json":
        print_json({word: [dict(zip(COLUMNS, row, strict=True)) for row in rows] for word, rows in found.items()})
    else:
        print_rows(format_, ("word", *COLUMNS), ((word, *row) for word, rows in found.items() for row in rows))
