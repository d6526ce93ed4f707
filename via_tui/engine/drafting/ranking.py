"""How well each word of the text belongs with a theme's keys. `tuning.Weights` says what each signal is."""

import numpy as np

from via_tui.engine.base.arrays import Floats
from via_tui.engine.drafting.look_alikes import look_alikes
from via_tui.engine.drafting.query import NEVER, Query

FULL_VOCABULARY = 3000
"""In a text with fewer candidates, even the best are less like the keys, and so all get an allowance."""
FEWEST_WORDS = 800
"""With fewer candidates than this, the allowance grows no further."""
MOST_READ = 160
"""So many of the likest words are read in context."""


class Ranking:
    """The arrays have an entry for each candidate. A fit of 0.5 is where a draft ends."""

    def __init__(self, query: Query) -> None:
        self.query, self.space, self._guess = query, query.space, query.first_guess()
        space, tuning, words = self.space, self.space.tuning, query.shortlist
        self.signals = self._of_the_theme() | self._from_the_thesaurus() | self._from_meanings() | self._from_the_text()
        """Each has an entry for each word of the query's shortlist."""
        self.signals["feeling_in_own_head"] = self.signals["feeling"] * self.signals["own_head"]
        weights = tuning.weights if space.model else tuning.weights_without_model
        if space.model and not space.candidates.text.language.is_english:
            weights = tuning.weights_in_other_languages
            self.signals["in_context"] = read = np.zeros(len(words))
            read[:MOST_READ] = space.likeness_in_context(space.model, words[:MOST_READ], query.seeds.keys)
        log_odds = query.log_odds(weights, self.signals)
        self.look_alikes = look_alikes(space, words, self._guess, query.seeds.keys) if space.model else []
        log_odds[self.look_alikes] = NEVER
        for word in words.tolist():
            if word in space.parts and word not in query.keys:
                log_odds[word] = min(log_odds[word], log_odds[space.parts[word]].max() - tuning.compound_doubt)
        self.fits = query.fits(log_odds)

    def _of_the_theme(self) -> dict[str, Floats]:
        """The signals that are the same for all words, and so say where the list ends."""
        query, size, best = self.query, len(self.query.shortlist), self.query.best_words()
        weights = self.space.weights[best] * query.likeness[best]
        return {
            "one_key": np.full(size, len(query.seeds.keys) + len(query.seeds.taken) == 1, dtype=float),
            "few_words": np.full(size, np.log(FULL_VOCABULARY / max(len(query.likeness), FEWEST_WORDS)).clip(0)),
            # To the model, all feelings are alike. Kinds of food or of tree lie much further apart.
            "feeling": np.full(size, weights @ query.facts.feeling[best] / (weights.sum() + 1e-9)),
        }

    def _from_the_thesaurus(self) -> dict[str, Floats]:
        words, guess = self.query.shortlist, self._guess
        own_share, commonness = self.query.sides.own_share[words], self.space.candidates.commonness[words]
        members, heads = self.space.links.at("head").tocoo().coords
        others = (np.bincount(heads, guess[members])[heads] - guess[members]).clip(0) / (np.bincount(heads)[heads] + 5)
        shares = np.bincount(members, others, len(guess)) / np.bincount(members, minlength=len(guess)).clip(1)
        return {
            "own_head": np.sqrt(own_share),
            "common_in_own_head": np.where(own_share > 0, (commonness - 4).clip(0), 0),
            "heads": np.sqrt(shares[words]),
        }

    def _from_meanings(self) -> dict[str, Floats]:
        query, words, guess = self.query, self.query.shortlist, self._guess
        groups, crowd = self.space.candidates.root_group, query.facts.crowd
        around = np.where(groups[words][:, None] == groups[crowd], 0, self.space.likeness(words, crowd))
        kin = np.bincount(groups)[groups[words]] - 1
        kin_fits = (np.bincount(groups, guess)[groups[words]] - guess[words]) / kin.clip(1)
        return {
            "likeness": query.likeness[words],
            "leaning": query.sides.leaning[words].clip(-0.5, 1),
            "crowding": np.sort(around, axis=1)[:, -4:].sum(axis=1) / 4,
            "root_group": np.where(kin > 0, kin_fits - 0.3, 0),
        }

    def _from_the_text(self) -> dict[str, Floats]:
        query, words = self.query, self.query.shortlist
        if not len(words):
            return {}
        company = query.facts.company
        sentences, passages, focus = company.topicality(query.keys or words[:3].tolist())
        return {
            "sentences": sentences[words],
            "nearness": company.nearness(self._guess)[words],
            "recurring": company.recurring[words] * focus,
            "elsewhere": np.log(self.space.candidates.counts[words]) * (focus - passages[words]) * focus,
        }
