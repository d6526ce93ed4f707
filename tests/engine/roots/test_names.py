import pytest

from via_tui.engine import Analysis
from via_tui.engine.text import text_from_string
from via_tui.engine.thesaurus import default_thesaurus


def groups(content):
    roots = Analysis(text_from_string(content), default_thesaurus()).roots()
    return {root.root: root.forms for root in roots}


def test_a_name_is_not_filed_under_a_common_word():
    found = groups(
        "We met Mrs. Fielding in the fields, and Dr Banks by the bank. It was Dr Banks's idea. Then came Pickering,"
        " and we let Pickering pick."
    )
    assert found["fielding"] == {"fielding": 1}
    assert found["banks"] == {"banks": 1, "banks's": 1}
    assert found["pickering"] == {"pickering": 2}
    assert (found["field"], found["bank"], found["pick"]) == ({"fields": 1}, {"bank": 1}, {"pick": 1})


def test_a_capital_alone_makes_no_name():
    found = groups(
        "We saw the Angels sing, and then Angels wept, and more Angels. Walking is good. We will miss Walking."
    )
    assert (found["angel"], found["walk"]) == ({"angels": 3}, {"walking": 2})


def test_acronyms_count_and_their_pronouns_do_not():
    found = groups("The US and the U.S. told us who ran the WHO. It needs IT.")
    assert (found["US"], found["WHO"], found["IT"]) == ({"US": 1, "u.s.": 1}, {"WHO": 1}, {"IT": 1})


@pytest.mark.parametrize(("word", "other"), [("testified", "test"), ("suppers", "sup"), ("importance", "import")])
def test_a_word_that_has_left_its_base_stands_apart(word, other):
    assert len(groups(f"the {word} and the {other}")) == 2
