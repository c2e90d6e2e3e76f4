"""What every drawing of one topic and one open ring has in common."""

from dataclasses import dataclass

from renderer.arrays import Floats
from renderer.kinds.solar_map.corpus import Facet
from renderer.kinds.solar_map.disc import Disc
from renderer.kinds.solar_map.inks import Inks
from renderer.kinds.solar_map.ring import Rings
from renderer.spec.section import Spec

# In pixels: the band of names round the open ring, a closed ring, and the space before one.
RIM = 21
CLOSED = 12
CLOSED_GAP = 5


def outer_radius(disc: Disc, rings: Rings, closed: int) -> float:
    return disc.radius + rings.depth + RIM + closed * (CLOSED + CLOSED_GAP) + 2


@dataclass(frozen=True, eq=False)
class Stage:
    """The open ring lies next to the disc, so that no line crosses the `closed` ones."""

    disc: Disc
    rings: Rings
    closed: list[Facet]
    centre: Floats
    inks: Inks
    contours: Spec | None

    @property
    def radius(self) -> float:
        return outer_radius(self.disc, self.rings, len(self.closed))
