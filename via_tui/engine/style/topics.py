"""The table of topics. Each one's module is imported when it is first asked for."""

from importlib import import_module
from typing import NamedTuple

from via_tui.engine.analysis import Analysis
from via_tui.engine.base.progress import Progress, quietly
from via_tui.engine.base.results import keep, kept
from via_tui.engine.base.table import Table
from via_tui.engine.decisions import Style
from via_tui.engine.style.stream import Stream


class Topic(NamedTuple):
    title: str
    function: str
    settings: tuple[str, ...] = ()
    """The fields of `Style` that it depends on."""
    is_slow: bool = False


TOPICS = {
    "overview": Topic("Overview", "distributions.overview"),
    "distribution": Topic("One distribution", "distributions.distribution", ("measure",)),
    "sections": Topic("By section", "distributions.sections", ("measure",)),
    "segments": Topic("By sample size", "distributions.segments", ("measure", "segment")),
    "differences": Topic("Do parts differ?", "contingency.differences", ("measure", "by", "segment")),
    "growth": Topic("Vocabulary growth", "vocabulary.growth"),
    "spectrum": Topic("Frequency spectrum", "vocabulary.spectrum", ("segment",)),
    "positions": Topic("Function words", "positions.positions"),
    "lengths": Topic("Word after word", "contingency.word_lengths"),
    "entropy": Topic("Entropy", "entropy.entropy", is_slow=True),
    "sequences": Topic("Sequences", "entropy.sequences", ("after",), is_slow=True),
    "clusters": Topic("Clusters", "clustering.clusters", ("by", "segment", "distance", "known")),
    "components": Topic("Components", "clustering.components", ("by", "segment", "known")),
    "attribution": Topic("Who wrote it?", "attribution.attribution", ("known", "unknown", "features", "measure")),
}


def stream_of(analysis: Analysis) -> Stream:
    return keep(analysis.shared, Stream, analysis.groups, analysis.scope)


def tables(analysis: Analysis, name: str, progress: Progress = quietly) -> list[Table]:
    made, choices = _made(stream_of(analysis)), _choices(analysis, name)
    if (name, choices) not in made:
        module, function = TOPICS[name].function.split(".")
        make = getattr(import_module(f"{__package__}.{module}"), function)
        made[name, choices] = make(stream_of(analysis), choices, progress)
    return made[name, choices]


def is_ready(analysis: Analysis, name: str) -> bool:
    return (name, _choices(analysis, name)) in _made(stream_of(analysis))


def _choices(analysis: Analysis, name: str) -> Style:
    return Style(**{field: getattr(analysis.decisions.style, field) for field in TOPICS[name].settings})


@kept()
def _made(_stream: Stream) -> dict[tuple[str, Style], list[Table]]:
    return {}
