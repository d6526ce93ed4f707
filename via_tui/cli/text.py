"""Subcommands that show the text."""

from typing import Annotated, Literal

from typer import Option

from via_tui.cli.options import AsFormat, Inputs, TextOptions
from via_tui.cli.printing import note, print_rows


def sections(inputs: Inputs, options: TextOptions, format_: AsFormat = "table") -> None:
    """List the text's sections."""
    scope = options.open(inputs).analysis.scope
    rows = ((section.number, section.title, scope.words_in(section), section.lines) for section in scope.sections)
    print_rows(format_, ("number", "title", "words", "lines"), rows)


def speakers(inputs: Inputs, options: TextOptions, format_: AsFormat = "table") -> None:
    """List the speakers of a play or a transcript."""
    print_rows(format_, ("speaker", "words"), options.open(inputs).analysis.scope.words_by_speaker().items())


def index(inputs: Inputs, options: TextOptions, format_: AsFormat = "table") -> None:
    """List every word in order, with its location."""
    analysis = options.open(inputs).analysis
    text, positions = analysis.text, analysis.scope.positions
    words = (text.forms[form] for form in text.form_ids[positions].tolist())
    units = (text.section_of, text.chapter_of, text.paragraph_of, text.sentence_of, text.line_of)
    locations = map(text.location, positions.tolist())
    rows = zip(words, locations, *(unit[positions].tolist() for unit in units), strict=True)
    print_rows(format_, ("word", "location", "section", "chapter", "paragraph", "sentence", "line"), rows)


def roots(
    inputs: Inputs,
    options: TextOptions,
    all_: Annotated[bool, Option("--all", help="Include function words.")] = False,
    sort: Annotated[
        Literal["count", "alphabet", "keyness"], Option(help="keyness adds log-likelihood and log ratio.")
    ] = "count",
    format_: AsFormat = "table",
) -> None:
    """List the root groups, most frequent first."""
    analysis = options.open(inputs).analysis
    found = analysis.roots(function_words=all_)
    if sort == "keyness":
        likelihoods, ratios = analysis.keyness.log_likelihood.tolist(), analysis.keyness.log_ratio.tolist()
        found = sorted(found, key=lambda root: -likelihoods[root.group])
        rows = ((one.root, one.count, likelihoods[one.group], ratios[one.group], one.forms) for one in found)
        print_rows(format_, ("root", "count", "log_likelihood", "log_ratio", "forms"), rows)
        return
    found = sorted(found, key=lambda root: root.root) if sort == "alphabet" else found
    print_rows(format_, ("root", "count", "forms"), ((root.root, root.count, root.forms) for root in found))


def unmatched(inputs: Inputs, options: TextOptions, format_: AsFormat = "table") -> None:
    """List the words that the thesaurus lacks, and say how much of the text it covers."""
    from via_tui.engine.matching import unmatched as lacking

    analysis = options.open(inputs).analysis
    vocabulary, rows = analysis.vocabulary, []
    for root in lacking.unmatched(vocabulary, analysis.roots()):
        starts = analysis.counts.word_hits(vocabulary.word(root.group)).starts[: 3 if format_ == "table" else None]
        locations = list(map(analysis.text.location, starts.tolist()))
        rows.append((root.root, root.count, lacking.nearest_stem(vocabulary, root.root) or None, root.forms, locations))
    print_rows(format_, ("word", "count", "nearest", "forms", "locations"), rows)
    share = lacking.coverage(vocabulary, analysis.roots())
    note(f"{analysis.thesaurus.name} covers {share:.1%} of the content words.")
