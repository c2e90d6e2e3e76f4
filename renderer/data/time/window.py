"""From the spec's `time` and the dates in the data to periods."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
import polars as pl

from renderer.data.read.dates import parse_moment
from renderer.data.time.periods import Periods
from renderer.data.time.step import DAY, MOMENT, UNIT_LENGTHS, USUAL_STEPS, Step, read_step
from renderer.errors import Mistakes
from renderer.spec.section import Spec

MOST_PERIODS = 100_000
_INSTANT = np.timedelta64(1, "ms")


@dataclass(frozen=True)
class Span:
    """The dates that the data covers."""

    first: np.datetime64
    last: np.datetime64
    # The coarsest unit that states every date exactly.
    unit: str
    # The usual time from one date to the next, in milliseconds: finer periods would mostly be empty.
    gap: float
    undated: int

    def __str__(self) -> str:
        return " to ".join(str(moment.astype("datetime64[D]")) for moment in (self.first, self.last))


def span_of(rows: pl.LazyFrame, regular: bool = False) -> Span | None:
    """The span of a `time` column, or None if it is empty. `regular` says that rows share few dates."""
    time = pl.col("time").dt.epoch("ms")
    summary = rows.select(
        first=time.min(), last=time.max(), clock=(time % DAY).max(), undated=time.null_count()
    )
    first, last, clock, undated = summary.collect().row(0)
    if first is None:
        return None
    unit, gap = "second", 0.0
    if regular or clock == 0:
        dates = np.sort(rows.select(time.drop_nulls().unique()).collect().to_series().to_numpy())
        gap = float(np.median(np.diff(dates))) if len(dates) > 1 else 0.0
        dates = dates.astype(MOMENT)
        exact = (name for name in ("year", "month", "day") if (Step(1, name).floor(dates) == dates).all())
        unit = next(exact, unit)
    gap = max(gap, UNIT_LENGTHS[unit])
    return Span(np.datetime64(first, "ms"), np.datetime64(last, "ms"), unit, gap, undated)


class Window:
    """The stretch of time that a spec asks for, which can be cut into periods of any step."""

    def __init__(self, section: Spec, span: Span) -> None:
        self._section, self._span = section, span
        self._start = self._end = self._step = None
        mistakes = Mistakes()
        with mistakes.gather():
            self._start = self._moment("start")[0] if "start" in section else None
        with mistakes.gather():
            if "end" in section:
                moment, unit = self._moment("end")
                self._end = Step(1, unit).after(moment)
        with mistakes.gather():
            self._step = read_step(section, "step") if "step" in section else None
        if "step" in section and "periods" in section:
            mistakes.add(
                section.mistake("periods", "`step` already decides the periods", "Keep one of the two.")
            )
        mistakes.raise_any()

    @cached_property
    def periods(self) -> Periods:
        if "periods" in self._section:
            periods = self._equal_periods(self._section["periods"])
        else:
            periods = self.periods_of(
                self._step or self._fitting_step(self._section.get("at_most", MOST_PERIODS))
            )
        if periods.ends[-1] <= self._span.first or periods.starts[0] > self._span.last:
            self._section.warn(
                None,
                f"no row falls in this window: the data runs from {self._span}",
                "Change `start` or `end`.",
            )
        return periods

    def periods_of(self, step: Step) -> Periods:
        start, end = self._bounds(step)
        if (count := self._count(step)) > MOST_PERIODS:
            raise self._section.error(
                "step",
                f"a step of {step} gives about {count:,} periods, and the limit is {MOST_PERIODS:,}",
                f"Narrow the window or take a longer step: `step: {self._fitting_step(365)}` would fit.",
            )
        return Periods.stepping(start, end, step, cut=self._end is not None)

    def _moment(self, key: str) -> tuple[np.datetime64, str]:
        try:
            return parse_moment(self._section[key])
        except ValueError:
            problem = f"'{self._section[key]}' is not a date"
            raise self._section.error(key, problem, "Write it as 2018, 2018-03 or 2018-03-05.") from None

    def _bounds(self, step: Step) -> tuple[np.datetime64, np.datetime64]:
        # A stated step of days or more starts at the first row's unit, and any other on a round figure.
        round_ = step != self._step or step.milliseconds < DAY
        start = (
            (step.round_start if round_ or step.is_calendar else step.floor)(self._span.first)
            if self._start is None
            else self._start
        )
        end = self._span.last + _INSTANT if self._end is None else self._end
        if end <= start:
            raise self._section.error(
                "start" if self._end is None else "end",
                "the window ends before it starts",
                f"Change `start` or `end`. The data runs from {self._span}.",
            )
        return start, end

    def _count(self, step: Step) -> int:
        start, end = self._bounds(step)
        estimate = -(-int((end - start).astype(np.int64)) // step.milliseconds)
        return estimate if estimate > 10_000 else len(Periods.stepping(start, end, step))

    def _fitting_step(self, most: int) -> Step:
        # February and a late snapshot make a month's gap a little short or long.
        coarse_enough = (step for step in USUAL_STEPS if step.milliseconds >= 0.9 * self._span.gap)
        return next((step for step in coarse_enough if self._count(step) <= most), USUAL_STEPS[-1])

    def _equal_periods(self, count: int) -> Periods:
        span = self._span
        lasts = (span.last - span.first).astype(np.int64)
        spanned = (name for name in ("day", "hour", "minute") if lasts >= UNIT_LENGTHS[name])
        unit = Step(1, next(spanned, "second") if span.unit == "second" else span.unit)
        start, end = self._bounds(unit)
        if self._end is None:
            end = unit.after(unit.floor(span.last))
        length = int((end - start).astype(np.int64))
        if count > (most := max(1, min(MOST_PERIODS, length // 1000))):
            raise self._section.error(
                "periods", f"{count:,} periods are too many", f"Ask for {most:,} at most."
            )
        for name in reversed(UNIT_LENGTHS):
            step = Step(round(length / count / UNIT_LENGTHS[name]), name)
            # Three periods in 13 days are better named by their days than as steps of 104 hours.
            natural = step.milliseconds < DAY or UNIT_LENGTHS[name] >= DAY
            if step.count and natural and step.after(start, count) == end:
                return Periods.stepping(start, end, step)
        bounds = start + np.array([length * index // count for index in range(count + 1)], "timedelta64[ms]")
        return Periods(bounds[:-1], bounds[1:])
