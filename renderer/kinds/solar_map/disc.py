"""The tag cloud in the middle: each period's labels, chosen, sized, wrapped and placed in one disc."""

from bisect import bisect_left
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache

import numpy as np

from renderer.arrays import Floats, Ints
from renderer.cache import cached
from renderer.data.dataset import Dataset
from renderer.geometry.clustering import communities
from renderer.kinds.solar_map.clusters import MOST_CLUSTERS, Clusters, follow_clusters
from renderer.kinds.solar_map.crowd import Crowd, recoloured
from renderer.kinds.solar_map.edits import Edited, with_edits
from renderer.kinds.solar_map.gauge import EM, ROOMY, Gauge
from renderer.kinds.solar_map.placement import Segmentation, ground, place_labels, segment
from renderer.kinds.solar_map.snapshots import Series, Snapshot
from renderer.kit.font_size import font_sizes
from renderer.spec.section import Spec
from renderer.text.font import Font
from renderer.text.measure import boxes, widths, wrap

# The share of the disc that labels and the channels between clusters cover, and on the tightest canvas.
DISC_COVER, TIGHT_COVER = 0.58, 0.74
SMALLEST_RADIUS = 150
FOCUS_PADDING = np.array([12.0, 8.0])
LEAST_SIZE = 0.85
# A canvas names at least so many, and gives a wedge this much of the disc's edge.
FEWEST, WEDGE_ARC = 3, 9 * EM
# A canvas with no more labels than this is packed several times.
CROWDED, TRIES = 50, 5


@dataclass(frozen=True, eq=False)
class Cloud:
    """One period's labels. `boxes` are their widths and heights, and `points` are from the disc's centre."""

    crowd: Crowd
    texts: list[str]
    sizes: Floats
    boxes: Floats
    points: Floats

    @property
    def snapshot(self) -> Snapshot:
        return self.crowd.snapshot

    @property
    def clusters(self) -> Clusters:
        return self.crowd.clusters


@dataclass(frozen=True, eq=False)
class Disc:
    series: Series
    clouds: list[Cloud]
    radius: float
    segments: Ints
    focus: Ints
    gauge: Gauge
    # How many pieces the packing has broken off the clusters, in all periods.
    torn: int = 0


