"""One-way analysis of variance: do the groups' means differ by more than chance?"""

import numpy as np

from via_tui.engine.base.arrays import Floats, Ints
from via_tui.engine.base.table import Table

ANOVA = Table("anova", "Analysis of variance", "", ["f", "df_between", "df_within", "p", "eta_squared"], [])
ROUNDING = 1e-24
"""A sum of squares this much smaller than that of the values is only rounding error."""


def variance_table(values: Ints | Floats, group_of: Ints, groups: str, too_few: str) -> Table:
    """`groups` is what they are called. Empty ones do not count."""
    from scipy.special import fdtrc

    _, group_of, sizes = np.unique(group_of, return_inverse=True, return_counts=True)
    df_between, df_within = len(sizes) - 1, len(values) - len(sizes)
    if df_between < 1 or df_within < 1:
        return ANOVA.emptied(too_few)
    means = np.bincount(group_of, values) / sizes
    between, within = float(sizes @ (means - values.mean()) ** 2), float(((values - means[group_of]) ** 2).sum())
    if within <= ROUNDING * float(np.square(values, dtype=float).sum()):
        return ANOVA.emptied(f"Nothing varies within the {groups}, so chance cannot be measured.")
    f = between / df_between / (within / df_within)
    row = (f, df_between, df_within, float(fdtrc(df_between, df_within, f)), between / (between + within))
    explanation = (
        f"A p below 0.05 says that the means of the {groups} differ by more than chance, "
        "and eta squared is the share of all variation that lies between them."
    )
    return ANOVA._replace(explanation=explanation, rows=[row])
