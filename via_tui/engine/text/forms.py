"""What makes two spellings one form."""

import re
import unicodedata

_PLAIN = str.maketrans(
    dict.fromkeys("’‘ʼ´′", "'")
    | dict.fromkeys("\u2010\u2011", "-")
    | dict.fromkeys("\u00ad\u200b\u200c\u200d\u2060\ufeff", "")
    | {ligature: unicodedata.normalize("NFKC", ligature) for ligature in "ﬀﬁﬂﬃﬄﬅﬆſĳ"}
)


def as_form(spelling: str) -> str:
    """A word or phrase lower-cased, with plain letters, apostrophes and hyphens, and single spaces."""
    form = spelling.lower().replace("`", "'")
    if not form.isascii():
        form = unicodedata.normalize("NFC", form.translate(_PLAIN))
    return " ".join(form.split())


def as_phrase(typed: str) -> str:
    """Words as someone typed or pasted them, without the punctuation between and around them."""
    return " ".join(filter(None, (word.strip("'-") for word in re.split(r'--|[\s,.;:!?()"“”—–]', as_form(typed)))))
