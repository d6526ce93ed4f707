"""A comparison's figures as people read them. Shares must be in percent here."""

from via_tui.engine.comparison.groups import Groups
from via_tui.engine.comparison.rates import ThemeComparison


def p_text(value: float | None) -> str:
    if value is None:
        return "none"
    return "<0.001" if value < 0.001 else f"{value:.3f}"


def tests_text(one: ThemeComparison) -> str:
    trend = f"trend p {p_text(one.trend_p)}, q {p_text(one.trend_q)}" if one.trend else ""
    difference = "too little to test" if one.p is None else f"p {p_text(one.p)}, q {p_text(one.q)}"
    return " · ".join(filter(None, [difference, trend]))


def with_interval(value: float, low: float, high: float, unit: str = "", sign: str = "") -> str:
    """With decimals enough for the interval's width."""
    decimals = next((places for places in (1, 2, 3) if high - low >= 10 ** (1 - places)), 1 if high == low else 4)
    value_text, low_text, high_text = (f"{one:{sign}z,.{decimals}f}".replace("-", "−") for one in (value, low, high))
    return f"{value_text}{unit} ({low_text} to {high_text})"


def _unit(are_shares: bool) -> str:
    return " points" if are_shares else " per 10,000"


def difference_text(one: ThemeComparison, groups: Groups, are_shares: bool) -> str:
    higher, lower = groups.names[one.difference.higher], groups.names[one.difference.lower]
    return f"{with_interval(*one.difference[2:], _unit(are_shares))} more in {higher} than in {lower}"


def trend_text(one: ThemeComparison, groups: Groups, are_shares: bool) -> str:
    return f"{with_interval(*one.trend[1:], _unit(are_shares), '+')} with each {groups.step}" if one.trend else ""
