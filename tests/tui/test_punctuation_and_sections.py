import re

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


async def test_the_prompts_take_the_texts_own_numbers_and_show_the_titles(screen, inputs, write):
    async with screen(write("novel.txt", "Letter 1\n\nOak.\n\n" + TEXT), thesauri=inputs[1], size=(140, 36)) as driver:
        await driver.command("headings Letter|CHAPTER")
        await driver.press("B", "down", "enter", *"A=letter 1 B=chapter 1-2")
        assert "A: “Letter 1”; B: “CHAPTER 1” to “CHAPTER 2”" in driver.text
        await driver.press("enter")
        assert "B is sections 2-3: “CHAPTER 1” to “CHAPTER 2”." in " ".join(driver.text.split())
        await driver.press("S", *"ch 2")
        assert "“CHAPTER 2”: 3 words" in driver.text
        await driver.press("enter")
        assert driver.app.main.work.decisions.sections == {3}


async def test_the_tree_names_each_match_and_keeps_an_absent_key(screen, inputs):
    async with screen(inputs[0], thesauri=inputs[1], size=(140, 36)) as driver:
        await driver.command("key oak")
        assert all(f" {label} " in driver.text.replace("│", " ") for label in ("exact+root", "exact", "root"))
        await driver.command("section 2")
        assert "(oak) 0" in driver.text
        assert "(elm) 0" in driver.text


async def test_a_word_that_an_earlier_section_linked_has_its_own_count(screen, write):
    story = write("story.txt", "CHAPTER 1\n\noak oak oak elm\n\nCHAPTER 2\n\nash ash fig\n")
    rings = write("rings.csv", "category,word\na,oak\na,elm\nb,elm\nb,ash\n")
    async with screen(story, thesauri=[rings]) as user:
        await user.press(":", *"section 2; key roots 3; depth 2", "enter")
        await user.press("end", "up", "right", "down", "right")
        assert re.search(r"ash +not in total first in §2 exact +2", user.text), user.text
