"""What a file may ask for. All are far above real use; they stop a small file from filling the memory."""

from pathlib import Path

from renderer.data.read.paths import file_error
from renderer.data.read.sourced import Source

MOST_UNPACKED_BYTES = 2**30
# Real data shrinks less than fifty-fold; a small file is harmless whatever its ratio.
MOST_RATIO = 200
ALWAYS_ALLOWED_BYTES = 64 * 2**20
MOST_DEPTH = 100
MOST_CELLS = 100_000_000
MOST_COLUMNS = 20_000
MOST_IMPLIED_EDGES = 2_000_000
MOST_UNLISTED_VERTICES = 1_000_000


def check_unpacked_size(path: Path, size: int) -> None:
    most = min(MOST_UNPACKED_BYTES, max(ALWAYS_ALLOWED_BYTES, MOST_RATIO * path.stat().st_size))
    if size > most:
        raise file_error(
            path,
            f"it decompresses to more than {most // 2**20:,} MiB, the limit for a file of its size",
            "If it really is that large, store it as plain CSV or as Parquet, which are streamed.",
        )


def check_depth(depth: int, source: Source, line: int) -> None:
    if depth > MOST_DEPTH:
        raise source.error(f"it is nested more than {MOST_DEPTH} deep", "Flatten it.", line)


def check_grid(rows: int, columns: int, source: Source) -> None:
    if rows * columns > MOST_CELLS or columns > MOST_COLUMNS:
        raise source.error(
            f"it spans {rows:,} rows by {columns:,} columns",
            f"The limits are {MOST_CELLS:,} cells and {MOST_COLUMNS:,} columns. "
            "Remove stray cells, or store it as Parquet with a row for each value.",
        )
