"""Draws a figure again, with less room for its plot, while its legend or its notes lack some."""

from collections.abc import Callable

from renderer.errors import InputError
from renderer.scene import Figure
from renderer.spec.section import Spec

MOST_DRAWINGS = 6


class NoRoomError(Exception):
    """`more` are the keys of a spec that would make the room, and `failure` the error if none does."""

    def __init__(self, more: Spec, failure: InputError) -> None:
        self.more, self.failure = more, failure


def refitted(spec: Spec, draw: Callable[[Spec], Figure]) -> Figure:
    for _ in range(MOST_DRAWINGS):
        try:
            return draw(spec)
        except NoRoomError as lack:
            spec, failure = spec.borrowing(lack.more, *lack.more), lack.failure
    raise failure
