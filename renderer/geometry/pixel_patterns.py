"""Paths that fold a line into a rectangle: figure 4 of Stein, Wegener and Schlieder (2010)."""

from collections.abc import Iterator

import numpy as np

from renderer.arrays import Ints

PATTERNS = ("rows", "rows_snake", "columns", "columns_snake", "diagonal", "diagonal_snake", "hilbert", "z")


def fold(pattern: str, rows: int, columns: int) -> Ints:
    """Every cell of the rectangle once, as `row * columns + column`, along a path from the top left."""
    if pattern == "hilbert":
        return _hilbert(rows, columns)
    row, column = np.divmod(np.arange(rows * columns), columns)
    if pattern == "z":
        return np.argsort(2 * _spread_bits(row) + _spread_bits(column))
    direction = pattern.removesuffix("_snake")
    lane, along = {"rows": (row, column), "columns": (column, row), "diagonal": (row + column, row)}[
        direction
    ]
    if pattern != direction:
        along = np.where(lane % 2, -along, along)
    return np.lexsort((along, lane))


def _spread_bits(numbers: Ints) -> Ints:
    """Bit k moves to bit 2k, which leaves room to interleave another number."""
    bits = np.arange(max(1, int(numbers.max()).bit_length()))
    return (((numbers[:, None] >> bits) & 1) << (2 * bits)).sum(axis=1)


def _hilbert(rows: int, columns: int) -> Ints:
    """Jakub Červený's generalisation of Hilbert's curve to any rectangle; points are `column + row * 1j`."""
    # Ending along an odd side when the other is even would take a diagonal step.
    across = columns >= rows if rows % 2 == columns % 2 else columns % 2 == 0
    if max(rows, columns) > 2 * min(rows, columns):
        across = columns > rows
    sides = (complex(columns), rows * 1j) if across else (rows * 1j, complex(columns))
    points = np.fromiter(_walk(0j, *sides), complex, rows * columns)
    return (points.imag * columns + points.real).astype(np.int64)


def _walk(start: complex, forward: complex, sideways: complex) -> Iterator[complex]:
    """Fills the rectangle with these two sides, ending at the far end of `forward`."""
    length, breadth = round(abs(forward)), round(abs(sideways))
    ahead, aside = forward / length, sideways / breadth
    if breadth == 1 or length == 1:
        step = ahead if breadth == 1 else aside
        yield from (start + step * index for index in range(length * breadth))
    elif 2 * length > 3 * breadth:
        half = ahead * _even_half(length)
        yield from _walk(start, half, sideways)
        yield from _walk(start + half, forward - half, sideways)
    else:
        half, rise = ahead * (length // 2), aside * _even_half(breadth)
        yield from _walk(start, rise, half)
        yield from _walk(start + rise, forward, sideways - rise)
        yield from _walk(start + forward - ahead + rise - aside, -rise, half - forward)


def _even_half(length: int) -> int:
    half = length // 2
    return half + 1 if half % 2 and length > 2 else half
