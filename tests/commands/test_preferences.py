import pytest

from via_tui.commands.preferences import preferences, shortcut_for


def test_defaults_hold_for_a_new_analysis_and_not_for_a_session(configure, via_json, example, tmp_path):
    def links(*arguments):
        return len(via_json("tree", *arguments)[0]["categories"])

    session = tmp_path / "a.via"
    configure('[defaults]\nmode = "b"\ndepth = 2')
    assert links(*example, "--key", "mind") > 0
    assert links(*example, "--key", "mind", "--mode", "A", "--save", session) == 0
    assert links(session) == 0


def test_defaults_hold_for_a_script_unless_it_was_made_from_a_session(configure, via, write, example, tmp_path):
    def settings(script):
        session = tmp_path / f"{script.stem}.via"
        assert via("run", script, *example, "--save", session).status == 0
        return via("script", session).out

    configure("[defaults]\ndepth = 2")
    made = settings(write("typed.txt", "key mind"))
    assert "depth 2" in made
    assert "depth 2" not in settings(write("made.txt", made.replace("depth 2", "")))


def test_keys_can_be_swapped_and_taken_away(configure):
    configure('[keys]\nprune = "g"\ngrow = "x"\nquit = ""\nkey_category = "F2"')
    assert [shortcut_for(name) for name in ("prune", "grow", "quit", "key category")] == ["g", "x", ":quit", "f2"]
    assert preferences().warnings == []


@pytest.mark.parametrize(
    ("content", "warning"),
    [
        ("theme = ", "line 1"),
        ('theme = "pink"', "dark, light"),
        ("theme = " + "9" * 5000, "ignored"),
        ("keys = 3", "ignored"),
        ('[keys]\npurne = "b"', "Did you mean prune"),
        ('[keys]\nprune = "enter"', "cannot be the key"),
        ('[keys]\nprune = "m"', 'mode has lost its key "m"'),
        ("[defaults]\ndepth = 9", "1, 2, 3, 4, 5"),
        ("[defaults]\ncolour = 9", "has no default"),
        (b"\x00\x01\x02" * 9, "binary"),
    ],
)
def test_a_mistake_is_a_warning(configure, via, example, content, warning):
    configure(content + ("\n" if isinstance(content, str) else b""))
    run = via("roots", *example)
    assert run.status == 0
    assert warning in run.err
    assert "config.toml" in run.err
