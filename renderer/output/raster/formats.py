"""PNG, GIF, WebP and MP4 files from frames."""

from collections.abc import Iterable, Iterator, Sequence
from contextlib import closing
from pathlib import Path

from PIL import Image

from renderer.output.frames import period_frames, ticks
from renderer.output.options import Options, Progress
from renderer.output.raster import gif, mp4, webp
from renderer.output.raster.pictures import pictures
from renderer.output.raster.pool import in_order, worker_count
from renderer.output.raster.size import raster_size
from renderer.scene import Figure, Frame

_ANIMATIONS = {
    ".gif": (gif.write_gif, gif.TICKS_PER_SECOND, gif.LEAST_TICKS),
    ".webp": (webp.write_webp, webp.TICKS_PER_SECOND, webp.LEAST_TICKS),
    ".mp4": (mp4.write_mp4, mp4.TICKS_PER_SECOND, mp4.LEAST_TICKS),
}


def write_raster(figure: Figure, path: Path, suffix: str, options: Options, progress: Progress) -> None:
    if suffix == ".png":
        write_rasters(figure, period_frames(figure)[-1:], [path], suffix, options, progress)
        return
    count = len(figure.frames)
    size = raster_size(figure, options, suffix, count, moving=count > 1 or suffix == ".mp4")
    encode, per_second, least = _ANIMATIONS[suffix]
    with closing(pictures(figure, figure.frames, size)) as stream:
        encode(path, _counted(stream, count, progress), ticks(figure, options, per_second, least))


def write_rasters(
    figure: Figure,
    frames: Sequence[Frame],
    paths: Sequence[Path],
    suffix: str,
    options: Options,
    progress: Progress,
) -> None:
    """A file for each frame."""
    size = raster_size(figure, options, suffix, len(frames), moving=False)

    def save(job: tuple[Image.Image, Path]) -> None:
        picture, path = job
        if suffix == ".png":
            picture.save(path, "PNG", compress_level=4)
        else:
            _ANIMATIONS[suffix][0](path, [picture], [0])

    with closing(pictures(figure, frames, size)) as stream:
        jobs = zip(_counted(stream, len(frames), progress), paths, strict=True)
        list(in_order(save, jobs, worker_count(size.width * size.height)))


def _counted(stream: Iterable[Image.Image], total: int, progress: Progress) -> Iterator[Image.Image]:
    for done, picture in enumerate(stream, 1):
        yield picture
        progress(done, total)
