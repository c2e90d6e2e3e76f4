"""The text of the labels, and a set of them in place."""

from dataclasses import dataclass
from functools import cached_property

from renderer.arrays import Bools, Floats, Ints
from renderer.kinds.edge_map.network import Network
from renderer.spec.theme import Theme
from renderer.text.measure import boxes, shorten, wrap

WIDEST_EM, LONGEST_LINE_EM = 11, 19


class Lettering:
    """Every node's label, wrapped and measured at a size of 1, plain and as the focus."""

    def __init__(self, network: Network, theme: Theme) -> None:
        self.font, self.strong_font = theme.fonts["label"], theme.fonts["strong"]
        self._labels = network.nodes["label"].to_list()
        self.texts = wrap(self._labels, self.font, WIDEST_EM, most_lines=3)
        self.boxes, self.strong_boxes = boxes(self.texts, self.font), boxes(self.texts, self.strong_font)

    @cached_property
    def lines(self) -> list[str]:
        """Each label on one line, for standing upright in a row."""
        return [shorten(" ".join(label.split()), self.font, LONGEST_LINE_EM) for label in self._labels]

    @cached_property
    def line_boxes(self) -> Floats:
        return boxes(self.lines, self.font)


@dataclass(frozen=True)
class Labels:
    """`inside` a label's circle or not; turned `upright` or not.

    Each of `leaders` is the x and y of three points from a circle to its label, or nan.
    """

    nodes: Ints
    positions: Floats
    sizes: Floats
    inside: Bools
    upright: Bools
    leaders: Floats
