"""Names for the array types in signatures."""

from typing import Any

from numpy.typing import NDArray

# The element type is for the reader: NumPy's own promotion is too fine for a checker to follow.
Floats = NDArray[Any]
Ints = NDArray[Any]
Bools = NDArray[Any]
Geometries = NDArray[Any]
