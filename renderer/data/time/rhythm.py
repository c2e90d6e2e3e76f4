"""Steps that treat all of the data's dates alike."""

from collections.abc import Callable, Iterator

import numpy as np

from renderer.data.time.periods import Periods
from renderer.data.time.span import Span
from renderer.data.time.step import DAY, USUAL_STEPS, Step

_ROUND = tuple(digit * 10**power for power in range(15) for digit in (1, 2, 5))
_MULTIPLES = (1, 2, 3, 4, 5, 6, 8, 10, 12, 15, 20, 25, 30, 40, *_ROUND[5:])
_WEEKS = (1, 2, 4, 8, 13, 26, *(52 * count for count in _ROUND[:12]))
# Months hold 28 to 31 days, which misleads nobody, but 4 or 5 weeks.
_UNEVEN = 1.2


def fitting_step(span: Span, fits: Callable[[Step], bool]) -> Step:
    """The finest natural step that `fits`, is no finer than the data, and keeps to its rhythm."""
    steps = _usual_steps(span)
    # February and a late snapshot make a month's gap a little short or long.
    step = next((step for step in steps if step.milliseconds >= 0.9 * span.gap and fits(step)), steps[-1])
    if (rhythm := span.rhythm) and not _holds_whole_beats(step, rhythm):
        step = next(filter(fits, _multiples(rhythm, steps)), step)
    if span.readings is None or not _merges(span, step):
        return step
    # Where readings come at uneven times, a few empty periods are better than two readings in one.
    finer = [
        other
        for other in sorted({*steps, *filter(None, [rhythm])}, key=lambda other: -other.milliseconds)
        if span.gap / 5 <= other.milliseconds < step.milliseconds
        and (not rhythm or _holds_whole_beats(other, rhythm))
    ]
    return next((other for other in finer if fits(other) and not _merges(span, other)), step)


def chosen_start(span: Span, step: Step) -> np.datetime64:
    """A round date, unless the data keeps a rhythm that misses it."""
    start, rhythm = step.round_start(span.first), span.rhythm
    if (
        rhythm is None
        or (rhythm.count == 1 and rhythm.unit != "tick")
        or not _holds_whole_beats(step, rhythm)
    ):
        return start
    if step != rhythm and (rhythm.unit == "tick" or rhythm.milliseconds < DAY):
        return start
    # Figures dated at the ends of quarters belong to those quarters.
    if rhythm.unit == "month" and span.unit != "month" and step in USUAL_STEPS:
        return start
    # Fortnights start on the data's own weekday.
    grain = Step(1, "day") if rhythm.unit == "week" else rhythm
    own = span.first if rhythm.unit == "tick" else grain.floor(span.first)
    back = round(int((own - start).astype(np.int64)) / rhythm.milliseconds)
    return start if step in USUAL_STEPS and rhythm.after(own, -back) == start else own


def uneven_shares(span: Span, periods: Periods) -> tuple[int, int] | None:
    """The fewest and the most of the data's regular dates in a whole period, where those differ enough."""
    if (rhythm := span.rhythm) is None or _holds_whole_beats(periods.step, rhythm):
        return None
    beats = int((span.last - span.first).astype(np.int64)) // rhythm.milliseconds + 2
    is_regular = 3 <= beats <= 1_000_000 and span.gap >= 0.9 * rhythm.milliseconds
    if not is_regular or (span.readings is None and beats < 5):
        return None
    grid = rhythm.after(span.first, np.arange(beats + 1))
    counts = np.searchsorted(grid, periods.ends) - np.searchsorted(grid, periods.starts)
    counts = counts[(periods.starts > rhythm.after(span.first, -1)) & (periods.ends <= grid[-1])]
    if len(counts) and counts.max() > max(1, _UNEVEN * counts.min()):
        return int(counts.min()), int(counts.max())
    return None


def _usual_steps(span: Span) -> list[Step]:
    if span.unit == "tick":
        return [Step(count, "tick") for count in _ROUND]
    if span.zero is None:
        return list(USUAL_STEPS)
    days = [step for step in USUAL_STEPS if step.milliseconds <= DAY]
    return [*days, *(Step(count, "week") for count in _WEEKS)]


def _holds_whole_beats(step: Step | None, rhythm: Step) -> bool:
    if step is None:
        return False
    if step.unit in ("month", "year") and rhythm.unit not in ("month", "year"):
        return DAY % rhythm.milliseconds == 0
    return step.milliseconds % rhythm.milliseconds == 0


def _multiples(rhythm: Step, usual: list[Step]) -> Iterator[Step]:
    yield rhythm
    if rhythm.unit == "tick" or DAY % rhythm.milliseconds == 0:
        yield from (step for step in usual if _holds_whole_beats(step, rhythm))
    for times in _WEEKS if rhythm == Step(1, "week") else _MULTIPLES:
        count = rhythm.count * times
        if rhythm.unit != "month":
            yield Step(count, rhythm.unit)
        elif count % 12 == 0:
            yield Step(count // 12, "year")
        elif 12 % count == 0 or 12 % rhythm.count:
            yield Step(count, "month")


def _merges(span: Span, step: Step) -> bool:
    start, end = chosen_start(span, step), span.last + np.timedelta64(1, "ms")
    if len(span.readings) > int((end - start).astype(np.int64)) // step.milliseconds + 2:
        return True
    return not np.diff(Periods.stepping(start, end, step).index_of(span.readings)).all()
