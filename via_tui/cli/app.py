"""The table of subcommands."""

from collections.abc import Callable
from typing import Annotated

import typer

from via_tui.cli import comparing, evidence, screen, scripts, search, style, text, themes, thesaurus
from via_tui.cli.options import with_option_groups

app = typer.Typer(
    add_completion=False,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
    context_settings={"help_option_names": ["-h", "--help"]},
)
thesaurus_app = typer.Typer(help="Look into a thesaurus, or convert it.", no_args_is_help=True)


def _print_version(asked: bool) -> None:
    if asked:
        from importlib.metadata import version

        print(f"via {version('via-tui')}")
        raise typer.Exit


@app.callback()
def via(
    _version: Annotated[
        bool, typer.Option("--version", callback=_print_version, is_eager=True, help="Print the version.")
    ] = False,
) -> None:
    """VIA finds the themes of a text with a thesaurus.

    \b
    via BOOK.txt   explore a text, a folder or a session on the screen
    via --demo     explore the demo
    via            choose a recent session or a file

    The commands below give the same results without a screen.
    """


def _register(group: typer.Typer, *functions: Callable[..., None]) -> None:
    for function in functions:
        group.command()(with_option_groups(function))


app.command("open")(with_option_groups(screen.open_screen))
_register(app, themes.draft, themes.uses)
_register(app, text.sections, text.speakers, text.index, text.roots, text.unmatched)
_register(app, search.tree, search.export, comparing.counts, comparing.compare)
_register(app, scripts.run, scripts.script)
_register(app, evidence.concordance, evidence.collocates, evidence.frames, evidence.suggest)
app.command("map")(with_option_groups(evidence.map_))
_register(app, text.prefixes, search.senses, search.themes)
_register(app, style.stats, style.attribute)
_register(thesaurus_app, thesaurus.info, thesaurus.lookup, thesaurus.relate, thesaurus.compare, thesaurus.convert)
_register(thesaurus_app, thesaurus.update)
app.add_typer(thesaurus_app, name="thesaurus")


def subcommands() -> set[str]:
    named = {info.name or getattr(info.callback, "__name__", "") for info in app.registered_commands}
    return named | {"thesaurus"}
