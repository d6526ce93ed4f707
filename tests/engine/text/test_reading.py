import pytest

from via_tui.engine.base.errors import TextError
from via_tui.engine.text import read_text, text_files
from via_tui.engine.text.model import Section


def test_a_file_with_no_headings_is_one_section(write):
    path = write("tides.txt", "The tide came in.\n\nIt left.\n")
    text = read_text([path])
    assert (text.title, text.files, text.sections) == ("tides", (path,), [Section(1, "tides", 6, 2, 0, 6)])


def test_a_folder_gives_a_section_a_file_in_natural_order(write, tmp_path):
    write("talks/talk 10.txt", "ten")
    write("talks/Talk 2.txt", "Chapter 1\n\ncats\n\nChapter 2\n\ndogs")
    write("talks/talk 1.txt", "one")
    for ignored in (".hidden", ".git/config", "talks.via", "themes.roget"):
        write(f"talks/{ignored}", "ignored")
    write("talks/photo.jpg", bytes(range(256)))
    text = read_text([tmp_path / "talks"])
    assert (text.title, text.forms) == ("talks", ["one", "cats", "dogs", "ten"])
    assert [section.title for section in text.sections] == ["talk 1", "Talk 2", "talk 10"]
    assert [text.location(position) for position in range(4)] == ["1 ¶1", "2.1 ¶1", "2.2 ¶1", "3 ¶1"]
    [note] = text.notes
    assert "photo.jpg" in note and "binary" in note
    assert text_files([tmp_path / "talks"]) == [tmp_path / "talks/photo.jpg", *text.files]


def test_named_files_keep_their_order(write):
    assert read_text([write("b.txt", "bee"), write("a.txt", "ant")]).forms == ["bee", "ant"]


@pytest.mark.parametrize(("content", "cause"), [(None, "no such file"), ("", "empty"), ("1 2 3", "no words")])
def test_a_named_file_must_be_readable(write, tmp_path, content, cause):
    if content is not None:
        write("bad.txt", content)
    with pytest.raises(TextError, match=f"bad.txt: .*{cause}"):
        read_text([write("good.txt", "words"), tmp_path / "bad.txt"])


def test_a_folder_with_no_text(write):
    with pytest.raises(TextError, match="talks: there is no text"):
        read_text([write("talks/empty.txt", "").parent])


def test_a_name_too_long_for_the_system(tmp_path):
    with pytest.raises(TextError):
        read_text([tmp_path / ("x" * 300)])
