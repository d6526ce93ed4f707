import pytest

from via_tui.engine.base.errors import ThesaurusError
from via_tui.engine.thesaurus import default_thesaurus, load_thesaurus, loading


def test_the_default_is_one_object():
    assert load_thesaurus() is load_thesaurus(["roget"]) is default_thesaurus()
    assert default_thesaurus().name == "Roget 1911"


def test_a_supplement_adds_to_a_head_and_leaves_the_default_alone(write):
    more = write("more.txt", "977. Angel -- N. Seraph, deva.\n978. Robots -- N. android.\n")
    merged = load_thesaurus(["roget", more])
    heads = {head.id: head for head in merged.heads}
    own = next(head for head in default_thesaurus().heads if head.id == "977")
    assert heads["977"].words == [*own.words, "deva"]
    assert (heads["978"].title, heads["more:978"].words) == ("Satan", ["android"])
    assert "deva" not in own.words


def test_ids_stay_unique(write):
    files = [write(f"{title}/t.csv", f"category,title,word\n1,{title},a\n") for title in "xyz"]
    files.append(write("last.csv", "category,word\nt:1,b\n"))
    assert [head.id for head in load_thesaurus(files).heads] == ["1", "t:1:2", "t:1:3", "t:1"]


def test_a_large_file_is_parsed_once_and_again_when_it_changes(write, monkeypatch):
    text = "".join(f"{n}. [Gloss] Title {{opp. 1}} -- N. word &c 2, {'a' * 100}.\n" for n in range(1000))
    path = write("large.txt", text)
    with monkeypatch.context() as patch:
        patch.setattr(loading, "_BYTES_WORTH_CACHING", len(text) + 1)
        parsed = load_thesaurus([path]).heads
    assert load_thesaurus([path]).heads == parsed
    with monkeypatch.context() as patch:
        patch.delattr("via_tui.engine.thesaurus.formats.reading.read_heads")
        assert load_thesaurus([path]).heads == parsed
    path.write_text(text.replace("word", "ward"))
    assert load_thesaurus([path]).words[0] == "ward"


def test_missing_and_binary_files(tmp_path, write):
    for path in (tmp_path / "gone.csv", tmp_path, write("picture.png", b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0")):
        with pytest.raises(ThesaurusError, match=path.name):
            load_thesaurus([path])
