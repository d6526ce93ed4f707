import io
import zipfile

import pytest

from via_tui.engine.base.errors import TextError
from via_tui.engine.io import archives
from via_tui.engine.io.files import read_bytes
from via_tui.engine.io.limits import FILE_SIZE, NESTING_DEPTH
from via_tui.engine.io.xml import parse_xml


def parsed(content):
    return parse_xml(content.encode() if isinstance(content, str) else content, "a.xml", TextError)


def test_a_file_past_the_size(tmp_path):
    with (path := tmp_path / "big.txt").open("wb") as file:
        file.truncate(FILE_SIZE + 1)
    with pytest.raises(TextError, match=r"big\.txt: .*200 MB"):
        read_bytes(path, TextError)


def test_archives(monkeypatch):
    with zipfile.ZipFile(buffer := io.BytesIO(), "w") as archive:
        archive.writestr("a", "words" * 100)
    data = buffer.getvalue()
    assert archives.open_zip(data, "a.zip", TextError).read("a") == b"words" * 100
    locked = bytearray(data)
    locked[data.index(b"PK\1\2") + 8] |= 1
    for bad, cause in [(bytes(locked), "encrypted"), (data.replace(b"words", b"sword"), "damaged")]:
        with pytest.raises(TextError, match=cause):
            archives.open_zip(bad, "a.zip", TextError)
    monkeypatch.setattr(archives, "UNPACKED_SIZE", 499)
    with pytest.raises(TextError, match="unpacks to more"):
        archives.open_zip(data, "a.zip", TextError)


def test_ordinary_entities_keep_their_letters():
    content = '<!DOCTYPE a SYSTEM "a.dtd" [<!ENTITY c "caf&eacute;">]><a>&c;&mdash;&lt;<![CDATA[&mdash;]]></a>'
    assert parsed(content).text == "café—<&mdash;"


def test_entities_reach_no_file(write):
    entity, dtd = write("own.txt", "words").as_uri(), write("own.dtd", '<!ENTITY e "words">').as_uri()
    for doctype in (f'[<!ENTITY e SYSTEM "{entity}">]', f'SYSTEM "{dtd}"', f'[<!ENTITY % p SYSTEM "{dtd}">%p;]'):
        with pytest.raises(TextError, match="other files"):
            parsed(f"<!DOCTYPE a {doctype}><a>&e;</a>")


def test_entities_cannot_blow_up():
    entities = "".join(f'<!ENTITY e{n + 1} "{f"&e{n};" * 10}">' for n in range(9))
    with pytest.raises(TextError, match="without bound"):
        parsed(f'<!DOCTYPE a [<!ENTITY e0 "ha">{entities}]><a>&e9;</a>')


@pytest.mark.parametrize("beyond", [1, 5000])
def test_nesting(beyond):
    assert parsed("<a>" * NESTING_DEPTH + "</a>" * NESTING_DEPTH).tag == "a"
    with pytest.raises(TextError, match="nested more than"):
        parsed("<a>" * (NESTING_DEPTH + beyond) + "</a>" * (NESTING_DEPTH + beyond))


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-be", "utf-32"])
def test_the_bytes_overrule_the_declaration(encoding):
    assert parsed('<?xml version="1.0" encoding="latin1"?><a>é</a>'.encode(encoding)).text == "é"
