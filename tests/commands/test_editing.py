import pytest

from tests.helpers import perform
from via_tui.commands.editing import calls
from via_tui.engine.base.errors import ViaError
from via_tui.engine.io.files import bundled
from via_tui.engine.roots.labels import Labeller
from via_tui.engine.session.open import open_workspace
from via_tui.engine.thesaurus.formats.writing import WRITABLE, write_thesaurus


@pytest.fixture
def fresh(write):
    text = write("t.txt", "A cod met an eel, a sea bass, two larks and a codoid.\n")
    base = write("base.csv", "category,word\nsea life,cod\nsea life,eel\nlife,lark\nlife,eel\n")
    return lambda: open_workspace([text], [base])


def contents(work):
    return {head.label: head.words for head in work.analysis.thesaurus.heads}


def test_a_filed_phrase_joins_the_tree_and_undo_takes_it_out(fresh):
    work = fresh()
    perform(work, "file", "sea bass sea life")
    assert "sea bass" in map(work.analysis.vocabulary.name, work.analysis.tree("cod").terms.tolist())
    perform(work, "undo")
    assert contents(work) == contents(fresh())


def test_calls_rebuild_the_edits(fresh, write):
    work, again = fresh(), fresh()
    perform(work, "new category", "sky Things that fly")
    perform(work, "move", "larks life sky")
    perform(work, "unfile", "eel sea life")
    perform(work, "update", str(write("u.csv", 'action,category,word\n,"odd ""fish""",bass\nsuffix,,-oid\n')))
    assert contents(work) == {
        "sea life": ["cod"],
        "life": ["eel"],
        "sky Things that fly": ["lark"],
        'odd "fish"': ["bass"],
    }
    assert len(work.past) == 4
    for call in calls(work.decisions.edits):
        perform(again, *call)
    assert again.decisions == work.decisions


def test_a_new_suffix_is_cut_by_the_method_stems(fresh):
    work = fresh()
    perform(work, "roots", "stems")
    assert len(work.analysis.hits("cod").starts) == 1
    perform(work, "new suffix", "oid")
    assert len(work.analysis.hits("cod").starts) == 2


@pytest.mark.parametrize(
    ("name", "argument", "message"),
    [
        ("file", "cod", "file WORD ID"),
        ("file", "cod lif", "Did you mean life"),
        ("unfile", "lark sea life", "It is under life"),
        ("move", "cod life", "move WORD ID ID"),
        ("new category", "life", "has life already"),
        ("new category", '" "', "Give the category an id"),
        ("new suffix", "4", "no suffix"),
        ("update", "absent.csv", "no such file"),
    ],
)
def test_a_bad_edit_changes_nothing(fresh, name, argument, message):
    work = fresh()
    with pytest.raises(ViaError, match=message):
        perform(work, name, argument)
    assert not work.past


@pytest.mark.slow
@pytest.mark.parametrize("grain", ["head", "group"])
def test_emptied_and_empty_categories_can_be_searched_and_written(tmp_path, grain):
    work = open_workspace([bundled("sessions/demo.txt")])
    before = work.analysis.thesaurus
    for word in before.heads[-1].paragraphs[-1].groups[-1]:
        perform(work, "unfile", f"{word} 1000")
    for call in [("new category", "2000 Empty"), ("key", "light"), ("key categories", "30"), ("grain", grain)]:
        perform(work, *call)
    assert work.analysis.thesaurus.categories("group").ids == [*before.categories("group").ids, "2000"]
    perform(work, "export", tmp_path / "report.html")
    assert "Light" in (tmp_path / "report.html").read_text(encoding="utf-8")


@pytest.mark.parametrize("suffix", WRITABLE)
@pytest.mark.slow
def test_a_thesaurus_with_an_emptied_group_is_written_whole(write, suffix):
    base = write("base.txt", "#1. Joy. -- N. joy; glee, mirth; bliss.\n\n#2. Woe. -- N. woe, grief.\n")
    work = open_workspace([write("t.txt", "Joy and woe.\n")], [base])
    for call in [("unfile", "joy 1"), ("new category", "3 Empty"), ("file", "fun 1")]:
        perform(work, *call)
    written = write(f"out{suffix}", write_thesaurus(work.analysis.thesaurus, suffix, "head")[0])
    words = open_workspace(work.sources.texts, [written]).analysis.thesaurus.words
    assert sorted(words) == ["bliss", "fun", "glee", "grief", "mirth", "woe"]


def test_an_edit_labels_only_the_new_word(fresh, monkeypatch):
    work, labelled, label = fresh(), [], Labeller.label
    _ = work.analysis.vocabulary
    monkeypatch.setattr(Labeller, "label", lambda self, word: labelled.append(word) or label(self, word))
    perform(work, "file", "wren life")
    _ = work.analysis.vocabulary
    assert labelled == ["wren"]
