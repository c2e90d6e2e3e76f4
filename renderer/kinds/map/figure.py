"""Composes a still map."""

from dataclasses import replace

import numpy as np
import polars as pl

from renderer.arrays import Floats, Ints
from renderer.data.dataset import Dataset
from renderer.kinds.font_size import font_sizes
from renderer.kinds.furniture import Sheet
from renderer.kinds.map.basemap import BaseMap, build_base_map, measure_labels
from renderer.kinds.map.close_up import close_up, clipped, focus_layers, focus_neighbours, locator_key
from renderer.kinds.map.heat import NO_BIN
from renderer.kinds.map.land import borders_layer, sea_layer
from renderer.kinds.map.legend import countries_key, size_keys, summary
from renderer.kinds.map.lettering import label_marks, names_layer
from renderer.kinds.map.links import choose_links
from renderer.kinds.map.recommendations import Advice, advise
from renderer.kinds.map.recommendation_marks import advice_key, advice_layer, side_panel, with_room
from renderer.kinds.map.shading import Shading, shade
from renderer.kinds.map.terrain import survey_terrain
from renderer.kinds.tables import with_metrics
from renderer.scene import Figure, Frame, Layer
from renderer.spec.section import Spec
from renderer.spec.theme import Theme


def draw(spec: Spec, dataset: Dataset, theme: Theme) -> Figure:
    layout, encodings = spec["layout"], spec["encodings"]
    nodes = dataset.top(layout.get("top") or None, dataset.metric("long_term"))
    values = dataset.numbers(encodings["font_size"])[nodes]
    sizes = font_sizes(encodings["font_size"], values)
    advice = advise(encodings.get("recommendations"), dataset, nodes)
    labels = with_room(measure_labels(dataset, nodes, theme.fonts["label"], sizes), advice)
    has_heat = bool(encodings.get("heat"))
    whole = build_base_map(spec, dataset, labels, theme.fonts["region"], "canonical" in layout, has_heat)

    shading = shade(encodings.get("heat"), dataset, whole, theme)
    links, terrain = choose_links(spec, whole), survey_terrain(whole, theme)
    focus = np.searchsorted(nodes, dataset.focus)
    base = close_up(whole, focus)
    legend = [
        *([locator_key(whole, base, shading.fills)] if len(focus) else []),
        *size_keys(dataset.describe(encodings["font_size"]["field"]), values, sizes),
        *shading.keys,
        *([advice_key(advice)] if advice else []),
        countries_key(spec, base, "" if has_heat else "Colours only tell them apart."),
        *([links.key(theme)] if links else []),
        *terrain.keys,
    ]
    panel = side_panel(advice, dataset, base, theme)
    width, height = base.extent
    sheet = Sheet(spec, theme, width + panel.width, max(height, panel.height), legend, "Map")
    offset = sheet.origin - base.sea[:2]
    base = base.moved(offset)

    shown = base.in_view()
    on_roads = advice is not None or len(focus) > 0 or (links is not None and links.are_roads)
    layers = [
        sea_layer(base, theme),
        *shading.layers(base),
        *([links.layer(base, theme)] if links else []),
        borders_layer(base, theme, 1.6 if has_heat else 1),
        *terrain.layers(offset),
        *focus_layers(base, focus, theme),
        *([advice_layer(advice, base, theme)] if advice else []),
    ]
    framed = np.concatenate(
        [focus_neighbours(base, focus), advice.marked if advice else np.zeros(0, np.int64)]
    )
    lettering = [
        names_layer(base, theme, *shading.name_colors(theme)),
        Layer(
            "labels",
            [
                label_marks(
                    base,
                    shown,
                    sizes[shown],
                    theme.fonts["label"],
                    *shading.label_colors(theme, shown, framed, on_roads),
                )
            ],
        ),
    ]
    layers = [
        *(clipped(layers, base) if len(focus) else layers),
        *lettering,
        *panel.layers(base.sea[2], base.sea[1]),
    ]
    table = _table(dataset, base, sizes, shading, advice)[shown]
    figure = sheet.figure(
        [Frame(layers)],
        table,
        summary("A map", base, shown),
        base.geography(dataset, sizes, shading.fills, shown),
    )
    return replace(figure, plot=base.sea)


def _table(
    dataset: Dataset, base: BaseMap, sizes: Floats, shading: Shading, advice: Advice | None
) -> pl.DataFrame:
    table = base.places(dataset).with_columns(font_size=sizes)
    if shading.heat:
        table = table.with_columns(heat_bin=pl.Series(shading.bins).replace(NO_BIN, None))
    if advice:
        table = table.with_columns(advice.columns(base.ids))
    return with_metrics(
        table, {name: dataset.metric(name)[base.labels.nodes] for name in dataset.metric_names}
    )
