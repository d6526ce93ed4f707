"""Taking up the codes, codings and quotes of the REFI-QDA projects among a text's files."""

from collections.abc import Iterator

from msgspec.structs import replace

from via_tui.engine.analysis import Analysis
from via_tui.engine.base.messages import plural, printable
from via_tui.engine.coding.coded import passages_in
from via_tui.engine.decisions import Decisions
from via_tui.engine.exchange.answers import Answers
from via_tui.engine.exchange.codes import with_codes
from via_tui.engine.exchange.memo import Remembered, read_memo
from via_tui.engine.exchange.placing import PlacedProject, projects_in
from via_tui.engine.exchange.quotes import with_quotes
from via_tui.engine.exchange.returning import with_added_codings, with_coded_passages
from via_tui.engine.session.following import Change
from via_tui.engine.text import Text
from via_tui.engine.text.identity import fingerprints


def signs_in_projects(text: Text) -> frozenset[str]:
    """What their themes count that is no word. The text must be read with these before they are taken up."""
    return frozenset().union(*(_remembered(one)[0].decisions.signs for one in projects_in(text)))


def taken_up(analysis: Analysis) -> tuple[Decisions, list[str]]:
    """The decisions with all that the projects hold, and notes on that. Any themes and answers that are there stay."""
    projects, text, decisions = projects_in(analysis.text), analysis.text, analysis.decisions
    keeps_coding = not decisions.has_themes and len(text.files) == 1  # Any other file has yet to be coded.
    memos, notes = [], []
    for one in projects:
        memo, said = _remembered(one)
        memos.append(remembered := _on_this_text(memo, text, printable(one.file.name)))
        if decisions == Decisions():
            decisions = replace(remembered, themes=(), codings=(), quotes=())
        decisions = with_codes(decisions, one.project.codes, remembered)
        notes += [*said, *_on_lost_selections(one)]
    answers = _answers(analysis.with_decisions(decisions))
    analysis = analysis.with_decisions(answers.in_decisions())
    for one, remembered in zip(projects, memos, strict=True):
        if one.project.is_coded_by_via:
            analysis = analysis.with_decisions(with_added_codings(analysis.decisions, one, passages_in(analysis)))
        if is_as_coded := keeps_coding and one.project.is_coded_by_via:
            analysis = analysis.with_decisions(with_coded_passages(analysis, one))
        analysis = analysis.with_decisions(with_quotes(analysis, one, remembered, is_as_coded))
    return analysis.decisions, [*notes, *answers.notes()]


def _on_lost_selections(project: PlacedProject) -> Iterator[str]:
    def left_out(size: int) -> str:
        return f"{project.file}: {plural(size, 'coded selection was', 'coded selections were')} left out"

    if project.lost:
        yield (
            f"{left_out(len(project.lost))}, being in no text that VIA can find."
            " In those sources, what is uncoded is not taken for a no."
        )
    if project.wordless:
        yield f"{left_out(len(project.wordless))}, being on signs, figures or headings, and on no word that counts."


def with_answers_renewed(analysis: Analysis) -> Decisions:
    """People coded stretches of text, so their answers are worked out afresh when it is cut into other passages."""
    return _answers(analysis).in_decisions()


def _answers(analysis: Analysis) -> Answers:
    by_people = [one for one in projects_in(analysis.text) if not one.project.is_coded_by_via]
    return Answers(by_people, passages_in(analysis), analysis.decisions)


def _remembered(project: PlacedProject) -> tuple[Remembered, list[str]]:
    try:
        return read_memo(project.project.memo), []
    except ValueError as error:
        return Remembered(), [f"{project.file}: its memo VIA was left out, since {error}. So its themes have no words."]


def _on_this_text(memo: Remembered, text: Text, name: str) -> Decisions:
    """If the same words stand in the same order, each document is the one that it was, whatever it is called now."""
    if not memo.documents:
        return memo.decisions
    is_in_order = [one.words for one in memo.documents] == [one.words for one in fingerprints(text)]
    pairs = {at: at for at in range(len(memo.documents))} if is_in_order else None
    decisions = Change(memo.documents, text, pairs).with_uses_followed(memo.decisions)
    return replace(decisions, themes=tuple(replace(theme, brought_from=name) for theme in decisions.themes))
