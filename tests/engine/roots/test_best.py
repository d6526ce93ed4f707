import pytest
from hypothesis import given
from hypothesis import strategies as st

from via_tui.engine.base.errors import ViaError
from via_tui.engine.roots.function_words import function_words
from via_tui.engine.roots.lexicon import english
from via_tui.engine.roots.methods.best import Best
from via_tui.engine.roots.rule_file import RuleFile


@pytest.fixture(scope="module")
def best():
    return Best()


@pytest.mark.parametrize(
    "family",
    [
        "angel angels angel's angelic angelick angelical",
        "seraph seraphim seraphic",
        "cherub cherubim cherubic",
        "strong strongly stronger strongest",
        "hope hoped hoping hopeful hopelessly hopelessness",
        "hop hopped hopping",
        "sing sings singing sang sung singer",
        "go went gone goes going goeth",
        "mouse mice",
        "good better best goodness",
        "bad worse worst badly",
        "big bigger biggest",
        "love loveth lovest lov'd lov'st",
        "make made mad'st",
        "call call'd called",
        "heaven heav'n heav'n's heav'nly heavenly",
        "happy happier happily happiness",
        "honor honour honours honourable honoured",
        "theater theatre theatres",
        "organize organise organisation organization",
        "archangel arch-angel arch-angels arch-angelick",
        "will wills",
        "wife wives",
        "surprise surprised surprize",
        "speak spoke spoken",
        "glimf glimfs glimf's",
        "use used uses useful useless",
        "wicked wickedness wickedly",
        "lead leader leadership",
        "bank banker",
        "deep depth",
        "wide width",
        "grieve grief",
        "true truly",
        "guilt guilty",
        "vigor vigorous",
        "misery miserable",
        "see seest",
    ],
)
def test_a_family_is_labelled_by_its_base(best, family):
    base, *forms = family.split()
    assert {form: best.root(form) for form in [base, *forms]} == dict.fromkeys([base, *forms], base)


@pytest.mark.parametrize(
    "pair",
    [
        "universe university",
        "organ organize",
        "corn corner",
        "moth mother",
        "numb number",
        "wick wicked",
        "part party",
        "even evening",
        "sing singe",
        "new news",
        "for four",
        "ear early",
        "wit witness",
        "depart department",
        "man many",
        "jam james",
        "memo memory",
        "find founded",
        "fee feed",
        "probe probable",
        "muse music",
        "mete meteor",
        "list listen",
        "care career",
        "busy business",
        "hard hardly",
        "rive river",
        "sign signal",
        "show shower",
        "particle particular",
        "treat treaty",
    ],
)
def test_lookalikes_stay_apart(best, pair):
    first, second = pair.split()
    assert best.root(first) != best.root(second)


@pytest.mark.parametrize("word", ["inner", "ass", "used", "butter", "offer", "thing", "musty", "don"])
def test_no_word_becomes_a_function_word_by_accident(best, word):
    assert best.root(word) not in function_words()


@pytest.mark.parametrize(
    ("word", "lemma"),
    [
        ("angels", "angel"),
        ("angel's", "angel"),
        ("went", "go"),
        ("honours", "honour"),
        ("angelic", "angelic"),
        ("strongly", "strongly"),
        ("call'd", "call"),
        ("arch-angels", "arch-angel"),
        ("queequeg's", "queequeg"),
        ("glimfs", "glimfs"),
        ("moses", "moses"),
        ("blue-eyed", "blue-eyed"),
    ],
)
def test_lemma_undoes_inflection_only(best, word, lemma):
    assert best.lemma(word) == lemma


def test_explain_gives_the_steps_in_order(best):
    assert best.explain("angel's") == "“angel's” is a form of “angel”."
    sentence = best.explain("hopelessly")
    assert sentence.index("-ly") < sentence.index("“hopeless”") < sentence.index("“hope”")
    assert "its own root" in best.explain("angel")


@pytest.mark.parametrize("word", ["λόγος", "東京", "1812", "b2b", "ness" * 2500])
def test_other_words_are_their_own_roots(best, word):
    assert best.root(word) == best.lemma(word) == word


def test_a_long_chain_of_possessives_ends(best):
    assert best.root("a" + "'s" * 5000)


STEMS = st.sampled_from(["hop", "love", "angel", "colour", "eas", "glimf", "é", "sea-", "o'"])
ENDINGS = st.sampled_from(["s", "ed", "ing", "er", "ly", "ness", "'d", "'s", "i", "-man", "ic", "al"])
WORDS = st.builds(lambda stem, endings: stem + "".join(endings), STEMS, st.lists(ENDINGS, max_size=3))


@given(WORDS)
def test_a_root_does_not_depend_on_what_was_asked_before(best, word):
    assert best.root(word) == Best().root(word)


@given(WORDS)
def test_hyphens_make_no_difference(best, word):
    assert best.root(word) == best.root(word.replace("-", ""))


@given(WORDS)
def test_a_lemma_is_a_known_word_or_the_word_itself(best, word):
    lemma = best.lemma(word)
    assert lemma == word.removesuffix("'s") or lemma.rpartition("-")[2] in english().lemmas


@pytest.mark.parametrize(
    "pair",
    [
        *["honours honor", "honor honor", "took take", "angelick angelic", "angel's angel", "call'd call"],
        *["strongly strongly", "kindnesses kindness", "building build", "arch-angels archangel", "his his"],
    ],
)
def test_plain_undoes_inflection_and_spelling_but_keeps_suffixes(best, pair):
    word, plain = pair.split()
    assert best.plain(word) == plain


def test_the_analysts_suffixes_replace_the_built_in_ones(best):
    own = Best(RuleFile("mine.txt", "# Nouns only\nNESS * a any\n"))
    assert [own.root(word) for word in ("darkness", "strongly", "angels")] == ["dark", "strongly", "angel"]
    assert len({best.stamp, own.stamp, Best(RuleFile("mine.txt", "ly * a any")).stamp}) == 3


@pytest.mark.parametrize("line", ["ness", "ly * a any more", "-ly * a any", "ly *, a any", "ly * x any", "ly * a none"])
def test_a_bad_suffix_is_reported_with_its_file_and_line(line):
    with pytest.raises(ViaError, match=r"mine\.txt, line 3: "):
        Best(RuleFile("mine.txt", f"ness * a any\n\n{line}\n"))


def test_a_table_without_suffixes_is_refused():
    with pytest.raises(ViaError, match=r"mine\.txt.*no endings"):
        Best(RuleFile("mine.txt", "# nothing\n"))
