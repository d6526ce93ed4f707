"""Dictionaries as themes, and codebooks that go from one text to another. Counts are worked out by hand."""

import json

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.helpers import opened, perform
from via_tui.commands import running
from via_tui.commands.codebooks import take_file
from via_tui.engine import ViaError
from via_tui.engine.decisions import Decisions
from via_tui.engine.export.writers import FORMATS
from via_tui.engine.queries.counts import counts
from via_tui.engine.session.open import open_workspace
from via_tui.engine.session.transaction import Transaction
from via_tui.engine.thesaurus import load_thesaurus

TEXT = "We were happy, so happy :) and not sad. Happiness! They abandoned us, sad to abandon the kind king on 9/11.\n"
LIWC = """%
1	pronoun
2	affect
	3	posemo
	4	negemo
%
we	1
us	1
happ*	3
kind	3
:)	3
not sad	3
sad	4	2
abandon*	4
abandoned	4
9/11	4
grief	4
"""
COUNTS = {"pronoun": 2, "affect": 2, "posemo": 6, "negemo": 5, "affect (all)": 10}


@pytest.fixture
def liwc(write):
    return opened(("themes from", write("liwc.dic", LIWC)), text=write("a.txt", TEXT))


def totals(work):
    return {theme.name: len(theme.hits.starts) for theme in work.analysis.themes()}


def words(work):
    return {word.word: word.count for word in work.analysis.shown_theme().words}


def do(work, line):
    for command in line.split("; "):
        perform(work, *command.split(": "))


def test_categories_are_themes_with_their_parents(liwc, via_json, tmp_path):
    assert totals(liwc) == COUNTS
    drafts = via_json("draft", tmp_path / "a.txt", "--themes-from", tmp_path / "liwc.dic", "--model", "nowhere")
    under = dict.fromkeys(["affect", "posemo", "negemo"], "affect (all)")
    assert {one["theme"]: one["parent"] for one in drafts} == {"pronoun": None, "affect (all)": None} | under
    negemo = {word["word"]: word["forms"] for word in drafts[3]["words"]}
    spelled = {"sad": {"sad": 2}, "abandon*": {"abandon": 1}, "abandoned": {"abandoned": 1}, "9/11": {"9/11": 1}}
    assert negemo == spelled | {"grief": {}}


WORDS = ["we", "happy", "happier", "sad", "not", "good", "ship", "ships", "health", "care", "health-care", ":)", "US"]
ENTRY = st.one_of(
    st.sampled_from([*WORDS, "happ*", "s*", "*s", "sh?p", "not, good"]),
    st.lists(st.sampled_from([*WORDS, "happ*"]), min_size=2, max_size=2).map(" ".join),
)
OPTIONS = st.sampled_from([(), ("longest match", "on"), ("match", "root"), ("match", "exact"), ("section", "2")])


@given(
    st.lists(st.lists(st.sampled_from([*WORDS, ",", "."]), max_size=25).map(" ".join), min_size=2, max_size=2),
    st.lists(st.lists(ENTRY, min_size=1, max_size=5), min_size=3, max_size=3),
    st.sampled_from([".yml", ".csv"]),
    st.lists(OPTIONS, max_size=2),
)
def test_the_counts_are_those_of_the_dictionary_as_the_thesaurus(tmp_path_factory, texts, lists, suffix, options):
    folder = tmp_path_factory.mktemp("same")
    for number, text in enumerate(texts):
        (folder / f"{number}.txt").write_text(f"Oak {text}\n")
    rows = (f'{name},"{entry}"' for name, entries in zip("ABC", lists, strict=True) for entry in entries)
    nested = "Top:\n  A: {}\n  Inner:\n    B: {}\nC: {}\n".format(*map(json.dumps, lists))
    (dictionary := folder / f"d{suffix}").write_text(
        nested if suffix == ".yml" else "\n".join(["category,word", *rows])
    )
    files, other = sorted(folder.glob("*.txt")), folder / "other.csv"
    other.write_text("category,word\n1,oak\n")
    as_thesaurus, as_themes = open_workspace(files, [dictionary]), open_workspace(files, [other])
    perform(as_themes, "themes from", dictionary)
    for work in (as_thesaurus, as_themes):
        for option in filter(None, options):
            perform(work, *option)
    expected, found = counts(as_thesaurus.analysis), counts(as_themes.analysis)
    assert (found.columns, found.rows) == (expected.columns, expected.rows)


