"""An analysis as a project: the sections of its scope, its themes, their passages, and the quotes."""

from bisect import bisect
from collections import defaultdict
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from datetime import UTC, datetime
from textwrap import shorten
from time import time

import numpy as np

from via_tui.engine.analysis import Analysis
from via_tui.engine.base.messages import plural
from via_tui.engine.coding.answers import numbers_of
from via_tui.engine.coding.coded import CodedTheme, coded_themes, in_scope, passages_in
from via_tui.engine.coding.quotes import placed_quotes, span_of
from via_tui.engine.decisions import SETTLED
from via_tui.engine.decisions.rounds import by_coder
from via_tui.engine.exchange.codes import as_codes, guid_of
from via_tui.engine.exchange.memo import written_memo
from via_tui.engine.exchange.users import user_of
from via_tui.engine.refi.project import QUOTE, VIA, Code, Coded, Project, Selection, Source
from via_tui.engine.text import Text
from via_tui.engine.text.document import Span
from via_tui.engine.text.file_attributes import file_names
from via_tui.engine.text.projects.layout import Cutter, section_spans

LONGEST_NAME = 60
LAST_SINGLE_UNIT = "\uffff"
"""The last character that takes one unit of UTF-16. Those after it, such as emoji, take two."""


def codebook_of(analysis: Analysis) -> list[Code]:
    """With no passages coded, a theme that holds others is codable if it has words, answers or a description."""
    decisions, themes = analysis.decisions, analysis.themes()
    has_own = (
        one.key
        for one in themes
        if one.theme.words
        or one.theme.lists
        or decisions.coding(one.key).rounds
        or decisions.coded_by(one.key) != "words"
    )
    return as_codes(themes, decisions, set(has_own))


def project_of(analysis: Analysis) -> Project:
    """A whole book is one source. Otherwise each section of the scope is one."""
    text, chosen = analysis.text, {section.number for section in analysis.scope.sections}
    sections = [at for at, section in enumerate(text.sections) if section.number in chosen]
    is_book = not text.has_documents and len(sections) == len(text.sections)
    if is_book:
        spans, names = [(0, len(text.body))], [text.title]
    else:
        all_spans, all_names = section_spans(text), _names(text)
        spans, names = [all_spans[at] for at in sections], [all_names[at] for at in sections]
    spans = [_trimmed(text.body, span) for span in spans]
    coded, themes, decisions = list(_coded_passages(analysis)), analysis.themes(), analysis.decisions
    used = {code for one in coded for code, _ in one.codings}
    codes = as_codes(themes, decisions, {one.key for one in themes if guid_of(one, decisions) in used})
    selections = _by_source(spans, [*coded, *_quotes(analysis, {code.guid for code in codes if code.is_codable})])
    cutter, sources, layouts = Cutter(text), [], []
    for at, name, (start, stop), own in zip(sections, names, spans, selections, strict=False):
        values = {attribute: value for attribute, column in text.attributes.items() if (value := column[at])}
        sources.append(Source(name, text.body[start:stop], own, values))
        title = name if is_book else text.sections[at].title
        layouts.append(cutter.layout(start, stop, "" if title == name else title, is_section=not is_book))
    memo = written_memo(analysis, sections, layouts)
    return Project(text.title, codes, sources, list(text.attributes), memo, list(_notes(analysis, sources)))


def last_change(text: Text) -> datetime:
    """When its files were last written. VIA records no time for a decision, and today's would vary the export."""
    times = [0.0]
    for file in text.files:
        with suppress(OSError):
            times.append(file.stat().st_mtime)
    return datetime.fromtimestamp(max(times) or time(), UTC)


def _names(text: Text) -> list[str]:
    """A section that is a whole file, or came from a project, keeps the name that it has there."""
    names = [section.title for section in text.sections]
    if len(text.files) == len(text.sections) > 1:
        names = list(file_names(text.files).values())
    return [own or name for own, name in zip(text.document.names or names, names, strict=True)]


def _trimmed(body: str, span: Span) -> Span:
    words = body[slice(*span)]
    start = span[0] + len(words) - len(words.lstrip())
    return start, start + len(words.strip())


