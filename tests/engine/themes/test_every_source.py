"""Every source of a theme against every output. The counts were worked out by hand from ROWS."""

import csv
import json
import re
from xml.etree import ElementTree

import openpyxl
import pytest

from via_tui.engine.export.writers import FORMATS
from via_tui.engine.thesaurus.formats.writing import DICTIONARIES

pytestmark = pytest.mark.slow

ROWS = """id,side,text
1,east,A storm and a gale. The gales blew over the high sea.
2,east,"Storms, storms and rain on the sea."
3,west,No weather but a gale.
4,west,The bank lent money.
"""
THESAURUS = "category,word\nWind,storm\nWind,gale\nWind,high sea\nMoney,bank\nMoney,money\n"
DRAFT = """record theme Tempest = storm
record word storm | storm, storms | 1 | a key
record word gale | gale, gales | 0.8 | near storm
record word high sea | high sea | 0.6 | near storm
record word sea | sea | 0.6 | near storm
record word rain | rain | 0.5 | near storm
refuse rain
refuse use sea 2
"""
FLAT = "%\n1\tTempest\n%\nstorm*\t1\ngale\t1\ngales\t1\nhigh sea\t1\nhurricane\t1\n"
NESTED = "Tempest:\n  Strong: [storm*, gale]\n  Other: [gale*, high sea]\n"

BY_ROW, BY_SIDE, TOTAL = [4, 2, 1, 0], {"east": 6, "west": 1}, 7
MATCHES = ["storm", "gale", "gales", "high sea", "Storms", "storms", "gale"]
FORMS = {"storm": 1, "storms": 2, "gale": 2, "gales": 1, "high sea": 1}


@pytest.fixture(params=["tree", "draft", "flipped draft", "dictionary", "nested dictionary", "another session"])
def study(request, via, write, tmp_path):
    """A session, and the name of its theme that counts MATCHES."""
    inputs = write("rows.csv", ROWS), "--thesaurus", write("words.csv", THESAURUS), "--model", "none"
    script, name = {
        "tree": ("key storm", "storm"),
        "draft": (DRAFT, "Tempest"),
        "flipped draft": (f"{DRAFT}flip", "storm"),
        "dictionary": (f"themes from {write('flat.dic', FLAT)}", "Tempest"),
        "nested dictionary": (f"themes from {write('nested.yml', NESTED)}", "Tempest"),
        "another session": (f"key storm\nsave {tmp_path / 'a.via'}", "storm"),
    }[request.param]
    run = via("run", write("script.txt", f"by side\n{script}\n"), *inputs, "--save", session := tmp_path / "s.via")
    assert run.status == 0, run.err
    if request.param == "another session":
        via("run", write("by.txt", "by side\n"), *inputs, "--themes-from", tmp_path / "a.via", "--all-uses",
            "--save", session := tmp_path / "b.via")  # fmt: skip
    return session, name


def only(rows, name, field="theme"):
    [row] = [row for row in rows if row[field] == name]
    return row


def forms_in(node):
    found = dict(node["forms"])
    for word in (word for category in node["categories"] for word in category["words"]):
        found |= forms_in(word)
    return found


def test_the_tables(study, via_json):
    session, name = study
    assert [row[name] for row in via_json("counts", session)] == BY_ROW
    assert only(via_json("map", session), name, "name")["count"] == TOTAL
    words = only(via_json("draft", session), name)["words"]
    assert {form: count for word in words for form, count in word["forms"].items()} == FORMS
    uses = via_json("uses", session)
    assert [use["match"] for use in uses if use["theme"] == name and use["counted"]] == MATCHES
    groups = only(via_json("compare", session, "--by", "side"), name)["groups"]
    assert {side: group["count"] for side, group in groups.items()} == BY_SIDE
    assert {side: sum(group["roots"].values()) for side, group in groups.items()} == BY_SIDE
    assert forms_in(via_json("tree", session)[-1]) == FORMS
    assert sum(row[name] for row in via_json("counts", session, "--where", "side=east")) == BY_SIDE["east"]


def test_a_check(study, via, write):
    session, name = study
    script = write("check.txt", f"select {name}\nverdicts yyyyyyn\nverdicts y\n")
    assert "Every use is checked" in via("run", script, session).err
    said = via("run", write("check.txt", f"select {name}\nverdicts yyyyyyn\n"), session).err
    assert f"{name} has a precision of 86% (6 of 7;" in said


def test_a_script_rebuilds_it(study, via, via_json, write, tmp_path):
    session, name = study
    script, inputs = write("again.txt", via("script", session).out), (tmp_path / "rows.csv", "--thesaurus")
    via("run", script, *inputs, tmp_path / "words.csv", "--model", "none", "--save", again := tmp_path / "again.via")
    assert [row[name] for row in via_json("counts", again)] == BY_ROW


def test_every_export(study, via, via_json, tmp_path):
    session, name = study
    files = {suffix: tmp_path / f"out{suffix}" for suffix in FORMATS.keys() - {".qdc"}}
    project = files.pop(".qdpx")
    assert via("export", session, "-o", project).status == 0
    assert [row[name] for row in via_json("counts", project)] == BY_ROW
    said = {suffix: via("export", session, "-o", file) for suffix, file in files.items()}
    assert [run.err for run in said.values() if run.status] == []
    text = {suffix: file.read_text("utf-8-sig") for suffix, file in files.items() if suffix != ".xlsx"}

    header, *cells = openpyxl.load_workbook(files.pop(".xlsx")).active.values
    tables = [[dict(zip(header, row, strict=True)) for row in cells]]
    for suffix, delimiter in ((".csv", ","), (".tsv", "\t")):
        tables.append(list(csv.DictReader(files.pop(suffix).read_text("utf-8-sig").splitlines(), delimiter=delimiter)))
    assert [sum(int(row["count"]) for row in rows if row["key"] == name) for rows in tables] == [TOTAL] * 3

    assert forms_in(json.loads(files.pop(".json").read_bytes())[-1]) == FORMS
    assert re.search(rf"<td>{name}</td><td>\d+</td><td>{TOTAL}</td>", files.pop(".html").read_text("utf-8"))
    assert "<td>All uses</td><td>6</td><td>1</td>" in text[".html"]
    labels = [one.text for one in ElementTree.parse(files.pop(".svg")).iter("{http://www.w3.org/2000/svg}text")]
    assert labels[labels.index(name) + 1] == str(TOTAL)
    for suffix in (".txt", ".dot"):
        assert name in files.pop(suffix).read_text("utf-8")
        assert "high sea 1" in text[suffix]

    assert files.keys() == {*DICTIONARIES, ".roget"}
    for suffix, file in files.items():
        rows = via_json("counts", tmp_path / "rows.csv", "--themes-from", file)
        if columns := [column for column in rows[0] if column.endswith(name)]:
            assert [row[columns[0]] for row in rows] == BY_ROW, suffix
        else:
            assert "no nesting" in said[suffix].err
