import pytest

pytestmark = pytest.mark.anyio

TEXT = "CHAPTER 1\n\nAn oak? An elm; oaks.\n\nCHAPTER 2\n\nOnly ashes? Yes.\n"


@pytest.fixture
def inputs(write):
    return write("t.txt", TEXT), [write("t.csv", "category,word\na,oak\na,elm\na,ash\n")]


async def test_a_mark_is_found_read_and_mapped(screen, inputs):
    async with screen(inputs[0], thesauri=inputs[1]) as driver:
        await driver.command("find ?")
        assert "? · 2 uses" in driver.text
        await driver.press("r")
        page = driver.app.screen.page
        assert [span for row in page.rows for span in page.draw(row, 80) if span[0] and span[1]] == [
            ("?", "lit"),
            ("?", "figure"),
        ]
        await driver.press("escape", "escape")
        await driver.command('map ";"')
        assert driver.app.main.work.decisions.mapped == (";",)


async def test_the_tree_names_each_match_and_keeps_an_absent_key(screen, inputs):
    async with screen(inputs[0], thesauri=inputs[1], size=(140, 36)) as driver:
        await driver.command("key oak")
        assert all(f" {label} " in driver.text.replace("│", " ") for label in ("exact+root", "exact", "root"))
        await driver.command("section 2")
        assert "(oak) 0" in driver.text
        assert "(elm) 0" in driver.text
