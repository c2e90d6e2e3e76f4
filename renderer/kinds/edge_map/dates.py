"""Dates as a reader writes them, and round dates to mark a span with."""

import numpy as np

from renderer.arrays import Floats

MONTHS = ("Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec")
UNITS = {"Y": "year", "M": "month", "D": "day", "h": "hour", "m": "minute", "s": "second"}
# From long to short.
STEPS = [
    *((count * 10**power, "Y") for power in range(5, -1, -1) for count in (5, 1)),
    *((count, "M") for count in (6, 3, 1)),
    *((count, "D") for count in (7, 1)),
    *((count, "h") for count in (6, 1)),
    *((count, unit) for unit in "ms" for count in (15, 5, 1)),
]


def precision(times: Floats) -> str:
    """The longest unit of which all the times are whole numbers."""
    known = times[~np.isnat(times)]
    return next((unit for unit in UNITS if (known.astype(f"datetime64[{unit}]") == known).all()), "s")


def spell(time: np.datetime64, unit: str) -> str:
    """`384 BCE`, `Mar 2018`, `5 Mar 2018`, `5 Mar 2018, 14:30`."""
    date, clock = str(time.astype("datetime64[s]")).split("T")
    number, month, day = (int(part) for part in date.rsplit("-", 2))
    year = f"{-number} BCE" if number < 0 else f"{max(number, 1)} CE" if number < 1000 else str(number)
    if unit in "YM":
        return year if unit == "Y" else f"{MONTHS[month - 1]} {year}"
    at = "" if unit == "D" else f", {clock if unit == 's' else clock[:5]}"
    return f"{day} {MONTHS[month - 1]} {year}{at}"


def spell_tick(time: np.datetime64, unit: str) -> str:
    """Among ticks that are hours apart or less, only midnight carries its date."""
    if unit in "YMD" or time == time.astype("datetime64[D]"):
        return spell(time, unit if unit in "YM" else "D")
    return spell(time, unit).split(", ")[1]


def round_times(
    first: np.datetime64, last: np.datetime64, finest: str, most: int
) -> list[tuple[Floats, str]]:
    """For ever shorter steps, the round times in a span and the step in words, up to `most` times."""
    levels = []
    for count, unit in STEPS:
        if list(UNITS).index(unit) > list(UNITS).index(finest):
            break
        low, high = (int(time.astype(f"datetime64[{unit}]").astype(np.int64)) for time in (first, last))
        if (high - low) / count > most:
            break
        # NumPy counts from 1970, which began on a Thursday.
        phase = {"Y": 1970, "D": 3}.get(unit, 0)
        ticks = np.arange(low - (low + phase) % count, high + 1, count).astype(f"datetime64[{unit}]")
        levels.append((ticks[ticks >= first], f"{count:,} {UNITS[unit]}s" if count > 1 else UNITS[unit]))
    return levels
