"""An article from ProQuest."""

import re
from collections.abc import Sequence

from via_tui.engine.text.news.fields import Article, Line, index_of, joined, known_fields, read_fields, start_of_fields

_FIELDS = known_fields(
    {
        "headline": "title",
        "source": "publication title",
        "date": "publication date",
        "byline": "author",
        "section": "section",
        "page": "pages, first page",
        "language": "language of publication",
        "publication-type": "source type",
        "document-type": "document type",
        "subject": "subject",
    },
    """publication info, abstract, links, credit, word count, location, people, company / organization, classification,
    identifier / keyword, business indexing term, publication year, publisher, place of publication, issn, copyright,
    country of publication, publication subject, proquest document id, document url, last updated, database""",
)
_TEXT = re.compile(r"Full [Tt]ext:(?: |$)|FULL TEXT$|Full Text$")
_DETAILS = re.compile(r"(?:DETAILS|Details)$")
_ID = re.compile(r"ProQuest document ID\b")
_NO_TEXT = "Not available."
_OF_THE_LAST = re.compile(r"LINKS$|Database copyright|Terms and Conditions|Document \d+ of \d+$|_{20}")


def proquest_article(lines: Sequence[Line]) -> Article | None:
    """An export may have only the article's abstract, and then it has no lines."""
    number = index_of(lines, _ID)
    if number is None:
        return None
    start = index_of(lines[:number], _TEXT)
    text = []
    head, tail = lines[:number], lines
    if start is not None:
        rest = [Line(_TEXT.sub("", lines[start].text, 1), True), *lines[start + 1 : number]]
        details = [at for at, line in enumerate(rest) if _DETAILS.match(line.text)]
        stop = details[-1] if details else 1 + start_of_fields(rest[1:], _FIELDS)
        head, tail = lines[:start], lines[start + stop :]
        text = [line for line in rest[:stop] if line.text != _NO_TEXT]
    after = max((at + 1 for at, line in enumerate(head) if _OF_THE_LAST.match(line.text)), default=0)
    first = {"headline": joined(head[after : after + 1])}
    fields = first | read_fields(head, _FIELDS) | read_fields(tail, _FIELDS)
    return Article(fields | {"source": fields.get("source", "").partition(";")[0].strip()}, text)
