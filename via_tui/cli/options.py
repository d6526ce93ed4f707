"""The options that subcommands share, in groups, and how they become commands."""

import inspect
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, is_dataclass
from functools import wraps
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any, Literal

from typer import Argument, BadParameter, Option

from via_tui.cli.printing import Format, is_closed_pipe, note, print_table
from via_tui.cli.progress import progress_bar
from via_tui.cli.standard_input import with_standard_input
from via_tui.cli.wildcards import expanded
from via_tui.engine.base.messages import AND
from via_tui.engine.base.progress import announcing_downloads
from via_tui.engine.base.table import Table
from via_tui.engine.language.folding import name_key

if TYPE_CHECKING:
    from via_tui.engine.analysis import Analysis
    from via_tui.engine.decisions import Count
    from via_tui.engine.session.file import Source
    from via_tui.engine.session.transaction import Transaction

INPUT_HELP = "A text, a session, or - for standard input. Several files or a folder make one text with a section each."

Inputs = Annotated[list[Path], Argument(metavar="INPUT...", help=INPUT_HELP, readable=False, callback=expanded)]
Most = Annotated[int, Option(min=1, metavar="N", help="How many to show for each.")]
AsFormat = Annotated[Format, Option("--format", case_sensitive=False, help="How to print the result.")]
Output = Annotated[Path, Option("--output", "-o", metavar="FILE", help="Its extension chooses the format.")]
TableOutput = Annotated[Path | None, Option("--output", "-o", metavar="FILE", help="A .csv or .xlsx to write.")]
OneTable = Annotated[str | None, Option("--table", metavar="NAME", help="Print only this table, and all its rows.")]
CountWhat = Annotated[
    Literal["uses", "passages", "documents"],
    Option("--count", case_sensitive=False, help="The uses of a theme's words, its passages, or their documents."),
]
GrainName = Literal["head", "paragraph", "group"]
Step = tuple[str, object]
"""A command's name and its argument. The step is skipped where the argument is None."""


def repeatable(name: str, metavar: str, help_: str, **limits: Any) -> Any:
    return Option(name, metavar=metavar, help=f"{help_} Repeatable.", show_default=False, **limits)


def on_or_off(switch: bool | None) -> str | None:
    return None if switch is None else "on" if switch else "off"


def _checked_sections(values: list[str] | None) -> list[str] | None:
    if not values:
        return values
    from via_tui.engine.text.section_ranges import ranges_in

    for value in values:
        if value.lower() != "all" and value.strip("0123456789,-– ") and not ranges_in(value):
            raise BadParameter(
                'write 3, 3-5, 1,4 or all, or one kind of the text\'s own numbers, as in "chapter 11-16". '
                "`via sections` lists the sections"
            )
    return values


def _by_attribute(conditions: Iterable[str]) -> list[str]:
    """One condition for each attribute. One that is named twice may have either value.

    A space follows the comma, so that 1 and 5 do not make 1,5.
    """
    found: dict[str, str] = {}
    for condition in conditions:
        name, _, values = condition.partition("=")
        key = name_key(name)
        found[key] = f"{found[key]}, {values}" if key in found else condition
    return list(found.values())


@dataclass
class Thesauri:
    thesaurus: Annotated[
        list[str] | None, repeatable("--thesaurus", "FILE", "In place of the default, which is named roget.")
    ] = None
    thesaurus_encoding: Annotated[
        str | None, Option(metavar="NAME", help="The encoding of the thesaurus; guessed by default.")
    ] = None

    def sources(self) -> list["Source"]:
        from via_tui.engine.session.open import as_source

        return list(map(as_source, self.thesaurus or ()))


