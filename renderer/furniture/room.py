"""Size flows inward: a canvas gives the furniture its room, and the plot gets what is left."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from renderer.canvas import Canvas
from renderer.errors import InputError
from renderer.furniture.heading import Heading
from renderer.furniture.legend import in_column, in_rows
from renderer.furniture.notes.margins import Notes
from renderer.furniture.panels import Grid, grids
from renderer.furniture.pen import Key, Pen
from renderer.furniture.refit import NoRoomError
from renderer.spec.canvas import canvas_of
from renderer.spec.section import Spec
from renderer.spec.theme import Theme

# In ems: the widths that a legend beside the plot may take, its distance from it, and a panel's heading.
ASIDE_WIDTHS, ASIDE_GAP, PANEL_BAND = (14, 17, 21, 26), 1.8, 2.0
# In sizes of the smallest text.
LEAST_SIDE = 7
# The shape that suits a plot which can take any.
EASY_ASPECT = 1.35
# The key under which a spec carries the pixels that a legend needs beyond its draft. No spec can state it.
ALLOWANCE = "legend allowance"


@dataclass(frozen=True)
class Room:
    """The most that a plot may take; with `panels`, each of them.

    Unless `canvas.is_fixed`, the sheet ends where the plot does. `aside` is the width of a legend that
    stands beside the plot, or 0.
    """

    width: int
    height: int
    canvas: Canvas
    pen: Pen
    aside: float
    grid: Grid

    @property
    def smallest_text(self) -> float:
        return self.canvas.smallest_text


def room_for(
    spec: Spec, theme: Theme, legend: Sequence[Key] = (), band_em: float = 0, aspect: float | None = None
) -> Room | None:
    """None without a canvas. `aspect` is the plot's width over its height, if it cannot take any shape.

    A legend that depends on the layout is given as a draft. Too small a one costs a second drawing.
    """
    if (canvas := canvas_of(spec)) is None:
        return None
    heading, keys = Heading.on(canvas, theme), legend if spec.get("legend", True) else ()
    pen, band = heading.pen, band_height(spec, heading.pen, band_em)
    height = canvas.height - heading.header(spec)[1] - heading.footer(spec, 0)[1] - heading.bottom_margin
    height -= spec.get(ALLOWANCE, 0)
    under = in_rows(keys, pen, 0, heading.gap(1.4))[1] if keys else 0
    spaces = {0.0: (pen.room, height - under)}
    for width in (ems * pen.em for ems in ASIDE_WIDTHS if keys and ems * pen.em <= 0.3 * pen.room):
        narrow = replace(pen, room=width, left=width)
        fits = all(key(narrow, 0, 0).width <= width + 0.5 for key in keys)
        if fits and in_column(keys, narrow, 0, 0)[1] <= height - (band if "panels" not in spec else 0):
            spaces[width] = (pen.room - width - ASIDE_GAP * pen.em, height)
    rooms = []
    for aside, space in spaces.items():
        for grid in grids(spec):
            width, tall = grid.cell(np.array(space), pen.em)
            tall -= Notes.of(spec).height(pen, max(math.floor(width), pen.em))
            rooms.append(Room(math.floor(width), math.floor(tall - band) - 1, canvas, pen, aside, grid))
    best = max(rooms, key=lambda room: (round(_worth(room, aspect)), room.aside))
    if min(best.width, best.height) < LEAST_SIDE * canvas.smallest_text:
        raise too_small(spec, "the title, the legend and the caption leave no room for the plot")
    return best


def long_legend(spec: Spec, pixels: float) -> NoRoomError:
    """For a legend that came out so much longer than its draft."""
    more = Spec({ALLOWANCE: spec.get(ALLOWANCE, 0) + pixels})
    return NoRoomError(more, too_small(spec, "the plot and its legend do not fit"))


def band_height(spec: Spec, pen: Pen, band_em: float) -> float:
    """A panel has only a heading where an animation has its clock."""
    return (min(band_em, PANEL_BAND) if "panels" in spec else band_em) * pen.em


def too_small(spec: Spec, problem: str, *remedies: str) -> InputError:
    """The error for a canvas on which nothing sensible fits. `remedies` are a kind's own."""
    general = ["choose a larger `canvas`", "lower its `smallest_text`"]
    general += ["ask for fewer `panels`"] * ("panels" in spec)
    general += ["set `legend: false`"] * spec.get("legend", True)
    remedy = ", or ".join([*remedies, *general])
    return spec.error("canvas", f"on this canvas, {problem}", f"{remedy[0].upper()}{remedy[1:]}.")


def _worth(room: Room, aspect: float | None) -> float:
    """The area that the plot can use. One that takes any shape still gains less from a long, thin room."""
    width, height = max(room.width, 0), max(room.height, 0)
    inscribed = min(width, height * (aspect or EASY_ASPECT)) ** 2 / (aspect or EASY_ASPECT)
    worth = inscribed if aspect else (width * height) ** 0.6 * inscribed**0.4
    # Where the height is free, a legend beneath costs less than it seems. An empty panel looks unfinished.
    return (
        worth
        * (0.85 if room.aside and not room.canvas.is_fixed else 1)
        * room.grid.count
        / room.grid.shape.prod()
    )
