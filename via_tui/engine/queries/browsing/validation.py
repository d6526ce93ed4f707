"""A theme's check, its validations and its coders."""

from via_tui.engine.validation.by_project import PROJECT_NOTE
from via_tui.engine.validation.coders import UNNAMED, Coders
from via_tui.engine.validation.result import Validation, figures
from via_tui.engine.validation.sample import USUAL_SIZE, Sample, sample_of
from via_tui.engine.validation.themes import validations_of

__all__ = [
    "PROJECT_NOTE",
    "UNNAMED",
    "USUAL_SIZE",
    "Coders",
    "Sample",
    "Validation",
    "figures",
    "sample_of",
    "validations_of",
]
