"""The numbers of drafting that were tuned on data. `benchmarks/themes.py` can vary each one.

Those that only limit the cost, or smooth a ratio of small counts, stand where they are used.
A likeness is the cosine of two vectors. Commonness is a Zipf frequency: 3 is once in a million words, 4 ten times.
"""

from dataclasses import dataclass


@dataclass(frozen=True)
class Weights:
    """What each signal adds to the logarithm of a word's odds of belonging to a theme. `ranking.py` makes them."""

    base: float
    likeness: float
    """To the query."""
    in_context: float = 0
    """How like a key it is in one of its uses. The multilingual model misreads many words that stand alone."""
    commonness: float = 0
    one_key: float = 0
    """The theme has only one key."""
    few_words: float = 0
    """The text is short."""
    feeling: float = 0
    """The share of the theme's best words that are feelings or morals."""
    own_head: float = 0
    """How many of the word's senses Roget has on the theme's own side."""
    common_in_own_head: float = 0
    """It is listed there, but so common that this may well be a minor sense."""
    feeling_in_own_head: float = 0
    """Among feelings, Roget draws finer lines than the model does."""
    leaning: float = 0
    """Towards the theme's opposite."""
    heads: float = 0
    """The share of its heads' other words that are in the first guess."""
    crowding: float = 0
    """How like it its nearest words are. One that is like many others says less by being like the keys."""
    root_group: float = 0
    """How well the other words of its root group fit."""
    sentences: float = 0
    """How like its sentences are to those of the keys."""
    nearness: float = 0
    """Words of the first guess stand in the sentences around it."""
    recurring: float = 0
    """The keys gather in passages, and it too comes in bursts, as the words of a subject do."""
    elsewhere: float = 0
    """The keys gather in passages, and it is frequent outside them."""


@dataclass(frozen=True)
class Tuning:
    # The words' vectors
    paragraph_pull: float = 0.7
    """How far a word's vector is moved towards those of the words in its paragraphs of the thesaurus."""
    head_pull: float = 0.3
    whitening: float = 0.35
    """The directions in which all words differ most say least about a theme. They are shrunk by this power."""
    short_text: int = 300
    """With this many words, a text's mean vector is half taken away. A page's mean is mostly its own subject."""
    group_share: float = 0.4
    """Without the model, the weight of a word's groups in the thesaurus, against 1 for its paragraphs and its heads."""
    root_share: float = 0.3
    """The same for its root group."""
    next_heads: float = 0.3
    """The same for the heads next to its own."""

    # Likeness to the keys
    best_words: int = 45
    """The query moves twice towards so many of its best words."""
    feedback: float = 0.4
    """How far it moves, for each of up to two keys."""
    least_likeness: float = 0.15
    """A word that is less like the query never moves it, and is never drafted."""
    compound: float = 0.1
    """A compound weighs so little, or a book's hundred kinds of boat would crowd out `oar`."""

    # Fit
    first_guess: Weights = Weights(base=-4.7, likeness=11.0, commonness=-0.4)
    """From likeness alone. The other signals ask how a word stands to the words of this guess."""
    weights: Weights = Weights(
        base=-4.2,
        likeness=20.1,
        one_key=-0.8,
        few_words=0.5,
        feeling=-5.9,
        own_head=1.0,
        common_in_own_head=-2.2,
        feeling_in_own_head=11.4,
        leaning=-0.5,
        crowding=-7.8,
        root_group=3.8,
        nearness=4.3,
        recurring=0.7,
        elsewhere=-2.1,
    )
    weights_in_other_languages: Weights = Weights(base=-3.8, likeness=4.4, in_context=4.8, nearness=4.0)
    short_window: int = 3
    """How many words to each side the model reads for `in_context`."""
    first_guess_without_model: Weights = Weights(base=-3.0, likeness=7.0, commonness=-0.4)
    weights_without_model: Weights = Weights(
        base=-5.5,
        likeness=5.2,
        few_words=0.7,
        feeling=-2.4,
        own_head=2.2,
        heads=7.6,
        root_group=9.2,
        sentences=0.7,
        nearness=4.4,
        elsewhere=-1.7,
    )
    compound_doubt: float = 3.0
    """A rare compound has at most the log odds of its best part, less this."""
    fading: float = 0.85
    """How much less each sentence around a use counts than the one before."""

    # What is left out
    main_head: float = 0.85
    """A head whose strength is this share of the strongest head's gives the theme its opposite."""
    own_head: float = 0.5
    """One with this share is on the theme's own side."""
    leaning: float = 2.0
    """What a word gains as an opposite by its meaning, against 1 for standing in an opposed head."""
    negation: float = 1.25
    """The same, for negating a word of the theme."""
    opposite_cut: float = 0.4
    like_opposites: float = 0.35
    """A word that is less like the opposed heads than this needs more evidence."""
    mostly_capital: float = 0.7
    """A name has a capital in this share of its uses, where none is called for."""
    well_known: float = 3.5
    """The model reads a rarer word partly by its spelling, and cannot tell its senses apart."""

    # Senses
    window: int = 8
    """How many words to each side of a use the model reads, within its sentence."""
    window_weight: float = 0.7
    """The weight of the whole window's vector, against 1 for that of the word in it."""
    fewest_senses: int = 3
    """A word that is under fewer of Roget's heads is not examined for a second sense."""
    synonyms: int = 15
    """A theme's sense is that of its keys, and of so many words that Roget lists beside them."""
    own_meaning: float = 0.65
    """The share taken away of what the theme has in common with the word alone, and so with all its uses."""
    smoothing: float = 0.7
    """How far a use's score is moved towards those of the most similar uses."""
    sense_cut: float = 0.5
    """A use is set aside if its score is below this share of the surest uses' score."""
    varied_uses: float = 0.76
    """The cut holds in full where a word's uses are this little like each other."""
    uniform_uses: float = 0.87
    """It falls to 0 where they are this alike."""
    like_a_verdict: float = 0.5
    """A use that is this like one which the analyst has decided goes the same way."""

    # Missed words
    missed_by_tree: float = 0.3
    """The weight of a word's rank in the search tree, against 1 for its rank by fit."""
    missed_by_text: float = 1.0
    """The same for its rank by the company that it keeps."""
    missed_by_answers: float = 1.5
    """The same for its rank in the passages that the analyst has said yes to."""
    missed_unlike: float = 0.4
    """Added to a word's likeness before that weighs on those two ranks, so that `deck` can come up under `ship`."""
    missed_rank: int = 10
    """A word with so many above it gets half as much as the first."""

    # Found themes
    seeds: int = 170
    """At least so many words are tried as the key of a theme."""
    not_a_noun: float = 0.15
    """The weight of a word that is no noun. Nouns say what a text is about."""
    partner: float = 0.35
    """How like the first key the second must be."""
    key_weight: float = 1.0
    """How many more times the keys count, so that of two like themes the one named by the weightier words wins."""
    unfocused: float = 1.2
    """Added to each theme's focus, so that one which runs through the whole text is not lost."""
    found_ridge: float = 5
    """How little the sentences' vectors are damped where they vary most."""
    found_nearness: float = 0.15
    """A theme explains a sentence by as much as their cosine is over this."""
    found_strength: float = 0.6
    """The power of its words' strength, by which what a theme explains is multiplied."""
    same_theme: float = 0.5
    """A theme is left out if its keys are this like those of an earlier one."""


TUNED = Tuning()