@dataclass
class TextOptions(Thesauri):
    section: Annotated[
        list[str] | None,
        repeatable("--section", "N", 'Count only these: 3, 3-5, 1,4 or "chapter 3-5".', callback=_checked_sections),
    ] = None
    speaker: Annotated[list[str] | None, repeatable("--speaker", "NAME", "Count only this speaker's words.")] = None
    where: Annotated[
        list[str] | None,
        repeatable("--where", "ATTRIBUTE=VALUE", "Count only these documents. Also A,B and 1960-1979."),
    ] = None
    stage_directions: Annotated[bool | None, Option(help="Count stage directions too.")] = None
    kind: Annotated[
        Literal["prose", "verse", "play", "speech"] | None, Option(help="What the text is; guessed by default.")
    ] = None
    headings: Annotated[
        str | None, Option(metavar="PATTERN", help="A regular expression for the lines that begin a section.")
    ] = None
    speaker_pattern: Annotated[
        str | None, Option(metavar="PATTERN", help="A regular expression for a speaker's name at the start of a line.")
    ] = None
    language: Annotated[
        str | None, Option(metavar="CODE", help="Such as de or fr, or en+de for several; detected by default.")
    ] = None
    encoding: Annotated[str | None, Option(metavar="NAME", help="Such as utf-8, cp1252 or mac-roman.")] = None
    text_column: Annotated[
        list[str] | None, repeatable("--text-column", "NAME", "A table's column of text, by its name, label or number.")
    ] = None
    attributes: Annotated[
        Path | None, Option(metavar="FILE", help="A table with a row for each file, named in its column file.")
    ] = None
    name_parts: Annotated[
        str | None, Option(metavar="PATTERN", help="Attributes from the files' names: party_year for Blue_1992.txt.")
    ] = None
    cards: Annotated[
        Literal["PROS", "PLAY", "SPOK", "POET", "MILT", "OPLA"] | None,
        Option(case_sensitive=False, help="Read the marked-up card input of 1968."),
    ] = None
    roots: Annotated[
        Literal["best", "pairs", "stems", "neighbours", "none"] | None,
        Option(help="How forms are gathered into root groups; best by default."),
    ] = None
    match: Annotated[
        Literal["root", "exact"] | None,
        Option(
            help="exact counts only the thesaurus's own spellings. It is the default for another tool's dictionary."
        ),
    ] = None
    longest_match: Annotated[bool | None, Option(help="Count “not good” alone, and not also “good”.")] = None
    join_prefixes: Annotated[bool | None, Option(help="Join prefixed words to their base.")] = None
    function_words: Annotated[
        Path | None,
        Option(
            metavar="FILE", help="Your own list, with lines, spaces or commas between words and # before a comment."
        ),
    ] = None
    suffixes: Annotated[Path | None, Option(metavar="FILE", help="Your own suffixes for the method.")] = None
    prefixes: Annotated[Path | None, Option(metavar="FILE", help="Your own prefix table.")] = None
    reference: Annotated[
        Path | None, Option(metavar="TEXT", help="For keyness, in place of normal usage: a file, party=Green or 3-5.")
    ] = None
    save: Annotated[Path | None, Option(metavar="FILE.via", help="Also keep these choices as a session.")] = None

    def reading(self) -> dict[str, Any]:
        """The options that must be known before the text is read."""
        names = (
            "encoding",
            "headings",
            "kind",
            "cards",
            "stage_directions",
            "speaker_pattern",
            "thesaurus_encoding",
            "attributes",
            "name_parts",
            "language",
        )
        columns = {"text_column": AND.join(self.text_column)} if self.text_column else {}
        return columns | {name: getattr(self, name) for name in names if getattr(self, name) is not None}

    def steps(self) -> Iterable[Step]:
        yield "section", AND.join(self.section) if self.section else None
        yield from (("where", condition) for condition in _by_attribute(self.where or ()))
        yield "speaker", ",".join(self.speaker) if self.speaker else None
        yield from (("roots", self.roots), ("match", self.match), ("use suffixes", self.suffixes))
        yield from (("use function words", self.function_words), ("use prefixes", self.prefixes))
        yield "reference", self.reference
        yield from (("join prefixes", on_or_off(self.join_prefixes)), ("longest match", on_or_off(self.longest_match)))

    def calls(self) -> list[tuple[str, str]]:
        return [(name, str(argument)) for name, argument in self.steps() if argument is not None]

    def begin(self, inputs: list[Path], count: "Count" = "uses", with_defaults: bool = True) -> "Transaction":
        """Open the inputs, perform the options, and code the passages if those are to be counted or saved."""
        from via_tui.commands.coding import code_before_saving, ready_to_count
        from via_tui.commands.running import begin
        from via_tui.engine.io.cache import cache_notes
        from via_tui.engine.session.open import open_workspace

        opened = open_workspace(with_standard_input(inputs, bool(self.save)), self.sources(), reading=self.reading())
        with progress_bar() as progress:
            work = begin(opened, self.calls(), progress, with_defaults)
            work.chosen_count = count
            ready_to_count(work)
            if self.save:
                code_before_saving(work)
        note(*opened.notes, *work.take_notes(), *cache_notes())
        work.progress = announcing_downloads(note)
        return work

    @contextmanager
    def open(self, inputs: list[Path], needs_keys: bool = False, count: "Count" = "uses") -> Iterator["Transaction"]:
        """The same, for the block that uses the result. Files are written only if that succeeds."""
        work = self.begin(inputs, count)
        if needs_keys:
            require_keys(work, inputs)
        with self.committing(work):
            yield work

    @contextmanager
    def committing(self, work: "Transaction") -> Iterator[None]:
        if self.save:
            work.save_as(self.save)
        try:
            yield
        except OSError as error:
            if is_closed_pipe(error):  # The reader has seen enough, which is no failure.
                work.commit()
                note(*work.take_notes())
            raise
        work.commit()
        note(*work.take_notes())

    def show(self, inputs: list[Path], format_: Format, query: Callable[["Analysis"], Table]) -> None:
        with self.open(inputs) as work:
            print_table(format_, query(work.analysis))