@pytest.mark.parametrize("options", [(), ("--longest-match",), ("--match", "root", "--where", "party=democrat")])
def test_the_same_with_a_published_dictionary(corpus, via, options):
    text, dictionary = corpus / "texts/state-of-the-union.csv", corpus / "dictionaries/laver-garry.cat"
    as_themes = via("counts", text, "--themes-from", dictionary, *options, "--format", "csv")
    assert as_themes.status == 0
    assert as_themes.out == via("counts", text, "--thesaurus", dictionary, *options, "--format", "csv").out


@pytest.mark.slow
@pytest.mark.parametrize(
    ("correction", "undoing", "left"),
    [
        ("refuse: happ*", "restore: happ*", 3),
        ("prune: happ*", "add: happ*", 3),
        ("refuse: happiness", "restore: happiness", 5),
        ("prune: happiness", "restore: happiness", 3),
        ("refuse form: happy", "take form: happy", 4),
        ("refuse use: happ* 2", "take use: happ* 2", 5),
        ("refuse: :)", "restore", 5),
        ("refuse use: :) 1", "take: :)", 5),
        ("add: kings", "unadd: kings", 7),
        ("add: 9/11", "unadd: 9/11", 7),
        ("add: ki*", "unadd: ki*", 7),
    ],
)
def test_a_correction_reaches_the_parent_and_can_be_taken_back(liwc, correction, undoing, left):
    do(liwc, f"theme: posemo; {correction}")
    assert totals(liwc) == COUNTS | {"posemo": left, "affect (all)": left + (3 if "9/11" in correction else 4)}
    do(liwc, undoing)
    assert totals(liwc) == COUNTS


def test_a_correction_of_a_parent_leaves_its_children_alone(liwc):
    do(liwc, "theme: affect (all); refuse: abandon*; add: king; refuse use: happ* 1")
    assert totals(liwc) == COUNTS | {"affect (all)": 9}


def test_a_word_that_a_category_lacks_cannot_be_refused(liwc):
    with pytest.raises(ViaError, match='"king" is not in "posemo"'):
        do(liwc, "theme: posemo; refuse: king")


def test_nothing_is_drafted_into_a_category_until_it_has_keys(liwc):
    do(liwc, "theme: posemo")
    for command in ("wider", "redraft", "narrower", "flip"):
        with pytest.raises(ViaError, match="dictionary's category"):
            perform(liwc, command)
    do(liwc, "with keys: king; all uses: on")
    assert words(liwc).items() >= {"king": 1, "kind": 1, ":)": 1}.items()


def test_dropping_a_parent_keeps_its_children_and_a_sign_goes_with_the_last_of_its_dictionary(liwc):
    do(liwc, "theme: affect (all); drop")
    assert [theme.parent for theme in liwc.decisions.themes] == [""] * 4
    size = len(liwc.analysis.text)
    do(liwc, "theme: posemo; drop")
    assert (len(liwc.analysis.text), totals(liwc)) == (size, {"pronoun": 2, "affect": 2, "negemo": 5})
    do(liwc, "drop; drop; drop")
    assert (len(liwc.analysis.text), liwc.decisions) == (size - 2, Decisions())
    perform(liwc, "undo")
    assert len(liwc.analysis.text) == size


def test_a_session_needs_the_file_no_more_and_taking_it_again_spares_corrections(liwc, tmp_path):
    do(liwc, f"theme: posemo; refuse: kind; rename: Joy; theme: negemo; refuse: sad; save: {tmp_path / 's.via'}")
    work = Transaction(liwc)
    take_file(work, tmp_path / "liwc.dic")
    assert [note.split()[0] for note in work.notes] == ['"negemo"']
    assert totals(work) == COUNTS | {"Joy": 5, "negemo": 3}
    (tmp_path / "liwc.dic").unlink()
    again = open_workspace([tmp_path / "s.via"])
    assert (again.notes, totals(again)) == ([], totals(liwc))


