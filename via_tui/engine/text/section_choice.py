"""The sections that ranges name, by the table's numbers or by the text's own, and the titles that were chosen."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping
from typing import TYPE_CHECKING

from via_tui.engine.base.errors import ViaError
from via_tui.engine.base.messages import number_ranges, number_runs, some_of
from via_tui.engine.base.results import kept
from via_tui.engine.text.model import Text
from via_tui.engine.text.section_ranges import End, has_label, ranges_in

if TYPE_CHECKING:
    from via_tui.engine.text.heading_words import HeadingWords

_SHORT_FORMS = {"bk": "book", "pt": "part", "chap": "chapter", "chpt": "chapter", "vol": "volume", "no": "number"}
_NAMED, _LONGEST_TITLE = 5, 50


def section_numbers(written: str, text: Text) -> frozenset[int]:
    """The table's numbers for `3`, `3-5`, `1,4` or `chapter 11-16`. `all` gives the empty set."""
    if written.lower() == "all":
        return frozenset()
    if not (ranges := ranges_in(written)):
        own = f', or the text\'s own numbers, as in "{example}"' if (example := own_example(text)) else ""
        raise ViaError(f'"{written}" does not name sections. Write 3, 3-5, 1,4 or all{own}.')
    known, chosen = {one.number for one in text.sections}, set[int]()
    for ends in ranges:
        first, last = (_section_at(end, text, known) for end in ends)
        if first > last:
            raise ViaError(f'"{written}" does not name sections. A range goes from the earlier to the later.')
        chosen.update(range(first, last + 1))
    return frozenset(chosen)


def names_sections(written: str, text: Text) -> bool:
    """Whether this is meant as sections, where it might also be the name of a file such as `draft 2`."""
    labels = {end.label for ends in ranges_in(written) or () for end in ends}
    known = _words(text).divisions.keys() | _labels(text).keys() | {"number"}
    return bool(labels) and all(not label or _meanings(label, known, text) for label in labels)


def titles_notes(text: Text, groups: Iterable[tuple[str, str]]) -> list[str]:
    """The titles that each group's ranges choose. Bare numbers that are the text's own as well need no note.

    A group's name may be empty.
    """
    notes, may_mislead = [], False
    for name, written in groups:
        chosen = section_numbers(written, text)
        if (chosen and has_label(written)) or _differ_from_own(chosen, text):
            may_mislead = may_mislead or not has_label(written)
            noun, verb = ("section", "is") if len(chosen) == 1 else ("sections", "are")
            numbers, titles = ",".join(number_ranges(chosen, "-")), titles_of(chosen, text)
            notes.append(
                f"{name} is {noun} {numbers}: {titles}." if name else f"{noun.title()} {numbers} {verb} {titles}."
            )
    if may_mislead and (example := own_example(text)):
        notes[-1] += f' For the text\'s own numbers, write as in "{example}".'
    return notes


def titles_of(chosen: frozenset[int], text: Text) -> str:
    """The titles at the ends of each unbroken run of these sections."""
    titles = {one.number: one.title for one in text.sections}
    runs = number_runs(chosen)
    return some_of([" to ".join(_quoted(titles[number]) for number in run) for run in runs], _NAMED)


def _quoted(title: str) -> str:
    return f"“{title.rstrip('.')}”" if len(title) <= _LONGEST_TITLE else f"“{title[:_LONGEST_TITLE].rstrip()}…”"


@kept()
def _own_numbers(text: Text) -> Mapping[End, list[int]]:
    """For each label and number in the titles, the sections that have it."""
    found: defaultdict[End, list[int]] = defaultdict(list)
    for section in text.sections:
        if own := _own(section.title, text):
            found[own].append(section.number)
    return dict(found)


def _words(text: Text) -> "HeadingWords":
    from via_tui.engine.text.heading_words import heading_words  # It is slow to import, and few results need it.

    return heading_words(text.language)


def _own(title: str, text: Text) -> End | None:
    own = _words(text).own_number(title)
    return End(_SHORT_FORMS.get(own[0], own[0]), own[1]) if own else None


@kept()
def _labels(text: Text) -> Counter[str]:
    return Counter(own.label for own in _own_numbers(text))


def _differ_from_own(chosen: frozenset[int], text: Text) -> bool:
    """Whether a chosen section has another number of its own, or another section has its number."""
    return any(
        section != own.number and (section in chosen or own.number in chosen)
        for own, sections in _own_numbers(text).items()
        for section in sections
    )


