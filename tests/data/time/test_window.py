import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from renderer.data.time.periods import Periods
from renderer.data.time.step import USUAL_STEPS, Step, read_step
from renderer.errors import FigureWarning, InputError
from renderer.spec.section import Spec

# A Wednesday morning, and a Monday.
DATES = ["2018-03-07T09:30:00", "2018-03-19T00:00:00"]


@pytest.fixture
def periods_of(dataset_of):
    def periods(dates, **time):
        rows = " / ".join(f"n{index},{date}" for index, date in enumerate(dates))
        return dataset_of({"n.csv": f"id,date / {rows}"}, {"nodes": "n.csv"}, time=time).periods

    return periods


@pytest.mark.parametrize(
    ("time", "names"),
    [
        ({"step": "1 week"}, ["2018-03-05", "2018-03-12", "2018-03-19"]),
        ({"step": "10 days"}, ["2018-03-07", "2018-03-17"]),
        ({"step": "month"}, ["2018-03"]),
        ({"step": "1 year"}, ["2018"]),
        ({"step": "1 quarter", "start": 2018, "end": 2018}, ["2018-01", "2018-04", "2018-07", "2018-10"]),
        ({"step": "1 year", "start": "2017-07"}, ["2017-07"]),
        ({"step": "1 month", "start": "2018-01-31"}, ["2018-01-31", "2018-02-28"]),
        ({"step": "8 hours", "end": "2018-03-07"}, ["2018-03-07 08:00", "2018-03-07 16:00"]),
        ({"step": "7 hours", "end": "2018-03-07T20:00"}, ["2018-03-07 07:00", "2018-03-07 14:00"]),
        ({"step": "50 minutes", "end": "2018-03-07T10:00"}, ["2018-03-07 09:00", "2018-03-07 09:50"]),
        ({"step": "10 years"}, ["2018"]),
        ({"step": "1 decade"}, ["2010"]),
        ({"step": "3 months"}, ["2018-03"]),
        ({"step": "quarterly"}, ["2018-01"]),
        ({"end": 2060, "at_most": 3}, ["2000", "2050"]),
        ({"periods": 3, "start": 2016, "end": 2018}, ["2016", "2017", "2018"]),
        ({"periods": 2, "start": 2018, "end": 2018}, ["2018-01", "2018-07"]),
        ({"periods": 3}, ["2018-03-07", "2018-03-11", "2018-03-15"]),
        ({"periods": 1}, ["2018-03-07"]),
    ],
)
def test_periods_and_their_names(periods_of, time, names):
    assert periods_of(DATES, **time).names == names


@pytest.mark.parametrize(
    ("dates", "step"),
    [
        (DATES, "1 day"),
        (["2008", "2009", "2010"], "1 year"),
        (["2020-01", "2020-02", "2020-03"], "1 month"),
        (["1996-03-29T10:00:00", "2018-09-24T10:00:00"], "1 year"),
        (["2020-01-01T09:00:00", "2020-01-01T17:10:00"], "30 minutes"),
        ([str(year) for year in range(-400, 2000, 10)], "100 years"),
        (["2020-05-05"], "1 day"),
        (["2020-05-05T10:00:00", "2020-06-10T10:00:00"], "1 week"),
        (["2020-05-05T10:11:12"], "1 second"),
        (["2020-01-01", "2020-01-02", "2020-01-03", "2021-06-01"], "1 month"),
    ],
)
def test_the_step_fits_the_data(periods_of, dates, step):
    assert str(periods_of(dates).step) == step


def test_equal_periods_within_a_day_start_on_the_hour(periods_of):
    names = periods_of(["2020-01-01T12:11:07", "2020-01-01T15:40:00"], periods=3).names
    assert names == ["2020-01-01 12:00", "2020-01-01 13:20", "2020-01-01 14:40"]


def test_a_period_holds_its_start_and_not_its_end(periods_of):
    periods = periods_of(DATES, start=2017, end=2018, step="1 year")
    times = [
        "2016-12-31T23:59:59",
        "2017-01-01",
        "2018-01-01",
        "2018-12-31T23:59:59.999",
        "2019-01-01",
        "NaT",
    ]
    assert periods.index_of(np.array(times, "datetime64[ms]")).tolist() == [-1, 0, 1, 1, -1, -1]


@pytest.mark.parametrize(
    ("time", "message"),
    [
        ({"step": "1 second"}, r"(?s)limit is 100,000.*step: 1 hour"),
        ({"step": "0 days"}, "not a length of time"),
        ({"step": "1.5 days"}, "not a length of time"),
        ({"start": "soon"}, "not a date"),
        ({"start": 2019}, "ends before it starts"),
        ({"step": "1 day", "periods": 3}, "Keep one"),
        ({"periods": 10**9}, "too many"),
    ],
)
def test_mistakes_in_the_window(periods_of, time, message):
    with pytest.raises(InputError, match=message):
        periods_of(DATES, **time)


def test_a_window_that_misses_the_data_warns(periods_of):
    with pytest.warns(FigureWarning, match="2018-03-07 to 2018-03-19"):
        assert len(periods_of(DATES, start=2001, end=2002, step="1 year")) == 2


def test_time_without_dates_is_a_mistake(dataset_of):
    with pytest.raises(InputError, match="no dates"):
        dataset_of({"e.csv": "source,target / a,b"}, {"edges": "e.csv"}, time={"step": "1 day"})


@given(st.sampled_from(USUAL_STEPS), st.integers(-(10**14), 10**13), st.floats(0, 40))
def test_periods_tile_the_window(step, start, steps):
    start = np.datetime64(start, "ms")
    end = start + np.timedelta64(1 + int(steps * step.milliseconds), "ms")
    periods = Periods.stepping(start, end, step)
    assert periods.starts[0] == start
    assert periods.starts[-1] < end <= periods.ends[-1]
    assert (periods.starts[1:] == periods.ends[:-1]).all()
    assert len(set(periods.names)) == len(periods)


@given(st.text("0123456789 .-dayswekmonth", max_size=20))
def test_any_text_is_a_step_or_our_error(text):
    try:
        step = read_step(Spec({"step": text}), "step")
    except InputError:
        return
    assert isinstance(step, Step)
    assert read_step(Spec({"step": str(step)}), "step") == step