def test_a_category_of_the_thesaurus_is_taken_as_it_is(write):
    work = open_workspace([write("a.txt", TEXT)], [write("liwc.dic", LIWC)])
    do(work, "longest match: on; use category: negemo")
    assert words(work) == {"sad": 1, "abandon*": 1, "abandoned": 1, "9/11": 1, "grief": 0}
    nested = open_workspace([write("a.txt", TEXT)], [write("d.yml", "A:\n  B:\n    C: [sad]\n  D: [kin*]\nE: [we]\n")])
    assert perform(nested, "use category", "A") == "A has 2 words and 4 uses."
    assert totals(nested) == {"C": 2, "D": 2, "B": 2, "A": 4}


@pytest.mark.parametrize("parent", ["own", "missing"])
def test_a_session_with_an_unsound_parent_is_refused(liwc, tmp_path, via, parent):
    perform(liwc, "save", path := tmp_path / "s.via")
    session = json.loads(path.read_bytes())
    themes = session["decisions"]["themes"]
    themes[-1]["parent"] = themes[1]["id"] if parent == "own" else "0"
    path.write_text(json.dumps(session))
    assert "has no sound parent" in via("counts", path).err


def test_a_dictionary_goes_out_as_it_came_in_but_for_the_corrections(liwc, tmp_path):
    do(liwc, "theme: posemo; refuse: kind; refuse: happiness")
    work = Transaction(liwc)
    running.perform(work, "export", str(tmp_path / "out.dic"))
    work.commit()
    before, after = (load_thesaurus([tmp_path / name]).heads for name in ("liwc.dic", "out.dic"))
    assert [(head.id, head.above, {*head.words} - {"kind"}) for head in before] == [
        (head.id, head.above, {*head.words}) for head in after
    ]
    [warning] = [note for note in work.notes if "refused" in note]
    assert "posemo: 5 for VIA's 4" in warning
    assert "affect (all): 9 for VIA's 8" in warning


SNOW = "Snow, snow and snow. A snowy snowman is not good. Love loved loves. Careless.\n"
WINTER = "Top:\n  A: [snow*, love, careles*, good]\n  B: [snowy, snowman, not good]\n"


@pytest.fixture
def winter(write):
    """A has 8 uses, B has 3, and Top has 8."""
    return opened(("themes from", write("winter.yml", WINTER)), text=write("a.txt", SNOW))


@pytest.mark.slow
@pytest.mark.parametrize(
    ("line", "expected"),
    [
        ("theme: A; add: loved", {"A": 10}),
        ("theme: A; refuse: love; add: loved", {"A": 9}),
        ("theme: A; add: snowman; refuse: snow*", {"A": 4}),
        ("theme: Top; refuse: snow*", {"Top": 5}),
        ("theme: B; refuse form: snowy; theme: A; absorb: B", {"A": 8}),
        ("longest match: on", {"A": 7}),
        ("longest match: on; theme: B; drop", {"A": 7}),
    ],
)
def test_corrections_where_entries_overlap(winter, line, expected):
    do(winter, line)
    assert totals(winter).items() >= expected.items()


@pytest.mark.parametrize("line", ["theme: A; absorb: B", "theme: A; with keys: snow"])
def test_taking_a_dictionary_again_spares_a_category_that_was_merged_or_drafted_into(winter, tmp_path, line):
    do(winter, line)
    before = winter.decisions.theme_named("A")
    perform(winter, "themes from", tmp_path / "winter.yml")
    assert winter.decisions.theme_named("A") == before


def exported(work, path):
    """The words of each category of an export, and its warnings."""
    transaction = Transaction(work)
    running.perform(transaction, "export", str(path))
    transaction.commit()
    return {head.title: head.words for head in load_thesaurus([path]).heads}, " ".join(transaction.notes)


@pytest.mark.parametrize("suffix", [".yml", ".csv"])
def test_a_wildcard_goes_out_though_its_only_form_here_is_refused(winter, tmp_path, suffix):
    do(winter, "theme: A; refuse: careless")
    assert "careles*" in exported(winter, tmp_path / f"out{suffix}")[0]["A"]


def test_a_form_that_is_taken_goes_out_without_its_refused_wildcard(winter, tmp_path):
    do(winter, "theme: A; refuse: snow*; take form: snowy")
    assert {*exported(winter, tmp_path / "out.yml")[0]["A"]} == {"love", "careles*", "good", "snowy"}


