"""The rules by which a language's texts are read. data/reading.toml says what each of them means."""

import tomllib
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, fields
from typing import Any

Listed = frozenset[str]
Table = Mapping[str, str]


@dataclass(frozen=True, eq=False)
class ReadingRules:
    # Sentences
    closers: Listed
    opening_marks: Listed
    spaced_closers: Listed
    dashes: Listed
    never_last: Listed
    seldom_last: Listed
    often_last: Listed
    before_numbers: Listed
    after_numbers: Listed
    guesses_abbreviations: bool
    one_letter_words: Listed
    openers: Listed
    name_particles: Listed
    unspaced_openers: Listed
    clipped_words: Listed
    digits_open_sentences: bool
    ordinals_have_stops: bool
    before_ordinals: Listed
    after_ordinals: Listed

    # Words
    own_elided: Listed
    quoted_elided: Listed
    doubtful_elided: Listed
    clitics: Listed
    links: Listed
    verb_endings: Listed
    before_clitics: Table
    uncut: Listed
    spaced_abbreviations: Listed
    marks_in_words: Table
    lone_capitals: Listed

    # Hyphens at line ends
    after_a_dash: Listed
    suspended: Listed
    before_a_name: Listed

    # Headings
    divisions: Table
    cardinals: Table
    ordinals: Table
    ordinal_endings: Listed
    figure_endings: Listed
    number_joints: Listed
    articles: Listed
    prefaces: Listed
    closings: Listed
    contents: Listed
    not_divisions: Listed
    months: Listed
    has_plain_titles: bool

    # Speakers
    roles: Listed
    not_speakers: Listed
    sentence_words: Listed
    personal_words: Listed
    remarks: Listed
    cast_lists: Listed

    @property
    def elided(self) -> Listed:
        """The forms such as l' that are cut from the next word: the language's own, or else those of quotations."""
        return self.own_elided or self.quoted_elided | self.doubtful_elided


def joined_rules(neutral: str, own: Sequence[str]) -> ReadingRules:
    """From the text of the neutral rules, and that of each member's file. A member that has none gives ""."""
    usual = tomllib.loads(neutral)
    members = [usual | tomllib.loads(one) for one in own]
    join: dict[Any, Callable[[list[Any]], Any]] = {bool: any, Listed: _listed, Table: _table}
    return ReadingRules(*(join[rule.type]([one[rule.name] for one in members]) for rule in fields(ReadingRules)))


def _listed(values: list[Any]) -> Listed:
    return frozenset(item for value in values for item in (value.split() if isinstance(value, str) else value))


def _table(values: list[Any]) -> Table:
    """Where two members differ, the main one is right."""
    table: dict[str, str] = {}
    for value in reversed(values):
        if isinstance(value, str):
            pairs = (item.split("=") for item in value.split())
            table |= {word: meaning for words, meaning in pairs for word in words.split("/")}
        else:
            table |= value
    return table
