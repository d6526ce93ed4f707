import pytest

pytestmark = [pytest.mark.anyio, pytest.mark.slow]


async def test_a_short_text_says_that_it_cannot_be_ranked(screen, example):
    async with screen(example[0]) as user:
        await user.press("2", "minus", "3", "enter", "plus", "right")
        await user.pick("list heads")
        await user.press("minus")
        assert "short" in user.text


async def test_the_map_follows_pruning_zooms_and_opens_a_passage(screen, demo):
    async with screen(demo) as user:
        await user.command("key storm")
        await user.press("3")
        strips = user.app.main.view.strips
        assert f"a column is about {len(strips.text) // strips.columns} words" in user.text
        before = len(strips.row.hits.starts)
        await user.press("1", "down", "x", "3", "plus")
        assert len(strips.row.hits.starts) < before
        assert strips.stop - strips.start == round(len(strips.text) / 2)
        await user.pick("map")
        await user.type("lamp*")
        assert [strip.name for strip in strips.rows] == ["storm", "lamp*"]
        await user.press("down", "enter")
        assert "hit 1 of" in user.text


async def test_a_missed_word_is_added_to_a_tree_with_one_press(screen, demo):
    async with screen(demo) as user:
        await user.command("key lamp")
        pane = user.app.main.view.outline
        await user.press("end", "enter", "down")
        word = pane.row.missed.word.name
        await user.press("a")
        assert [(node.word, node.added) for node in user.tree.root.categories[0].words] == [(word, True)]


async def test_the_export_dialog_offers_to_prune_weak_senses(screen, demo):
    async with screen(demo) as user:
        await user.command("key light")
        size = user.tree.size
        await user.press("e", "ctrl+w")
        assert f"with {user.tree.size} words" in user.text
        assert user.tree.size < size


async def test_finding_a_pattern_and_asking_why(screen, write):
    story = "The ship of state. The state of war. " + "Bread and butter. " * 200 + "A sail on the ship at sea. " * 3
    async with screen(write("a.txt", story)) as user:
        await user.press("F")
        await user.type("/* of *")
        assert "* of * · 2" in user.text
        await user.press("escape")
        await user.command("key ship")
        await user.press("down")
        await user.pick("why")
        assert "sail  near it" in user.text


async def test_speakers_and_the_kind_of_text_are_chosen_on_screen(screen, write):
    async with screen(write("talk.txt", "Q: Goats?\nA: Goats and sheep.\nQ: Why?\nA: For milk.\n")) as user:
        await user.pick("speaker")
        await user.press("down", "enter")
        assert "5 words · A" in user.text
        await user.pick("how to read")
        await user.press("enter")
        assert "11 words · the whole text" in user.text
        await user.press("u")
        assert "5 words · A" in user.text


async def test_the_parts_of_names_are_named_on_screen(screen, write):
    async with screen(write("Oak_2001.txt", "Goats and sheep.")) as user:
        await user.pick("how to read")
        await user.press("end", "enter", *"club_year", "enter")
        assert "Its attributes are club and year" in user.text


async def test_a_key_that_a_section_lacks_is_not_lost_from_sight(screen, write):
    async with screen(write("a.txt", "CHAPTER 1\n\nA calm sea.\n\nCHAPTER 2\n\nA storm at sea.")) as user:
        await user.command("key storm")
        await user.pick("next section")
        await user.press("3")
        assert [strip.name for strip in user.app.main.view.strips.rows] == ["storm"]
        await user.press("1", "e")
        assert 'The scope is section 1. "storm" is not in the part' in user.text
