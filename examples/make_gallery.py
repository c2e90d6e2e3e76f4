"""Draws the pictures that gallery.yaml lists: all of them, or those whose names start with an argument."""

import copy
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import yaml
from PIL import Image, ImageSequence

import renderer
from renderer.output.raster.gif import write_gif

HERE = Path(__file__).parent
LIST = yaml.safe_load((HERE / "gallery.yaml").read_text("utf-8"))
TILE_SCALE, GAP, WEBP_QUALITY = 1.5, 9, 50
HELD = 200  # A frame that lasts so many milliseconds is a period, not a step of a transition.

Keys = dict[str, Any]


def main(starts: list[str]) -> None:
    for name, picture in LIST["pictures"].items():
        if name.startswith(tuple(starts) or ""):
            target = HERE / "gallery" / name
            with tempfile.TemporaryDirectory() as folder:
                draw(picture, target, Path(folder))
            print(f"{target.stat().st_size // 1000:5} kB  {name}", flush=True)


def draw(picture: Keys, target: Path, folder: Path) -> None:
    options = ({"scale": TILE_SCALE} if "tiles" in picture else {}) | picture.get("output", {})
    path = folder / options.pop("path", "figure.gif" if target.suffix == ".gif" else "figure.png")
    files = (file for spec in specs_of(picture) for file in renderer.render(spec).save(path, **options))
    if target.suffix == ".gif":
        write_gif(target, *thinned(Image.open(next(files)), picture["every"]))
        return
    tiles = [Image.open(file).convert("RGB") for file in files]
    sheet = side_by_side(tiles, picture.get("columns", len(tiles)))
    if target.suffix == ".webp":
        sheet.save(target, quality=WEBP_QUALITY, method=6)
    else:
        # Our GIF's palette keeps the colours of small marks, which Pillow's loses.
        write_gif(folder / "palette.gif", [sheet], [0])
        Image.open(folder / "palette.gif").save(target, optimize=True)


def specs_of(picture: Keys) -> Iterator[Keys]:
    parent = {"extends": HERE.parent / "specs" / f"{picture['spec']}.yaml"}
    if "tiles" not in picture:
        yield changed(parent, picture.get("set", {}))
    for tile in picture.get("tiles", []):
        yield changed(parent, LIST["tile"], picture.get("set", {}), {"title": as_typed(tile)}, tile)


def changed(spec: Keys, *changes: Keys) -> Keys:
    spec = dict(spec)
    for path, value in (item for change in changes for item in change.items()):
        *parents, key = path.split(".")
        part = spec
        for parent in parents:
            part[parent] = part.get(parent) or {}
            part = part[parent]
        part[key] = copy.deepcopy(value)
    return spec


def as_typed(tile: Keys) -> str:
    """Without the key's section, for which a tile has no room."""
    short = {key.removeprefix("encodings.").removeprefix("theme."): value for key, value in tile.items()}
    return yaml.safe_dump(
        short, default_flow_style=True, sort_keys=False, allow_unicode=True, width=1000
    ).strip()[1:-1]


def side_by_side(tiles: list[Image.Image], columns: int) -> Image.Image:
    width, height = max(tile.width for tile in tiles) + GAP, max(tile.height for tile in tiles) + GAP
    rows = -(-len(tiles) // columns)
    sheet = Image.new("RGB", (columns * width - GAP, rows * height - GAP), "white")
    for number, tile in enumerate(tiles):
        sheet.paste(tile, (number % columns * width, number // columns * height))
    return sheet


def thinned(animation: Image.Image, every: int) -> tuple[list[Image.Image], list[int]]:
    """The frames that stay and their hundredths of a second, which still add up to the whole."""
    frames, ticks, step = [], [], 0
    for frame in ImageSequence.Iterator(animation):
        duration = frame.info["duration"]
        step = 0 if duration >= HELD else step + 1
        if step % every == 0:
            frames.append(frame.convert("RGB"))
            ticks.append(0)
        ticks[-1] += duration // 10
    return frames, ticks


if __name__ == "__main__":
    main(sys.argv[1:])
