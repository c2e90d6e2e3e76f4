import numpy as np
import polars as pl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from renderer.data.time.span import span_of
from renderer.data.time.step import UNIT_LENGTHS, Step
from renderer.data.time.window import Window
from renderer.errors import FigureWarning
from renderer.furniture.dates import period_ticks, period_titles
from renderer.spec.section import Spec


@pytest.fixture
def periods_of(dataset_of):
    def periods(dates, **time):
        rows = " / ".join(f"a,{date},1" for date in dates)
        data = {"series": {"path": "s.csv", "cumulative": False}}
        return dataset_of({"s.csv": f"node,date,n / {rows}"}, data, time=time).periods

    return periods


def days(first, gap, count):
    return [str(np.datetime64(first) + gap * index) for index in range(count)]


@pytest.mark.parametrize(
    ("dates", "step", "first", "count"),
    [
        ([2000, 2004, 2008, 2012], "4 years", "2000", 4),
        ([2001, 2004], "3 years", "2001", 2),
        (range(1952, 2008, 5), "5 years", "1952", 12),
        (range(1896, 2021, 4), "8 years", "1896", 16),
        ([1980, 1990, 2000, 2010, 2015], "5 years", "1980", 8),
        ([2000, 2004, 2008, 2013], "2 years", "2000", 7),
        (["2008-11-04", "2012-11-06", "2016-11-08", "2020-11-03"], "4 years", "2008", 4),
        (["2020-02", "2020-04", "2020-06"], "2 months", "2020-02", 3),
        (["2020-02-29", "2020-04-30", "2020-06-30"], "2 months", "2020-02", 3),
        (["2020-03-31", "2020-06-30", "2020-09-30"], "3 months", "2020-01", 3),
        (days("2020-01-02", 3, 10), "3 days", "2020-01-02", 10),
        (days("2020-01-02", 3, 40), "6 days", "2020-01-02", 20),
        (days("2020-01-06", 7, 60), "4 weeks", "2020-01-06", 15),
        (days("2020-01-04", 14, 6), "2 weeks", "2020-01-04", 6),
        (days("2020-01-01", 1, 400), "1 month", "2020-01", 14),
        (days("2020-01-01T01:00", 240, 9), "4 hours", "2020-01-01 01:00", 9),
    ],
)
def test_a_chosen_step_keeps_the_rhythm(periods_of, dates, step, first, count):
    periods = periods_of(dates)
    assert (str(periods.step), periods.names[0], len(periods)) == (step, first, count)


def test_a_stated_step_that_merges_unevenly_warns(periods_of):
    with pytest.warns(FigureWarning, match="every 4 years, so some periods hold 2 of its dates and others 1"):
        periods_of([2000, 2004, 2008, 2012], step="5 years")
    with pytest.warns(FigureWarning, match="hold 5 of its dates and others 4"):
        periods_of(days("2020-01-06", 7, 30), step="1 month")


@pytest.mark.parametrize(
    ("dates", "time", "titles"),
    [
        (range(1990, 2002), {"step": "5 years"}, ["1990–94", "1995–99", "2000–01"]),
        (range(1995, 2020), {"step": "10 years", "end": 2005}, ["1995–2004", "2005"]),
        (range(1993, 2004), {"step": "decade"}, ["1993–99", "2000–03"]),
        ([2000, 2004, 2008], {}, ["2000", "2004", "2008"]),
        (["2020-03-14", "2021-05-01"], {}, ["2020-03-14", "2021-05-01"]),
        (range(-20, -10), {"step": "5 years"}, ["20–16 BCE", "15–11 BCE"]),
        (days("2020-11", 1, 5), {"step": "3 months"}, ["Nov 2020–Jan 2021", "Feb–Mar 2021"]),
        (days("2020-01", 1, 30), {"step": "1 year", "end": "2021-06"}, ["2020", "Jan–Jun 2021"]),
        (days("2018-02-26", 1, 9), {"step": "1 week"}, ["26 Feb–4 Mar 2018", "5–6 Mar 2018"]),
        (days("2018-03-05", 1, 2), {}, ["2018-03-05", "2018-03-06"]),
        (
            days("2018-03-05T23:00", 1, 50),
            {"step": "30 min"},
            ["5 Mar 2018, 23:00–23:30", "5 Mar 2018, 23:30–24:00"],
        ),
    ],
)
def test_a_period_is_titled_with_its_span(periods_of, dates, time, titles):
    periods = periods_of(dates, **time)
    assert period_titles(periods) == titles
    assert len(set(period_ticks(periods))) == len(titles)


@settings(max_examples=150, derandomize=True, deadline=None)
@given(st.sampled_from(list(UNIT_LENGTHS)), st.integers(2, 19), st.integers(2, 200), st.integers(-900, 900))
def test_regular_dates_are_never_merged_unevenly(unit, count, length, start):
    step = Step(count, unit)
    dates = step.after(Step(1, unit).after(np.datetime64("2001-01-01", "ms"), start), np.arange(length))
    periods = Window(Spec({"at_most": 24}), span_of(pl.LazyFrame({"time": dates}), regular=True)).periods
    held = np.bincount(periods.index_of(dates))
    assert len(periods) == len(held) <= 24
    assert len(set(held[1:-1])) <= 1
    assert length > 24 or (held == 1).all()
    assert len(set(period_titles(periods))) == len(periods)
