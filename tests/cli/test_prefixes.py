TEXT = "CHAPTER 1\n\nUnhappy, unkind and unhappy men reappear.\n\nCHAPTER 2\n\nA recent foe will reappear.\n"


def test_verdicts(via, via_json):
    words = "--word", "Enable", "--word", "recent"
    assert via_json("prefixes", *words) == {"Enable": {"prefix": "en", "base": "able"}, "recent": None}
    assert via("prefixes", *words, "--format", "csv").out.splitlines()[1].startswith("Enable,en,able,")


def test_use_in_the_scope(via_json, write):
    text = write("text.txt", TEXT)
    assert via_json("prefixes", text) == [
        {"prefix": "un", "words": 2, "count": 3, "examples": {"unhappy": 2, "unkind": 1}},
        {"prefix": "re", "words": 1, "count": 2, "examples": {"reappear": 2}},
    ]
    assert [row["count"] for row in via_json("prefixes", text, "--section", "2")] == [1]


def test_the_analysts_table(via, via_json, write):
    asked = "--word", "recent", "--prefixes", write("mine.txt", "RE INCLUD\n'RECENT '\n")
    verdict = {"recent": {"prefix": "re", "base": "cent"}}
    assert via_json("prefixes", *asked) == via_json("prefixes", write("text.txt", TEXT), *asked) == verdict
    run = via("prefixes", "--word", "redo", "--prefixes", write("bad.txt", "re\n+ undo\n"))
    assert run.status == 1
    assert "bad.txt, line 2" in run.err


def test_an_empty_table_says_why(via, via_json, write):
    assert "No word that is counted has a prefix" in via("prefixes", write("a.txt", "The oak and the elm.")).err
    german = write("b.txt", "Das Unglück und der Unfall sind unfair."), "--language", "de"
    assert via_json("prefixes", *german) == []
    assert "only the prefixes of English, and the text is in German" in via("prefixes", *german).err
    assert via_json("prefixes", *german, "--prefixes", write("c.txt", "UN INCLUD\n'UNFA'"))[0]["count"] == 2


def test_nothing_to_look_at_is_a_wrong_call(via):
    assert via("prefixes").status == 2
