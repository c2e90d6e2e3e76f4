"""Adds the notes and captions to each frame in which they show."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np
import shapely

from renderer.arrays import Floats
from renderer.errors import suggest
from renderer.furniture.notes.margins import CAPTION_SIZE, Notes
from renderer.furniture.notes.occupancy import Occupancy
from renderer.furniture.notes.placing import AIR, WIDTHS, Spot, find_spot, leader, wrapped
from renderer.furniture.notes.targets import Targets
from renderer.furniture.pen import Pen
from renderer.geometry.path_data import line_data
from renderer.scene import Box, Frame, Layer, Note, Paths, Primitive, Rects, Texts
from renderer.text.measure import boxes

# In periods' usual holds of a second and a half: time to notice new words, and to read a letter.
NOTICING, READING = 1.0, 1 / 22
# In widths of a note's line.
CASING = 2.6


def annotated(frames: Sequence[Frame], notes: Notes, pen: Pen, region: Box, caption: Box) -> list[Frame]:
    """Notes stay inside `region`, and keep their places from period to period. Captions go in `caption`."""
    _check_periods(frames, notes)
    stops = [index for index, frame in enumerate(frames) if frame.period is not None] or [0]
    corners: dict[Texts, Floats] = {}
    targets = [Targets(frame, corners) for frame in frames]
    # A transition shows what the periods on both sides of it show.
    sides = [
        {frames[stops[min(place, len(stops) - 1)]].period for place in _either_side(stops, index)}
        for index in range(len(frames))
    ]
    shows = {
        note: [
            index for index, periods in enumerate(sides) if not note.periods or periods <= set(note.periods)
        ]
        for note in notes.items
        if note.ids
    }
    spots = _place(
        notes, {note: [i for i in shown if i in stops] for note, shown in shows.items()}, targets, pen, region
    )
    layers: dict[object, Layer] = {}
    result = []
    for index, frame in enumerate(frames):
        here = {note: spot for note, spot in spots.items() if index in shows[note]}
        added = [_note_layer(note, spot, here, targets[index], pen, layers) for note, spot in here.items()]
        texts = {notes.caption(period, pen, caption[2] - caption[0]) for period in sides[index]}
        if len(texts) == 1 and (text := texts.pop()):
            added.append(layers.setdefault(text, _caption_layer(text, pen, caption)))
        letters = sum(len(note.text) for note in notes.items if frame.period in note.periods)
        hold = max(frame.hold, round(NOTICING + READING * letters, 1)) if letters else frame.hold
        result.append(replace(frame, layers=[*frame.layers, *added], hold=hold))
    return result


def _either_side(stops: list[int], index: int) -> tuple[int, int]:
    return int(np.searchsorted(stops, index, "right")) - 1, int(np.searchsorted(stops, index))


def _check_periods(frames: Sequence[Frame], notes: Notes) -> None:
    periods = [frame.period for frame in frames if frame.period is not None]
    for note, section in zip(notes.items, notes.sections, strict=True):
        if note.periods and not periods:
            raise section.error(
                "period", "this figure is a single picture, with no periods", "Remove `period`."
            )
        for period in note.periods:
            if period not in periods:
                raise section.error(
                    "period", f"there is no period '{period}'", suggest(period, periods, "periods")
                )


def _place(
    notes: Notes, stops: dict[Note, list[int]], targets: list[Targets], pen: Pen, region: Box
) -> dict[Note, Spot]:
    occupancy, homeless = Occupancy(region, pen.em), []
    spots: dict[Note, Spot] = {}
    leaders: dict[Note, shapely.Geometry] = {}
    # The longest choose first, as they are the hardest to house.
    for note in sorted(stops, key=lambda note: -len(note.text)):
        found = {index: target for index in stops[note] if (target := targets[index].find(note.ids))}
        section = notes.sections[notes.items.index(note)]
        if not found:
            remedy = "Point at a node that it shows" + (" in that period." if note.periods else ".")
            if len(note.ids) == 2:
                remedy = "Only a pixel matrix has pairs: the row, then the column. Otherwise name one node."
            raise section.error("at", f"the figure does not show {' and '.join(map(repr, note.ids))}", remedy)
        last, target = found.popitem()
        rivals = [other for other in spots if set(stops[other]) & set(stops[note])]
        taken = [Rects(boxes=np.array([spots[o].box.buffer(0.7 * pen.em).bounds]), fill="") for o in rivals]
        grid = occupancy.of([*(mark for index in stops[note] for mark in targets[index].marks), *taken])
        others = [(spots[other].box, leaders[other]) for other in rivals]
        spot = find_spot(
            note.text, target, pen, occupancy, grid, shapely.STRtree(targets[last].words()), others
        )
        if spot and (notes.above or notes.below or not _is_far(spot, target, pen, region)):
            spots[note], leaders[note] = spot, leader(spot.box, target, pen.em)
        else:
            homeless.append((note, target.centroid.y < (region[1] + region[3]) / 2, section))
    if homeless:
        above, below = (
            _margin_for([note for note, is_high, _ in homeless if is_high == high], stops, pen, region)
            for high in (True, False)
        )
        raise notes.lacking(above, below, homeless[0][2])
    return spots


def _is_far(spot: Spot, target: shapely.Geometry, pen: Pen, region: Box) -> bool:
    """Whether a margin would be much nearer, as when a dense plot's only free corner is on its other side."""
    to_margin = min(target.centroid.y - region[1], region[3] - target.centroid.y)
    return spot.box.distance(target) > 2 * to_margin + 10 * pen.em


