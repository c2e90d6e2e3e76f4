"""Edge maps (Dörk, Carpendale and Williamson, 2011): likeness or time as place, and one node's links."""

import numpy as np
import polars as pl

from renderer.data.dataset import Dataset
from renderer.errors import Mistakes
from renderer.kinds.edge_map.colors import color_nodes, color_numbers
from renderer.kinds.edge_map.frames import build_frames
from renderer.kinds.edge_map.lettering import Lettering
from renderer.kinds.edge_map.network import build_network
from renderer.kinds.edge_map.page import build_page
from renderer.kinds.edge_map.picture import Painter
from renderer.kinds.edge_map.regions import keyword_facets
from renderer.kinds.edge_map.stage import Stage
from renderer.kinds.edge_map.words import description
from renderer.kinds.tables import with_metrics
from renderer.scene import Figure
from renderer.spec.section import Spec
from renderer.spec.theme import Theme

LONG_TERM = {"type": "out_degree"}


def check(spec: Spec, dataset: Dataset) -> None:
    layout, encodings = spec["layout"], spec["encodings"]
    mistakes = Mistakes()
    with mistakes.gather():
        if "of" in layout:
            dataset.vectors(layout, "of")
    with mistakes.gather():
        if encodings["size"]:
            dataset.check_numbers(encodings["size"])
    with mistakes.gather():
        if encodings["color"] and "field" in encodings["color"]:
            color_numbers(encodings["color"], dataset)
    with mistakes.gather():
        keyword_facets(spec, dataset)
    with mistakes.gather():
        _ = dataset.focus
    with mistakes.gather():
        _require_dates(layout, dataset.nodes)
    mistakes.raise_any()


def draw(spec: Spec, dataset: Dataset, theme: Theme) -> Figure:
    network = build_network(spec, dataset)
    _require_dates(spec["layout"], network.nodes)
    if network.values is not None and (unsized := int((~(network.values >= 0)).sum())):
        problem = f"the size is missing or negative for {unsized:,} of {network.size:,} nodes"
        spec["encodings"].warn("size", problem, "They get the smallest circle. An area cannot be negative.")
    painter = Painter(network, color_nodes(spec, dataset, theme, network), Lettering(network, theme), theme)
    stage = Stage(spec["layout"]["type"], spec, dataset, painter)
    return stage.sheet.figure(
        build_frames(spec, stage, painter),
        _table(dataset, stage, painter),
        description(spec, network),
        page=lambda: build_page(spec, dataset, stage, painter),
    )


def _require_dates(layout: Spec, nodes: pl.DataFrame) -> None:
    if layout["type"] == "timeline" and nodes["time"].is_null().all():
        remedy = "Name the nodes' column of dates or years with `data.nodes.time`, or use `similarity`."
        raise layout.error("type", "a timeline needs dates, and none of the nodes shown has one", remedy)


def _table(dataset: Dataset, stage: Stage, painter: Painter) -> pl.DataFrame:
    network, (x, y) = painter.network, np.round(stage.view.centres.T, 2)
    drawn = {"x": x, "y": y, "radius": stage.view.radii, "color": painter.coloring.fills}
    table = network.nodes.select("id", "label").hstack(pl.DataFrame(drawn))
    return with_metrics(table, {name: dataset.metric(name)[network.kept] for name in dataset.metric_names})
