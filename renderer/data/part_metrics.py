"""The metrics of a dataset that holds only some of the nodes."""

from collections.abc import Callable
from dataclasses import dataclass, field, replace

from renderer.arrays import Floats, Ints
from renderer.data.metrics.catalogue import Metric, Metrics
from renderer.spec.section import Spec


@dataclass
class PartMetrics(Metrics):
    """The fields that `is_of_whole` picks have the values that the `kept` nodes have in the `whole`."""

    whole: Metrics
    kept: Ints
    is_of_whole: Callable[[str], bool] = field(default=lambda _: True)

    def __post_init__(self) -> None:
        super().__post_init__()
        self._cut: dict[str, Callable[[slice], Floats]] = {}

    def find(self, field: str, section: Spec, key: str) -> Metric:
        # A recommendation must agree with what explains it, which comes from the events that are kept.
        if not self.is_of_whole(field) or (metric := self.whole.find(field, section, key)).personal:
            return super().find(field, section, key)
        values = self._cut.setdefault(field, lambda which: metric.values(which)[:, self.kept])
        return replace(metric, values=values)
