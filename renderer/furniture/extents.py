"""Where a scene's text lies."""

import numpy as np

from renderer.arrays import Floats
from renderer.scene import Texts
from renderer.text.measure import boxes

_ANCHORS = {"start": 0.0, "middle": 0.5, "end": 1.0}
_ACROSS, _DOWN = np.array([0, 1, 1, 0]), np.array([-0.5j, -0.5j, 0.5j, 0.5j])


def text_corners(mark: Texts, inset: float = 0.0) -> Floats:
    """The four corners of each block, as turned. `inset` takes that many ems off its top and its bottom."""
    sizes = np.asarray(mark.size, float).reshape(-1, 1)
    extent = boxes(mark.texts, mark.font, sizes) - sizes * [0, 2 * inset]
    anchors = [mark.anchor] if isinstance(mark.anchor, str) else mark.anchor
    pivot = np.array([_ANCHORS[anchor] for anchor in anchors])[:, None]
    corners = (_ACROSS - pivot) * extent[:, :1] + _DOWN * extent[:, 1:]
    corners *= np.exp(1j * np.radians(np.asarray(mark.angle, float))).reshape(-1, 1)
    return corners.view(float).reshape(-1, 4, 2) + np.reshape(mark.positions, (-1, 1, 2))
