"""The dot product of every pair of columns, added up over sparse matrices that come one after another."""

import os
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from typing import NamedTuple

import numpy as np
from scipy.sparse import csr_array

from renderer.arrays import Floats, Ints

_BAND, _MOST_THREADS = 128, 4
# Whole numbers below this are added up in half the memory, and sooner.
_SMALL = 2**31


class _Part(NamedTuple):
    """A matrix's `columns` and `values`, and for each of its entries, the stretch of its row up to it.

    Each of the `stretches` is a start and an end, with the entry's value and a 0 among the `factors`. They
    run from the last column to the first, and within one from the last row up. `firsts` bound each column's.
    """

    columns: Ints
    values: Floats
    stretches: Ints
    factors: Floats
    firsts: list[int]
    squares: Floats


class Products:
    """The lower half of the products, in bands of rows. If `is_binary`, every value counts as 1."""

    def __init__(self, size: int, is_binary: bool) -> None:
        self._is_binary, self._squares = is_binary, np.zeros(size)
        stops = [min(start + _BAND, size) for start in range(0, size, _BAND)]
        self._bands = [np.zeros((stop - number * _BAND, stop), np.int32) for number, stop in enumerate(stops)]

    def add(self, matrix: Callable[[int], csr_array], count: int) -> None:
        """Adds the products within each of so many matrices, whose rows have their columns in order."""
        threads = min(os.cpu_count() or 1, _MOST_THREADS)
        with ThreadPoolExecutor(threads) as pool:
            for first in range(0, count, threads):
                parts = list(
                    pool.map(lambda it: self._part(matrix(it)), range(count)[first : first + threads])
                )
                self._squares += sum(part.squares for part in parts)
                # No product is larger than the largest square.
                if self._squares.max(initial=0) >= _SMALL or any(it.values.dtype == float for it in parts):
                    for number, band in enumerate(self._bands):
                        self._bands[number] = band.astype(float, copy=False)
                    parts = [it._replace(values=it.values * 1.0, factors=it.factors * 1.0) for it in parts]
                list(pool.map(partial(self._add_to_band, parts), range(len(self._bands))))

    def _part(self, matrix: csr_array) -> _Part:
        values = np.ones(matrix.nnz, int) if self._is_binary else matrix.data
        values = values.astype(np.int32 if values.dtype.kind == "i" else float)
        places = csr_array(
            (np.arange(matrix.nnz, dtype=np.int32), matrix.indices, matrix.indptr), matrix.shape
        ).tocsc()
        stretches, factors = np.empty(2 * matrix.nnz, np.int32), np.zeros(2 * matrix.nnz, values.dtype)
        stretches[-2::-2], stretches[::-2] = matrix.indptr.take(places.indices), places.data + 1
        factors[-2::-2] = values.take(places.data)
        squares = np.bincount(matrix.indices, np.square(values, dtype=float), matrix.shape[1])
        firsts = (2 * (matrix.nnz - places.indptr.astype(np.int64))).tolist()
        return _Part(matrix.indices, values, stretches, factors, firsts, squares)

    def _add_to_band(self, parts: Sequence[_Part], number: int) -> None:
        """Each row gains the stretches that end in its column, each times the value there.

        SciPy's kernel takes them for the columns of a matrix, and so reads them where they lie, in under half
        the time of gathering them first. From the end of one to the start of the next is backwards, and so
        is an empty column.
        """
        from scipy.sparse._sparsetools import csc_matvec

        for column, sums in enumerate(self._bands[number], number * _BAND):
            for columns, values, stretches, factors, firsts, _ in parts:
                if (start := firsts[column + 1]) < (end := firsts[column]):
                    own = slice(start, end)
                    csc_matvec(
                        len(sums), end - start - 1, stretches[own], columns, values, factors[own], sums
                    )

    def similarities(self, count: int) -> Iterator[tuple[Ints, Ints, Floats]]:
        """Jaccard's if binary, or else cosines, in blocks that hold each row's `count` largest."""
        bands = self._bands
        squares = np.concatenate([np.zeros(0), *(band[:, -len(band) :].diagonal() for band in bands)])
        everyone, scales = np.arange(len(squares)), 1 / np.sqrt(np.where(squares > 0, squares, 1))
        for number, band in enumerate(bands):
            rows = slice(number * _BAND, band.shape[1])
            products = np.hstack([band, *(later[:, rows].T for later in bands[number + 1 :])], dtype=float)
            products[:, rows] += band[:, rows].T
            if self._is_binary:
                products /= np.maximum(squares[rows, None] + squares - products, 1)
            else:
                products *= scales[rows, None]
                products *= scales
            columns = _contenders(products, count + 1)
            yield everyone[rows], columns[None], products[:, columns]


def _contenders(values: Floats, count: int) -> Ints:
    """Columns that include each row's `count` largest and any that tie, found in two passes."""
    groups = min(8 * count, values.shape[1])
    starts = np.arange(groups) * values.shape[1] // groups
    floor = np.sort(np.maximum.reduceat(values, starts, axis=1), axis=1)[:, [max(groups - count, 0)]]
    return np.flatnonzero((values > np.maximum(floor - 1e-9, 0)).any(axis=0))
