"""JSON: the one format that keeps everything about a head."""

import json
import re
from typing import Any

from via_tui.engine.base.errors import ThesaurusError
from via_tui.engine.thesaurus.model import Head, Paragraph, Thesaurus

_START = re.compile(r'\s*(?:\[\s*)?\{\s*"')


def read(text: str) -> list[Head] | None:
    if not _START.match(text):
        return None
    try:
        return [_head(**fields) for fields in json.loads(text)["heads"]]
    except json.JSONDecodeError as error:
        raise ThesaurusError(f"its JSON is damaged at line {error.lineno}.") from None
    except (LookupError, TypeError, ValueError, RecursionError):
        raise ThesaurusError(
            "this JSON is not a thesaurus: it needs “heads”, each with an id, a title and paragraphs."
            " To use a microthesaurus as a thesaurus, export it as .roget or .csv."
        ) from None


def write(thesaurus: Thesaurus) -> str:
    heads = (
        head._asdict() | {"paragraphs": [paragraph._asdict() for paragraph in head.paragraphs]}
        for head in thesaurus.heads
    )
    lines = ",\n".join(json.dumps(head, ensure_ascii=False) for head in heads)
    return f'{{"name": {json.dumps(thesaurus.name)}, "heads": [\n{lines}\n]}}\n'


def _head(**fields: Any) -> Head:
    id_, title, gloss = _texts([fields["id"], fields["title"], fields.get("gloss", "")])
    paragraphs = [
        Paragraph(_texts([paragraph["part"]])[0], groups)
        for paragraph in fields["paragraphs"]
        if (groups := [words for group in paragraph["groups"] if (words := [*filter(None, _texts(group))])])
    ]
    above, opposites = (tuple(_texts(fields.get(name, []))) for name in ("above", "opposites"))
    references = tuple((word, to) for word, to in map(_texts, fields.get("references", [])))
    return Head(id_, title, paragraphs, above, gloss, opposites, references)


def _texts(values: object) -> list[str]:
    if not isinstance(values, list) or not all(isinstance(value, str) for value in values):
        raise TypeError
    "".join(values).encode()  # JSON can spell half a character, which could never be printed.
    return [" ".join(value.split()) for value in values]
