"""The table of subcommands."""

from importlib import import_module
from typing import Annotated

import typer

from via_tui.cli.options import with_option_groups
from via_tui.cli.results import RESULTS

SUBCOMMANDS = {
    "screen": "open",
    "themes": "draft suggest uses",
    "passages": "passages ask find overlap quotes",
    "validating": "validate agreement",
    "text": "sections speakers index roots unmatched prefixes",
    "search": "tree export senses themes",
    "comparing": "counts compare",
    "scripts": "run script",
    "evidence": "concordance collocates frames map",
    "style": "stats attribute",
    "thesaurus": "thesaurus",
    "cache": "cache",
}
"""The subcommands of each module, in the order of the help."""
NAMES = [name for names in SUBCOMMANDS.values() for name in names.split()]
_OF_THESAURUS = ("info", "lookup", "relate", "compare", "convert", "update")
_FUNCTIONS = {"open": "open_screen", "map": "map_"}


def _print_version(asked: bool) -> None:
    if asked:
        from importlib.metadata import version

        print(f"via {version('via-tui')}")
        raise typer.Exit


def via(
    _version: Annotated[
        bool, typer.Option("--version", callback=_print_version, is_eager=True, help="Print the version.")
    ] = False,
) -> None:
    """VIA finds the themes of a text with a thesaurus.

    \b
    via BOOK.txt   explore a text, a folder or a session on the screen
    via --demo     explore the demo
    via --samples  copy the manual's sample files into this folder
    via            choose a recent session or a file

    The commands below give the same results without a screen, and `via COMMAND --help` explains each.
    The exit status is 0 for a result, 1 for bad input and 2 for a wrong call.
    """


def app_for(wanted: str) -> typer.Typer:
    """The command with only this subcommand, since building them all takes long. With all, for any other word."""
    settings = {"help_option_names": ["-h", "--help"]}
    app = typer.Typer(
        add_completion=False, pretty_exceptions_enable=False, rich_markup_mode=None, context_settings=settings
    )
    app.callback()(via)
    for module, names in SUBCOMMANDS.items():
        for name in (name for name in names.split() if name == wanted or wanted not in NAMES):
            if name == "thesaurus":
                group = typer.Typer(help="Look into a thesaurus, or convert it.", no_args_is_help=True)
                for inner in _OF_THESAURUS:
                    _register(group, module, inner, RESULTS.get(f"{name} {inner}"))
                app.add_typer(group, name=name)
            else:
                _register(app, module, name, RESULTS.get(name))
    return app


def _register(group: typer.Typer, module: str, name: str, result: str | None) -> None:
    function = getattr(import_module(f"via_tui.cli.{module}"), _FUNCTIONS.get(name, name))
    group.command(name, epilog=result)(with_option_groups(function))