def require_keys(work: "Transaction", inputs: list[Path]) -> None:
    if not work.decisions.has_themes and all(path.suffix.lower() != ".via" for path in inputs):
        raise BadParameter("choose keys with --theme, --themes-from, --key, --category, --min-root or --min-category")


@dataclass
class SearchOptions(TextOptions):
    theme: Annotated[
        list[str] | None,
        repeatable("--theme", "NAME=KEY,KEY", "Draft a theme. One without a name is named for its key."),
    ] = None
    themes_from: Annotated[
        list[Path] | None,
        repeatable("--themes-from", "FILE", "Take a session's themes, a dictionary's categories or a project's codes."),
    ] = None
    describe: Annotated[
        list[str] | None,
        repeatable("--describe", "NAME=TEXT", "Make a theme from a description, or give one to a theme."),
    ] = None
    unit: Annotated[
        Literal["auto", "sentence", "paragraph", "document"] | None,
        Option(case_sensitive=False, help="What a passage is; auto by default."),
    ] = None
    coding: Annotated[
        Literal["words", "meaning"] | None,
        Option(case_sensitive=False, help="How the themes find passages. Trees and dictionaries go by words."),
    ] = None
    answers: Annotated[
        list[Path] | None, repeatable("--answers", "FILE", "Learn from a sheet with theme, passage and answer.")
    ] = None
    coder: Annotated[str | None, Option(metavar="NAME", help="Whose answers these are.")] = None
    learn_from: Annotated[
        list[str] | None, repeatable("--learn-from", "COLUMN", "Learn from a column of codes, with a theme for each.")
    ] = None
    all_uses: Annotated[bool | None, Option("--all-uses", help="Set no use of a theme's words aside.")] = None
    model: Annotated[str | None, Option(metavar="FOLDER", help="Use another model, or none.")] = None
    key: Annotated[list[str] | None, repeatable("--key", "WORD", "Make this word a key.")] = None
    category: Annotated[list[str] | None, repeatable("--category", "ID", "Make its words keys.")] = None
    min_root: Annotated[
        list[int] | None, repeatable("--min-root", "N", "Make keys of root groups this frequent.", min=1)
    ] = None
    min_category: Annotated[
        list[int] | None, repeatable("--min-category", "N", "Make keys of categories this frequent.", min=1)
    ] = None
    min_keyness: Annotated[
        list[int] | None, repeatable("--min-keyness", "N", "Make keys of words with this log-likelihood.", min=1)
    ] = None
    mode: Annotated[
        Literal["A", "B", "C", "D", "E"] | None,
        Option(case_sensitive=False, help="A (the default) keeps to words in the text; E shows every word."),
    ] = None
    depth: Annotated[int | None, Option(min=1, max=5, metavar="N", help="Steps from the key; 1 by default.")] = None
    grain: Annotated[GrainName | None, Option(help="How much of a head is a category; head by default.")] = None
    paths: Annotated[Literal["first", "all"] | None, Option(help="Each word once (the default), or on every path.")] = (
        None
    )
    prune: Annotated[
        list[str] | None,
        repeatable("--prune", "WORD_OR_ID", "Hide a word or category. An id that is also a word means the category."),
    ] = None
    min_fit: Annotated[float | None, Option(min=0, max=1, metavar="X", help="Prune senses that fit less well.")] = None
    add: Annotated[
        list[str] | None,
        repeatable("--add", "WORD", "Add a word, or a wildcard such as snow*, to the themes and trees."),
    ] = None
    grow: Annotated[
        list[str] | None,
        repeatable("--grow", "WORD", "Search on from a word, or from those with N or N+ occurrences."),
    ] = None

    def steps(self) -> Iterable[Step]:
        yield from super().steps()
        yield from (("mode", self.mode), ("depth", self.depth), ("grain", self.grain), ("paths", self.paths))
        yield from (("prune weak", self.min_fit), ("use model", self.model), ("all uses", on_or_off(self.all_uses)))
        yield from (("unit", self.unit), ("coder", self.coder))
        yield from (("themes from", file) for file in self.themes_from or ())
        # A rule for growing looks at the tree, so it comes after all else that shapes the tree.
        growths = sorted(self.grow or (), key=lambda growth: (growth[:1].isdigit(), growth))
        repeated = {
            "key": self.key,
            "key category": self.category,
            "key roots": self.min_root,
            "key categories": self.min_category,
            "key keyness": self.min_keyness,
            "theme": self.theme,
            "describe": self.describe,
            "add": self.add,
            "prune": self.prune,
            "grow": growths,
            "learn from": self.learn_from,
            "coding": [self.coding],
            "answers": self.answers,
        }
        yield from ((name, value) for name, values in repeated.items() for value in values or ())

    def begin(self, inputs: list[Path], count: "Count" = "uses", with_defaults: bool = True) -> "Transaction":
        work = super().begin(inputs, count, with_defaults)
        if work.decisions.keys:
            note(*work.analysis.thesaurus_notes())
        if self.answers and not self.save:
            note(
                "The answers hold for this call alone, unless it saves the session. Give --save FILE.via to keep them."
            )
        return work


def with_option_groups(function: Callable[..., None]) -> Callable[..., None]:
    """Let Typer see each parameter that is a dataclass as the options that are its fields."""
    parameters = inspect.signature(function).parameters.values()
    groups: dict[str, Any] = {one.name: one.annotation for one in parameters if is_dataclass(one.annotation)}
    fields = {name: inspect.signature(group).parameters for name, group in groups.items()}

    @wraps(function)
    def command(**values: Any) -> None:
        built = {name: groups[name](**{field: values.pop(field) for field in fields[name]}) for name in groups}
        function(**values, **built)

    flat = [one for one in parameters if one.name not in groups]
    flat += [field for group in fields.values() for field in group.values()]
    command.__signature__ = inspect.Signature([one.replace(kind=one.KEYWORD_ONLY) for one in flat])  # type: ignore[attr-defined]
    command.__annotations__ = {one.name: one.annotation for one in flat}
    return command
