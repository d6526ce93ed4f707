"""Which legacy encoding a file is in: the one under which its bytes spell the likeliest words.

charset-normalizer needs a page or so of text, and cannot tell Windows from Mac by a few accents. So the common
encodings are judged by wordfreq's lists, and charset-normalizer speaks when none of them gives words.
"""

import codecs
import re
import unicodedata
from collections import Counter
from dataclasses import dataclass
from functools import lru_cache
from itertools import islice
from math import log10

WINDOWS, MIXED = "windows-1252", "utf-8"
"""MIXED is UTF-8 into which some Windows-1252 was pasted."""
LATIN_9 = "iso-8859-15"
"""Latin-1 with œ and € in the places of rare signs."""
_WESTERN, _CENTRAL, _CYRILLIC = "en fr de es pt it sv da is nl", "pl cs hu ro sh", "ru uk"
_LANGUAGES = {
    WINDOWS: _WESTERN,
    MIXED: "en fr de ru",
    LATIN_9: _WESTERN,
    "mac-roman": _WESTERN,
    "cp850": _WESTERN,
    "windows-1250": _CENTRAL,
    "iso-8859-2": _CENTRAL,
    "windows-1251": _CYRILLIC,
    "koi8-u": _CYRILLIC,
    "cp866": _CYRILLIC,
    "mac-cyrillic": _CYRILLIC,
    "iso-8859-5": _CYRILLIC,
    "windows-1253": "el",
    "iso-8859-7": "el",
    "windows-1254": "tr",
    "windows-1255": "he",
    "windows-1256": "ar",
    "windows-1257": "lt lv",
    "cp932": "ja",
    "euc-jp": "ja",
    "gb18030": "zh",
    "big5": "zh",
    "cp949": "ko",
}
_RARITIES = {WINDOWS: 0, MIXED: 0, LATIN_9: 0.25, "mac-roman": 1}
# The five bytes that Windows-1252 leaves undefined are read as Latin-1.
_WINDOWS_TABLE = "".join(bytes([byte]).decode("cp1252", "ignore") or chr(byte) for byte in range(256))
_ESCAPED_BYTE = re.compile("[\udc80-\udcff]")
_PIECE = re.compile(rb"(?<!\S)[^\s\x80-\xff]*+[\x80-\xff]\S*+")
_UTF_8 = re.compile(rb"[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}")
"""By design, or by chance, as ß« is."""
_OF_LATIN_9 = re.compile(rb"\xa4|[\xbc\xbd](?<![0-9].)(?:[uiUI]|(?<=[A-Za-z].)[A-Za-z])")
"""A euro sign, or œ where ½ would make no sense."""
_PIECES, _LONGEST_PIECE, _MOST_DISPUTED = 200, 120, 20
_UNSPACED = "\u3040-\u30ff\u3400-\u9fff\uac00-\ud7a3"
_LETTERS = rf"[^\W\d_{_UNSPACED}]+"
# A sign that has no business after a letter stays in the word, and spoils it.
_TOKEN = re.compile(rf"{_LETTERS}(?:’{_LETTERS}|[‘•£§„¿¡][^\W\d_]*|[“”]{_LETTERS})*|[^\x00-\x7f]")
_USUAL_SIGNS = frozenset("“”‘’„–—…£\xa0\xad\u3000、。，：；！？「」（）《》")
_RARER_SIGNS = frozenset("«»•·€°§©®¿¡")
# A cost is a power of ten: what costs 3 turns up once in a thousand times.
_USUAL, _RARER, _ODD, _CLEAR_LEAD = 2.0, 4.0, 7.0, 2.5


@dataclass(frozen=True, order=True)
class _Reading:
    cost: float
    known: float
    """The share of its words and signs that the language has."""
    encoding: str
    sample: str


def read_as(data: bytes, encoding: str) -> str:
    """As browsers do, this takes Latin-1 to mean Windows-1252."""
    if codecs.lookup(encoding).name in ("cp1252", "iso8859-1"):
        return codecs.charmap_decode(data, "strict", _WINDOWS_TABLE)[0]
    return data.decode(encoding)


