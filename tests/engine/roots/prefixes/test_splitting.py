import pytest
from hypothesis import given
from hypothesis import strategies as st

from via_tui.engine.roots.prefixes import Prefixes
from via_tui.engine.roots.prefixes.table import default_table
from via_tui.engine.roots.rule_file import RuleFile


@pytest.fixture(scope="module")
def prefixes():
    return Prefixes()


@pytest.fixture(scope="module")
def unlisted():
    """The default prefixes without their lists."""
    lines = [line for line in default_table().content.splitlines() if not line.startswith(" ")]
    return Prefixes(RuleFile("bare.txt", "\n".join(lines)))


PREFIXED = """en+able en+courage en+danger un+doubted pre+mature re+birth re+appear fore+see dis+integration
    de+moralize un+ideal en+abled re+appearing fore+saw un+hummable re+tweeted"""


@pytest.mark.parametrize("parts", PREFIXED.split())
def test_prefixed_words_need_no_list(prefixes, unlisted, parts):
    word = parts.replace("+", "")
    assert prefixes.split(word) == unlisted.split(word) == tuple(parts.split("+"))


@pytest.mark.parametrize("word", ["recent", "prepares", "distribution", "prevent", "reaching", "uncle", "under", "re"])
def test_look_alikes_need_no_list(prefixes, unlisted, word):
    assert prefixes.split(word) is unlisted.split(word) is prefixes.doubtful(word) is None


LISTS_1_TO_4 = """de+centralize con+sequence e+valuate pre+announce pre+occupy re+buy anti+pole con+junction pre+molar
    ant+acid de+fend en+joy en+rich dis+guise en+courage en+danger e+laboration pre+caution pre+meditate pre+notice
    re+adjust re+adapt re+arrange re+admit en+compass ap+ply pre+ordain in+conceivable ir+refutable un+thinkable
    in+capacitate un+workable un+stop un+steady un+used un+welcome un+ideal pre+mature im+pertinent un+tie in+accuracy
    re+build in+separable un+doubted"""
"""Those of the 1972 report but for disrupt, whose remainder is no word."""
UNRELATED = """untoward precede prebend prebends preface prelate prefix recoil react restrict distinction engaged
    coordinate telegraph distribute distributed discover redoubt proof"""


@pytest.mark.parametrize("parts", [*LISTS_1_TO_4.split(), "re+born"])
def test_the_reports_prefixed_words_are_split_by_the_rule(prefixes, parts):
    word = parts.replace("+", "")
    assert prefixes.split(word) == tuple(parts.split("+"))
    assert "the table" not in prefixes.explain(word)


@pytest.mark.parametrize("word", UNRELATED.split())
def test_unrelated_parts_are_refused_by_the_rule(prefixes, word):
    assert prefixes.split(word) is None
    assert "the table excludes" not in prefixes.explain(word)


def test_hyphens_capitals_and_possessives(prefixes):
    assert prefixes.split("Re-cover") == ("re", "cover")
    assert prefixes.doubtful("re-cover") is None
    assert prefixes.split("archangel’s") == ("arch", "angel's")
    assert prefixes.split("unheard-of") == ("un", "heard-of")
    assert prefixes.split("con-man") is prefixes.split("up-to-date") is None


@pytest.mark.parametrize("word", ["recover", "recovered", "resign", "resigning", "recreation", "relays", "recount"])
def test_words_that_read_both_ways(prefixes, unlisted, word):
    assert prefixes.doubtful(word) == unlisted.doubtful(word) == ("re", word[2:])
    assert prefixes.split(word) is None


@pytest.mark.parametrize("word", ["reappear", "unhappy", "retweet", "rebate", "table"])
def test_words_that_read_one_way(prefixes, word):
    assert prefixes.doubtful(word) is None


def test_explanations(prefixes):
    assert prefixes.explain("atypical") == "“atypical” is a- and “typical”: the table includes it."
    assert prefixes.explain("recent").startswith("“recent” is not re- and “cent”: ")
    assert prefixes.explain("rebuild").endswith("a head of Roget that is full of words with this prefix.")
    assert prefixes.explain("table").startswith("“table” has no prefix")


def test_a_huge_word_has_no_prefix(prefixes):
    assert prefixes.split("un" * 5000) is None


@given(st.sampled_from(["un", "re", "a", "in", "over"]), st.text("abdeginst-'é ", max_size=8))
def test_the_parts_make_up_the_word(prefixes, start, rest):
    word = start + rest
    for split in filter(None, (prefixes.split(word), prefixes.doubtful(word))):
        assert "".join(word.split()) in (split.prefix + joint + split.base.replace(" ", "") for joint in ("", "-"))
    assert prefixes.explain(word).endswith(".")