def _by_source(spans: list[Span], selections: list[Selection]) -> list[list[Selection]]:
    """Each source's selections in their order, with offsets in its own text."""
    found: list[list[Selection]] = [[] for _ in spans]
    for one in sorted(selections, key=lambda one: one.span or (0, 0)):
        assert one.span
        at = bisect(spans, one.span[0], key=lambda span: span[1])
        if at < len(spans) and one.span[1] > spans[at][0]:
            start, stop = spans[at]
            found[at].append(replace(one, span=(max(one.span[0], start) - start, min(one.span[1], stop) - start)))
    return found


def _selection(text: Text, span: Span, codings: list[Coded], author: str, prefix: str = "") -> Selection:
    start, stop = _trimmed(text.body, span)
    name = shorten(text.body[start : min(stop, start + 4 * LONGEST_NAME)], LONGEST_NAME, placeholder="…")
    return Selection((start, stop), codings, prefix + name, author=author)


def _coded_passages(analysis: Analysis) -> Iterator[Selection]:
    """A selection for each passage and coder, since some programs go by who made the selection."""
    passages, codings = passages_in(analysis), defaultdict[tuple[int, str], list[Coded]](list)
    for guid, number, user in _who_coded(analysis):
        codings[number, user].append(Coded(guid, user))
    for (number, user), own in codings.items():
        start, stop = passages.spans[number].tolist()
        yield _selection(analysis.text, (start, stop), own, user)


def _who_coded(analysis: Analysis) -> Iterator[tuple[str, int, str]]:
    """The code, the passage and the user of each coding: all who said yes, and VIA unless a yes taught the theme.

    VIA gives a parent no coding for a passage that a theme under it has.
    """
    passages, decisions = passages_in(analysis), analysis.decisions
    coded = {theme.counted.key: theme.is_coded for theme in coded_themes(analysis)}
    for theme in analysis.themes():
        coding, guid = decisions.coding(theme.key), guid_of(theme, decisions)
        said, taught = by_coder(coding.all_rounds), coding.answers
        said.pop(SETTLED, None)
        is_own = np.all([coded[theme.key], *(~coded[child.key] for child in decisions.children(theme.key))], axis=0)
        for number in np.flatnonzero(coded[theme.key]).tolist():
            id_ = passages.ids[number]
            users = [user_of(coder) for coder, answers in said.items() if answers.get(id_)]
            if is_own[number] and not (users and taught.get(id_)):
                users.append(VIA)
            yield from ((guid, number, user) for user in users)


def _quotes(analysis: Analysis, codable: set[str]) -> Iterator[Selection]:
    """A theme that a quote has through its passage is VIA's."""
    for one in placed_quotes(analysis):
        if span := span_of(analysis.text, one.quote):
            user, given = user_of(one.quote.coder), dict(one.quote.themes)
            guids = {theme.key: guid_of(theme, analysis.decisions) for theme in one.themes}
            codings = [Coded(guid, user if key in given else VIA) for key, guid in guids.items() if guid in codable]
            yield replace(_selection(analysis.text, span, codings, user, QUOTE), note=one.quote.note)


def _uncoded_yeses(analysis: Analysis, theme: CodedTheme) -> int:
    coding = analysis.decisions.coding(theme.counted.key)
    rounds = (one for one in coding.all_rounds if one.coder != SETTLED)
    numbers = numbers_of(
        (id_ for one in rounds for id_, is_yes in one.answers.items() if is_yes), passages_in(analysis)
    )
    return int((in_scope(analysis) & ~theme.is_coded)[numbers].sum())


def _notes(analysis: Analysis, sources: list[Source]) -> Iterator[str]:
    if lost := sum(not one.words for one in placed_quotes(analysis)):
        yield f"{plural(lost, 'quote is', 'quotes are')} no longer in the text, and left out."
    if analysis.decisions.speakers:
        yield "A source holds its whole document, so the project also has what the other speakers say, uncoded."
    if overruled := sum(_uncoded_yeses(analysis, theme) for theme in coded_themes(analysis)):
        yield (
            f"The codings leave out {plural(overruled, 'answer')} of yes. A yes that was overruled, or given in a"
            " check, does not code its passage. Only VIA's memo keeps it, so measure the coders' agreement in VIA."
        )
    shifted = sum(
        max(source.text[: max(one.span[1] for one in source.selections if one.span)]) > LAST_SINGLE_UNIT
        for source in sources
        if source.selections
    )
    if shifted:
        yield (
            f"{plural(shifted, 'coded source has', 'coded sources have')} emoji. VIA counts each as one character,"
            " as the standard says. NVivo counts two, so there each emoji puts the later selections one character off."
        )
