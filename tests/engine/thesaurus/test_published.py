"""Tables and lists in the layouts that dictionaries are published in. A slash stands for a line's end."""

import csv
import io
import random
import re
import zipfile

import pytest
from openpyxl import Workbook

from via_tui.engine.base.errors import ThesaurusError
from via_tui.engine.thesaurus import load_thesaurus
from via_tui.engine.thesaurus.formats.published import lines
from via_tui.engine.thesaurus.formats.reading import read_heads

SEA_AND_LAND = {"sea": {"wave", "tide"}, "land": {"hill", "moor"}}


def workbook(**sheets):
    book, out = Workbook(), io.BytesIO()
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        for row in rows:
            sheet.append([row] if isinstance(row, str) else row)
    book.save(out)
    return out.getvalue()


def as_file(content):
    return content.replace("/", "\n").encode() if isinstance(content, str) else content


def read(content):
    """The categories with their words, in lower case, and the notes."""
    heads, notes = read_heads(as_file(content), "mine.csv")
    return {head.id.lower(): set(map(str.lower, head.words)) for head in heads}, " ".join(notes)


@pytest.mark.parametrize(
    ("content", "note"),
    [
        ("word,sentiment/wave,sea/hill,land/tide,sea/moor,land", "from “word”, and their categories from “sentiment”"),
        ("THEME;TERM/sea;wave/land;hill/sea;tide/Land;moor", "letter case are read as one: line 5"),
        ("Lexem,Feld/wave,sea/hill,land/tide,sea/moor,land", "from “Lexem”, and their categories from “Feld”"),
        ('"","word","kind"/"1","wave","sea"/"2","hill","land"/"4","tide","sea"/"7","moor","land"', "from “kind”"),
        ('"word" "kind"/"1" "wave" "sea"/"2" "hill" "land"/"3" "tide" "sea"/"4" "moor" "land"', "one cell short"),
        ("word\tcategory/1\twave\tsea/2\thill\tland/3\ttide\tsea/4\tmoor\tland", "one cell short"),
        ("sea;wave;0,5/land;hill;0,25/sea;tide;1/land;moor;0,5", "from column 2, .* column 1. Not used: column 3"),
        ("# By me, 2020/word,topic/wave,sea/hill,land/tide,sea/moor,land/fog,NA", "no category .*line 7 “fog”"),
        ('theme,keywords/sea,"wave, tide"/land,hill; moor', "from “keywords”"),
        ("wave,sea,1/wave,land,0/hill,land,1/hill,sea,0/tide,sea,1/moor,land,1", "column 3 .* leaves out 2 rows"),
        ("word,category,in/wave,sea,TRUE/wave,land,FALSE/hill,land,TRUE/tide,sea,TRUE/moor,land,TRUE", "out 1 row "),
        ("word,category,flag/wave,sea,X/fog,land,/hill,land,X/tide,sea,X/moor,land,X", "“flag” .* out 1 row "),
        (",Sea,Land/wave,1,0/hill,0,1/tide,1,0/moor,0,1/fog,0,0", "column 1, .*“Sea” and “Land”.* out 1 row "),
        ("Entry,Source,Sea,Land/WAVE#1,A,Sea,/WAVE#2,A,,/HILL,B,,Land/TIDE,A,Sea,/MOOR,A,,Land", "senses: “WAVE”"),
        (
            "Word,Seq,Word Count,Sea,Land,Syllables/WAVE,1,9,2009,0,1/HILL,2,0,0,2011,1/TIDE,3,1,2009,0,1"
            "/MOOR,4,7,-2020,2009,1",
            "minus sign.*Not used: “Seq”, “Word Count” and “Syllables”",
        ),
        ("word,sea,land,depth/wave,1,0,0.5/hill,0,1,0/tide,1,0,2/moor,0,1,0.1", "Not used: “depth”"),
        ("word,sea,land/wave,2,0/hill,0,0.5/tide,1,0/moor,0,1", "no weights"),
        (
            "type=a word1=wave priorpolarity=sea/type=a word1=hill priorpolarity=land"
            "/type=b type=b word1=tide priorpolarity=sea/type=b word1=moor priorpolarity=land",
            "from “priorpolarity”",
        ),
        ('"","sea","land"/"1","wave","hill"/"2","tide","moor"/"3",NA,NA', "NA at its end"),
        (
            workbook(About=["My lists"], Sea=["WAVE", "TIDE"], Land=["Land", "hill", "moor"]),
            "each sheet is read as a category, except “About”",
        ),
        (
            workbook(
                Sea=[["word", "score"], ["wave", 0.5], ["tide", 2]], Land=[["word", "in"], ["hill", 1], ["moor", 1]]
            ),
            "each sheet is read as a category",
        ),
    ],
    ids=range(21),
)
def test_a_guessed_layout_is_read_and_told(content, note):
    found, notes = read(content)
    assert found == SEA_AND_LAND
    assert re.search(note, notes)


