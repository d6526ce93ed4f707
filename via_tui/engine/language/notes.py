"""What the analyst is told about a text's language."""

from via_tui.engine.base.messages import listed
from via_tui.engine.language.detection import Detected, detectable
from via_tui.engine.language.model import DATA, UNKNOWN, Entry, Language

IF_WRONG = "If that is wrong, give --language."
UNSPACED = ("CJK", "KANA", "MYANMAR", "THAI")
"""The scripts that put no spaces between words."""


def language_notes(title: str, language: Language, detected: Detected, is_given: bool) -> list[str]:
    notes = []
    found = detected.language
    if not (is_given or language.is_english):
        notes.append(f"{title} is read as {language.name}. {IF_WRONG}")
    elif _is_contradicted(language, found):
        notes.append(
            f"{title} is read as {language.name}, but seems to be in {found.name}. To read it so, give --language"
            f" {found.code}."
        )
    if detected.others and not is_given:
        others = Language("+".join(detected.others))
        notes.append(
            f"About {detected.share_of_others:.0%} of {title} seems to be in {others.name}. To read that in its own"
            f" language too, give --language {language.code}+{others.code}."
        )
    return notes + shortcomings(language)


def _is_contradicted(language: Language, found: Language) -> bool:
    """A language that cannot be detected is always taken for another, so that says nothing."""
    can_tell = set(language.members) <= set(detectable())
    return can_tell and found.codes[0] not in language.codes and (language.is_english or found.code != UNKNOWN)


def shortcomings(language: Language) -> list[str]:
    """For each member that VIA does not know in full, what it lacks and what that costs."""
    return [_shortcomings(member) for member in language.members if not (DATA / member.code).is_dir()]


def _shortcomings(entry: Entry) -> str:
    works = "Passages, search and teaching work"
    if entry.code == UNKNOWN:
        works += " if the model knows the language"
    if entry.script in UNSPACED:
        return (
            f"VIA cannot find the words of {entry.name}, and counts each clause as one. {works}, but word counts,"
            " root groups and word lists mean nothing."
        )
    lacks = {"rules for sentences and headings": "abbreviations may end sentences, and chapters may need --headings"}
    if entry.frequencies:
        lacks["list of function words"] = "its commonest words stand in for those"
    else:
        lacks["list of function words"] = "give your own with --function-words"
        lacks["normal frequencies"] = "keyness needs --reference"
    if not entry.lemmas:
        lacks["lemmas"] = "each form is a root group"
    return f"For {entry.name} VIA has {listed(f'no {what} ({cost})' for what, cost in lacks.items())}. {works}."
