"""Small specs drawn from files, and a way to read the picture back."""

import numpy as np
import pytest

from renderer import pipeline
from renderer.data.time.periods import Periods
from renderer.data.time.step import Step
from renderer.scene import Image, Texts
from renderer.spec.load import load_spec

# Ten days from a Wednesday. Weighted degrees: ann 16, bob 14, cy 6, dee 2.
LINKS = """source,target,time,weight
ann,bob,2024-01-03 09:00,1
ann,bob,2024-01-03 17:00,8
bob,ann,2024-01-05 12:00,3
cy,ann,2024-01-08 12:00,4
bob,cy,2024-01-12 12:00,1
dee,cy,2024-01-04 12:00,1
dee,bob,2024-01-12 12:00,1
"""


class Drawn:
    def __init__(self, figure):
        self.figure = figure
        self.rows = figure.table.rows()
        self.marks = [mark for layer in figure.frames[0].layers for mark in layer.marks]
        self.images = [mark for mark in self.marks if isinstance(mark, Image)]
        self.texts = [mark for mark in self.marks if isinstance(mark, Texts)]
        self.words = [text for mark in self.texts for text in mark.texts]

    def with_role(self, role):
        return [mark for mark in self.marks if mark.role == role]

    def names(self, axis="row"):
        """The ids along an axis, in reading order."""
        marks = [mark for mark in self.with_role("label") if mark.data["axis"][0] == axis]
        placed = [
            pair for mark in marks for pair in zip(mark.positions.tolist(), mark.data["id"], strict=True)
        ]
        return [name for _, name in sorted(placed)]

    def colors(self, panel=0):
        """A panel's picture, as `#rrggbb` for each canvas pixel."""
        image = self.images[panel]
        dot = round((image.box[2] - image.box[0]) / image.pixels.shape[1])
        rgb = (image.pixels[..., :3].astype(int) @ [65536, 256, 1]).repeat(dot, 0).repeat(dot, 1)
        values, which = np.unique(rgb, return_inverse=True)
        return np.array([f"#{value:06x}" for value in values])[which].reshape(rgb.shape)


@pytest.fixture
def draw(tmp_path):
    def draw(links=LINKS, nodes=None, directed=True, **keys):
        (tmp_path / "links.csv").write_text(links, encoding="utf-8")
        data = {"edges": {"path": str(tmp_path / "links.csv"), "directed": directed}}
        if nodes:
            (tmp_path / "nodes.csv").write_text(nodes, encoding="utf-8")
            data["nodes"] = str(tmp_path / "nodes.csv")
        spec = {"version": 1, "kind": "pixel_matrix", "data": data, **keys}
        return Drawn(pipeline.draw(load_spec(spec), []).figure)

    return draw


@pytest.fixture
def days():
    """Makes so many periods of a step, by default a day, from a date."""

    def days(start, count, step=(1, "day")):
        first = np.datetime64(start, "ms")
        return Periods.stepping(first, Step(*step).after(first, count), Step(*step))

    return days
