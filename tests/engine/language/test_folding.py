"""Two spellings of one word or name are the same everywhere."""

import pytest

from via_tui.engine.language.folding import APOSTROPHES


@pytest.mark.parametrize("apostrophe", APOSTROPHES)
def test_every_apostrophe_is_the_same_in_a_text_and_in_a_list(via_json, write, apostrophe):
    text, listed = write("a.txt", "The lamp burned o'er the door."), write("list.txt", f"the o{apostrophe}er")
    assert [one["root"] for one in via_json("roots", text, "--function-words", listed)] == ["burn", "door", "lamp"]


@pytest.mark.parametrize(("one", "other"), [("O’Neil", "O'Neil"), ("Zoë", "Zoe\u0308"), ("Anne‑Marie", "anne-marie")])
def test_two_spellings_are_one_value_and_one_speaker(via_json, write, one, other):
    table = write("a.csv", f"text,nurse\nThe ward was cold,{one}\nThe food was good,{other}\nWe waited,Kim\n")
    assert via_json("roots", table, "--text-column", "text", "--where", f"nurse={other}") == via_json(
        "roots", table, "--text-column", "text", "--section", "1-2"
    )
    talk = write("b.txt", f"{one}: The ward was cold.\n\nKim: Was it?\n\n{other.title()}: Very.\n\nKim: Oh dear.\n")
    assert len(via_json("speakers", talk, "--kind", "speech")) == 2
