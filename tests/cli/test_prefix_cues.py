import pytest

pytestmark = pytest.mark.slow


@pytest.fixture
def joined(via_json, write):
    """How many uses of the word go with another root than its own."""

    def joined(text, word, table=None):
        options = ("--prefixes", write("mine.txt", table)) if table else ()
        roots = via_json("roots", write("text.txt", text), "--kind", "prose", "--join-prefixes", *options)
        (base,) = (root for root in roots if word.removeprefix("re") in root["forms"])
        return base["forms"].get(word, 0)

    return joined


@pytest.mark.parametrize(
    ("text", "word", "expected"),
    [
        ("They coil it, twist it and twine it. Then they recoil the rope.", "recoil", 1),
        ("We recoil the rope, and coil, twist and twine it.", "recoil", 1),
        ("We gather, amass and collect the coins, drop them and recollect them.", "recollect", 1),
        ("Men recoil in horror from the coil of a snake.", "recoil", 0),
        ("They coil it, twist it and twine it." + " It is so." * 20 + " Guns recoil.", "recoil", 0),
    ],
)
def test_without_cues_the_base_and_its_synonyms_decide(joined, text, word, expected):
    assert joined(text, word) == expected


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("A lasso, wires and a wire. Recoil them.", 1),
        ("A lasso and a wire. Recoil them.", 0),
        ("A lasso and wires.\n\nGuns recoil. Take the wire and recoil it.", 1),
        ("A lasso, wires and a wire.\n\nIt rained.\n\nGuns recoil.", 0),
        ("Recoil the lasso, the wires and the wire.", 0),
        ("They coil it, twist it and twine it. Then they recoil it.", 0),
    ],
)
def test_cues_count_from_the_paragraph_before_and_must_pass_the_threshold(joined, text, expected):
    assert joined(text + " A coil.", "recoil", "re\n? recoil cues=lasso,wire,zzz threshold=2") == expected


def test_cues_reach_no_other_document(via_json, write):
    texts = write("a.txt", "Mail the letter that was sent."), write("b.txt", "They present it. Mail it: present it.")
    table = write("mine.txt", "pre\n? present cues=mail")
    roots = via_json("roots", *texts, "--join-prefixes", "--prefixes", table)
    assert {"sent": 1, "present": 1} in [root["forms"] for root in roots]


def test_a_session_keeps_the_cues(via, via_json, write, tmp_path):
    text, table = write("a.txt", "A coil of wire. Recoil it."), write("mine.txt", "re\n? recoil cues=wire")
    via("roots", text, "--join-prefixes", "--prefixes", table, "--save", tmp_path / "s.via")
    table.unlink()
    assert via_json("roots", tmp_path / "s.via")[0]["forms"] == {"coil": 1, "recoil": 1}
