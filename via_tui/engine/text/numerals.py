"""Numbers as headings and citations write them: 14, XIV, fourteen, fourteenth."""

_ROMAN = (
    *((1000, "M"), (900, "CM"), (500, "D"), (400, "CD"), (100, "C"), (90, "XC"), (50, "L")),
    *((40, "XL"), (10, "X"), (9, "IX"), (5, "V"), (4, "IV"), (1, "I")),
)
_CARDINALS = """one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen
sixteen seventeen eighteen nineteen twenty thirty forty fifty sixty seventy eighty ninety"""
_ORDINALS = """first second third fourth fifth sixth seventh eighth ninth tenth eleventh twelfth thirteenth
fourteenth fifteenth sixteenth seventeenth eighteenth nineteenth twentieth thirtieth fortieth fiftieth
sixtieth seventieth eightieth ninetieth"""
NUMBER_WORDS = frozenset(
    """two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen seventeen eighteen
    nineteen twenty thirty forty fifty sixty seventy eighty ninety hundred thousand million billion""".split()  # noqa: SIM905
)


def roman(number: int) -> str:
    """Zero, which the Romans lacked, is "0"."""
    letters = ""
    for value, sign in _ROMAN:
        times, number = divmod(number, value)
        letters += sign * times
    return letters or "0"


_WORDS = {
    word: value
    for words in (_CARDINALS, _ORDINALS)
    for word, value in zip(words.split(), [*range(1, 20), *range(20, 100, 10)], strict=True)
}
_VALUES = {roman(number).lower(): number for number in range(1, 400)} | _WORDS


def number_of(numeral: str) -> int | None:
    if numeral.isdecimal():
        return int(numeral) if len(numeral) <= 4 else None
    tens, _, units = numeral.lower().replace(" ", "-").partition("-")
    if not units:
        return _VALUES.get(tens)
    return _WORDS[tens] + _WORDS[units] if tens in _WORDS and units in _WORDS else None
