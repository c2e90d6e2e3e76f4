"""The page round a plot: title and subtitle above it, the legend beside or below, and the caption last."""

import math
from collections.abc import Callable, Sequence
from dataclasses import replace

import numpy as np
import polars as pl

from renderer.arrays import Floats
from renderer.furniture.heading import Heading
from renderer.furniture.legend import in_column, in_rows
from renderer.furniture.notes.margins import Notes
from renderer.furniture.panels import Grid, grids, side_by_side
from renderer.furniture.pen import Key
from renderer.furniture.room import EASY_ASPECT, Room, band_height, long_legend, too_small
from renderer.scene import Box, Figure, Frame, Geography, Layer, Page
from renderer.spec.section import Spec
from renderer.spec.theme import Theme

NARROWEST = 560


class Sheet:
    """Lays out the furniture for a plot of a given size, which must fit its `room` if there is a canvas.

    The plot's top left corner is at `origin`. `band_em` keeps a strip of that many ems, `band`, free above
    the plot, for a date or a timeline. `title` names the file for screen readers where the spec gives none.
    With `panels`, plot and band are those of the first, and `figure` repeats them.
    """

    def __init__(
        self,
        spec: Spec,
        theme: Theme,
        plot_width: float,
        plot_height: float,
        legend: Sequence[Key] = (),
        title: str = "",
        band_em: float = 0,
        room: Room | None = None,
    ) -> None:
        self._spec, self._theme, self._room, self._fallback_title = spec, theme, room, title
        self.has_panels = "panels" in spec
        keys, plot = legend if spec.get("legend", True) else (), np.array([plot_width, plot_height])
        grid, heading, cell_width = _on_canvas(room, theme) if room else _grown(spec, theme, plot)
        self.pen, margin = heading.pen, heading.margin
        em, band, aside = self.pen.em, band_height(spec, self.pen, band_em), room.aside if room else 0
        header, top = heading.header(spec)

        is_fixed, notes = room and room.canvas.is_fixed, Notes.of(spec)
        caption = notes.caption_height(self.pen, cell_width)
        over, under = band + caption + notes.above * em, notes.below * em
        cell = np.array([cell_width, over + (room.height if room and is_fixed else plot_height) + under])
        spare, self._offsets = cell - [plot_width, over + plot_height + under], grid.offsets(cell, em)
        foot, corner = top + grid.whole(cell, em)[1], np.array([margin, top], float)
        if self.has_panels:
            # Panels stay close together, and the whole grid is centred.
            spare[0] *= not caption
            corner, cell, spare = (
                corner + spare * grid.shape / 2,
                cell - spare,
                np.array([cell_width - plot_width - spare[0], 0]),
            )
            self._offsets = grid.offsets(cell, em)
        (x, y), (right, bottom) = corner.tolist(), (corner + cell).tolist()
        self.band: Box = (x, y, right if self.has_panels else margin + self.pen.room, y + band)
        self._caption: Box = (x, y + band, x + cell_width, y + band + caption)
        self._open: Box = (x, y + band + caption, right, bottom)
        left, plot_top = round(x + spare[0] / 2), math.ceil(y + over + spare[1] / 2)
        self.origin = np.array([left, plot_top], dtype=float)
        self.plot: Box = (left, plot_top, left + plot_width, plot_top + plot_height)
        foot = max(foot, self.plot[3])

        if aside:
            column, column_top = replace(self.pen, room=aside), top
            column_top += band + 0.8 * em if band and not self.has_panels else 0
            drawn, legend_foot = in_column(keys, column, margin + self.pen.room - aside, column_top)
        else:
            drawn, legend_foot = in_rows(keys, self.pen, margin, foot + (heading.gap(1.4) if keys else 0))
        footer, foot = heading.footer(spec, max(foot, legend_foot))
        self.width = room.canvas.width if room else self.pen.room + 2 * margin
        self.height = room.canvas.height if room and is_fixed else math.ceil(foot + heading.bottom_margin)
        if room:
            if plot_width > room.width + 1 or plot_height > room.height + 1:
                raise too_small(spec, "the plot does not fit")
            # The bottom margin takes up a legend that came out a little longer than its draft.
            if (excess := foot + heading.bottom_margin - room.canvas.height) > heading.bottom_margin / 2:
                raise long_legend(spec, math.ceil(excess))
            self.height = min(self.height, room.canvas.height)
        parts = [("header", header), *(("legend", key) for key in drawn), ("footer", footer)]
        self.layers = [Layer(role, marks, furniture=True) for role, marks in parts if marks]

    def figure(
        self,
        frames: Sequence[Frame],
        table: pl.DataFrame,
        description: str,
        geography: Geography | None = None,
        page: Callable[[], Page] | None = None,
    ) -> Figure:
        """The figure of these frames, with the furniture on each."""
        spec, plot, notes = self._spec, self.plot, Notes.of(self._spec)
        if notes.items:
            from renderer.furniture.notes.annotate import annotated

            frames = annotated(frames, notes, self.pen, self._open, self._caption)
        if self.has_panels:
            frames, page = [side_by_side(spec, frames, self._offsets)], None
            right, bottom = (plot[2:] + self._offsets.max(axis=0)).tolist()
            plot = (plot[0], self.band[1], right, bottom)
            if "period" in table.columns:
                table = table.filter(pl.col("period").is_in([layer.panel for layer in frames[0].layers]))
        return Figure(
            width=self.width,
            height=self.height,
            plot=plot,
            background=self._theme.colors["background"],
            title=spec.get("title") or self._fallback_title,
            subtitle=spec.get("subtitle") or "",
            caption=spec.get("caption") or "",
            description=spec.get("description") or description,
            frames=[replace(frame, layers=[*frame.layers, *self.layers]) for frame in frames],
            table=table,
            geography=geography,
            page=page,
            notes=notes.items,
            canvas=self._room.canvas if self._room else None,
        )


def _on_canvas(room: Room, theme: Theme) -> tuple[Grid, Heading, float]:
    return room.grid, Heading.on(room.canvas, theme), room.width


def _grown(spec: Spec, theme: Theme, plot: Floats) -> tuple[Grid, Heading, float]:
    """With no canvas, the sheet is as wide as its plots."""

    def misfit(grid: Grid) -> float:
        width, height = np.maximum(plot, 1) * grid.shape
        return abs(math.log(width / height / EASY_ASPECT)) + 3 * math.log(grid.shape.prod() / grid.count)

    grid = min(grids(spec), key=misfit)
    # The gutters grow with the type, which grows with the sheet.
    em = Heading.growing(theme, plot[0] * grid.columns).pen.em
    heading = Heading.growing(theme, math.ceil(max(grid.whole(plot, 1.1 * em)[0], NARROWEST)))
    return grid, heading, grid.cell(np.array([heading.pen.room, 0]), heading.pen.em)[0]
