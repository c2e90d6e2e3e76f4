"""Composes a still map."""

from dataclasses import replace

import numpy as np
import polars as pl

from renderer.arrays import Floats, Ints
from renderer.data.dataset import Dataset
from renderer.geometry.overlap import bounds
from renderer.geometry.roads import crossed, roads
from renderer.kinds.furniture import Key, Sheet
from renderer.kinds.map.basemap import BaseMap
from renderer.kinds.map.close_up import (
    clipped,
    close_up,
    focus_key,
    focus_layers,
    focus_links,
    focus_neighbours,
    locator_key,
)
from renderer.kinds.map.heat import NO_BIN
from renderer.kinds.map.land import borders_layer, sea_layer
from renderer.kinds.map.legend import countries_key, size_keys, summary
from renderer.kinds.map.lettering import label_marks, names_layer, on_plate
from renderer.kinds.map.recommendation_marks import advice_key, advice_layer, side_panel
from renderer.kinds.map.still import Still, decide
from renderer.kinds.tables import with_metrics
from renderer.scene import Figure, Frame, Layer
from renderer.spec.section import Spec
from renderer.spec.theme import Theme


def draw(spec: Spec, dataset: Dataset, theme: Theme) -> Figure:
    still = decide(spec, dataset, theme)
    part = close_up(still.whole, still.focus)
    panel, (width, height) = side_panel(still.advice, dataset, part, theme), part.extent
    legend = _legend(spec, dataset, still, part)
    sheet = Sheet(spec, still.theme, width + panel.width, max(height, panel.height), legend, "Map")
    offset = sheet.origin - part.sea[:2]
    base = part.moved(offset)
    shown = base.in_view()
    layers = [
        *_ground(still, base, offset),
        *_lettering(still, base, shown),
        *panel.layers(base.sea[2], base.sea[1]),
    ]
    geography = base.geography(dataset, still.font_sizes, still.shading.fills, shown)
    figure = sheet.figure(
        [Frame(layers)], _table(dataset, still, base)[shown], summary("A map", base, shown), geography
    )
    return replace(figure, plot=base.sea)


def _legend(spec: Spec, dataset: Dataset, still: Still, part: BaseMap) -> list[Key]:
    sized_by = dataset.describe(spec["encodings"]["font_size"]["field"])
    return [
        *([locator_key(still.whole, part, still.shading.fills)] if len(still.focus) else []),
        *size_keys(sized_by, still.size_values, still.font_sizes),
        *([focus_key(still.theme)] if len(focus_neighbours(part, still.focus)) > len(still.focus) else []),
        *still.shading.keys,
        *([advice_key(still.advice)] if still.advice else []),
        countries_key(spec, part, "" if still.shading.heat else "Colours only tell them apart."),
        *([still.links.key(still.theme)] if still.links else []),
        *still.terrain.keys,
    ]


def _ground(still: Still, base: BaseMap, offset: Floats) -> list[Layer]:
    theme = still.theme
    layers = [
        sea_layer(base, theme),
        *still.shading.layers(base),
        *([still.links.layer(base, theme)] if still.links else []),
        borders_layer(base, theme, 2 if still.shading.heat else 1),
        *still.terrain.layers(offset),
        *focus_layers(base, still.focus, theme),
        *([advice_layer(still.advice, base, theme)] if still.advice else []),
    ]
    return clipped(layers, base) if len(still.focus) else layers


def _lettering(still: Still, base: BaseMap, shown: Ints) -> list[Layer]:
    theme, advice = still.theme, still.advice
    on_plates = [("blank", focus_neighbours(base, still.focus)), ("accent", still.focus)]
    on_plates += [("blank", advice.seen), ("accent", advice.picks)] if advice else []
    plates = {node: theme.colors[color] for color, nodes in on_plates for node in nodes.tolist()}
    inks, halo = still.shading.label_colors(theme)
    paper, is_plated = theme.colors["blank"], np.isin(shown, list(plates))
    source, target = np.hstack([focus_links(base, still.focus), *([advice.links] if advice else [])])
    is_crossed = crossed(
        bounds(base.centres[shown], base.labels.sizes[shown]),
        roads(base.centres[source], base.centres[target]),
    )
    plain, on_road, plated = shown[~is_plated & ~is_crossed], shown[~is_plated & is_crossed], shown[is_plated]
    groups = [
        (plain, [inks[node] for node in plain], halo),
        (on_road, [on_plate(paper, theme)] * len(on_road), paper),
        (plated, [on_plate(plates[node], theme) for node in plated], None),
    ]
    font = theme.fonts["label"]
    labels = [
        label_marks(base, nodes, still.font_sizes[nodes], font, ink, rim)
        for nodes, ink, rim in groups
        if len(nodes)
    ]
    return [names_layer(base, theme, *still.shading.name_colors(theme)), Layer("labels", labels)]


def _table(dataset: Dataset, still: Still, base: BaseMap) -> pl.DataFrame:
    table = base.places(dataset).with_columns(font_size=still.font_sizes)
    if still.shading.heat:
        table = table.with_columns(heat_bin=pl.Series(still.shading.bins).replace(NO_BIN, None))
    if still.advice:
        table = table.with_columns(still.advice.columns(base.ids))
    return with_metrics(
        table, {name: dataset.metric(name)[base.labels.nodes] for name in dataset.metric_names}
    )
