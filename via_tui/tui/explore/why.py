"""Why a category fits a word."""

from via_tui.engine.base.messages import plural
from via_tui.engine.queries.browsing.trees import SearchCategory
from via_tui.tui.dialogs.finder import Finder
from via_tui.tui.dialogs.menu import Menu
from via_tui.tui.view import ViewHost
from via_tui.tui.widgets.styled_text import Spans


def why_it_fits(host: ViewHost, node: SearchCategory) -> Menu[str]:
    analysis, word = host.work.analysis, node.parent
    supporting_words = analysis.fit.supporting_words(word.group, node.tree.constraints.categories, node.number)[:10]
    spoke = (
        f"These words stand near “{word.word}” and speak for it."
        if supporting_words
        else "No word nearby speaks for it."
    )
    text = f"Its fit is {node.fit:.2f}. {spoke} Fit also weighs how central “{word.word}” is to the category."
    options: list[tuple[Spans, str]] = [
        ([(name, ""), (f"  near it {plural(times, 'time')}", "muted")], name) for name, times in supporting_words
    ]
    menu: Menu[str] = Menu(node.label, text, options, lambda name: Finder(analysis, name).open_in(menu.app), "passages")
    return menu
