"""The one table of commands. It feeds the key bindings, the console, the palette and the help."""

from collections.abc import Callable
from functools import partial
from typing import NamedTuple

from via_tui.commands import (
    adding,
    cache,
    codebooks,
    coding,
    comparing,
    correcting,
    drafting,
    editing,
    finding,
    flipping,
    grouping,
    growing,
    heads,
    keys,
    managing,
    pruning,
    quoting,
    reading,
    recording,
    search,
    searching,
    session,
    style,
    tables,
    teaching,
    thesaurus,
    validating,
)
from via_tui.engine.session.transaction import Transaction

RUN = "run"
"""The command that performs other commands, which `running.py` therefore carries out itself."""


class Command(NamedTuple):
    name: str
    argument: str
    """What follows the name, in brackets if it may be left out."""
    shortcut: str
    """The key press that calls it, unless the user's preferences say otherwise."""
    help: str
    """What the typed command does."""
    run: Callable[[Transaction, str], str] | None = None
    """Does the work and says what it did."""
    release: int = 1
    """The release that brought it. Of two commands that a short form fits, the older is meant."""

    @property
    def is_for_screen(self) -> bool:
        """Whether it only moves things on the screen, and so cannot stand in a script."""
        return self.run is None and self.name != RUN

    @property
    def shortcut_help(self) -> str:
        return _SHORTCUT_HELP.get(self.name, self.help)

    @property
    def needs_argument(self) -> bool:
        return self.argument[:1] not in ("", "[")


def _since_2(
    name: str, argument: str, help_: str, run: Callable[[Transaction, str], str] | None, shortcut: str = ""
) -> Command:
    return Command(name, argument, shortcut, help_, run, release=2)


def _since_3(
    name: str, argument: str, help_: str, run: Callable[[Transaction, str], str] | None, shortcut: str = ""
) -> Command:
    return Command(name, argument, shortcut, help_, run, release=3)


def _style(field: str, argument: str, help_: str) -> Command:
    return Command(f"style {field}", argument, "", help_, partial(style.choose, field))


