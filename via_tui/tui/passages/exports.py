"""What can go out from the Passages view."""

from via_tui.commands import quoting, session
from via_tui.engine.analysis import Analysis
from via_tui.engine.base.errors import ViaError
from via_tui.tui.key_handlers.files import Export, table_writer

OF_QUOTES = [
    Export("The quotes by theme, for Word", quoting.quotes, "-quotes.docx"),
    Export("The same as Markdown", quoting.quotes, "-quotes.md"),
    Export("The same as a spreadsheet", quoting.quotes, "-quotes.xlsx"),
]
OF_THEMES = [
    Export("A table of each theme's share", table_writer("shares"), "-shares.xlsx"),
    Export("Each theme's passages, with their reasons", table_writer("reasons"), "-passages.xlsx"),
    Export("Each row or section, with a 0 or 1 for each theme", session.export, "-coded.xlsx", "documents"),
    Export("The report, with its methods section", session.export, "-themes.html", "passages"),
    Export("A project for NVivo, MAXQDA, ATLAS.ti or QualCoder", session.export, "-coded.qdpx", "passages"),
]


OF_CHECKS = [
    Export("Precision, recall and corrected shares", table_writer("validation"), "-validation.xlsx"),
    Export("The passages that were missed or wrongly coded", table_writer("errors"), "-errors.xlsx"),
    Export("The agreement between coders", table_writer("agreement"), "-agreement.xlsx"),
]


def exports_for(analysis: Analysis, quotes_first: bool) -> list[Export]:
    quotes = OF_QUOTES if analysis.decisions.quotes else []
    themes = OF_THEMES if analysis.decisions.has_themes else []
    if themes and (analysis.decisions.has_checks or analysis.decisions.against):
        themes = themes + OF_CHECKS
    if not (quotes or themes):
        raise ViaError("There is nothing to export yet. Make a theme or keep a quote first.")
    return quotes + themes if quotes_first else themes + quotes