@pytest.mark.parametrize("start", ["key: love", "theme: love; all uses: on"])
def test_what_is_pruned_under_an_added_wildcard_stays_out_or_is_warned_of(write, tmp_path, start):
    text, thesaurus = write("a.txt", SNOW), write("t.csv", "category,word\n1,love\n")
    work, other = open_workspace([text], [thesaurus]), open_workspace([text], [thesaurus])
    do(work, f"use model: none; {start}; add: snow*; prune: snowman; save: {tmp_path / 's.via'}")
    do(other, f"use model: none; all uses: on; themes from: {tmp_path / 's.via'}")
    assert totals(work) == totals(other) == {"love": 7}
    assert (
        "refused, so another tool will count every use of its words: “love: 8 for"
        in exported(work, tmp_path / "o.yml")[1]
    )


def test_a_note_says_that_a_sessions_way_of_matching_does_not_travel(winter, via, tmp_path):
    do(winter, f"longest match: on; theme: B; drop; save: {tmp_path / 's.via'}")
    call = "counts", tmp_path / "a.txt", "--themes-from", tmp_path / "s.via", "--format", "csv"
    assert "s.via counts its entries with --longest-match" in via(*call).err
    assert via(*call, "--longest-match")[1:] == ("section,title,words,A,Top\n1,a,14,7,7\n", "")


THIS_YEAR = "Snow and ice on the road. The ice is thin.\n"
NEXT_YEAR = "Snowploughs met snowdrifts in the blizzards. Permafrosts thaw under black ice, and zorbing is off.\n"
ADDED = ["snow*", "blizzard", "black ice", "zorbing"]


@pytest.fixture(params=[("--theme", "ice"), ("--key", "ice"), ("--themes-from", "ice.dic")])
def codebook(request, via, write, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    write("ice.dic", "%\n1\tice\n%\nice\t1\n")
    inputs = write("this.txt", THIS_YEAR), "--thesaurus", write("t.csv", "category,word\n1,ice\n2,blizzard\n")
    adding = [part for word in ADDED for part in ("--add", word)]
    run = via("draft", *inputs, *request.param, *adding, "--model", "none", "--all-uses", "--save", "book.via")
    assert [word for word in ADDED if f'"{word}" does not occur' in run.err] == ADDED[1:]
    return "book.via"


def test_a_codebook_lists_what_this_text_lacks_and_finds_it_in_the_next(codebook, via_json, write):
    [theme] = via_json("draft", codebook)
    assert {word["word"] for word in theme["words"] if not word["count"]} >= set(ADDED[1:])
    assert via_json("counts", codebook)[0]["ice"] == 3
    uses = via_json("uses", write("next.txt", NEXT_YEAR), "--themes-from", codebook, "--model", "none", "--all-uses")
    found = [use["match"] for use in uses if use["counted"]]
    assert found == ["Snowploughs", "snowdrifts", "blizzards", "black ice", "zorbing"]


@pytest.mark.slow
@pytest.mark.parametrize("suffix", sorted(FORMATS.keys() - {".svg", ".qdc"}))
def test_every_export_of_a_codebook_holds_them(codebook, via, via_json, write, tmp_path, suffix):
    file = tmp_path / f"book{suffix}"
    assert via("export", codebook, "-o", file).status == 0
    if suffix in (".html", ".dot", ".txt", ".json"):
        assert [word for word in ADDED if word not in file.read_text("utf-8")] == []
        return
    [theme] = via_json("draft", write("next.txt", NEXT_YEAR), "--themes-from", file)
    found = {word["word"]: word["count"] for word in theme["words"]}
    assert found.items() >= {"snow*": 2, "black ice": 1, "zorbing": 1}.items()
    assert "blizzard" in found


def test_a_slip_is_kept_with_a_note_of_the_nearest_spellings(via, write):
    run = via("counts", write("a.txt", THIS_YEAR), "--key", "ice", "--add", "snoww")
    assert run.status == 0
    assert '"snoww" does not occur in a. It is kept, with a count of 0. Did you mean snow?' in run.err


@pytest.mark.slow
@pytest.mark.parametrize("start", [("theme", "storm"), ("key", "storm"), ("use category", "349")])
@pytest.mark.parametrize("word", ["*", "?!"])
def test_what_can_never_match_is_refused(start, word):
    with pytest.raises(ViaError):
        opened(start, ("add", word))
