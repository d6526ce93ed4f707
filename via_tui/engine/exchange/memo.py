"""VIA's memo in a project. It has the decisions that the format has no place for, written as a session has them."""

from collections.abc import Container, Sequence
from typing import NamedTuple

import msgspec
import numpy as np
from msgspec.structs import replace

from via_tui.engine.analysis import Analysis
from via_tui.engine.coding.coded import passages_in, record_of
from via_tui.engine.coding.quotes import placed_quotes
from via_tui.engine.decisions import Check, Coding, Decisions, Record, Round, Theme
from via_tui.engine.decisions.rounds import as_written
from via_tui.engine.decisions.upgrades import VERSION, upgraded
from via_tui.engine.exchange.codes import guid_of
from via_tui.engine.text.identity import Fingerprint, as_line, document_ids, fingerprints, read_fingerprints
from via_tui.engine.text.projects.layout import Layout
from via_tui.engine.themes.labels import document_in

TRAVELLING = (
    *("unit", "all_uses", "match", "longest_match", "phrases", "dictionary_phrases", "signs"),
    *("grouping", "corrections", "cluster", "weight", "against"),
)
"""The decisions that bear on the counts of a theme with a list of words."""


class Remembered(NamedTuple):
    decisions: Decisions = Decisions()
    documents: Sequence[Fingerprint] = ()


def read_memo(memo: bytes) -> Remembered:
    """Raises ValueError if it is damaged, or newer than this VIA."""
    if not memo:
        return Remembered()
    try:
        found = msgspec.json.decode(memo)
        if not 1 <= found["via_session"] <= VERSION:
            raise ValueError("a newer version of VIA wrote it")
        found = upgraded(found)
        decisions = msgspec.convert(found["decisions"], Decisions)
        settings = {name: getattr(decisions, name) for name in (*TRAVELLING, "themes", "codings", "quotes")}
        return Remembered(Decisions(**settings), read_fingerprints(found["documents"]))
    except (msgspec.DecodeError, AttributeError, KeyError, TypeError, RecursionError):
        raise ValueError("it is damaged") from None


def written_memo(analysis: Analysis, sections: Sequence[int], layouts: Sequence[Layout]) -> bytes:
    """It tells of these sections alone, by their indices, so that no word of the others leaves with it."""
    text, passages, decisions = analysis.text, passages_in(analysis), analysis.decisions
    documents = {document_ids(text)[text.sections[at].number] for at in sections}
    ids = {passages.ids[at] for at in np.flatnonzero(np.isin(passages.sections, sections)).tolist()}
    quotes = tuple(one.quote for one in placed_quotes(analysis) if one.words and one.quote.themes)
    kept = Decisions(**{name: getattr(decisions, name) for name in TRAVELLING}, quotes=quotes)
    for source in analysis.theme_sources():
        theme, record = _within(source.as_list(), documents), record_of(analysis, source.key)
        coding = replace(
            _on_passages(decisions.coding(source.key), ids),
            theme=theme.key,
            by=decisions.coded_by(source.key),
            record=record and Record("", "", record.model),  # Its passages stand in the project itself.
            codes=(guid_of(source.counted(), decisions),),
        )
        kept = kept.with_theme(theme).with_coding(coding)
    prints = as_line([fingerprints(text)[at] for at in sections])
    contents = {"via_session": VERSION, "decisions": kept, "documents": prints, "layouts": layouts}
    return msgspec.json.encode(contents, order="deterministic")


def _within(theme: Theme, documents: set[str]) -> Theme:
    return replace(
        theme,
        aside={label: fit for label, fit in theme.aside.items() if document_in(label) in documents},
        use_verdicts={label: one for label, one in theme.use_verdicts.items() if document_in(label) in documents},
        new_documents=theme.new_documents & documents,
    )


def _on_passages(coding: Coding, ids: Container[str]) -> Coding:
    """A check is a sample of all its passages, so it goes only where they all go."""
    rounds = []
    for one in coding.rounds:
        if answers := {id_: is_yes for id_, is_yes in one.answers.items() if id_ in ids}:
            rounds.append(Round(as_written(answers), one.coder, one.reason))
    is_whole = all(id_ in ids for stratum in coding.check.strata for id_ in stratum.passages.split())
    skipped = tuple(id_ for id_ in coding.skipped if id_ in ids)
    return Coding(coding.theme, rounds=tuple(rounds), skipped=skipped, check=coding.check if is_whole else Check())
