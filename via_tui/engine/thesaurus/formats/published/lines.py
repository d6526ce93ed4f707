"""The rows of a published text file, which may have comments, and may part its cells with spaces."""

import re
from itertools import islice

from via_tui.engine.base.errors import ThesaurusError
from via_tui.engine.base.messages import plural
from via_tui.engine.thesaurus.formats.categories import clean, numbered_lines
from via_tui.engine.thesaurus.formats.notes import Notes
from via_tui.engine.thesaurus.formats.published import headings
from via_tui.engine.thesaurus.formats.published.column import number
from via_tui.engine.thesaurus.formats.rows import Row, are_entries, text_rows, text_sheets

MOST_LINES = 2_000_000
# #blessed, ;) and %-) are entries.
COMMENT = re.compile(r"(?m)^ *+(?://.*|[#%;]++(?: .*|[-=*]{3}.*)?|#\w[^\t,;\n ]*+ [^\t,;\n]*+|;\w[^\t;\n]*+)$")
_SEMICOLON_ROW = re.compile(r"[^;\n]*+;")
_OTHER_DELIMITER = re.compile(r"[\t;|]|,\D|\D,")
_SETTING = re.compile(r"(\w++)=(\S++)")
_SETTINGS = re.compile(r"\s*+\w++=\S++(?: \w++=\S++)+")
_SAMPLE = 200


def check_length(text: str) -> None:
    if text.count("\n") > MOST_LINES:
        raise ThesaurusError(
            f"it has more than {MOST_LINES:,} lines, which is VIA's limit for a file whose layout it must guess."
        )


def published_rows(text: str, notes: Notes) -> list[Row]:
    """No rows if the text is no table or list."""
    whole = text.removesuffix("\n") + "\n"
    text = _without_comments(whole)
    if text != whole:
        comments = len(numbered_lines(whole)) - len(numbered_lines(text))
        notes.add(f"it is read without {plural(comments, 'line')} of comments")
    if _SETTINGS.match(text):
        return _settings(text)
    if _is_parted_by_spaces(text):
        return list(text_rows(text, " ")) if '"' in text[:_SAMPLE] else _from_the_right(text)
    rows: list[Row] = []
    try:
        rows.extend(text_sheets(text, _SAMPLE)[0]())
    except ThesaurusError:
        if rows and are_entries([next(iter(cells.values())) for _, cells in rows[:_SAMPLE]]):
            raise
        return []  # In prose a quotation mark is no fault.
    return rows


def _without_comments(text: str) -> str:
    """The lines keep their numbers."""
    plain = COMMENT.sub("", text)
    if not _SEMICOLON_ROW.match(plain.lstrip()):
        return plain
    # Within a table with semicolons, a row that begins with one has an empty first cell.
    start = len(plain) - len(plain.lstrip("\n"))
    rows = text.split("\n", start)[-1]
    return "\n" * start + COMMENT.sub(lambda line: line[0] if line[0].lstrip().startswith(";") else "", rows)


def _is_parted_by_spaces(text: str) -> bool:
    """A list of phrases has spaces too, so it takes a header, quotation marks, or a number or category in each line."""
    lines = list(islice(filter(str.strip, text.split("\n", 2 * _SAMPLE)[:-1]), _SAMPLE))
    if len(lines) < 2 or any(len(line.split()) < 2 or _OTHER_DELIMITER.search(line) for line in lines):
        return False
    first, ends = lines[0].split(), [line.split()[-1] for line in lines[1:]]
    is_header = any(map(headings.names_words, first)) and any(map(headings.may_name_categories, first))
    are_marked = headings.are_usual_categories(ends) or None not in map(number, ends)
    return is_header or '" "' in lines[-1] or are_marked


def _from_the_right(text: str) -> list[Row]:
    """A line with more spaces than the others begins with a phrase."""
    lines = numbered_lines(text)
    cuts = min(len(one.split()) for _, one in lines[:_SAMPLE]) - 1
    return [(line, dict(enumerate(map(clean, one.rsplit(maxsplit=cuts))))) for line, one in lines]


def _settings(text: str) -> list[Row]:
    """MPQA's lines, such as `word1=abandon priorpolarity=negative`, under a header of the first line's names."""
    lines = [(line, dict(pairs)) for line, one in enumerate(text.split("\n"), 1) if (pairs := _SETTING.findall(one))]
    header = dict(enumerate(lines[0][1]))
    rows = [(line, {at: values[name] for at, name in header.items() if name in values}) for line, values in lines]
    return [(0, header), *(row for row in rows if row[1])]
