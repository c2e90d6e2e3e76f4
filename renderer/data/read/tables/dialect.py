"""How a delimited file is written: its separator, its quotes and its comments."""

import csv
import io
import re
from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from itertools import islice

from renderer.data.read.names import SOURCE_NAMES, find_name, usual_name
from renderer.data.read.tables.header import SAMPLE_ROWS, Row, is_value, stated_names
from renderer.spec.section import Spec

BLANKS = " "
COMMENT_MARKS = ("#", "%", "```")
# In order of trust: commas and bars are also common inside values.
_SEPARATORS = ("\t", ";", ",", "|")
_SEPARATOR_NAMES = {
    "tab": "\t",
    "\\t": "\t",
    "space": BLANKS,
    "whitespace": BLANKS,
    "comma": ",",
    "semicolon": ";",
}

_NETWORKX_EDGE = re.compile(r"[^\s,;]+ \S+ \{.*\}$")
SEPARATOR_LINE = re.compile(r'"?sep=(.)"?[,;\t]*(?:\n|$)', re.I)

csv.field_size_limit(2**30)


@dataclass(frozen=True)
class Dialect:
    separator: str
    quote: str | None = '"'
    width: int = 0
    """The usual number of cells in a row."""

    def records(self, lines: Iterable[str], strict: bool = False) -> Iterator[list[str]]:
        if self.separator == BLANKS:
            lines = (line.replace("\t", " ").strip(" \n") + "\n" for line in lines)
        return csv.reader(
            lines,
            delimiter=self.separator,
            quotechar=self.quote,
            quoting=csv.QUOTE_MINIMAL if self.quote else csv.QUOTE_NONE,
            skipinitialspace=True,
            strict=strict,
        )

    def rows(self, text: str, first_line: int, doubtful: list[int]) -> Iterator[Row]:
        """Every row but the comments. Those with the shape of a row are noted in `doubtful`."""
        number, start = first_line - 1, 0

        def lines() -> Iterator[str]:
            nonlocal number, start
            for line in io.StringIO(text):
                number += 1
                if not start and self.is_comment(line.rstrip("\n")):
                    if self.separator != BLANKS and self.width > 1 and self.fits(line):
                        doubtful.append(number)
                    continue
                start = start or number
                yield line

        for cells in self.records(lines()):
            yield Row(cells, start, number)
            start = 0

    def is_comment(self, line: str) -> bool:
        """A row may begin with a hashtag, so a comment needs a space after its mark or another shape."""
        if not line.startswith(COMMENT_MARKS):
            return False
        if re.match(r"[#%]+(?: |$)|```|%%|##|#!", line):
            return True
        return not self.fits(line) or (
            self.separator == "," and ", " in line and self.quote not in list(line)
        )

    def fits(self, line: str) -> bool:
        return len(next(self.records([line]), [])) == self.width


def find_dialect(start: str, options: Spec, file_format: str) -> Dialect:
    """The dialect that the options state or the start of the text shows."""
    quote = _stated_quote(options)
    declared = SEPARATOR_LINE.match(start)
    lines = start.split("\n")[options.get("header", 2 if declared else 1) - 1 :]
    lines = [line + "\n" for line in lines if line.strip()]
    lines = [line for line in lines if not line.startswith(COMMENT_MARKS)] or lines
    stated = _stated_separator(options) or (declared[1] if declared else None)
    if stated and stated == quote:
        raise options.error("separator", "the separator is also the quote", "Change one of them.")
    if stated:
        return _measured(Dialect(stated, quote), lines)[0]
    candidates = [
        _measured(Dialect(separator, quote), lines) for separator in _SEPARATORS if separator != quote
    ]
    best, split, regular = max(candidates, key=lambda candidate: candidate[1:])
    usual = "\t" if file_format == "tsv" else ","
    spaced, _, spaced_regular = _measured(Dialect(BLANKS, quote), lines)
    if _is_one_column(lines, best if best.separator == usual else None, options):
        return Dialect(usual, quote, 1)
    if (split < 0.5 and file_format == "edgelist") or all(map(_NETWORKX_EDGE.match, lines)):
        return spaced
    if (spaced_regular > max(split, 0.7) or (split < 0.5 < spaced_regular)) and _is_spaced(
        spaced, lines, options
    ):
        return spaced
    return best if regular else Dialect(usual, quote, 1)


def _measured(dialect: Dialect, lines: list[str]) -> tuple[Dialect, float, float]:
    """The dialect with its width, the share of rows that it splits, and the share that have that width."""
    widths = Counter(len(cells) for cells in islice(dialect.records(lines), SAMPLE_ROWS))
    count = widths.total() or 1
    del widths[0], widths[1]
    width = max(widths, key=lambda width: (widths[width], width), default=1)
    return replace(dialect, width=width), widths.total() / count, widths[width] / count


def _is_one_column(lines: list[str], usual: Dialect | None, options: Spec) -> bool:
    """Whether the first line is the name of the only column, whatever marks its values may hold."""
    first = lines[0].strip() if lines else ""
    if any(separator in first for separator in _SEPARATORS):
        return False
    if any(find_name(name, [first]) for name in stated_names(options)):
        return True
    return usual is None and first.casefold() in ("id", "name", "label")


def _is_spaced(dialect: Dialect, lines: list[str], options: Spec) -> bool:
    """Whether spaces part the cells, and not just the words of one column."""
    rows = list(islice(dialect.records(lines), SAMPLE_ROWS))
    words = Counter(cell for cells in rows for cell in cells)
    known = usual_name([*SOURCE_NAMES, "id", "node", *stated_names(options)], list(words))
    numeric = any(is_value(cell) for cell in rows[-1])
    return bool(known or numeric or "columns" in options or words.most_common(1)[0][1] > 1)


def _stated_separator(options: Spec) -> str | None:
    if "separator" not in options:
        return None
    stated = options["separator"]
    separator = _SEPARATOR_NAMES.get(stated, stated)
    if len(separator) != 1 or separator in "\r\n":
        raise options.error("separator", f"'{stated}' is not one character", "Give one, or `tab` or `space`.")
    return separator


def _stated_quote(options: Spec) -> str | None:
    quote = options.get("quote", '"')
    if quote in ("", "none", False):
        return None
    if len(quote) != 1 or not quote.isascii() or quote.isspace():
        raise options.error("quote", f"'{quote}' can't be a quote", "Give one character, or `none`.")
    return quote
