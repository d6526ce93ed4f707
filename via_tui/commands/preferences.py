"""The user's config.toml: keys, colours, model, defaults and commands. A mistake is a warning; the rest holds."""

import os
import re
import tomllib
from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path

from via_tui.commands.own_commands import OwnCommands
from via_tui.commands.registry import COMMANDS
from via_tui.engine.base.errors import ViaError, did_you_mean
from via_tui.engine.decisions import MATCHES, MAX_DEPTH, MODES, PATHS
from via_tui.engine.io.files import read_bytes
from via_tui.engine.io.folders import user_folder
from via_tui.engine.roots.methods import METHODS
from via_tui.engine.text import decode
from via_tui.engine.thesaurus import GRAINS

COLOUR_SCHEMES = ("dark", "light")
DEFAULTS: dict[str, Iterable[object]] = {
    "mode": MODES,
    "depth": range(1, MAX_DEPTH + 1),
    "grain": GRAINS,
    "paths": PATHS,
    "roots": METHODS,
    "match": MATCHES,
}
"""The commands that can be given a default, with the values that they take."""
# The others move the cursor, or are how a terminal spells Tab, Enter and Backspace.
_FREE_KEY = re.compile(r"[!-+\--~]|f([1-9]|1[0-2])|ctrl\+[abd-gkln-or-z]|delete|insert")


@dataclass
class Preferences:
    path: Path
    shortcuts: dict[str, str] = field(
        default_factory=lambda: {name: one.shortcut for name, one in COMMANDS.items() if one.shortcut}
    )
    colours: str = COLOUR_SCHEMES[0]
    model: str = ""
    """What `use model` is given at the start."""
    defaults: dict[str, str] = field(default_factory=dict)
    own: OwnCommands = field(default_factory=lambda: OwnCommands({}, ""))
    warnings: list[str] = field(default_factory=list)

    def read(self) -> None:
        try:
            data = read_bytes(self.path)
            found = tomllib.loads(decode(data, str(self.path), ViaError)) if data.strip() else {}
        except (ViaError, ValueError, RecursionError) as error:
            self._warn(f"{str(error).removeprefix(f'{self.path}: ').rstrip('.')}. The file is ignored.")
            return
        if isinstance(found.get("commands"), dict):  # First, since a key may be given to one.
            self.own = OwnCommands(found.pop("commands"), str(self.path))
            self.warnings += self.own.warnings
        for name, value in found.items():
            if name == "theme":
                self.colours = self._chosen(name, value, COLOUR_SCHEMES) or self.colours
            elif name == "model" and isinstance(value, str):
                self.model = value
            elif name == "keys" and isinstance(value, dict):
                self._bind(value)
            elif name == "defaults" and isinstance(value, dict):
                self._set_defaults(value)
            else:
                known = 'theme = "…", model = "…", [keys], [defaults] and [commands]'
                self._warn(f'"{name}" is ignored. The file can have {known}.')

    def _warn(self, message: str) -> None:
        self.warnings.append(f"{self.path}: {message}")

    def _chosen(self, name: str, value: object, options: Iterable[object]) -> str | None:
        known = {str(option).lower(): str(option) for option in options}
        if str(value).lower() not in known:
            self._warn(f'{name} cannot be "{value}". Choose from {", ".join(known.values())}.')
        return known.get(str(value).lower())

    def _set_defaults(self, wanted: dict[str, object]) -> None:
        for name, value in wanted.items():
            if name not in DEFAULTS:
                self._warn(f'"{name}" has no default. These do: {", ".join(DEFAULTS)}.')
            elif chosen := self._chosen(name, value, DEFAULTS[name]):
                self.defaults[name] = chosen

    def _bind(self, wanted: dict[str, object]) -> None:
        own: dict[str, str] = {}
        for written, value in wanted.items():
            name, key = re.sub("[-_]", " ", written.lower()), str(value) if len(str(value)) == 1 else str(value).lower()
            if name not in self.own.grammar.commands:
                self._warn(f'there is no command "{written}".{did_you_mean(name, self.own.grammar.commands)}')
            elif key and not _FREE_KEY.fullmatch(key):
                self._warn(f'"{value}" cannot be the key of {name}. Give one letter or sign, f1 to f12, or as ctrl+e.')
            elif key and key in own.values():
                self._warn(f'the key "{key}" is given twice, and stays with the first command.')
            else:
                own[name] = key
        for name in [name for name, key in self.shortcuts.items() if name not in own and key in own.values()]:
            self._warn(f'{name} has lost its key "{self.shortcuts.pop(name)}". Give it another, or "" for none.')
        self.shortcuts = {name: key for name, key in (self.shortcuts | own).items() if key}


def preferences() -> Preferences:
    return _read_once(user_folder("config") / "config.toml")


@cache
def _read_once(path: Path) -> Preferences:
    found = Preferences(path)
    if os.path.lexists(path):
        found.read()
    return found


def shortcut_for(command: str) -> str:
    """What to press for a command: its key, or else what to type in the console."""
    return preferences().shortcuts.get(command, f":{command}")


def how_to(command: str) -> str:
    """The end of a sentence that says how to call a command: by its key, or else through the palette."""
    key = preferences().shortcuts.get(command)
    return f"press {key}" if key else f"press Ctrl+P and choose “{command}”"