@pytest.mark.parametrize(
    "text",
    [
        "wave/high tide/surf*",
        ";;;;/; Sea words: a list/; by A, B; 2004/;//wave/high tide/;old/surf*",
        "# Sea words -- mine/wave/high tide/surf*",
        "Words/wave/high tide/surf*",
        '"","x"/"1","wave"/"2","high tide"/"3","surf*"',
        "- wave/- high tide/- surf*",
        "wave, high tide, surf*",
        "word,comment/wave,Seen from the shore./high tide,/surf*,",
        "wave\t0.5/high tide\t2/surf*\t1",
        workbook(Sheet1=["wave", "high tide", "surf*"]),
    ],
    ids=range(10),
)
def test_a_list_is_one_category_named_after_its_file(text):
    found, notes = read(text)
    assert found == {"mine": {"wave", "high tide", "surf*"}}
    assert "one category" in notes


@pytest.mark.parametrize(
    "text",
    [
        "fine\t2/not fine\t-1/so-so\t0",
        "fine 2/not fine -1/so-so 0",
        "word;value/fine;0,5/not fine;-0,5/so-so;0",
        "fine\t1.5\t0.5\t[1, 2]/not fine\t-1.5\t0.5\t[-1, -2]/so-so\t0\t1\t[-1, 1]",
    ],
)
def test_a_score_is_read_by_its_sign(text):
    found, notes = read(text)
    assert found == {"positive": {"fine"}, "negative": {"not fine"}}
    assert re.search("by the sign .* no weights.* 1 row with 0", notes)


def test_zeros_that_may_mean_something_else_leave_no_word_out():
    found, notes = read("category,word,checked/sea,wave,1/sea,tide,0/land,hill,0/land,moor,1")
    assert found == SEA_AND_LAND
    assert "every row counts, whatever it has in “checked”" in notes


def test_the_figures_of_an_export_are_no_flags():
    assert read("key,level,word,count/sea,0,wave,1/sea,1,tide,0/land,0,hill,0/land,1,moor,1") == (SEA_AND_LAND, "")


def test_a_word_may_have_several_categories():
    expected = {"sea": {"wave", "shore"}, "land": {"hill", "shore"}}
    assert read("word,theme/wave,sea/hill,land/shore,sea; land")[0] == expected
    assert read("word,theme1,theme2/wave,sea,/hill,land,/shore,sea,land")[0] == expected


def test_a_category_may_have_a_long_name():
    found, _ = read("word,where/wave,Out on the open sea/tide,Out on the open sea/hill,Up on dry land")
    assert found == {"out on the open sea": {"wave", "tide"}, "up on dry land": {"hill"}}


def test_a_lone_first_category_is_kept_and_doubted():
    found, notes = read("sky,cloud/sea,wave/sea,tide/land,hill/land,moor")
    assert found == {"sky": {"cloud"}, **SEA_AND_LAND}
    assert "if the first row is a header" in notes


def test_columns_of_words_may_have_any_names():
    assert read("Term,Answer/exam,yes/lesson,never/class,") == (
        {"term": {"exam", "lesson", "class"}, "answer": {"yes", "never"}},
        "",
    )


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("word,sea,land/wave,0.9,0.1/hill,0.2,0.8", "“sea” and “land” are scores"),
        ("word,category,p/wave,sea,0.9/wave,land,0.1/hill,sea,0.2/hill,land,0.8", "“p” are scores"),
        ("wave,1,0/hill,0,1/tide,1,0", "flags have no names"),
        ("word,a,b/wave,sea,wet/tide,sea,wet/hill,land,dry/moor,land,dry", "“a” and “b” may hold the categories"),
        ("word,sea,land/wave,1,0/hill,0,l/tide,1,0/moor,0,1", "line 3 has “l” in “land”"),
        ("Entry,Sea,Land/WAVE,Sea,/TIDE,Sea,/SURF,Sae,/HILL,,Land/MOOR,,Land", "line 4 has “Sae” in “Sea”"),
        ("wave,sea,1/wave,land,0/hill,land,?/hill,sea,0", "line 3 has “\\?” in column 3"),
        ("word,theme/wave,sea/hill,dale,land/tide,sea", "line 3 has more cells"),
        ('word,theme/wave,sea/"hill,land/tide,sea', "line 3 opens a quotation"),
        ('wave/"tide/surf/foam', "line 2 opens a quotation"),
        ("[sea]/wave/tide/[land]/hill", "“\\[sea\\]” looks like the name of a category"),
        ("word,theme", "no categories"),
        ("The tide came in/And then went out/We stayed", "no categories"),
        ("Yes./No./I think so./Perhaps.", "no categories"),
        ("id,name,group,answer/1,Ann,a,The wait was far too long./2,Bo,a,All of the staff were kind.", "no categories"),
        ("entry,mood/We walked up the hill today.,good/It rained on us all day long.,bad", "no categories"),
    ],
)
def test_what_cannot_be_told_is_refused(content, cause):
    with pytest.raises(ThesaurusError, match=rf"^mine\.csv: .*{cause}"):
        read(content)


