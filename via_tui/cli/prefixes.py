"""The subcommand that shows prefixes."""

from collections import Counter, defaultdict
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

from typer import Argument, BadParameter

from via_tui.cli.options import INPUT_HELP, AsFormat, TextOptions, repeatable
from via_tui.cli.printing import Format, print_json, print_rows

if TYPE_CHECKING:
    from via_tui.engine.analysis import Analysis
    from via_tui.engine.roots.prefixes import Prefixes

EXAMPLES = 5


def prefixes(
    options: TextOptions,
    inputs: Annotated[list[Path] | None, Argument(metavar="[INPUT...]", help=INPUT_HELP, readable=False)] = None,
    words: Annotated[list[str] | None, repeatable("--word", "WORD", "Say whether it has a prefix.")] = None,
    format_: AsFormat = "table",
) -> None:
    """Show the prefixes of words, or how much a text uses each."""
    from via_tui.commands.arguments import table
    from via_tui.engine.roots.prefixes import Prefixes

    if inputs:
        analysis = options.open(inputs).analysis
        if words:
            _print_verdicts(format_, analysis.prefixes, words)
        else:
            _print_use(format_, analysis)
    elif words:
        _print_verdicts(format_, Prefixes(table(str(options.prefixes)) if options.prefixes else None), words)
    else:
        raise BadParameter("name a text, or a word with --word")


def _print_verdicts(format_: Format, splitter: "Prefixes", words: list[str]) -> None:
    splits = {word: splitter.split(word) for word in words}
    if format_ == "json":
        print_json({word: split._asdict() if split else None for word, split in splits.items()})
    else:
        rows = ((word, *(split or ("", "")), splitter.explain(word)) for word, split in splits.items())
        print_rows(format_, ("word", "prefix", "base", "why"), rows)


def _print_use(format_: Format, analysis: "Analysis") -> None:
    used: defaultdict[str, Counter[str]] = defaultdict(Counter)
    for root in analysis.roots(function_words=True):
        for form, count in root.forms.items():
            if split := analysis.prefixes.split(form):
                used[split.prefix][form] = count
    ranked = sorted(used.items(), key=lambda item: (-item[1].total(), item[0]))
    rows = ((prefix, len(forms), forms.total(), _commonest(forms)) for prefix, forms in ranked)
    print_rows(format_, ("prefix", "words", "count", "examples"), rows)


def _commonest(forms: Counter[str]) -> dict[str, int]:
    return dict(sorted(forms.items(), key=lambda item: (-item[1], item[0]))[:EXAMPLES])
