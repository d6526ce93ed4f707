"""A dictionary's categories on the screen, at 80 by 24 and by the keys that its hints name."""

import pytest

pytestmark = pytest.mark.anyio

ROWS = """party,text
Red,We are happy and not sad.
Red,Happiness and kindness at work.
Blue,Sad work and sad workers.
Blue,A kind worker.
"""
NESTED = "Feeling:\n  Good: [happ*, kind, zest]\n  Bad: [sad]\nWork: [work*]\n"


def totals(user):
    return {theme.name: len(theme.hits.starts) for theme in user.app.main.work.analysis.themes()}


async def test_from_a_dictionary_to_a_comparison(screen, write):
    async with screen(write("rows.csv", ROWS), size=(80, 24)) as user:
        assert "i import themes" in user.hints
        await user.press("i")
        await user.type(str(write("d.yml", NESTED)))
        assert totals(user) == {"Good": 3, "Bad": 3, "Work": 4, "Feeling": 6}
        view = user.app.main.view
        assert [row.name for row in view.keys.rows] == ["Feeling", "Good", "Bad", "Work"]
        listed = [(row.word.word, row.word.count) for row in view.outline.rows[:-1]]
        assert listed == [("sad", 3), ("happ*", 2), ("kind", 1), ("zest", 0)]
        assert "4 compare" in user.hints
        await user.press("4")
        assert "Themes by party" in user.text
        assert user.app.main.view.cells.rows[0].found.counts.tolist() == [3, 3]
        assert user.app.main.view.cells.rows[0].found.theme.name == "Feeling"


async def test_an_entry_a_form_and_a_use_are_refused_with_one_key(screen, write):
    options = [("themes from", str(write("d.yml", NESTED)))]
    async with screen(write("rows.csv", ROWS), size=(80, 24), options=options) as user:
        await user.command("theme Good")
        await user.press("x")
        assert (totals(user)["Good"], totals(user)["Feeling"]) == (1, 4)
        await user.press("home", "x")
        assert totals(user)["Good"] == 3
        await user.press("right", "down", "x")
        assert totals(user)["Good"] == 2
        await user.press("u", "home", "tab", "down", "x")
        assert list(user.app.main.work.decisions.current_theme.use_verdicts.values()) == [False]
        assert totals(user)["Good"] == 2


async def test_a_category_of_the_dictionary_in_use_is_taken_as_it_is(screen, write):
    async with screen(write("rows.csv", ROWS), thesauri=[write("d.yml", NESTED)], size=(80, 24)) as user:
        await user.press("k")
        [theme] = user.app.main.work.decisions.themes
        assert (theme.name, theme.entries, theme.words, totals(user)) == ("Work", ["work*"], (), {"Work": 4})


async def test_a_wildcard_stands_in_a_tree_until_it_is_taken_out(screen, write):
    thesaurus = write("t.csv", "category,word\n1,sad\n1,grief\n")
    async with screen(write("rows.csv", ROWS), thesauri=[thesaurus], options=[("key", "sad")]) as user:
        await user.pick("type words")
        await user.type("happ*, gloomth")
        assert (totals(user), "(gloomth)" in user.text, "(happ*)" in user.text) == ({"sad": 5}, True, True)
        await user.move_to("happy")
        await user.press("x")
        assert totals(user) == {"sad": 3}
        await user.press("u")
        await user.move_to("happy")
        await user.press("down", "down", "x")
        assert (totals(user), "(happ*)" in user.text) == ({"sad": 3}, False)


async def test_a_word_is_moved_between_ids_that_end_alike(screen, write):
    """Typed as one line, "sad b c" could be the word "sad" in "b c", or "sad b" in "c"."""
    thesaurus = write("t.csv", "category,word\nc,sad b\nb c,sad\nd,work\n")
    async with screen(write("rows.csv", ROWS), thesauri=[thesaurus]) as user:
        await user.press("6", "right", "down")
        await user.pick("move")
        await user.type("d")
        words = [head.words for head in user.app.main.work.analysis.thesaurus.heads]
        assert words == [[], ["sad"], ["work", "sad b"]]
