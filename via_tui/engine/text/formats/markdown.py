"""Markdown, by way of HTML, which it may also contain."""

import re

from markdown_it import MarkdownIt

from via_tui.engine.io.limits import NESTING_DEPTH
from via_tui.engine.text.formats.blocks import Block
from via_tui.engine.text.formats.html import html_blocks

_FRONT_MATTER = re.compile(
    r"\s*+(?:---|\+\+\+) *\n(?:#.*\n)*+[\w -]++[:=].*\n(?:.*\n)*?(?:---|\.\.\.|\+\+\+) *(?:\n|\Z)"
)
# What pandoc and GitHub add to CommonMark: footnote marks, {#attributes}, ::: fences and task boxes.
_EXTENSIONS = re.compile(r"\[\^[\w-]{1,40}\]:?|\{[#.][a-zA-Z][^{}\n]{0,200}\}|^:::.*|(?<=[-*] )\[[xX]\](?= )", re.M)
_BARE_LINK = re.compile(r"<(?:https?|ftp|mailto):[^\s<>]*+>")
# Past its own limit the parser drops text in silence, so that limit lies beyond ours.
_PARSER = MarkdownIt("commonmark", {"breaks": True, "maxNesting": NESTING_DEPTH + 1}).enable(["table", "strikethrough"])


def markdown_blocks(content: str, name: str) -> list[Block]:
    if front := _FRONT_MATTER.match(content):
        content = content[front.end() :]
    content = _EXTENSIONS.sub("", _BARE_LINK.sub("#", content))
    return html_blocks(_PARSER.render(content), name)