GROUPS: dict[str, list[Command]] = {
    "Views": [
        Command("view explore", "", "1", "Explore: root groups, trees and passages"),
        _since_3("view passages", "[TAB]", "Passages: find, teach, read and quote them", None, "2"),
        Command("view map", "", "3", "Map: where the keys' words gather"),
        _since_2("view compare", "", "Compare: which groups have more of each theme", None, "4"),
        Command("view style", "", "5", "Style: statistics, clusters and authorship"),
        Command("view thesaurus", "", "6", "Thesaurus: browse it, measure it and change it"),
        Command("view themes", "", "", "The found themes: what the text is about"),
        Command("console", "", ":", "Type commands"),
    ],
    "Keys": [
        Command("key", "WORD", "k", "Make a word a key", keys.word),
        Command("ask key", "", "w", "Type the keys of a new theme, as in Misery: misery, grief"),
        Command("key category", "ID", "", "Make every word of a category a key", keys.category),
        Command("key roots", "N", "", "Make keys of the root groups with N or more occurrences", keys.roots),
        Command("key categories", "N", "", "Make keys of the categories that total N or more", keys.categories),
        Command("key keyness", "N", "", "Make keys of the words with a keyness of N or more", keys.keyness),
        Command("key theme", "ID", "", "Make a ranked head a key", heads.key),
        Command("select", "WORD", "", "Make one of the keys the current key", keys.select),
        Command("select all", "", "", "Let the next commands act on all keys", keys.select_all),
        Command("drop", "[WORD]", "d", "Drop a key or a theme, or the current one", keys.drop),
        Command("omit", "WORD", "", "Keep the rules from making a word a key", keys.omit),
        Command("drop all", "", "", "Drop all keys and themes", keys.drop_all),
    ],
    "Themes": [
        _since_2(
            "theme", "NAME=KEYS", "Draft a theme, as in Ships=ship,boat. Its name alone selects it", drafting.theme
        ),
        _since_2("draft themes", "[N]", "Find the text's strongest themes, and draft them", finding.find_themes),
        _since_2("draft category", "ID", "Draft a theme from a category's words in this text", drafting.from_category),
        _since_3("use category", "ID", "Make a theme of a category, with just its own words", codebooks.use_category),
        _since_2(
            "themes from",
            "FILE",
            "Take the themes of a session, or a dictionary's categories",
            codebooks.themes_from,
            "i",
        ),
        _since_2(
            "refuse", "WORDS", "Take words out of the theme for good", partial(correcting.decide_words, "refused")
        ),
        _since_2("refuse form", "FORM", "Refuse one form of a word", partial(correcting.decide_form, "refused")),
        _since_2(
            "refuse use", "USE", "Refuse one use, as in craft 3 or craft 16 ¶4", partial(correcting.decide_use, False)
        ),
        _since_2(
            "take", "WORDS", "Count every use of these words in the theme", partial(correcting.decide_words, "taken")
        ),
        _since_2("take form", "FORM", "Count every use of one form", partial(correcting.decide_form, "taken")),
        _since_2("take use", "USE", "Count one use", partial(correcting.decide_use, True)),
        _since_2("wider", "", "Take in the next best words", drafting.wider),
        _since_2("narrower", "", "Leave out the weakest words", drafting.narrower),
        _since_2("redraft", "", "Draft again, learning from your corrections", drafting.redraft),
        _since_3("opposite", "", "Draft the opposite theme, from the opposites that were left out", drafting.opposite),
        _since_3("list missed", "", "What have I missed? List the best words that are not in the theme", None),
        _since_2("with keys", "WORDS", "Give the theme more keys, and draft it again", drafting.add_keys),
        _since_2("rename", "NAME", "Rename the theme", managing.rename),
        _since_2("note", "[TEXT]", "Give the theme a note, or take it away", managing.note),
        _since_2("absorb", "NAME", "Merge another theme into this one", managing.absorb),
        _since_2("edit theme", "", "Rename, annotate or merge the theme, or give it another key", None),
        _since_2("type words", "", "Type words to add to the theme, with commas between", None),
        _since_2("check", "", "Check the theme on a random sample: of its passages there, else of its uses", None, "v"),
        _since_2("verdicts", "Y_OR_N", "Answer the sample's next uses, as in yyny", managing.answer),
        _since_2("flip", "", "Turn a drafted theme into plain keys with their whole trees, or back", flipping.flip),
        _since_2("all uses", "ON_OR_OFF", "Count every use, whatever is set aside", drafting.all_uses),
        _since_2("use model", "FOLDER", "Draft with the model in a folder, with none, or default", drafting.use_model),
        _since_2("record", "PART", "In a script: give back a part of a theme, with no model", recording.record),
    ],
    "Passages": [
        _since_3("passages", "[FILE]", "Say how many passages each theme codes, or write them all", tables.passages),
        _since_3("ask", "[N] [FILE]", "Give the theme's next question, or N. With a file, write a sheet", teaching.ask),
        _since_3("answer", "PASSAGE Y_OR_N", "Say whether a passage is about the theme", teaching.answer),
        _since_3("say yes", "", "Say that the passage under the cursor is about the theme", None, "y"),
        _since_3("say no", "", "Say that it is not", None, "n"),
        _since_3("skip", "PASSAGE", "Leave a question unanswered, and never ask it again", teaching.skip),
        _since_3("unanswer", "PASSAGE", "Take back your answer or your skip", teaching.unanswer),
        _since_3("answers", "FILE", "Learn from a sheet with the columns theme, passage and answer", teaching.answers),
        _since_3("coder", "NAME", "Say whose the next answers are", teaching.coder),
        _since_3("learn from", "COLUMN", "Learn from a column of codes, with a theme for each", teaching.learn_from),
        _since_3("describe", "NAME=TEXT", "Make a theme from a description, or give one to a theme", coding.describe),
        _since_3("about", "TEXT", "Find passages by their meaning, as in: about feeling lonely", searching.about),
        _since_3("like", "PASSAGE", "Find the passages that are most like one", searching.like, "l"),
        _since_3("only", "", "List only some passages, or in the text go to a section", None, "f"),
        _since_3("draft uncovered", "[N]", "Find themes among the passages that have none", finding.in_uncovered),
        _since_3("overlap", "[FILE]", "Say which themes share passages, or write every pair", tables.overlap),
        _since_3("unit", "UNIT", "Cut passages by sentence, paragraph or document, or auto", coding.unit),
        _since_3("coding", "WAY", "Code the theme's passages by words, or by meaning", coding.coding),
        _since_3(
            "counting", "WHAT", "Count uses, passages or documents in maps, comparisons and exports", coding.counting
        ),
    ],
    "Checking": [
        _since_3(
            "draw",
            "[N] [FILE]",
            "Draw a check of N passages, or enlarge it. With a file, write a sheet",
            validating.draw,
        ),
        _since_3("validate", "[FILE]", "Give precision, recall and the corrected share", validating.validate),
        _since_3("against", "COLUMN", "Score the themes against a column of codes, or none", validating.against),
        _since_3("agreement", "[FILE]", "Say how far the coders agree", validating.agreement),
        _since_3("disagreements", "FILE", "Write a sheet of what the coders disagree on", validating.disagreements),
        _since_3(
            "settle", "PASSAGE Y_OR_N", "Settle a disagreement. Given a sheet, settle all of its", validating.settle
        ),
        _since_3("uncheck", "", "Discard the theme's check of passages, with its answers", validating.uncheck),
    ],
    "Quotes": [
        _since_3("quote", "PASSAGE [WORDS] [| NOTE]", "Keep a passage, or some words of it", quoting.quote, "c"),
        _since_3("quote note", "N [TEXT]", "Give a quote a note, or take it away", quoting.note),
        _since_3("quote themes", "N [NAMES]", "Give a quote just these themes, with | between", quoting.themes),
        _since_3("unquote", "N", "Drop a quote", quoting.unquote),
        _since_3("quotes", "[FILE]", "List the quotes, or write them by theme: .docx, .md, .xlsx", quoting.quotes),
    ],
    "The tree": [
        Command("prune", "WORD_OR_ID", "x", "Prune a word or a category", pruning.prune),
        Command("prune word", "WORD", "", "Prune a word that is also a category's id", pruning.prune_word),
        Command("prune everywhere", "WORD_OR_ID", "", "Prune it for all keys", pruning.prune_everywhere),
        Command("prune head", "ID", "", "Prune the whole head of a category", pruning.prune_head),
        Command("prune weak", "[FIT]", "", "Prune the senses with a low fit", pruning.prune_weak),
        Command("restore weak", "", "", "Restore the weak senses", pruning.restore_weak),
        Command("restore", "[WORD_OR_ID]", "", "Restore one thing, or all that is pruned", pruning.restore),
        Command("spare", "ID", "", "Keep a category when weak senses are pruned", pruning.spare),
        Command("list pruned", "", "", "List all that is pruned, to restore any of it"),
        Command("grow", "WORD_OR_N", "", "Search on from a word, or from those with N or N+ occurrences", growing.grow),
        Command("ask grow", "", "", "Grow every word with at least, or exactly, N occurrences"),
        Command("ungrow", "WORD", "", "Stop searching on from a word", growing.ungrow),
        Command("add", "WORD", "a", "Add a word or a wildcard to the tree or the theme", adding.add),
        Command("unadd", "WORD", "", "Take an added word out again", adding.unadd),
        Command("mode", "A-E", "m", "Set the search mode", search.mode),
        Command("depth", "1-5", "", "Set how many steps the search takes", search.depth),
        Command("deeper", "", "+", "Go deeper: in the tree, the themes or the map"),
        Command("shallower", "", "-", "Go less deep"),
        Command("grain", "GRAIN", "", "Set the grain: head, paragraph or group", search.grain),
        Command("paths", "RULE", "", "Show each word once (first) or on every path (all)", search.paths),
        Command("fold all", "", "", "Fold or unfold all the key's categories"),
    ],
    "The text": [
        Command(
            "section", "SECTIONS", "S", "Count only some sections: 3, 3-5, 1,4, chapter 3-5 or all", search.section
        ),
        Command("next section", "", "", "Count the next section alone", search.next_section),
        Command("previous section", "", "", "Count the section before", search.previous_section),
        Command("speaker", "NAMES", "", "Count only some speakers' words, or all", reading.speaker),
        _since_2("where", "CONDITION", "Count only where party=Green or year=1960-1979, or all", comparing.where),
        _since_2(
            "by", "GROUPS", "Compare by an attribute, A + B, sections, speakers, or A=1-3 B=4-6", comparing.groups, "B"
        ),
        _since_3(
            "cluster",
            "ATTRIBUTE",
            "Test documents with one value as one observation, or none, or auto",
            comparing.cluster,
        ),
        _since_3("weight", "ATTRIBUTE", "Weight the documents that are compared, or none", comparing.weight),
        Command("reference", "FILE", "", "Keyness against a file, party=Green, 3-5 or default", heads.reference),
        Command("map", "WORD", "", "Give any word a strip on the map", heads.map_word),
        Command("unmap", "WORD", "", "Take a word's strip off the map", heads.unmap_word),
        Command("find", "[QUERY]", "F", "Find a word, a phrase or a pattern with *, and its company"),
        _since_2("list heads", "", "List the thesaurus's heads that the text uses most", None),
        Command("list counts", "", "", "Show each key's count in each section", release=2),
        Command("filter", "[LETTERS]", "/", "Filter the list as you type, or find passages by their meaning"),
        Command("sort", "", "s", "Sort the pane that has the focus another way, or skip the question"),
        Command("list categories", "", "", "Switch between root groups and categories"),
        Command("list function words", "", "", "Show or hide function words"),
        Command("list unmatched", "", "", "List only the words that the thesaurus lacks"),
        Command("read", "", "", "Open the passage and read on"),
    ],
    "Reading the files": [
        Command("how to read", "", "", "Correct how the text was read: its kind, headings, encoding"),
        Command("kind", "KIND", "", "Read it as prose, verse, play or speech, or guess", reading.kind),
        Command("headings", "PATTERN", "", "Say how the lines begin that are headings, or guess", reading.headings),
        Command("encoding", "NAME", "", "Read it in this encoding, or guess", reading.encoding),
        _since_2(
            "thesaurus encoding", "NAME", "Read the thesaurus in this encoding, or guess", reading.thesaurus_encoding
        ),
        _since_2("labels", "PATTERN", "Say how the speakers' names begin a line, or guess", reading.speaker_pattern),
        Command("text column", "NAME", "", "Name a table's text columns, as A + B, or guess", reading.text_column),
        _since_2("attributes", "FILE", "Take attributes from a table with a row for each file", comparing.attributes),
        _since_3(
            "name parts", "PATTERN", "Take attributes from the files' names, as party_year, or none", reading.name_parts
        ),
        _since_3("language", "LANGUAGE", "Read it as de, fr and so on, as en+de, or guess", reading.language),
        _since_3("whole tables", "ON_OR_OFF", "Take each of several tables as one document", reading.whole_tables),
        Command("cards", "TYPE", "", "Read it as a card deck of 1968, or guess", reading.cards),
        Command("stage directions", "ON_OR_OFF", "", "Count stage directions too", reading.stage_directions),
    ],
    "Root groups": [
        Command("why", "FORM", "", "Say why a form is in its root group", grouping.why),
        Command("roots", "METHOD", "", "Choose the method that groups forms", grouping.roots),
        Command("split", "FORM", "", "Split a form off from its root group", grouping.split),
        Command("unsplit", "FORM", "", "Put a form back where the method has it", grouping.unsplit),
        Command("merge", "WORD WORD", "", "Merge two root groups", grouping.merge),
        Command("mark", "FORM", "", "Mark a form as a function word", grouping.mark),
        Command("unmark", "FORM", "", "Let a function word count like any word", grouping.unmark),
        Command("count phrase", "WORDS", "", "Count a phrase of the text as one word", grouping.count_phrase),
        Command("match", "HOW", "", "Match the thesaurus by root or by exact spelling", grouping.match),
        _since_2("longest match", "ON_OR_OFF", "Count “not good” alone, and not also “good”", grouping.longest_match),
        Command("join prefixes", "ON_OR_OFF", "", "Join prefixed words to their base", grouping.join_prefixes),
        Command("use function words", "FILE", "", "Use your own function words, or default", grouping.function_words),
        Command("use suffixes", "FILE", "", "Use your own suffixes for this method, or default", grouping.suffixes),
        Command("use prefixes", "FILE", "", "Use your own prefix table, or default", grouping.prefixes),
    ],
    "Knowing the thesaurus": [
        Command("look up", "[WORD]", "", "Find a word or a category in the thesaurus"),
        Command("relate", "WORD WORD", "", "Say how two words are related", thesaurus.relate),
        Command("measures", "", "", "Show the measures of the thesaurus"),
        Command("compare", "[FILE]", "", "Compare it with another thesaurus"),
        Command("use thesaurus", "FILES", "", "Use a dictionary or thesaurus: FILE, roget, modern", thesaurus.use),
    ],
    "Style": [
        Command("topic", "[TOPIC]", "", "Show a topic of the Style view"),
        _style("measure", "MEASURE", "The distribution to look at closely"),
        _style("segment", "N", "The number of words in a segment"),
        _style("by", "PARTS", "Compare sections, or segments of equal length"),
        _style("distance", "DISTANCE", "Cluster by Burrows's Delta, or by its cosine form"),
        _style("after", "LETTERS", "The letters whose followers are listed, with _ for a space"),
        _style("known", "GROUPS", "The sections of known authorship, as in Early=1-3,7 Late=8-12, or none"),
        _style("unknown", "SECTIONS", "The sections to attribute, as in 4-6,13, or none"),
        _style("features", "FEATURES", "Attribute by function words, or by the distributions"),
        Command("write tables", "[FILE]", "", "Write the topic's tables as CSV or JSON"),
    ],
    "Changing the thesaurus": [
        Command("file", "WORD ID", "", "File a word under a category of the thesaurus", editing.file),
        Command("unfile", "WORD ID", "", "Remove a word from a category", editing.unfile),
        Command("move", "WORD ID ID", "", "Move a word from one category to another", editing.move),
        Command("new category", "ID [TITLE]", "", "Make a category of your own", editing.new_category),
        Command("new suffix", "SUFFIX", "", "Give the method stems one more suffix", editing.new_suffix),
        Command("update", "FILE", "", "Make the edits of a CSV or an update deck", editing.update),
    ],
    "The session": [
        Command("undo", "", "u", "Undo the last change", session.undo),
        Command("redo", "", "U", "Redo what was undone", session.redo),
        Command("export", "FILE", "e", "Export the microthesaurus", session.export),
        _since_2(
            "table",
            "NAME FILE",
            "Write a table: words, uses, counts, rates, comparison, shares, reasons, uncovered, errors",
            tables.table,
        ),
        _since_2("plot", "FILE", "Draw the comparison as SVG", comparing.figure),
        Command("save", "FILE", "", "Give the session a name and a place", session.save),
        Command(RUN, "FILE", "", "Run a script or a request deck"),
        Command("trust words", "WORDS", "", "In a script: the text may lack these", session.trust_words),
        Command("trust categories", "IDS", "", "In a script: the thesaurus may lack these", session.trust_categories),
        _since_3("cache", "", "Say what VIA keeps of this text, and where", cache.show),
        _since_3("clear cache", "[all]", "Clear this text from the cache, or all of it", cache.clear),
        Command("open", "", "", "Open another text or session"),
        Command("colours", "", "", "Switch between dark and light"),
        Command("help", "", "?", "Show the keys and commands"),
        Command("quit", "", "q", "Quit; all is saved"),
    ],
}
COMMANDS = {command.name: command for group in GROUPS.values() for command in group}
_SHORTCUT_HELP = {
    "key": "Draft a theme from the open tree, the row under the cursor, or the marked rows",
    "drop": "Drop the theme that is shown",
    "prune": "Prune this word, form, use or category, or restore it",
    "prune everywhere": "Prune this row for all keys, or restore it",
    "prune head": "Prune its whole head, or restore it",
    "prune weak": "Prune the weak senses, or restore them",
    "grow": "Search on from this word, or stop doing so",
    "add": "Add this word, form, use or category to the theme",
    "section": "Choose the scope, by sections or by attributes",
    "by": "Choose the groups to compare",
    "mode": "Go to the next search mode, way of coding, or thing to count",
    "like": "Find more passages like the one under the cursor",
    "quote": "Keep this passage or a part of it as a quote, or copy this quote",
    "grain": "Go to the next grain: head, paragraph, group",
    "why": "Why a sense fits, or a form is in its group; correct the group",
    "roots": "Choose how forms are grouped and matched",
}
"""What a shortcut does, where that is not what the typed command does."""
