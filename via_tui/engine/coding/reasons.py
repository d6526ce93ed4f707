"""Why a theme codes a passage: its score, the theme's words in it, and the answered passage that is most like it."""

from functools import cached_property

from via_tui.engine.base.arrays import Buckets, Ints
from via_tui.engine.coding.answers import placed
from via_tui.engine.coding.learner import Learner
from via_tui.engine.learning import likeness
from via_tui.engine.matching.counts import Hits
from via_tui.engine.themes.counted import CountedTheme


class Reasons:
    def __init__(self, learner: Learner, theme: CountedTheme) -> None:
        self._learner, self._theme, self._passages = learner, theme, learner.passages
        self.scores = learner.scores(theme)
        answers = placed(learner.analysis.decisions.coding(theme.key), self._passages)
        self.answers: dict[int, bool] = dict(zip(answers.passages.tolist(), answers.is_yes.tolist(), strict=True))
        """By the passage's number, in the order in which they were given."""
        self._answered = answers.passages

    @cached_property
    def _uses(self) -> tuple[Hits, Ints, Buckets]:
        uses = self._theme.uses
        by_passage = Buckets(self._passages.at(uses.hits.starts), len(self._passages))
        return uses.hits, uses.form_at[uses.is_counted], by_passage

    def words(self, passage: int) -> list[str]:
        """The forms of the counted uses in a passage, each once."""
        _, forms, by_passage = self._uses
        return list(dict.fromkeys(self._theme.uses.forms[form] for form in forms[by_passage[passage]].tolist()))

    def uses(self, passage: int) -> Hits:
        hits, _, by_passage = self._uses
        return Hits(hits.starts[by_passage[passage]], hits.stops[by_passage[passage]])

    def likest(self, passages: Ints) -> Ints | None:
        """For each passage, the answered one that is most like it. None without answers or scores."""
        if self.scores is None or not (self.answers and len(passages)):
            return None
        space = self._learner.space
        if not (space.is_read[passages].all() and space.is_read[self._answered].all()):
            space = self._learner.stages.by_words
        return likeness.most_like(space, passages, self._answered)

    def best_sentence(self, passage: int) -> int | None:
        """The place among a passage's sentences of the one that speaks most for the theme, if the model can tell."""
        if self.scores is None or not self._learner.space.is_read[passage]:
            return None
        return int(self._learner.lesson(self._theme).first.own.attention[self._passages.sentences_in(passage)].argmax())
