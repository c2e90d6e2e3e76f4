"""The mistakes in a map's spec that show only beside its data."""

import numpy as np

from renderer.data.dataset import Dataset
from renderer.errors import Mistakes
from renderer.kinds.font_size import font_sizes
from renderer.kinds.map.canonical_file import read_places
from renderer.kinds.map.countries import given_positions
from renderer.kinds.map.names import tags_of
from renderer.kinds.map.still import top_nodes
from renderer.spec.section import Spec


def check(spec: Spec, dataset: Dataset) -> None:
    check_fields(spec, dataset)
    layout, nodes = spec["layout"], top_nodes(spec, dataset)
    font_sizes(spec["encodings"]["font_size"], dataset.numbers(spec["encodings"]["font_size"])[nodes])
    if layout["type"] == "given":
        given_positions(layout, dataset, np.arange(dataset.size) if "canonical" in layout else nodes)


def check_fields(spec: Spec, dataset: Dataset) -> None:
    layout, encodings, mistakes = spec["layout"], spec["encodings"], Mistakes()
    fields = [(encodings.get(part), "field") for part in ("font_size", "heat", "recommendations")]
    fields += [(encodings.get("recommendations"), "seen"), (layout, "x"), (layout, "y")]
    for section, key in fields:
        if section and key in section:
            with mistakes.gather():
                dataset.check_numbers(section, key)
    for key in ("x", "y", "y_down"):
        if key in layout and layout["type"] != "given":
            mistakes.add(layout.mistake(key, "only the `given` layout takes positions", "Add `type: given`."))
    with mistakes.gather():
        if "countries" in layout:
            dataset.categories(layout, "countries")
    with mistakes.gather():
        tags_of(encodings["country_names"], dataset)
    with mistakes.gather():
        if "canonical" in layout and layout.path("canonical").exists():
            read_places(layout.path("canonical"))
        elif "canonical" in layout:
            layout.output_path("canonical")
    with mistakes.gather():
        _ = dataset.focus
    mistakes.raise_any()
