"""Make the manual's page of keys and commands from the table itself: python docs/commands.py"""

from pathlib import Path

from via_tui.commands.parser import shortest
from via_tui.commands.registry import GROUPS

HEAD = """# Keys and commands

Press a key, pick the command in the [palette](screen.md#keys-and-the-palette) (Ctrl+P), or type it in the
[console](screen.md#the-console). A key or the palette acts on the row under the cursor, or asks for what it needs.
Commands in *italics* only move the screen, and cannot stand in a [script](command-line.md#scripts).
"""


def page() -> str:
    lines = [HEAD]
    for title, commands in GROUPS.items():
        lines += [f"## {title}\n", "| Key | Command | Shortest | Does |", "|---|---|---|---|"]
        for one in commands:
            usage = f"`{one.name} {one.argument}".rstrip().replace("|", "\\|") + "`"
            key = one.shortcut and f"`{one.shortcut}`"
            does = one.help.replace("|", "\\|")
            if one.shortcut_help != one.help:
                way = "The key" if one.shortcut else "From the palette"
                does += f". {way}: {one.shortcut_help[0].lower()}{one.shortcut_help[1:]}"
            lines.append(
                f"| {key} | {usage if not one.is_for_screen else f'*{usage}*'} | `{shortest(one.name)}` | {does} |"
            )
        lines.append("")
    return "\n".join(lines)


if __name__ == "__main__":
    Path(__file__).with_suffix(".md").write_text(page(), encoding="utf-8")
