"""The legend entries that every map has."""

import numpy as np

from renderer.arrays import Floats, Ints
from renderer.data.dataset import Dataset
from renderer.kinds.furniture import Key, note_key, short_number, type_size_key
from renderer.kinds.map.basemap import BaseMap
from renderer.spec.section import Spec


def heading(dataset: Dataset, section: Spec) -> str:
    words = dataset.describe(section["field"])
    return words[:1].upper() + words[1:]


def size_keys(title: str, values: Floats, font_sizes: Floats, in_words: bool = False) -> list[Key]:
    """The smallest label, the largest and one between, each as its value set at its own size."""
    known = np.isfinite(values)
    values, font_sizes = values[known], font_sizes[known]
    if not len(values) or np.ptp(font_sizes) == 0:
        return []
    between = np.abs(font_sizes - (font_sizes.min() + font_sizes.max()) / 2).argmin()
    samples = {short_number(values[i]): font_sizes[i] for i in (values.argmin(), between, values.argmax())}
    if in_words:
        samples = {"least": font_sizes[values.argmin()], "most": font_sizes[values.argmax()]}
    return [type_size_key(f"Label size: {title}", list(samples.values()), list(samples))]


def countries_key(spec: Spec, base: BaseMap, on_colors: str) -> Key:
    layout = spec["layout"]
    groups = f"Groups by {layout['countries']}" if "countries" in layout else "Closely linked groups"
    named = f", named after {base.names.origin}" if base.names.origin and len(base.names.shown) else ""
    return note_key("Countries", f"{groups}{named}. {on_colors}".strip(), 26)


def summary(opening: str, base: BaseMap, shown: Ints) -> str:
    """The figure in a sentence or two, for those who cannot see it."""
    counts = np.bincount(base.country[shown])
    largest = [base.names.of[index] for index in np.argsort(-counts, kind="stable")[:3] if counts[index]]
    places, countries = len(shown), np.count_nonzero(counts)
    return (
        f"{opening} with {places:,} place{'s' * (places != 1)} in {countries:,} "
        f"{'country' if countries == 1 else 'countries'}. Largest: {'; '.join(largest)}."
    )
