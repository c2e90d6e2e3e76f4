"""A stream of frames as pictures. What frames share is rasterised once."""

import io
from collections import defaultdict
from collections.abc import Generator, Sequence
from contextlib import closing
from itertools import pairwise
from pathlib import Path

from PIL import Image
from PIL.PngImagePlugin import PngImageFile

from renderer.output.raster.pool import Rasterisers, in_order, worker_count
from renderer.output.raster.size import Size
from renderer.output.svg.drafts import raster_draft
from renderer.scene import Frame, Layer

# Layers that are rasterised together, and whether they are a frame's lowest, which lie on the background.
Sheet = tuple[tuple[Layer, ...], bool]
Cutout = tuple[Image.Image, tuple[int, int]]

# A sheet that goes unused for longer than this many frames is drawn again rather than kept.
_KEPT_FOR = 8


def still_png(frame: Frame, background: str, size: Size) -> bytes:
    with Rasterisers(1) as rasterisers:
        return rasterisers.png(*raster_draft(frame.layers, (size.width, size.height), size.scale), background)


def pictures(frames: Sequence[Frame], background: str, size: Size) -> Generator[Image.Image, None, None]:
    """Each frame as an RGB picture. Close the generator to stop its workers."""
    stacks = sheets_of(frames)
    jobs = [sheet for index in range(len(stacks)) for sheet in _new_sheets(stacks, index)]
    drafts = ((*raster_draft(layers, size[:2], size.scale), lowest) for layers, lowest in jobs)
    workers = min(worker_count(size.width * size.height), len(jobs))

    def draw(draft: tuple[str, list[Path], bool]) -> Cutout:
        svg, fonts, lowest = draft
        # `Image.open` would take our own large picture for a decompression bomb.
        image = PngImageFile(io.BytesIO(rasterisers.png(svg, fonts, background if lowest else None)))
        if lowest:
            return image.convert("RGB"), (0, 0)
        box = image.getbbox() or (0, 0, 1, 1)
        return image.crop(box), box[:2]

    with Rasterisers(workers) as rasterisers, closing(in_order(draw, drafts, workers + 1)) as cutouts:
        kept: dict[Sheet, Cutout] = {}
        for index, stack in enumerate(stacks):
            kept |= {sheet: next(cutouts) for sheet in _new_sheets(stacks, index)}
            picture = kept[stack[0]][0].copy()
            for image, corner in map(kept.__getitem__, stack[1:]):
                picture.paste(image, corner, image)
            coming = {sheet for later in stacks[index + 1 : index + 1 + _KEPT_FOR] for sheet in later}
            kept = {sheet: cutout for sheet, cutout in kept.items() if sheet in coming}
            yield picture


def sheets_of(frames: Sequence[Frame]) -> list[list[Sheet]]:
    """Each frame's layers, with those that always come together joined into one sheet."""
    above: dict[Layer | None, set[Layer | None]] = defaultdict(set)
    below: dict[Layer | None, set[Layer | None]] = defaultdict(set)
    drawn = [[layer for layer in frame.layers if layer.marks] for frame in frames]
    for layers in drawn:
        for lower, upper in pairwise([None, *layers, None]):
            above[lower].add(upper)
            below[upper].add(lower)
    stacks = []
    for layers in drawn:
        cuts = [
            i for i in range(1, len(layers)) if len(above[layers[i - 1]]) > 1 or len(below[layers[i]]) > 1
        ]
        stacks.append(
            [(tuple(layers[start:end]), start == 0) for start, end in pairwise([0, *cuts, len(layers)])]
        )
    return stacks


def _new_sheets(stacks: list[list[Sheet]], index: int) -> list[Sheet]:
    recent = {sheet for stack in stacks[max(0, index - _KEPT_FOR) : index] for sheet in stack}
    return [sheet for sheet in dict.fromkeys(stacks[index]) if sheet not in recent]
