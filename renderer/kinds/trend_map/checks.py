"""The mistakes in a trend map's spec that show only beside its data."""

import numpy as np

from renderer.data.dataset import Dataset
from renderer.kinds.frame_limit import check_frame_count
from renderer.kinds.map.checks import check_fields
from renderer.kinds.map.countries import given_positions
from renderer.kinds.trend_map.trends import period_sizes, period_tops
from renderer.spec.section import Spec


def check(spec: Spec, dataset: Dataset) -> None:
    check_fields(spec, dataset)
    if dataset.periods is None:
        raise spec.error(
            "data", "a trend map needs dates", "Give `events` or a `series` with a `time` column."
        )
    check_frame_count(spec, len(dataset.periods), 3 if spec["encodings"]["transitions"] else 0)
    period_sizes(spec["encodings"]["font_size"], dataset, *period_tops(spec, dataset))
    if spec["layout"]["type"] == "given":
        given_positions(spec["layout"], dataset, np.arange(dataset.size))