def _margin_for(notes: list[Note], stops: dict[Note, list[int]], pen: Pen, region: Box) -> float:
    """The ems of height in which those of these notes that show together stand in rows."""
    room, most = region[2] - region[0] - 2 * pen.em, 0.0
    sizes = {note: wrapped(note.text, pen, min(sorted(WIDTHS)[-2] * pen.em, room))[1] for note in notes}
    for stop in {stop for note in notes for stop in stops[note]}:
        widths, heights = np.transpose([sizes[note] for note in notes if stop in stops[note]])
        rows = np.ceil(len(widths) / max(1, room // (widths.max() + 2 * pen.em)))
        most = max(most, rows * (heights.max() / pen.em + 2 * AIR + 1))
    return most


def _note_layer(
    note: Note, spot: Spot, shown: dict[Note, Spot], targets: Targets, pen: Pen, made: dict[object, Layer]
) -> Layer:
    em, ink = pen.em, pen.theme.colors["ink"]
    left, top, _, bottom = spot.box.bounds
    lines = []
    if target := targets.find(note.ids):
        line = leader(spot.box, target, em)
        # The line passes beneath words.
        words = [word for word in targets.words(line) if word.intersects(line)]
        covered = shapely.union_all([*words, *(other.box for other in shown.values())]).buffer(0.08 * em)
        parts = [part for part in shapely.get_parts(line.difference(covered)) if part.length > 0.25 * em]
        ring = shapely.get_exterior_ring(target.buffer(0.15 * em, quad_segs=4))
        lines = line_data([shapely.get_coordinates(part) for part in [*parts, ring]])
    key = note, "".join(lines)
    if key not in made:
        data = {"id": [note.ids[0]]} if len(note.ids) == 1 else {}
        text = pen.write([spot.text], left, (top + bottom) / 2, color=ink)
        marks: list[Primitive] = [replace(text, role="note", data=data)]
        if lines:
            width, path = round(0.07 * em, 2), ["".join(lines)]
            # The paper's colour beneath it shows the line on ground that is as dark as the ink.
            paper = pen.theme.colors["background"]
            marks[:0] = [
                Paths(d=path, role="note-casing", stroke=paper, stroke_width=CASING * width),
                Paths(d=path, role="note-line", stroke=ink, stroke_width=width),
            ]
        made[key] = Layer("notes", marks)
    return made[key]


def _caption_layer(text: str, pen: Pen, box: Box) -> Layer:
    size = CAPTION_SIZE * pen.em
    middle = box[1] + boxes([text], pen.theme.fonts["text"], size)[0, 1] / 2
    mark = pen.write([text], box[0], middle, size=size, color=pen.theme.colors["ink"])
    return Layer("notes period-caption", [replace(mark, role="note")], furniture=True)
