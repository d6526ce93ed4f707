"""Numbers and dates in the ways that tables write them."""

import json
from datetime import date, datetime, timedelta

import pytest
from hypothesis import given
from hypothesis import strategies as st

from via_tui.engine.text.scales import scale_of

NUMBER_STYLES = [{",": ",", ".": "."}, {",": ".", ".": ","}, {",": " ", ".": ","}, {",": "", ".": ","}, {",": "'"}]
DATE_STYLES = ["%d/%m/%Y", "%m/%d/%Y", "%d.%m.%y", "%m/%d/%y", "%m-%d-%Y", "%Y/%m/%d", "%d %B %Y", "%d-%b-%y"]
DATE_STYLES += ["%a, %b %d, %Y", "%Y-%m-%d"]


def table(write, values):
    """Each row has one more oak than the last."""
    rows = (f'"{value}",{"oak " * at}{"elm " * (20 - at)}\n' for at, value in enumerate(values))
    return write("rows.csv", "value,text\n" + "".join(rows))


@given(cents=st.lists(st.integers(-(10**10), 10**10), min_size=1, max_size=6), style=st.sampled_from(NUMBER_STYLES))
def test_numbers_are_read_back_in_any_style(cents, style):
    written = {f"{one / 100:,.2f}".translate(str.maketrans(style)): one / 100 for one in cents}
    scale = scale_of(written)
    assert (scale.meanings, scale.notes("x")) == (written, [])


@given(
    days=st.lists(st.dates(date(1990, 1, 1), date(2030, 12, 31)), max_size=6),
    style=st.sampled_from(DATE_STYLES),
    clock=st.sampled_from(["", " %H:%M", " %I:%M %p", "T%H:%M+01:00"]),
    minutes=st.integers(0, 24 * 60 - 1),
)
def test_dates_are_read_back_in_any_style_once_one_day_is_past_the_twelfth(days, style, clock, minutes):
    times = [datetime(one.year, one.month, one.day) + timedelta(minutes=minutes) for one in [date(2021, 3, 13), *days]]
    written = {one.strftime(style + clock): one.isoformat(" ")[: 16 if clock else 10] for one in times}
    assert scale_of(written).meanings == written


@pytest.mark.parametrize(
    ("values", "meaning", "note"),
    [
        (["1,234", "950"], 1234, "“1,234” is read as 1234, and not as 1.234"),
        (["1.234", "950"], 1.234, "“1.234” is read as 1.234, and not as 1234"),
        (["1,234", "0,125"], 1.234, ""),
        (["1.234", "2,5"], 1234, ""),
        (["1,234", "1,000,000"], 1234, ""),
        (["1.5", "2.5", "3,5"], 1.5, "Those like “3,5” are in no range"),
        (["03/04/2021", "05/04/2021"], "2021-04-03", "“03/04/2021” is read as 2021-04-03"),
        (["03/04/2021", "05/14/2021"], "2021-03-04", ""),
        (["01/01/2020", "01/01/2021"], "2020-01-01", ""),
        (["13/03/2021", "14/03/2021", "03/15/2021"], "2021-03-13", "but “03/15/2021” cannot have"),
        (["13/03/45", "13/03/85", "13/03/04"], "1945-03-13", "read as 1945 to 2004"),
        (["99-03-13", "01-03-13"], "1999-03-13", "read as 1999 to 2001"),
        (["13. März 2021", "1er avril 2021"], "2021-03-13", ""),
        (["Mar-21", "April 2021", "05/2021", "2022"], "2021-03", ""),
        (["March", "Jan"], 3, "the months have no year"),
    ],
)
def test_the_whole_column_decides_and_doubt_is_told(values, meaning, note):
    scale = scale_of(values)
    notes = scale.notes("x")
    assert scale.meanings[values[0]] == meaning
    assert [note in one for one in notes] == ([True] if note else [])


@pytest.mark.parametrize("value", ["1,2,3", "31/02/2021", "Room 12", "May Smith", "12 Main 21", "1.2.3", "18-24"])
def test_what_is_no_number_or_date(value):
    assert scale_of([value]).meanings == {}


