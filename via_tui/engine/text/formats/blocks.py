"""Paragraphs and headings, as any format marks them, to a Document."""

import re
from bisect import bisect
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from itertools import accumulate, pairwise

import numpy as np

from via_tui.engine.language import Language, language_of
from via_tui.engine.text.decoding import plain_line_ends
from via_tui.engine.text.document import Document, Heading, Kind, ReadingOptions, clean, clean_title
from via_tui.engine.text.formats.block import Block
from via_tui.engine.text.formats.outline import outlined
from via_tui.engine.text.gutenberg import gutenberg_title
from via_tui.engine.text.gutenberg_notices import own_spans
from via_tui.engine.text.heading_words import heading_words
from via_tui.engine.text.hyphens import rejoin
from via_tui.engine.text.plain import read_plain, with_structure
from via_tui.engine.text.transcripts.replies import replies_among

_SAMPLE = 200_000
_LONGEST_HEADING = 300


def from_blocks(blocks: Iterable[Block], title: str, options: ReadingOptions) -> Document:
    """Marked headings divide the text. Without any, or with a pattern for them, the rules of plain text do."""
    language = language_of(options.language)
    book, named = _without_gutenberg(tidied(list(blocks), language))
    book = [_marked(block, options) for block in book]
    replies = _styled_replies(book, language)
    book = [replace(block, level=0) if at in replies else block for at, block in enumerate(book)]
    book, heading = outlined(book, heading_words(language))
    guess = not any(block.level for block in book)
    document = laid_out(book, named or heading or title, options, guess_headings=guess)
    if not replies:
        return document
    note = f"Short replies in the style of a heading were read as text: {len(replies):,}."
    return replace(document, notes=[*document.notes, note], was_read_otherwise=True)


def tidied(blocks: list[Block], language: Language) -> list[Block]:
    """Cut words are rejoined in the whole text, whose spellings decide how, but never across two blocks."""
    whole = rejoin("\n\0\n".join(plain_line_ends(block.text).replace("\0", " ") for block in blocks), language)
    return [
        replace(block, text="\n".join(" ".join(line.split()) for line in clean(text).split("\n")).strip("\n"))
        for block, text in zip(blocks, whole.split("\0"), strict=False)
    ]


def laid_out(blocks: Sequence[Block], title: str, options: ReadingOptions, guess_headings: bool) -> Document:
    """The Document of blocks that are already `tidied`."""
    pieces = list(_pieces(blocks, options))
    body = "".join(pieces)
    starts = [0, *accumulate(map(len, pieces))]
    placed = [(start, block) for start, block in zip(starts, blocks, strict=False) if block.text]
    if guess_headings:
        # With dashes for the last hyphens, no lines are joined, and so offsets in `plain` hold for `body` too.
        plain = read_plain(re.sub("[-\u2010]\n", "–\n", body), title, options)
        found = plain.headings if len(plain.body) == len(body) else []
        headings = [
            h for h in found if options.headings or not blocks[bisect(starts, h.start, hi=len(blocks)) - 1].listed
        ]
    else:
        sample = "".join(piece for piece, block in zip(pieces, blocks, strict=True) if not block.level)
        plain = read_plain(sample[:_SAMPLE], title, replace(options, headings=None))
        headings = list(_nested(placed))
    kind: Kind = options.kind or ("verse" if plain.kind == "verse" else "prose")
    paragraphs = np.array([0, *(gap.end() for gap in re.finditer("\n\n+", body))])
    pages = [page for start, block in placed if block.pages for page in _pages(block, start)]
    notes = plain.notes if options.headings and guess_headings else ()
    document = Document(clean_title(title), kind, body, headings, paragraphs, pages, notes)
    return with_structure(replace(document, was_read_otherwise=guess_headings and plain.was_read_otherwise), options)


def _pieces(blocks: Sequence[Block], options: ReadingOptions) -> Iterator[str]:
    """Each block with its line ends. A poem is often typed as a paragraph for each line."""
    texts = [block.text for block in blocks if block.text and not block.level and not block.listed]
    ends = '.!?"”' if language_of(options.language).is_english else '.!?"”“«»…'
    unfinished = sum(15 < len(text) < 80 and "\n" not in text and text[-1] not in ends for text in texts)
    line_each = (len(texts) >= 8 or options.kind == "verse") and unfinished > 0.6 * len(texts)
    for block, after in zip(blocks, [*blocks[1:], Block("")], strict=False):
        apart = not line_each or block.level or after.level or block.text.endswith("-")
        yield block.text + ("\n\n" if block.text and apart else "\n")


def _nested(placed: list[tuple[int, Block]]) -> Iterator[Heading]:
    """A heading's level is its depth, whatever ranks the author skipped."""
    above: list[int] = []
    for start, block in placed:
        if block.level:
            above = [*(level for level in above if level < block.level), block.level]
            yield Heading(start, start + len(block.text), clean_title(block.text), len(above))


def _pages(block: Block, start: int) -> list[tuple[int, str]]:
    starts = list(accumulate((len(line) + 1 for line in block.text.split("\n")[:-1]), initial=start))
    return [(starts[min(line, len(starts) - 1)], f"p. {page}") for line, page in block.pages]


def _marked(block: Block, options: ReadingOptions) -> Block:
    """A whole paragraph in a heading's style is still text."""
    is_text = options.headings or not 0 < len(block.text) <= _LONGEST_HEADING
    return replace(block, level=0) if block.level and is_text else block


def _styled_replies(blocks: Sequence[Block], language: Language) -> set[int]:
    """The places of the headings that are only a short reply, which Word may style so as one types."""
    filled = [at for at, block in enumerate(blocks) if block.text]
    above = {at: blocks[before].text for before, at in pairwise(filled)}
    marked = [at for at in filled if blocks[at].level]
    replies = replies_among([blocks[at].text for at in marked], [above.get(at, "") for at in marked], language)
    return {marked[place] for place in replies}


def _without_gutenberg(blocks: list[Block]) -> tuple[list[Block], str | None]:
    whole = "".join(f"{block.text}\n\n" for block in blocks)
    spans = own_spans(whole)
    if spans == [(0, len(whole))]:
        return blocks, None
    ends = [end for _, end in spans]
    kept = []
    for start, block in zip(accumulate((len(block.text) + 2 for block in blocks), initial=0), blocks, strict=False):
        stop = start + len(block.text)
        within = spans[bisect(ends, start) : bisect(ends, stop) + 1]
        parts = [whole[max(start, first) : min(stop, end)] for first, end in within if first <= stop]
        if (text := "".join(parts).strip()) or (parts and not block.text):
            kept.append(replace(block, text=text))
    return kept, gutenberg_title(whole)
