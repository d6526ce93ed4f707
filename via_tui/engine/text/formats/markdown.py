"""Markdown, by way of HTML, which it may also contain."""

import re

from markdown_it import MarkdownIt
from markdown_it.rules_core import StateCore
from markdown_it.rules_inline import StateInline
from mdit_py_plugins.footnote import footnote_plugin

from via_tui.engine.io.limits import NESTING_DEPTH
from via_tui.engine.language import Language
from via_tui.engine.text.formats.block import Block
from via_tui.engine.text.formats.html import html_blocks
from via_tui.engine.text.formats.html_markup import UNREAD

_FRONT_MATTER = re.compile(
    r"\s*+(?:---|\+\+\+) *\n(?>(?:#.*\n)*)[\w -]++[:=].*\n(?:.*\n)*?(?:---|\.\.\.|\+\+\+) *(?:\n|\Z)"
)
# What pandoc and GitHub add to CommonMark: {#attributes}, ::: fences, task boxes and the labels of alerts.
_EXTENSIONS = re.compile(r"\{[#.][a-zA-Z][^{}\n]{0,200}\}|^:::.*|(?<=[-*] )\[[xX]\](?= )|(?<=^> )\[![A-Z]++\]", re.M)
_BARE_LINK = re.compile(r"<(?:https?|ftp|mailto):[^\s<>]*+>")
_STRUCK_ONCE = re.compile(r"(?<![\w~\\/])~(?![\s~])[^~\n]{1,500}+(?<!\s)~(?![\w~])")
_ABOVE_OR_BELOW = re.compile(r"(?<![~\[\\])([~^])([\w,+–-]{1,20})\1(?!~)")
_BRACKETS = re.compile(r"\[(?>(?:[^\[\]\\]++|\\.|\[(?>(?:[^\[\]\\]++|\\.|\[[^\[\]]*+\])*)\])*)\]", re.DOTALL)
"""A pair, with at most two more levels inside. No link or note has more."""
_OPENERS = re.compile(r"[!^]?\[")
_SWALLOWING = "|".join(sorted(UNREAD | {"xmp", "plaintext"}))
_TAG = re.compile(rf"<(/?)({_SWALLOWING})(?=[\s/>])[^<>]*+>", re.IGNORECASE)
_RAW_BLOCK = re.compile(r"^ {0,3}(?:<(script|style|textarea|pre)(?=[\s>])[^<>]*+>|<!--)", re.IGNORECASE | re.MULTILINE)


def markdown_blocks(content: str, name: str, language: Language) -> list[Block]:
    if front := _FRONT_MATTER.match(content):
        content = content[front.end() :]
    content = _EXTENSIONS.sub("", _BARE_LINK.sub("#", content))
    content = _STRUCK_ONCE.sub(r"~\g<0>~", content)  # GitHub takes one tilde for two.
    content = _ABOVE_OR_BELOW.sub(lambda found: found[2] if found[1] == "~" else f"<sup>{found[2]}</sup>", content)
    return html_blocks(_parser().render(_without_endless_blocks(content)), name, language)


def _parser() -> MarkdownIt:
    # Past its own limit the parser drops text in silence, so that limit lies beyond ours.
    parser = MarkdownIt("commonmark", {"breaks": True, "maxNesting": NESTING_DEPTH + 1})
    parser.enable(["table", "strikethrough"]).use(footnote_plugin, inline=False, move_to_end=False)
    parser.inline.ruler.disable("footnote_ref")
    parser.inline.ruler.before("link", "brackets", _brackets)
    parser.core.ruler.push("open_tags", _drop_open_tags)
    parser.add_render_rule("footnote_reference_open", lambda *_: '<aside role="doc-footnote">')
    parser.add_render_rule("footnote_reference_close", lambda *_: "</aside>")
    return parser


def _brackets(state: StateInline, silent: bool) -> bool:
    """Skips a note, and takes a bracket that never closes as text: the parser would search on from each one."""
    opener = _OPENERS.match(state.src, state.pos, state.posMax)
    if not opener:
        return False
    pair = _BRACKETS.match(state.src, opener.end() - 1, state.posMax)
    if not pair:
        if not silent:
            state.pending += opener[0]
        state.pos = opener.end()
        return True
    if opener[0] == "^[" or (pair[0].startswith("[^") and " " not in pair[0]):
        state.pos = pair.end()
        return True
    return False


def _without_endless_blocks(content: str) -> str:
    """A line that opens a script or a comment would take all the rest of the file, if nothing closes it."""
    lower = content.lower()
    last_ends = {tag: lower.rfind(f"</{tag}") for tag in ("script", "style", "textarea", "pre")} | {
        "": lower.rfind("-->")
    }
    return _RAW_BLOCK.sub(
        lambda found: found[0] if last_ends[(found[1] or "").lower()] > found.start() else "", content
    )


def _drop_open_tags(state: StateCore) -> None:
    """A tag that prose merely mentions, such as <title>, must not hide the text after it."""
    paragraphs = [[one for one in token.children or () if one.type == "html_inline"] for token in state.tokens]
    for tokens in (*paragraphs, [token for token in state.tokens if token.type == "html_block"]):
        closed: set[str] = set()
        for token in reversed(tokens):
            closed |= {name.lower() for slash, name in _TAG.findall(token.content) if slash}
            token.content = _without_open_tags(token.content, closed)


def _without_open_tags(html: str, closed: set[str]) -> str:
    return _TAG.sub(lambda tag: tag[0] if tag[2].lower() in closed else "", html)
