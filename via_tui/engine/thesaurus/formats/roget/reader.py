"""Finding the heads in a file in Roget's layout."""

import html
import re

from via_tui.engine.base.errors import ThesaurusError
from via_tui.engine.text.gutenberg import strip_gutenberg
from via_tui.engine.thesaurus.formats.roget.entries import LABEL, read_entries
from via_tui.engine.thesaurus.formats.roget.literals import hide, reveal
from via_tui.engine.thesaurus.formats.roget.outline import Outline, front_headings, split_headings
from via_tui.engine.thesaurus.formats.roget.words import head_ids
from via_tui.engine.thesaurus.model import Head

_ID = r"(?:\#\ ?(?P<name>[^\s.]++(?>(?:\.[^\s.]++)*))|(?P<number>\d++(?>(?:\.\d++)*)[a-z]?\b))(?:[.)]|(?=\ ))"
_PART = r"(?:N|V|Adj|Adv|Phr|Int)\.\s"
_HEAD = re.compile(
    rf"""^(?P<indent>\ *+){_ID}(?!\ *\n)
         (?P<title> (?: \[[^\[\]]{{0,400}}+\] | \{{[^{{}}]{{0,80}}+\}} | \x00\w++\x00 | [^\n;\[\{{\x00]
                      | \n(?!\ *+(?:[\n\#]|\d+[a-z]?\.|{_PART})) ){{0,200}}? )
         (?: -{{2,}} | [—–] | (?P<bare>[\s:-](?=\ *+{_PART})) )""",
    re.VERBOSE | re.MULTILINE,
)
_HEAD_WITHOUT_DASH = re.compile(r"(?m)^ *+(?:#\d+[a-z]?\.?|(?<=\n\n)\d+[a-z]?\.) [^,;\n]*+[,;].*[a-z]\.$")
_COMMENT = re.compile(r"<--(?:(?!<--).)*?-->(?: *+\n)?", re.DOTALL)
_COMMENT_LINE = re.compile(
    rf"(?m) *+# ?[^\W\d]\w*+:?+ (?![^\n]*\s{_PART})[^\n]*+\n\s*+(?:#|[^\n,;.]++$|[^\n,;.]++[,;]\S)"
)
"""Above a list or a table, `# Joy words -- mine` is no head."""
_LONG_HEAD, _LONG_PREFACE = 10_000, 1_000
_OPPOSITES = re.compile(r"\{(?:opp|ant)[^{}]*+\}")


def read(text: str) -> list[Head] | None:
    text = _plain(text)
    starts = [start for start in _HEAD.finditer(text) if _starts_head(start)]
    if all(_COMMENT_LINE.match(text, start.start()) for start in starts) or _is_prose(text, starts):
        return None
    outline, headings, heads = Outline(), front_headings(text[: starts[0].start()]), []
    ids = {start["name"] or start["number"] for start in starts}
    _check_for_missed_head(text[: starts[0].start()])
    for start, end in zip(starts, [*(start.start() for start in starts[1:]), len(text)], strict=True):
        for heading in headings:
            outline.add(heading)
        body, headings = split_headings(text[start.end() : end])
        _check_for_missed_head(body)
        heads.append(_head(start, body, outline.titles, ids))
    return heads


def _plain(text: str) -> str:
    """The text without a web page around it, Gutenberg's header, comments, tabs and % markers."""
    if text.lstrip()[:14].lower().startswith(("<!doctype html", "<html")):
        text = text.partition("<pre>")[2].partition("</pre>")[0]
        text = html.unescape(re.sub(r"&#\d{100,};?", "", text))  # Python refuses to read so long a number.
    text = hide(strip_gutenberg(text)).expandtabs().replace("\xa0", " ")
    return re.sub(r"(?m)^ *+%|% *+$", "", _COMMENT.sub("", text))


def _starts_head(start: re.Match[str]) -> bool:
    """With no dash, a number is as likely the end of a cross-reference that the line break split."""
    if not start["bare"] or start["name"] or start["title"].endswith("-") or start["bare"] in ":-":
        return True
    before = start.string[max(0, start.start() - 80) : start.start()]
    return not before.rstrip(" ").removesuffix("\n").rpartition("\n")[2].strip()


def _is_prose(text: str, starts: list[re.Match[str]]) -> bool:
    """A book too may have a few lines that start with a number and have a dash."""
    return len(text) > _LONG_HEAD * len(starts) and starts[0].start() > _LONG_PREFACE


def _check_for_missed_head(text: str) -> None:
    if missed := _HEAD_WITHOUT_DASH.search(text):
        raise ThesaurusError(f"the head “{reveal(missed[0]).strip()[:60]}” needs -- after its title.")


def _head(start: re.Match[str], body: str, above: tuple[str, ...], ids: set[str]) -> Head:
    id_ = reveal(start["name"] or start["number"])
    paragraphs, references = read_entries(body, len(start["indent"]), ids)
    labels = (label[1] for label in LABEL.finditer(start["title"]))
    gloss = "; ".join(_tidy(label) for label in labels if label and not re.fullmatch(r"obs\d?", label))
    opposites = head_ids(" ".join(_OPPOSITES.findall(start["title"] + body)))
    return Head(id_, _title(start["title"]) or id_, paragraphs, above, gloss, (*opposites,), (*references,))


def _title(text: str) -> str:
    text = re.sub(r"&c\b|\betc\b|[|^]!?|\. \d *$", "", " ".join(LABEL.sub(" ", text).split()))
    return _tidy(text)


def _tidy(text: str) -> str:
    return reveal(" ".join(text.split()).strip(".,:- ").replace(" .", "."))
