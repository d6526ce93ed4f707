"""Subcommands for the statistics of style."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Annotated, Literal

from typer import BadParameter, Option

from via_tui.cli.options import AsFormat, Inputs, OneTable, Step, TextOptions, repeatable
from via_tui.cli.printing import note, print_json, print_rows, print_tables
from via_tui.engine.base.messages import AND

TopicName = Literal[
    "overview",
    "distribution",
    "sections",
    "segments",
    "differences",
    "growth",
    "spectrum",
    "positions",
    "lengths",
    "entropy",
    "sequences",
    "clusters",
    "components",
    "attribution",
]


@dataclass
class GroupOptions(TextOptions):
    known: Annotated[list[str] | None, repeatable("--known", "NAME=SECTIONS", "Sections of known authorship.")] = None
    unknown: Annotated[list[str] | None, repeatable("--unknown", "SECTIONS", "Sections to attribute.")] = None
    features: Annotated[
        Literal["words", "distributions"] | None, Option(help="What to attribute by; function words by default.")
    ] = None

    def steps(self) -> Iterable[Step]:
        yield from super().steps()
        if any("=" not in group for group in self.known or ()):
            raise BadParameter("write a name, = and its sections, as in Early=1-3,7", param_hint="--known")
        yield "style known", AND.join(self.known) if self.known else None
        yield "style unknown", AND.join(self.unknown) if self.unknown else None
        yield "style features", self.features


@dataclass
class StyleOptions(GroupOptions):
    measure: Annotated[str | None, Option(metavar="NAME", help="A distribution; words_per_sentence by default.")] = None
    segment: Annotated[int | None, Option(metavar="N", min=10, help="Words in a segment; 1,000 by default.")] = None
    by: Annotated[Literal["sections", "segments"] | None, Option(help="What to compare; sections by default.")] = None
    distance: Annotated[Literal["delta", "cosine"] | None, Option(help="For clusters; delta by default.")] = None
    after: Annotated[
        str | None, Option(metavar="LETTERS", help="For sequences: what follows these letters or marks, such as ', '?")
    ] = None

    def steps(self) -> Iterable[Step]:
        yield from super().steps()
        yield from ((f"style {name}", getattr(self, name)) for name in ("measure", "segment", "by", "distance"))
        yield "style after", self.after and self.after.replace(" ", "_")


def stats(
    inputs: Inputs,
    options: StyleOptions,
    topic: Annotated[TopicName | None, Option(help="By default, the eleven distributions.")] = None,
    table: OneTable = None,
    format_: AsFormat = "table",
) -> None:
    """Print the statistics of the text's style."""
    from via_tui.engine.style import topics
    from via_tui.engine.style.distributions import summaries

    with options.open(inputs) as work:
        analysis = work.analysis
        if format_ == "json" and not topic and not table:
            print_json(summaries(topics.stream_of(analysis), analysis.decisions.style))
        else:
            print_tables(format_, topics.tables(analysis, topic or "overview"), table)


def attribute(inputs: Inputs, options: GroupOptions, table: OneTable = None, format_: AsFormat = "table") -> None:
    """Say which known group each unknown section is most like."""
    from via_tui.engine.style import topics
    from via_tui.engine.style.authorship import attribute as attribute_sections

    with options.open(inputs) as work:
        analysis = work.analysis
        if not analysis.decisions.style.known:
            raise BadParameter("name two or more groups, as in --known Early=1-3 --known Late=7-9")
        result = attribute_sections(topics.stream_of(analysis), analysis.decisions.style)
        if format_ == "table" or table:
            print_tables(format_, topics.tables(analysis, "attribution"), table)
            return
        if result.too_short:
            note(f"These sections are too short to judge: {', '.join(map(str, result.too_short))}.")
        if format_ == "json":
            print_json({"verdicts": [one._asdict() for one in result.verdicts], "accuracy": result.accuracy})
        else:
            print_rows(format_, ("section", "group", "margin"), result.verdicts)
            note(f"The leave-one-out accuracy is {result.accuracy:.3f}.")
