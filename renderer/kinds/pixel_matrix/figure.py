"""Composes a pixel matrix."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial

import polars as pl

from renderer.data.dataset import Dataset
from renderer.furniture import Sheet
from renderer.furniture.room import Room, room_for
from renderer.furniture.sheet import NARROWEST
from renderer.kinds.pixel_matrix import captions
from renderer.kinds.pixel_matrix.axes import Axes
from renderer.kinds.pixel_matrix.counts import Order, count, tabulate
from renderer.kinds.pixel_matrix.fitting import Fit, Wish
from renderer.kinds.pixel_matrix.grid import Grid
from renderer.kinds.pixel_matrix.highlights import outline_focus, part_groups
from renderer.kinds.pixel_matrix.legend import Legend
from renderer.kinds.pixel_matrix.names import Lettering, draw_names
from renderer.kinds.pixel_matrix.noting import noted_glyphs
from renderer.kinds.pixel_matrix.orders import order_nodes
from renderer.kinds.pixel_matrix.page import make_page
from renderer.kinds.pixel_matrix.painting import paint
from renderer.kinds.pixel_matrix.plan import Plan
from renderer.kinds.pixel_matrix.plot import Plot
from renderer.kinds.pixel_matrix.selection import noted_pairs
from renderer.kinds.pixel_matrix.shading import Inks, levels_of
from renderer.language import say
from renderer.scene import Figure, Frame, Layer, Primitive
from renderer.spec.section import Spec
from renderer.spec.theme import Theme

MOST_FITTINGS = 5


def draw(spec: Spec, dataset: Dataset, theme: Theme, plan: Plan) -> Figure:
    whole = plan.counts()
    wish = Wish(spec, dataset, plan.design, whole.selection, plan.periods)

    def legend_of(fit: Fit) -> Legend:
        selection, is_own = fit.plot.selection, fit.periods is plan.periods
        counts = whole.only(selection) if is_own else count(dataset, selection, fit.periods, whole.is_matrix)
        return Legend.of(spec, dataset, theme, counts)

    plot = Plot.of(spec, dataset, Lettering(theme, theme.style["text_size"]), plan.design, whole.selection)
    fit = Fit(plot, plan.periods, plot.design.grid(plan.periods, *whole.selection.shape))
    fit, legend, room = _on_canvas(wish, fit, Legend.of(spec, dataset, theme, whole), legend_of)
    plot, periods, counts, inks = fit.plot, fit.periods, legend.counts, legend.inks

    width, height = plot.size(fit.grid, periods)
    title = say("pixel_title_matrix" if counts.is_matrix else "pixel_title_timelines")
    # A narrow plot lines up with the title and the legend.
    width = width if room else max(width, NARROWEST)
    sheet = Sheet(spec, theme, width, height, legend.keys(fit.grid), title, room=room)
    grid = fit.grid.at(*sheet.origin + plot.axes(fit.grid, periods).margins[:2])
    axes, order = plot.axes(grid, periods), order_nodes(spec["layout"]["order"], counts, dataset, spec)
    highlights = _highlights(plot, grid, order, inks)
    if counts.is_matrix and len(pairs := noted_pairs(spec, dataset)):
        highlights.append(noted_glyphs(plot, grid, order, pairs))
    layers = [
        paint(grid, counts, order, levels_of(counts.value, counts.extent, legend.gamma, inks), inks),
        Layer("highlights", highlights),
        Layer("axes", [*axes.marks, *_names(plot, axes, order)]),
    ]
    table = tabulate(counts, order, pl.Series(plot.ids))
    figure = sheet.figure([Frame(layers)], table, captions.describe(spec, dataset, counts))

    # Only now, since notes that find no room have the figure drawn again.
    wish.warn_of(fit)
    if not len(counts.value):
        key = "rows" if "rows" in spec["layout"] else "top"
        spec["layout"].warn(
            key, "the nodes drawn have no links to show", f"Raise `{key}` to draw more of them."
        )
    return replace(figure, page=partial(make_page, legend, replace(fit, grid=grid), room, sheet.pen))


def _on_canvas(
    wish: Wish, fit: Fit, legend: Legend, legend_of: Callable[[Fit], Legend]
) -> tuple[Fit, Legend, Room | None]:
    """The legend says what the plot leaves out, and the plot gets what the legend leaves: so by turns."""
    rows, columns = wish.selection.shape
    aspect = (columns + 4) / (rows + 2) if wish.design.is_matrix else None
    used: Room | None = None
    for attempt in range(MOST_FITTINGS):
        if (room := room_for(wish.spec, fit.plot.theme, legend.keys(fit.grid), aspect=aspect)) is None:
            break
        width, height = fit.plot.size(fit.grid, fit.periods)
        if used and width <= room.width and height <= room.height:
            if attempt > 1 or (room.width, room.height) == (used.width, used.height):
                break
        elif used and attempt > 1:
            room = replace(room, width=min(room.width, used.width), height=min(room.height, used.height))
        fit, used = wish.fit(room), room
        legend = legend_of(fit)
    return fit, legend, room


def _names(plot: Plot, axes: Axes, order: Order) -> list[Primitive]:
    return [
        mark
        for names, line in zip(axes.names, (order.rows, order.columns), strict=False)
        for mark in draw_names(names, line.nodes, plot.ids, plot.focused, plot.name_accent, plot.theme)
    ]


def _highlights(plot: Plot, grid: Grid, order: Order, inks: Inks) -> list[Primitive]:
    marks: list[Primitive] = []
    if plot.design.is_matrix and len(order.rows.breaks) + len(order.columns.breaks):
        marks.append(part_groups(grid, order, plot.line_color("muted", inks)))
    if plot.focused:
        marks.append(outline_focus(plot, grid, order, plot.line_color("accent", inks)))
    return marks
