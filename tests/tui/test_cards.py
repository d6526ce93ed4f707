import random

import pytest
from textual.app import App

from via_tui.tui.widgets.cards import Cards

pytestmark = [pytest.mark.anyio, pytest.mark.slow]


class Shelf(App):
    def __init__(self, heights):
        super().__init__()
        self.cards = Cards(lambda row, _, is_current: [[(f"{row}.{at}", "")] for at in range(heights[row])])

    def compose(self):
        yield self.cards


@pytest.mark.parametrize("seed", range(3))
@pytest.mark.parametrize("by_page", [False, True])
async def test_reading_from_end_to_end_and_back_passes_over_no_line(seed, by_page):
    chance = random.Random(seed)
    heights = [chance.choice([1, 1, 2, 5, 9, 10, 11, 31]) for _ in range(40)]
    app = Shelf(heights)
    async with app.run_test(size=(30, 10)):
        cards = app.cards
        cards.show(range(len(heights)))
        for direction in (1, -1):
            seen = set()
            for _ in range(200):
                assert cards.cursor in (index for index, _ in cards.lines)
                seen |= {line[0][0] for _, line in cards.lines if line}
                await (cards.action_page(direction) if by_page else cards.action_move(direction))
            assert seen >= {f"{row}.{at}" for row, height in enumerate(heights) for at in range(height)}
