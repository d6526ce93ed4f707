"""The evidence for each kind of thing that the Explore view's cursor can rest on."""

import numpy as np

from via_tui.engine.analysis import Analysis
from via_tui.engine.matching.match_kinds import MatchKind
from via_tui.engine.matching.vocabulary import Word
from via_tui.engine.search.constraints import ADDED
from via_tui.engine.search.tree import SearchCategory, SearchWord
from via_tui.engine.themes.counted import CountedTheme
from via_tui.tui.explore.lists import Category
from via_tui.tui.explore.outline import Node
from via_tui.tui.explore.theme_pane import ThemeList
from via_tui.tui.explore.theme_rows import BranchRow, FormRow, OfferRow, OffersRow, WordRow
from via_tui.tui.widgets.evidence import EvidencePane, wording
from via_tui.tui.widgets.styled_text import Spans, joined

Subject = Node | Word | Category | None
MATCH_NOTES: dict[MatchKind, str] = {
    "exact": "Exact match: the thesaurus has every form here.",
    "root": "Root match: the thesaurus has another form of it.",
    "both": "Exact and root match: the thesaurus has some forms.",
}


def show_subject(evidence: EvidencePane, analysis: Analysis, subject: Subject) -> None:
    counts = analysis.counts
    match subject:
        case SearchWord() as node:
            links = ", ".join(node.tree.other_links(node)) if node.level else ""
            notes = [f"Also under {links}"] * bool(links)
            notes += [MATCH_NOTES[kind]] if (kind := node.match_kind) else []
            notes += ["Linked in an earlier section, and not counted here."] * (node.earlier and node.level > 0)
            evidence.show_word(counts, node.group, [[(note, "muted")] for note in notes])
        case SearchCategory() as node if node.number == ADDED:
            evidence.show(counts.text, "Added", [], counts.hits(node.tree.constraints.added))
        case SearchCategory() as node:
            categories, terms = node.tree.constraints.categories, node.terms
            evidence.show_category(
                analysis.fit, categories, node.number, node.parent.term, terms if len(terms) else None
            )
        case Word() as word:
            evidence.show_word(counts, word, theme=analysis.current_theme)
        case Category(categories, number):
            evidence.show_category(analysis.fit, categories, number)
        case None:
            evidence.clear("The passages of the word under the cursor appear here.")


def show_theme(evidence: EvidencePane, theme: CountedTheme) -> None:
    about = [[(theme.theme.note or f"Keys: {', '.join(theme.theme.keys)}", "muted")]]
    evidence.show(theme.scope.text, theme.name, about, theme.hits)


def show_theme_row(evidence: EvidencePane, analysis: Analysis, pane: ThemeList) -> None:
    theme, counts = pane.theme, analysis.counts
    assert theme
    match pane.row:
        case WordRow(word) as row:
            forms = joined(([(form, ""), (f" {count:,}", "figure")] for form, count in word.forms.items()), "  ")
            evidence.show_uses(theme, word.word, [_reason(word.why), forms], pane.uses(row))
        case FormRow(word, form) as row:
            evidence.show_uses(theme, form, [[(f"A form of {word.word}", "muted")]], pane.uses(row))
        case OfferRow(offered):
            evidence.show_word(counts, offered.group, [[("On offer, and not counted.", "muted")]])
        case BranchRow(branch) if branch.words:
            node = branch.category
            lines = wording(counts, node.tree.constraints.categories, node.number, node.parent.term) if node else []
            uses = np.flatnonzero(np.isin(theme.uses.word_at, [word.number for word in branch.words]))
            evidence.show_uses(theme, branch.label, lines or [_reason("no category of the search has these")], uses)
        case BranchRow(branch) | OffersRow(branch) if node := branch.category:
            terms = np.array(sorted(branch.offered), dtype=np.int32) if branch.offered else node.terms
            evidence.show_category(analysis.fit, node.tree.constraints.categories, node.number, node.parent.term, terms)
        case _:
            show_theme(evidence, theme)


def _reason(why: str) -> Spans:
    return [(why[:1].upper() + why[1:], "muted")]
