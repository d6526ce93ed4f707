"""The evidence for each kind of thing that the Explore view's cursor can rest on."""

from via_tui.engine.analysis import Analysis
from via_tui.engine.queries.browsing.passages import Word
from via_tui.engine.queries.browsing.roots import Category
from via_tui.engine.queries.browsing.themes import CountedTheme
from via_tui.engine.queries.browsing.trees import ADDED, MatchKind, SearchCategory, SearchWord
from via_tui.tui.widgets.evidence import EvidencePane

Node = SearchWord | SearchCategory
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
            notes = [f"Also under {links}"] if links else []
            if node.match_kind:
                notes.append(MATCH_NOTES[node.match_kind])
            if node.earlier and node.level > 0:
                notes.append("Linked in an earlier section, and not in the key's total here.")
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
    keys = f"Keys: {', '.join(theme.theme.keys)}" if theme.theme.keys else ""
    about = [[(said, "muted")]] if (said := theme.theme.note or keys) else []
    evidence.show(theme.scope.text, theme.name, about, theme.hits)
