"""The frames between two periods: labels glide, contours flow, wedges slide and keywords fade."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np

from renderer.color import from_oklab, to_oklab
from renderer.kinds.solar_map.disc_marks import contour_groups, contour_marks
from renderer.kinds.solar_map.picture import label_marks_of
from renderer.kinds.solar_map.ring_marks import Wedge, ring_marks, wedges_of
from renderer.kinds.solar_map.stage import Stage
from renderer.kinds.solar_map.subset import subset
from renderer.kinds.solar_map.titles import wedge_titles
from renderer.scene import Image, Layer, Primitive, Rects, Texts

# The share of a transition in which old text fades out, and at its end new text fades in.
KEYWORD_FADE, LABEL_FADE = 0.52, 0.8


def between(
    stage: Stage, period: int, before: Sequence[Layer], after: Sequence[Layer], times: Sequence[float]
) -> Iterator[list[Layer]]:
    """The layers at each of `times` in (0, 1) on the way to the next period, from the two's text layers."""
    old, new = (wedges_of(stage, stage.disc.clouds[p], stage.rings.periods[p]) for p in (period, period + 1))
    old_titles, new_titles = ([it for it in [wedge_titles(stage, side)] if it.texts] for side in (old, new))
    contours = _flowing(stage, period)
    labels = _gliding(label_marks_of(stage, period), label_marks_of(stage, period + 1))
    for time in times:
        share = time * time * (3 - 2 * time)
        going, coming = max(1 - time / KEYWORD_FADE, 0), max(1 - (1 - time) / KEYWORD_FADE, 0)
        rings = ring_marks(stage, _slid(old, new, share))
        rings += _faded(old_titles, going**2) + _faded(new_titles, coming**2)
        fading = [
            Layer(a.role, [*_faded(a.marks, going), *_faded(b.marks, coming)])
            for a, b in zip(before[:-1], after[:-1], strict=True)
        ]
        moved = [mark for group in labels for mark in group.at(time, share)]
        yield [contours(share), Layer("rings", rings), *fading, Layer("labels", moved)]


def _faded(marks: Sequence[Primitive], opacity: float) -> list[Primitive]:
    return [
        replace(mark, opacity=np.round(np.multiply(mark.opacity, opacity), 2).tolist())
        for mark in marks
        if opacity > 0.02 and not isinstance(mark, Image)
    ]


def _slid(old: list[Wedge], new: list[Wedge], share: float) -> list[Wedge]:
    """A wedge that stays turns the short way round; the others close up or open out where they are."""
    first, last = ({wedge.id: wedge for wedge in side if wedge.span} for side in (old, new))
    slid = []
    for id, wedge in (first | last).items():
        closed = replace(wedge, start=wedge.start + wedge.span / 2, span=0.0)
        a, b = first.get(id, closed), last.get(id, closed)
        turn = (b.start + b.span / 2 - a.start - a.span / 2 + np.pi) % (2 * np.pi) - np.pi
        span = a.span + (b.span - a.span) * share
        slid.append(replace(wedge, start=a.start + (a.span - span) / 2 + turn * share, span=span))
    return sorted(slid, key=lambda wedge: (wedge.id in first and wedge.id in last, -wedge.span))


def _flowing(stage: Stage, period: int) -> Callable[[float], Layer]:
    """Each entity's kernel moves with it, and passes its weight from its old cluster to its new."""
    old, new = stage.disc.clouds[period : period + 2]
    _, stays, arrives = np.intersect1d(old.snapshot.entities, new.snapshot.entities, return_indices=True)
    boxes, groups = np.vstack([old.boxes, new.boxes]), contour_groups(old, 3) + contour_groups(new, 3)

    def contours(share: float) -> Layer:
        leaving, coming = old.points.copy(), new.points.copy()
        leaving[stays] = coming[arrives] = old.points[stays] * (1 - share) + new.points[arrives] * share
        weight = np.repeat([1 - share, share], [len(leaving), len(coming)]) ** 0.7
        points = np.vstack([leaving, coming])
        return Layer("contours", contour_marks(stage, groups, points, boxes, weight, cell=8))

    return contours


@dataclass(frozen=True)
class _Labels:
    """Marks of one role: those that go, those that come, and those that stay as they are before and after."""

    gone: Sequence[Primitive]
    come: Sequence[Primitive]
    staying: tuple[Texts | Rects, Texts | Rects] | None = None

    def at(self, time: float, share: float) -> list[Primitive]:
        going, coming = max(1 - time / LABEL_FADE, 0) ** 1.5, max(1 - (1 - time) / LABEL_FADE, 0) ** 1.5
        marks = _faded(self.gone, going) + _faded(self.come, coming)
        if not self.staying:
            return marks
        first, last = self.staying
        blend = {
            name: getattr(first, name) * (1 - share) + getattr(last, name) * share
            for name in (("positions", "size") if isinstance(first, Texts) else ("boxes",))
        }
        fill = from_oklab(to_oklab(first.fill or []) * (1 - share) + to_oklab(last.fill or []) * share)
        return [*marks, replace(last, fill=fill, **blend)]


def _gliding(before: Sequence[Primitive], after: Sequence[Primitive]) -> list[_Labels]:
    groups = []
    for role in ("focus", "label", "note"):
        old, new = (next((mark for mark in side if mark.role == role), None) for side in (before, after))
        if role != "note" and isinstance(old, Texts | Rects) and isinstance(new, Texts | Rects):
            _, stays, arrives = np.intersect1d(old.data["id"], new.data["id"], return_indices=True)
            gone = subset(old, np.delete(np.arange(len(old.data["id"])), stays))
            come = subset(new, np.delete(np.arange(len(new.data["id"])), arrives))
            groups.append(_Labels([gone], [come], (subset(old, stays), subset(new, arrives))))
        else:
            groups.append(_Labels([old] if old else [], [new] if new else []))
    return groups
