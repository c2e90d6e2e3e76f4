"""Which nodes are drawn."""

import numpy as np

from renderer.arrays import Floats, Ints
from renderer.data.dataset import Dataset
from renderer.kinds.furniture import short_number
from renderer.spec.section import Spec


def weighted_degree(dataset: Dataset) -> Floats:
    """In plus out, inside the window of time if there is one."""
    if dataset.links_have_time:
        return dataset.timed_degree()
    links = dataset.links()
    weight = links["weight"].to_numpy()
    return sum(np.bincount(links[end].to_numpy(), weight, dataset.size) for end in ("source", "target"))


def choose_nodes(spec: Spec, dataset: Dataset, degree: Floats) -> Ints:
    """The nodes to draw, most active first."""
    layout = spec["layout"]
    if not (degree > 0).any():
        section = spec["time"] if spec.stated("time") else spec["data"]
        raise section.error(
            None,
            "there are no links to draw",
            "Check the data's `where` filters, and `time.start` and `time.end`.",
        )
    is_eligible = (degree > 0) & (degree >= layout.get("minimum", 0))
    if not is_eligible.any():
        raise layout.error(
            "minimum",
            f"no node has {short_number(layout['minimum'])} interactions",
            f"The most active has {short_number(degree.max())}: lower `minimum`.",
        )
    score = dataset.metric("long_term") if ranks_by_metric(spec) else degree
    chosen = dataset.top(layout.get("top"), is_eligible.astype(float), score)
    chosen = chosen[is_eligible[chosen] | np.isin(chosen, dataset.focus)]
    return chosen[np.argsort(-degree[chosen], kind="stable")]


def ranks_by_metric(spec: Spec) -> bool:
    return "long_term" in spec["metrics"] and spec["metrics"].stated("long_term")
