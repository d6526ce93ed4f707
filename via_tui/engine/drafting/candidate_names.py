"""Which candidate a form belongs to. It stands apart from the candidates, which are slow to import."""

from via_tui.engine.roots.groups import RootGroups
from via_tui.engine.roots.lexicon import english


def candidate_name(groups: RootGroups, form: str) -> str:
    """The name of the candidate that any form belongs to, whether the text has it or not."""
    if groups.labeller.grouping.method == "none" or form in groups.corrections.split:
        return form
    if not groups.text.language.is_english:
        return groups.apart.get(form) or groups.labeller.inflections.lemma(form)
    lemma = groups.labeller.inflections.lemma(form)
    is_noun = lemma != form and form.endswith("ing") and english().can_be(form, "n")
    return form if is_noun else lemma
