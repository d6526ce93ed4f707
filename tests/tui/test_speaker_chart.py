"""The chart of a theme by speaker, where some say much and many say little."""

import re

import pytest

pytestmark = [pytest.mark.anyio, pytest.mark.parametrize("size", [(80, 24), (120, 40)])]

SHIPS = {"Anna": 10, "Bernard of Clairvaux": 40, "Cleo": 20, "Dan": 5, "Eve": 30, "Fay": 0, "Gus": 15, "Hal": 25}
"""In 1,000 words of each."""
PLAY = "".join(
    f"<sp><speaker>{name}</speaker><p>{words}</p></sp>"
    for name, words in [
        ("Page", "A ship, sir."),
        ("Guard", "Who goes there now?"),
        *((name, ("ship " * (ships // 5) + "so " * (200 - ships // 5)) * 5) for name, ships in SHIPS.items()),
    ]
)


@pytest.fixture
def play(write):
    return write("a.xml", f'<TEI xmlns="http://www.tei-c.org/ns/1.0"><text><body>{PLAY}</body></text></TEI>')


async def compare(user):
    for command in ("theme ship", "by speakers", "view compare"):
        await user.command(command)


def charted(user):
    """The name, words, rate and bar of each speaker in sight."""
    return re.findall(r"^.[ ▌]  (\w[\w ]*?) +([\d,]+) +([\d,]+\.\d)  ([·━●→]+)", user.text, re.MULTILINE)


async def test_those_who_say_most_are_charted_at_once_by_their_rates(screen, play, size):
    async with screen(play, size=size) as user:
        await compare(user)
        rows = charted(user)[:6]
    assert [name for name, *_ in rows] == ["Bernard of Clairvaux", "Eve", "Hal", "Cleo", "Gus", "Anna"]
    assert [(words, rate) for _, words, rate, _ in rows[:2]] == [("1,000", "400.0"), ("1,000", "300.0")]
    dots = [bar.index("●") for *_, bar in rows]
    assert dots == sorted(set(dots), reverse=True), "each rate has a place of its own on the scale"


async def test_the_rest_unfold_and_run_off_the_scale(screen, play, size):
    async with screen(play, size=size) as user:
        await compare(user)
        await user.press("end", "up", "up")
        assert "▸ 2 more, with fewer words" in user.text
        await user.press("right", "down", "down")
        assert "ship in Page · 1 use" in user.text
        guard, page = charted(user)[-2:]
    assert (guard[:3], page[:3]) == (("Guard", "4", "0.0"), ("Page", "3", "3,333.3"))
    assert re.fullmatch("●━+→", guard[3])
    assert re.fullmatch("·*━*→", page[3])


async def test_names_stand_whole_over_the_words(screen, play, size):
    async with screen(play, size=size) as user:
        await compare(user)
        await user.press("end", "up", "right", "down")
        assert re.search(r"Anna +Bernard of Clairvaux", user.text)
        assert re.search(r"ship +10 +40", user.text)
