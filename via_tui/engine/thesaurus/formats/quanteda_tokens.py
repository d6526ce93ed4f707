"""How quanteda cuts a text into tokens by default. benchmarks/quanteda.py checks this against the real one."""

import re
import unicodedata

_PLAIN = re.compile(r"[A-Za-z*? ]*+")
_DASHES = r"\-\u2010-\u2015"


def tokens(text: str, wildcards: str = "") -> list[str]:
    """Each mark of punctuation is a token, but `ship—and`, `_ship_`, `U.S` and `#tag` are one each."""
    marks = "".join(sorted(sign for sign in set(text) if unicodedata.category(sign) in ("Mn", "Mc", "Me", "Cf", "Sk")))
    marks = re.sub("[\x00-\xff]", "", marks)  # ` and ´ stand alone.
    like_letters = f"|[{marks}{wildcards}]" if marks or wildcards else ""
    letter, letter_or_digit = rf"(?:[^\W\d_]{like_letters})", rf"(?:[^\W_]{like_letters})"
    joint = (
        rf"(?<={letter})[.'’‘·](?={letter})|(?<=\d)[.,;'’](?=\d)"
        rf"|(?<={letter_or_digit})[{_DASHES}](?={letter_or_digit})"
    )
    run = rf"[\w{marks}{wildcards}]++"
    return re.findall(rf"[#@]{run}|{run}(?>(?:(?:{joint}){run})*)|\S[{marks}\u200d]*+", text)


def as_tokens(entry: str) -> str:
    """An entry as quanteda needs it, with a space between each two tokens: `r & d` for `r&d`."""
    return entry if _PLAIN.fullmatch(entry) else " ".join(tokens(entry, "*?"))
