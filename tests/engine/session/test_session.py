import json
import shutil
from pathlib import Path

import pytest

from tests.helpers import perform
from via_tui.engine import ViaError, analyse
from via_tui.engine.io.files import bundled
from via_tui.engine.session.file import MissingInputError
from via_tui.engine.session.open import open_workspace, resume_workspace
from via_tui.engine.session.recent import unnamed_sessions

DATA = Path(__file__).parents[2] / "data"


@pytest.fixture
def session(via, example, tmp_path):
    path = tmp_path / "kept.via"
    assert via("tree", *example, "--key", "mind", "--mode", "B", "--depth", "2", "--save", path).status == 0
    return path


def test_a_session_gives_the_same_trees(via_json, example, session):
    assert via_json("tree", session) == via_json("tree", *example, "--key", "mind", "--mode", "B", "--depth", "2")
    assert json.loads(session.read_text())["texts"][0]["path"] == "example.txt"


def test_options_overrule_a_session_for_one_call(via_json, session):
    before = session.read_bytes()
    mind, program = via_json("tree", session, "--mode", "A", "--key", "program")
    assert (mind["categories"], program["word"], session.read_bytes()) == ([], "program", before)


def test_a_changed_text_is_announced(via, example, session):
    example[0].write_text("Another mind.")
    run = via("tree", session)
    assert (run.status, "has changed" in run.err, "mind 1" in run.out) == (0, True, True)


def test_a_moved_text_can_be_pointed_to(via_json, example, session, tmp_path):
    trees = via_json("tree", session)
    moved = example[0].rename(tmp_path / "moved.txt")
    with pytest.raises(MissingInputError, match=r"example\.txt") as caught:
        open_workspace([session])
    assert via_json("tree", session, moved) == trees
    open_workspace([session], moved={caught.value.missing: moved}).save()
    assert via_json("tree", session) == trees


def test_two_copies_never_overwrite_each_other(session):
    first, second = open_workspace([session]), open_workspace([session])
    perform(first, "depth", "3")
    first.save()
    perform(second, "depth", "4")
    with pytest.raises(ViaError, match="another copy"):
        second.save()
    assert analyse(session).trees()[0].depth == 3


def test_a_text_resumes_its_unnamed_session_and_spares_a_damaged_one(example):
    work = resume_workspace([example[0]])
    perform(work, "key", "mind")
    work.save()
    assert resume_workspace([example[0]]).decisions == work.decisions
    place = next(unnamed_sessions([example[0]]))
    place.write_text("{")
    again = resume_workspace([example[0]])
    again.save()
    assert (place.read_text(), "damaged" in again.notes[0]) == ("{", True)


def test_format_version_1_opens_whole(tmp_path):
    folder = shutil.copytree(DATA / "version-1", tmp_path / "copy")
    work = open_workspace([folder / "session.via"])
    assert work.notes == []
    assert {tree.root.word: (tree.mode, tree.depth) for tree in work.analysis.trees()} == {"mind": ("B", 2)}
    perform(work, "save", folder / "again.via")
    kept, again = (json.loads((folder / name).read_text()) for name in ("session.via", "again.via"))
    assert again["decisions"] == kept["decisions"]
    for name in ("themes.csv", "themes.roget"):
        (head,) = analyse(folder / "text.txt", thesauri=[folder / name]).thesaurus.heads
        assert (head.title, head.words) == ("mind", ["mind", "memory", "program"])


def test_format_version_1_keeps_every_kind_of_decision(tmp_path):
    folder = shutil.copytree(DATA / "version-1", tmp_path / "copy")
    work = open_workspace([folder / "every-decision.via"])
    assert work.notes == []
    assert "mind" in [tree.root.word for tree in work.analysis.trees()]
    perform(work, "save", folder / "again.via")
    assert (folder / "again.supplement.csv").read_bytes() == (folder / "every-decision.supplement.csv").read_bytes()
    again, before = (json.loads((folder / f"{name}.via").read_bytes()) for name in ("again", "every-decision"))
    on_sections = {name: again[name] for name in ("divisions", "documents", "as_read")}  # These are stamps.
    own = {f"{one['key']['kind']} {one['key']['value']}": one["choices"] for one in again["decisions"]["own"]}
    again["decisions"]["own"] = own  # The only part that is laid out otherwise now.
    before["reading"]["language"] = "en"
    assert again == before | {"via_session": 3} | on_sections


def test_the_worked_session_is_up_to_date():
    work = open_workspace([bundled("sessions/demo.via")])
    assert work.notes + work.analysis.notes() == []
    assert len(work.analysis.trees()) >= 3
