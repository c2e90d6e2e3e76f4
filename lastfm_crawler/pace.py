"""Time: the day, the waits, and the limit on requests."""

import time
from collections import deque
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from datetime import UTC, date, datetime

MOST_PER_SECOND = 5


@dataclass(frozen=True)
class Clock:
    today: Callable[[], date] = lambda: datetime.now(UTC).date()
    seconds: Callable[[], float] = time.monotonic
    sleep: Callable[[float], None] = time.sleep


class Pace:
    """Counts from when requests ended, so that the limit holds at the server however long they travel."""

    def __init__(self, per_second: int, clock: Clock) -> None:
        self.clock = clock
        self._ends: deque[float] = deque(maxlen=per_second)

    @contextmanager
    def turn(self) -> Iterator[None]:
        if len(self._ends) == self._ends.maxlen and (wait := self._ends[0] + 1 - self.clock.seconds()) > 0:
            self.clock.sleep(wait)
        try:
            yield
        finally:
            self._ends.append(self.clock.seconds())
