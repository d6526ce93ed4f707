"""What a step through the sections discards is freed. benchmarks/memory.py measures the same in megabytes."""

import gc
import weakref

import pytest

pytestmark = pytest.mark.anyio

BOOK = "".join(f"CHAPTER {number}\n\nAn oak stood by an elm.\n\n" for number in range(1, 25))


async def test_the_counts_of_earlier_sections_are_freed(screen, write):
    async with screen(write("t.txt", BOOK), thesauri=[write("t.csv", "category,word\na,oak\na,elm\n")]) as driver:
        await driver.command("key oak")
        counts = []
        gc.disable()  # Python's own collections come too seldom to be relied on.
        try:
            for _ in range(24):
                await driver.pick("next section")
                counts.append(weakref.ref(driver.app.main.work.analysis.counts))
            assert driver.app.main.work.decisions.sections == {24}
            assert [one() for one in counts[2:12]] == [None] * 10
        finally:
            gc.enable()
