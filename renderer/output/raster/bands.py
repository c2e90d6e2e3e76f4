"""A large still in bands from the top down, which are drawn side by side and need little memory."""

import io
from collections.abc import Callable, Generator
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from itertools import pairwise
from typing import TypeVar

import numpy as np
from PIL import Image
from PIL.PngImagePlugin import PngImageFile

from renderer.arrays import Ints
from renderer.output.raster.bounds import Window, window_of
from renderer.output.raster.boxes import box_stamps
from renderer.output.raster.pool import Rasterisers, in_order, worker_count
from renderer.output.raster.sheets import Shapes, Sheet, Stamped, sheets_of
from renderer.output.raster.size import Size
from renderer.output.raster.stamps import Stamp, text_stamps
from renderer.output.svg.drafts import raster_drafter
from renderer.scene import Figure, Frame, Rects

Result = TypeVar("Result")

BAND_PIXELS, _MOST_PIXELS = 4_000_000, 40_000_000
# Every band reads all the shapes again, and a byte of them costs about as much as this many pixels.
_PIXELS_PER_BYTE = 4
# Thin lines are drawn differently where they are cut off, so bands are drawn with rows to spare.
_OVERLAP = 4
_MOST_WORKERS = 4


def bands(
    figure: Figure, frame: Frame, size: Size, finish: Callable[[Image.Image, Window], Result]
) -> Generator[Result, None, None]:
    """What `finish` makes of each band, in its own thread. Close the generator to stop its workers.

    A band comes as resvg gives it, with the window that counts, and an alpha channel that does not.
    """
    [stack] = sheets_of([frame])
    shapes = [sheet for sheet in stack if isinstance(sheet, Shapes)]
    drafters = {sheet: raster_drafter(sheet.layers, size.scale) for sheet in shapes}
    windows = {sheet: np.array([window_of([layer], size) for layer in sheet.layers]) for sheet in shapes[1:]}
    pixels = np.clip(
        _PIXELS_PER_BYTE * len(drafters[shapes[0]]((0, 0, 1, 1))), BAND_PIXELS, _MOST_PIXELS
    ).item()
    count = min(-(-size.width * size.height // pixels), size.height)

    def stamps_of(mark: Stamped) -> tuple[list[Stamp], Ints]:
        """With the first row of each, and the row beyond its last."""
        found = box_stamps(mark, size) if isinstance(mark, Rects) else text_stamps(mark, size.scale)
        rows = [(top, top + (mask.height if mask else 0)) for _, (_, top), mask in found]
        return found, np.reshape(rows, (-1, 2)).T

    def rasterised(sheet: Shapes, window: Window) -> Image.Image:
        png = rasterisers.png(drafters[sheet](window), figure.background if sheet.lowest else None)
        (image := PngImageFile(io.BytesIO(png))).load()
        return image

    def stamps(sheet: Sheet, top: int, bottom: int) -> list[Stamp]:
        if not isinstance(sheet, Shapes):
            found, (starts, ends) = stamped[sheet].result()
            return [found[index] for index in np.flatnonzero((starts < bottom) & (ends > top))]
        near = windows[sheet][(windows[sheet][:, 1] < bottom) & (windows[sheet][:, 3] > top)]
        if not len(near):
            return []
        corner = int(near[:, 0].min()), max(top, int(near[:, 1].min()))
        image = rasterised(sheet, (*corner, int(near[:, 2].max()), min(bottom, int(near[:, 3].max()))))
        return [Stamp(image, corner, image)]

    def draw(rows: tuple[int, int]) -> Result:
        top, bottom = max(rows[0] - _OVERLAP, 0), min(rows[1] + _OVERLAP, size.height)
        band = rasterised(shapes[0], (0, top, size.width, bottom))
        for sheet in stack[1:]:
            for source, (x, y), mask in stamps(sheet, top, bottom):
                band.paste(source, (x, y - top), mask)
        return finish(band, (0, rows[0] - top, size.width, rows[1] - top))

    workers = min(worker_count(pixels), count, _MOST_WORKERS)
    count = min(count + -count % workers, size.height)
    cuts = pairwise(size.height * index // count for index in range(count + 1))
    with Rasterisers(workers) as rasterisers, ThreadPoolExecutor(1) as stamper:
        # The lettering is made while the first bands are drawn.
        stamped = {sheet: stamper.submit(stamps_of, sheet) for sheet in stack if isinstance(sheet, Stamped)}
        with closing(in_order(draw, cuts, workers + 1, wait=False)) as drawn:
            yield from drawn
