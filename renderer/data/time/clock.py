"""The moments at which metrics are taken: the periods' ends, or with no `time`, after everything."""

from collections.abc import Sequence
from functools import cached_property
from typing import Any

import numpy as np
import polars as pl

from renderer.data.tables.roles import counted
from renderer.data.time.periods import FOREVER, Periods
from renderer.data.time.step import MOMENT, Step
from renderer.data.time.window import Span, Window, span_of
from renderer.spec.section import Spec

_DAWN = np.array([-np.iinfo(np.int64).max]).astype(MOMENT)


class Clock:
    def __init__(
        self, spec: Spec, dated: Sequence[pl.LazyFrame], regular: bool, running_totals: bool
    ) -> None:
        """`dated` tables have a `time`. A series is `regular`, and a cumulative one `running_totals`."""
        self._dated, self._regular = dated, regular
        self.window: Window | None = None
        self.periods: Periods | None = None
        if (section := spec.get("time", False)) is False:
            return
        if self._span is None:
            if spec.stated("time"):
                raise spec.error(
                    "time",
                    "the data has no dates to divide into periods",
                    "Name the column of dates with `time:` in the events, series, edges or nodes.",
                )
            return
        self.window = Window(section, self._span)
        self.periods = self.window.periods
        chosen_for_user = not section.keys() & {"start", "step", "periods"}
        if running_totals and chosen_for_user and len(self.periods) > 2:
            first_dates = pl.concat(dated).filter(
                pl.col("time").dt.epoch("ms") < int(self.periods.ends[0].astype(int))
            )
            # A first period with one snapshot has nothing to compare with, so it would be blank.
            if first_dates.select(pl.col("time").n_unique()).collect().item() == 1:
                self.periods = Periods(self.periods.starts[1:], self.periods.ends[1:], self.periods.step)
        if self._span.undated:
            problem = f"no period holds the {counted(self._span.undated, 'row')} with no date"
            spec.warn(
                "time",
                problem,
                "They count in totals only. Fill in the dates, or leave them out with `where`.",
            )

    @property
    def ends(self) -> Any:
        return self.periods.ends if self.periods else FOREVER

    def ends_before(self, steps: int, over: Step | None) -> Any:
        """The ends, moved back by so many periods, or so many times `over`."""
        if over and self.periods:
            return over.after(self.periods.ends, -steps)
        if over and self._span:
            return over.after(np.array([self._span.last + np.timedelta64(1, "ms")]), -steps)
        if self.periods:
            return self.periods.ends_before(steps)
        return _DAWN if steps else FOREVER

    @cached_property
    def _span(self) -> Span | None:
        return span_of(pl.concat(self._dated), self._regular) if self._dated else None
