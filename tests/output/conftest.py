"""Small scenes whose every pixel can be worked out by eye."""

import numpy as np
import polars as pl
import pytest

from renderer.scene import Figure, Frame, Layer, Rects, Texts
from renderer.text.font import Font


def _figure(*marks, frames=None, size=(200, 100), **rest):
    rest = {"title": "Title", "description": "What it shows", "table": pl.DataFrame({"id": ["a"]})} | rest
    frames = frames or [Frame([Layer("marks", marks)])]
    return Figure(
        width=size[0], height=size[1], plot=(0, 0, *size), background="#ffffff", frames=frames, **rest
    )


def _labels(texts, font=Font(), **style):  # noqa: B008
    style = {"size": 20, "fill": "#000000", "role": "label", "data": {"id": texts}} | style
    style.setdefault("positions", np.array([[300, 30 + 50 * row] for row in range(len(texts))]))
    return Texts(texts=texts, font=font, **style)


def _box(box, color):
    return Layer("box", [Rects(boxes=np.array([box]), fill=color)])


@pytest.fixture
def scene():
    return _figure


@pytest.fixture
def labels():
    return _labels


@pytest.fixture
def film():
    """A grey base, a square at (30, 30) that is red, green, then blue, and a black bar over it."""

    def make(periods=("2001", None, "2002")):
        base, bar = _box((0, 0, 100, 100), "#808080"), _box((0, 50, 200, 70), "#000000")
        frames = [
            Frame([base, _box((10, 10, 90, 90), color), bar], period, 1 if period else 0.2)
            for period, color in zip(periods, ["#ff0000", "#00a000", "#0000ff"] * len(periods), strict=False)
        ]
        return _figure(frames=frames)

    return make