@pytest.mark.slow
@pytest.mark.parametrize(
    ("usual", "local"),
    [
        ([f"{n}.5" for n in range(5, 13)], [f"{n},5" for n in range(5, 13)]),
        ([f"{n}00.5" for n in range(7, 15)], [f"{n * 100:_},5".replace("_", ".") for n in range(7, 15)]),
        ([f"2021-{n:02}-{22 - n}" for n in range(3, 11)], [f"{22 - n}/{n:02}/2021" for n in range(3, 11)]),
        ([f"2021-{n:02}-13" for n in range(3, 11)], [f"{n}/13/21" for n in range(3, 11)]),
    ],
)
def test_compare_finds_the_same_trend_and_order_in_any_style(via_json, write, usual, local):
    def compared(values):
        (theme,) = via_json("compare", table(write, values[::-1]), "--key", "oak", "--by", "value")
        return theme["trend_p"], list(theme["groups"])

    trend = compared(usual)[0]
    assert trend < 0.01
    assert compared(local) == (trend, local)


@pytest.mark.slow
@pytest.mark.parametrize(
    ("values", "said"),
    [
        (["13/01/2021", "14/01/2021", "31/02/2021"], "“31/02/2021” cannot be read as a date"),
        (["1", "2", "about 3"], "“about 3” cannot be read as a number"),
        (["1", "low", "high"], None),
    ],
)
def test_a_stray_value_that_stops_the_trend_is_named(via, write, values, said):
    table = write("t.csv", "when,text\n" + "".join(f"{value},An oak.\n" for value in values))
    notes = via("compare", table, "--key", "oak", "--by", "when").err
    assert said in notes if said else "cannot be read" not in notes


def test_times_are_gathered_into_days(via_json, write):
    path = table(write, ["14/03/2021 9:05", "13/03/2021 18:00", "13/03/2021 7:30", "01/04/2021 0:00"])
    (theme,) = via_json("compare", path, "--key", "oak", "--by", "value")
    assert list(theme["groups"]) == ["2021-03-13", "2021-03-14", "2021-04-01"]


def test_doubt_is_told_where_the_attribute_is_used_and_the_scope_adds_none(via, write):
    path = table(write, ["03/04/2021", "05/04/2021", "01/05/2021"])
    for call in (["compare", "--by", "value", "--key", "oak"], ["roots", "--where", "value=2021-04"]):
        assert "“03/04/2021” is read as 2021-04-03" in via(call[0], path, *call[1:]).err
    assert via("roots", path).err == ""
    path = table(write, ["05/03/2021", "04/05/2021", "12/25/2021"])
    run = via("compare", path, "--by", "value", "--key", "oak", "--section", "1-2", "--format", "json")
    assert list(json.loads(run.out)[0]["groups"]) == ["04/05/2021", "05/03/2021"]
    assert "could come first" not in run.err


SCORES = ["1,5", "2,5", "3,0", "10,5", "1", "5", "NA"]
DAYS = ["28-02-2021", "13-03-2021 14:00", "31-03-2021", "01-04-2022"]


@pytest.mark.parametrize(
    ("values", "conditions", "expected"),
    [
        (SCORES, ["1-3"], [1, 2, 3, 5]),
        (SCORES, ["1,5-2,5"], [1, 2]),
        (SCORES, ["1.5-2.5"], [1, 2]),
        (SCORES, ["1,5"], [1]),
        (SCORES, ["3"], [3]),
        (SCORES, ["1,5,10,5"], [1, 4]),
        (SCORES, ["1", "5"], [5, 6]),
        (SCORES, ["5,5-7,5"], None),
        (SCORES, ["1,7-1,9"], None),
        (["950", "1,200", "2,500,000"], ["1,000-3,000,000"], [2, 3]),
        (["50", "150", "200"], ["1-100,200"], [1, 3]),
        (["-3", "-1", "2", "refused"], ["-5--1"], [1, 2]),
        (DAYS, ["01-03-2021-31-03-2021"], [2, 3]),
        (DAYS, ["2021-03-01-2021-03-13"], [2]),
        (DAYS, ["2021-03-31..2022"], [3, 4]),
        (DAYS, ["2021-02,2022"], [1, 4]),
        (DAYS, ["2021-2022"], [1, 2, 3, 4]),
        (DAYS, ["March 1, 2021 to March 20, 2021"], [2]),
        (DAYS, ["2021-03-13 15:00 to 2021-12"], [3]),
        (DAYS, ["2021-05"], None),
    ],
)
def test_where(via, write, values, conditions, expected):
    options = [part for one in conditions for part in ("--where", f"value={one}")]
    run = via("sections", table(write, values), *options, "--format", "json")
    assert ([one["number"] for one in json.loads(run.out)] if run.status == 0 else None) == expected