@dataclass(frozen=True, eq=False)
class Draft:
    """A topic before it is given a size. Edits name the `entities`."""

    spec: Spec
    series: Series
    focus: Ints
    font: Font
    entities: Dataset | None = None

    @cached_property
    def crowds(self) -> list[Crowd]:
        spec, snapshots = self.spec, self.series.snapshots
        found = [
            communities(g.size, g.source, g.target, g.weight, spec["layout"]["resolution"], spec["seed"])
            if g.size
            else np.zeros(0, np.int64)
            for g in (snapshot.graph for snapshot in snapshots)
        ]
        edited = (
            with_edits(spec, self.entities, snapshots, found)
            if self.entities
            else [Edited(community, {}, {}) for community in found]
        )
        return [
            Crowd(snapshot, clusters, np.arange(len(snapshot.entities)))
            for snapshot, clusters in zip(
                snapshots, follow_clusters(snapshots, edited, self.focus), strict=True
            )
        ]

    def grown(self) -> Disc:
        """As large as all the labels need."""
        clouds = self._clouds(self.crowds, ROOMY)
        room = max(np.sqrt(self._ground(clouds, ROOMY) / DISC_COVER / np.pi), SMALLEST_RADIUS)
        while (disc := self._placed(clouds, room, round(room + ROOMY.margin), ROOMY)) is None:
            room *= 1.08
        return disc

    def within(self, gauge: Gauge) -> Disc | None:
        """With as many labels as the gauge's radius holds, or None where that is too few."""
        count = self._capacity(gauge)
        found: list[Disc] = []
        while True:
            clouds = self._thinned(count, gauge)
            count = min(count, max(len(cloud.texts) for cloud in clouds))
            found += filter(None, [self._placed(clouds, gauge.radius - gauge.margin, gauge.radius, gauge)])
            # A name or two fewer is a fair price for whole clusters, in a disc small enough for it to show.
            is_good = found and (found[-1].torn <= len(clouds) // 2 or count > CROWDED // 2)
            if is_good or len(found) == 3 or count <= FEWEST:
                return min(found, key=lambda disc: disc.torn, default=None)
            count = max(int(0.93 * count), FEWEST)

    def sketch(self, gauge: Gauge) -> Disc:
        """Nearly what `within` will hold, with nothing placed: enough to draft a legend."""
        clouds = self._thinned(self._capacity(gauge), gauge)
        return Disc(self.series, clouds, gauge.radius, self._segmentation.timeline, self.focus, gauge)

    def holds_all(self, gauge: Gauge) -> bool:
        has_wedges = all(len(crowd.wedges) <= _most_wedges(gauge) for crowd in self.crowds)
        return has_wedges and self._holds(self._clouds(self.crowds, gauge), gauge, DISC_COVER)

    @cached_property
    def _segmentation(self) -> Segmentation:
        return segment(self.series.snapshots, self.spec["layout"].get("segments"))

    def _capacity(self, gauge: Gauge) -> int:
        counts = range(1, max(len(crowd.rows) for crowd in self.crowds) + 1)
        cover = gauge.between(TIGHT_COVER, DISC_COVER + 0.06)
        most = bisect_left(counts, True, key=lambda n: not self._holds(self._thinned(n, gauge), gauge, cover))
        return max(most, FEWEST)

    def _holds(self, clouds: list[Cloud], gauge: Gauge, cover: float) -> bool:
        return self._ground(clouds, gauge) <= cover * np.pi * (gauge.radius - gauge.margin) ** 2

    def _thinned(self, count: int, gauge: Gauge) -> list[Cloud]:
        crowds = [crowd.thinned(count, _most_wedges(gauge)) for crowd in self.crowds]
        return self._clouds(recoloured(crowds), gauge)

    def _clouds(self, crowds: list[Crowd], gauge: Gauge) -> list[Cloud]:
        clouds = []
        for crowd, sizes in zip(
            crowds, _sizes(self.spec["encodings"]["font_size"], crowds, gauge), strict=True
        ):
            labels = [self.series.topic.labels[entity] for entity in crowd.whole.entities[crowd.rows]]
            texts = [_wrapped(label, self.font, gauge.between(6.5, 8)) for label in labels]
            measured = boxes(texts, self.font, sizes).reshape(-1, 2)
            clouds.append(Cloud(crowd, texts, sizes, measured, np.zeros_like(measured)))
        return clouds

    def _padded(self, cloud: Cloud, gauge: Gauge) -> Floats:
        is_block = np.array(["\n" in text for text in cloud.texts], dtype=bool)[:, None]
        focused = np.isin(cloud.snapshot.entities, self.focus)[:, None]
        round_each = np.array([9.0, 4.0]) + np.array([3.0, 5.0]) * is_block
        return cloud.boxes + round_each * gauge.between(0.6, 1) + FOCUS_PADDING * focused

    def _ground(self, clouds: list[Cloud], gauge: Gauge) -> float:
        return max(
            ground(self._padded(cloud, gauge).prod(axis=1), cloud.clusters.community, gauge.channel)
            for cloud in clouds
        )

    def _placed(self, clouds: list[Cloud], room: float, radius: float, gauge: Gauge) -> Disc | None:
        # The metrics move nothing, so they stay out of the cache's key.
        bare = [(replace(c.crowd.whole, metrics={}), c.crowd.whole_clusters.community) for c in clouds]
        rows, padded = [c.crowd.rows for c in clouds], [self._padded(cloud, gauge) for cloud in clouds]
        levels, seed = self._segmentation.levels, self.spec["seed"]
        tries = TRIES if gauge.canvas and max(map(len, rows)) <= CROWDED else 1
        torn, *points = cached(
            place_labels, bare, rows, padded, levels, self.focus, room, gauge.channel, tries, seed
        )
        if not points:
            return None
        placed = [replace(cloud, points=each) for cloud, each in zip(clouds, points, strict=True)]
        return Disc(self.series, placed, radius, self._segmentation.timeline, self.focus, gauge, int(torn))


def _most_wedges(gauge: Gauge) -> int:
    return int(np.clip(2 * np.pi * gauge.radius / WEDGE_ARC, FEWEST, MOST_CLUSTERS + 1))


@lru_cache(maxsize=4096)
def _wrapped(label: str, font: Font, line_em: float) -> str:
    """Short labels stay on one line, and longer ones become blocks, which pack better than strips."""
    width = widths([label], font)[0]
    block = wrap([label], font, line_em if width < 15 else line_em + 2.5, most_lines=3)[0]
    leaves_an_orphan = width < line_em + 3 and min(widths(block.split("\n"), font)) < 1.6
    return label if leaves_an_orphan else block


def _sizes(section: Spec, crowds: list[Crowd], gauge: Gauge) -> list[Floats]:
    sizes = font_sizes(section, np.concatenate([crowd.values for crowd in crowds]), gauge.canvas)
    if gauge.canvas:
        # The canvas's range of sizes is for a map that fills it, and a small disc affords less.
        ratios = sizes / sizes.min(initial=np.inf)
        most = ratios.max(initial=1)
        sizes = EM * (1 + (ratios - 1) * min(1, gauge.between(0.3, 1) / max(most - 1, 1e-9)))
    elif not section.get("formula"):
        sizes = np.maximum(sizes, round(LEAST_SIZE * section["base"], 2))
    return np.split(sizes, np.cumsum([len(crowd.rows) for crowd in crowds])[:-1])
