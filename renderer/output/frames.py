"""Which frames an output shows, and for how long."""

from itertools import accumulate

from renderer.output.options import Options
from renderer.scene import Figure, Frame


def period_frames(figure: Figure) -> list[Frame]:
    """The frames that are not transitions."""
    return [frame for frame in figure.frames if frame.period is not None] or [figure.frames[-1]]


def ticks(figure: Figure, options: Options, per_second: int, least: int = 1) -> list[int]:
    """Each frame's duration on a format's clock. Rounding carries forward, so the whole keeps its length."""
    durations, elapsed = [], 0
    for end in accumulate(options.seconds(frame.hold) for frame in figure.frames):
        durations.append(max(least, round(end * per_second) - elapsed))
        elapsed += durations[-1]
    return durations