def guess(data: bytes) -> tuple[str, str, bool]:
    """For bytes that are not UTF-8: their text, its encoding, and whether that is beyond doubt."""
    valid = data.decode(errors="ignore")
    accents, strays = len(valid) - len(valid.encode("ascii", "ignore")), len(data) - len(valid.encode())
    if 0 < 4 * strays <= accents:
        return _read(data, MIXED), MIXED, False
    sample = _sample(data)
    usual = _judge(sample, WINDOWS, "en")
    if not accents and usual.known > 0.9 and _is_western(usual.sample):
        return _read(data, WINDOWS), WINDOWS, True
    is_possible = {MIXED: accents > 0, LATIN_9: any(map(_OF_LATIN_9.search, sample))}
    best, *others = sorted(
        _judge(sample, encoding, language)
        for language in dict.fromkeys(" ".join(_LANGUAGES.values()).split())
        for encoding, languages in _LANGUAGES.items()
        if language in languages.split() and is_possible.get(encoding, True)
    )
    if best.known < 0.3 and (rare := _rare_encoding(data)):
        return _read(data, rare), rare, False
    text = _read(data, best.encoding)
    rivals = any(other.sample != best.sample and other.cost < best.cost + _CLEAR_LEAD for other in others)
    return text, best.encoding, best.known >= 0.5 and not rivals and best.encoding != MIXED


def _sample(data: bytes) -> list[bytes]:
    """The first words that are not ASCII, and any later ones that alone can tell the Western encodings apart."""
    pieces = dict.fromkeys(found[0] for found in islice(_PIECE.finditer(data), 20 * _PIECES))
    sample = [piece[:_LONGEST_PIECE] for piece in islice(pieces, _PIECES)]
    for pattern in (_UTF_8, _OF_LATIN_9):
        for found in islice(pattern.finditer(data), _MOST_DISPUTED):
            if not any(found[0] in piece for piece in sample):
                before = re.split(rb"\s", data[max(0, found.start() - _LONGEST_PIECE) : found.start()])[-1]
                sample.append(before + data[found.start() : found.start() + _LONGEST_PIECE].split()[0])
    return sample


def is_read_anew(data: bytes, text: str) -> bool:
    """Whether release 0.2 may have misread it. That knew no Latin-9, and could take ß« for UTF-8."""
    chance = _UTF_8.search(data)
    is_latin_9 = "œ" in text.lower() and b"\x9c" not in data and _OF_LATIN_9.search(data)
    return bool(is_latin_9 or (chance and read_as(chance[0], WINDOWS) in text))


def _read(data: bytes, encoding: str) -> str:
    if encoding == MIXED:
        escaped = data.decode(errors="surrogateescape")
        return _ESCAPED_BYTE.sub(lambda byte: _WINDOWS_TABLE[ord(byte[0]) - 0xDC00], escaped)
    return read_as(data, WINDOWS) if encoding == WINDOWS else data.decode(encoding, "replace")


def _is_western(sample: str) -> bool:
    """A lone accented letter, or a dash inside a word, may as well be another encoding's letter."""
    return "“" in sample or not re.search(r"[a-z][–—][a-z]|\b[À-ÿŠŽŸšž]\b", sample)


def _rare_encoding(data: bytes) -> str | None:
    from charset_normalizer import from_bytes

    match = from_bytes(data).best()
    return match.encoding if match and match.coherence > 0.2 and match.language != "English" else None


def _judge(pieces: list[bytes], encoding: str, language: str) -> _Reading:
    sample = " ".join(_read(piece, encoding) for piece in pieces)
    verdicts = [_cost(token, language) for token in _TOKEN.findall(sample)]
    rarity = _RARITIES.get(encoding, 2 + list(_LANGUAGES).index(encoding) / 100)
    known = sum(known for _, known in verdicts) / max(1, len(verdicts))
    return _Reading(rarity + sum(cost for cost, _ in verdicts), known, encoding, sample)


def _cost(token: str, language: str) -> tuple[float, bool]:
    """How unlikely a word or sign is, and whether the language has it."""
    if not token[0].isalpha():
        if token in _RARER_SIGNS:
            return _RARER, True
        return (_USUAL, True) if token in _USUAL_SIGNS else (_ODD * len(token), False)
    words, letters = _model(language)
    word = unicodedata.normalize("NFC", token.casefold()).replace("’", "'").removesuffix("'s")
    if re.match(f"[{_UNSPACED}]", word):
        return letters.get(word, _ODD), word in letters
    if len(token) == 1 and token.lower() != token.upper():
        return _RARER, word in words
    plain_case = token[1:] == token[1:].lower() or token.isupper()
    share = max(words.get(word, 0), _model("en")[0].get(word, 0) / 10)
    spelled_out = _ODD / 2 + sum(letters.get(letter, _ODD) for letter in word)
    return (-log10(share) if share else spelled_out) + (0 if plain_case else _ODD / 2), bool(share) and plain_case


@lru_cache(maxsize=32)
def _model(language: str) -> tuple[dict[str, float], dict[str, float]]:
    """A language's words with their shares, and its letters with their costs."""
    from wordfreq import get_frequency_dict

    words: dict[str, float] = get_frequency_dict(language, "small")
    letters = Counter("".join(words))
    total = letters.total()
    return words, {letter: log10(total / count) for letter, count in letters.items()}