def test_too_long_a_table_is_refused(monkeypatch):
    monkeypatch.setattr(lines, "MOST_LINES", 2)
    with pytest.raises(ThesaurusError, match="more than 2 lines"):
        read("wave/tide/surf/foam")


def test_a_codebook_of_refi_qda_is_sent_to_themes_from(write):
    project = io.BytesIO()
    with zipfile.ZipFile(project, "w") as archive:
        archive.writestr("project.qde", '<Project xmlns="urn:QDA-XML:project:1.0"/>')
    codebook = '<CodeBook xmlns="urn:QDA-XML:codebook:1.0"><Codes/></CodeBook>'
    for content in (project.getvalue(), codebook, f'<?xml version="1.0"?>\n<!-- Mine -->\n{codebook}'):
        with pytest.raises(ThesaurusError, match=r"codes\.qdc: .*codes and no words.*--themes-from"):
            load_thesaurus([write("codes.qdc", content)])


@pytest.mark.parametrize("option", ["--thesaurus", "--themes-from"])
def test_a_published_table_counts_its_members_as_they_are_spelled(via, write, option):
    text = write("walk.txt", "A wave, more waves, the tide and one hill in the fog.")
    table = write("t.tsv", as_file("wave\tsea\t1/wave\tland\t0/tide\tsea\t1/hill\tland\t1/fog\tsea\t0/fog\tland\t0"))
    run = via("counts", text, option, table, "--format", "csv")
    (row,) = csv.DictReader(io.StringIO(run.out))
    assert (row["sea"], row["land"]) == ("2", "1")
    assert "leaves out 3 rows" in run.err


WORDS = ["wave", "tide", "hill", "moor", "fog", "reef", "dune", "café", "high tide", "o'er", "surf*", "?sle"]
WORDS += ["null", "true", "no", "word", "term"]  # These look like flags and headers.
FLAGS = [(1, 0), ("X", ""), ("x", ""), (True, False), ("yes", "no"), (2009, 0), ("1.0", "0.0")]


def layouts(dictionary, chance):
    """The rows of each layout, and whether the first is a header."""
    word = chance.choice(["word", "Word", "TERM", "Entry", "token", "Vokabel"])
    category = chance.choice(["category", "Sentiment", "EMOTION", "label", "Feld"])
    yes, no = chance.choice(FLAGS)
    words = sorted({one for its in dictionary.values() for one in its} | {"mist"})
    pairs = [[one, name] for name, its in dictionary.items() for one in sorted(its)]
    crossed = [[one, name, yes if one in its else no] for one in words for name, its in dictionary.items()]
    yield [[word, category], *pairs], True
    yield [[category, word, "score"], *([name, one, chance.randint(1, 9) / 8] for one, name in pairs)], True
    yield [[word, category, chance.choice(["association", "Wert"])], *crossed], True
    yield crossed, False
    yield [[name, one, flag] for one, name, flag in crossed], False
    yield (
        [[word, *dictionary], *([one, *(yes if one in its else no for its in dictionary.values())] for one in words)],
        True,
    )
    named = ([one, "A1", *(name if one in its else "" for name, its in dictionary.items())] for one in words)
    yield [[word, "Source", *dictionary], *named], True


def saved(rows, chance):
    if (delimiter := chance.choice([",", ";", "\t", ",", ";", "\t", ""])) == "":
        return workbook(Data=[[None if cell == "" else cell for cell in row] for row in rows])
    out = io.StringIO()
    csv.writer(out, delimiter=delimiter, quoting=chance.choice([csv.QUOTE_MINIMAL, csv.QUOTE_ALL])).writerows(rows)
    return out.getvalue().encode(chance.choice(["utf-8", "utf-8-sig", "utf-16"]))


@pytest.mark.slow
@pytest.mark.parametrize("seed", range(30))
def test_one_dictionary_reads_the_same_in_every_layout(seed):
    chance = random.Random(seed)
    names = chance.sample(["sea", "land", "sky", "open air"], chance.randint(2, 3))
    dictionary = {name: set(chance.sample(WORDS, chance.randint(4, 7))) for name in names}
    for rows, has_header in layouts(dictionary, chance):
        if has_header and chance.random() < 0.3:
            rows = [[number or "", *row] for number, row in enumerate(rows)]
        assert read(saved(rows, chance))[0] == dictionary, rows
    assert read(workbook(**{name: sorted(its) for name, its in dictionary.items()}))[0] == dictionary