def own_example(text: Text) -> str:
    """A range in the text's own numbers, such as `chapter 1-3`. It is empty if they do not name single sections."""
    if not (labels := _labels(text)):
        return ""
    label = labels.most_common(1)[0][0]
    first = sorted((own.number, sections) for own, sections in _own_numbers(text).items() if own.label == label)[:3]
    if any(len(sections) > 1 for _, sections in first):
        return ""
    word = label or ("number" if text.has_documents or _is_within_sections("chapter", text) else "chapter")
    return f"{word} {number_ranges((number for number, _ in first), '-')[0]}"


def _meanings(typed: str, labels: set[str], text: Text) -> list[str]:
    """The labels for which a word may stand. In a German text, chapter and Kapitel stand for each other."""
    if (spelled := _spelled(typed, labels)) or text.language.is_english:
        return spelled
    divisions = _words(text).divisions
    # A plural may change its word's last letter: capitoli.
    singulars = [word for word in divisions if typed.startswith(word[: max(4, len(word) - 1)])]
    kinds = {divisions[word] for word in _spelled(typed, set(divisions)) or singulars}
    return sorted(label for label in labels if divisions.get(label) in kinds)


def _spelled(typed: str, labels: set[str]) -> list[str]:
    """The labels for which a word may stand: as it is, in the plural, or cut short."""
    singulars = [typed, typed.removesuffix("s"), typed.removesuffix("es"), typed.removesuffix("ies") + "y"]
    words = [_SHORT_FORMS.get(word, word) for word in singulars if word]
    if whole := [word for word in words if word in labels]:
        return whole[:1]
    return sorted(label for label in labels if label.startswith(tuple(words[:2])))


def _label_meant(typed: str, text: Text) -> str | None:
    """The label that the text's titles have for this word. It is empty for titles that are numerals alone."""
    labels = _labels(text)
    if len(meant := _meanings(typed, set(labels), text)) > 1:
        raise ViaError(f'"{typed}" may be {" or ".join(meant)}. Give the whole word.')
    if meant:
        return meant[0]
    if "" in labels and _meanings(typed, {"chapter", "number"}, text) and not _is_within_sections(typed, text):
        return ""
    return next(iter(labels)) if len(labels) == 1 and _meanings(typed, {"number"}, text) else None


def _is_within_sections(typed: str, text: Text) -> bool:
    inner = (_own(one.title, text) for one in text.document.headings if one.level > 1)
    return bool(_meanings(typed, {own.label or "chapter" for own in inner if own}, text))


def _section_at(end: End, text: Text, known: set[int]) -> int:
    label = _label_meant(end.label, text) if end.label else None
    if label is not None:
        return _section_with(End(label, end.number), text)
    if end.label not in ("", "section", "sections"):
        raise ViaError(_no_such_label(end.label, text))
    if end.number not in known:
        raise ViaError(
            f"{text.title} has no section {end.number}. Its sections are {','.join(number_ranges(known, '-'))}."
        )
    return end.number


def _section_with(own: End, text: Text) -> int:
    name, sections = own.label or "chapter", _own_numbers(text).get(own, [])
    if not sections:
        numbers = number_ranges((one.number for one in _own_numbers(text) if one.label == own.label), "-")
        raise ViaError(f"{text.title} has no {name} {own.number}. It has {name} {','.join(numbers)}.")
    if len(sections) > 1:
        raise ViaError(
            f"{text.title} has more than one {name} {own.number}: sections {some_of(sections, _NAMED)}. "
            f"Write a section's number alone, as in {sections[0]}. `via sections` lists them."
        )
    return sections[0]


def _no_such_label(typed: str, text: Text) -> str:
    numbers = ",".join(number_ranges((one.number for one in text.sections), "-"))
    advice = f"Write the sections' numbers alone, from {numbers}."
    if example := own_example(text):
        advice = f'Write as in "{example}", or the sections\' numbers alone, from {numbers}.'
    if _is_within_sections(typed, text):
        return (
            f'In {text.title}, "{typed}" names a part of a section, and only whole sections can be chosen. {advice} '
            "--headings can make sections of those parts."
        )
    return f'{text.title} has no sections that are numbered as "{typed}". {advice}'
