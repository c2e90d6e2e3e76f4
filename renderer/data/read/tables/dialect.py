"""How a delimited file is written: its separator, its quotes and its comments."""

import csv
import io
import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from renderer.data.read.tables.header import Row

BLANKS = " "
COMMENT_MARKS = ("#", "%", "```")

csv.field_size_limit(2**30)


@dataclass(frozen=True)
class Dialect:
    separator: str
    quote: str | None = '"'
    width: int = 0
    """The usual number of cells in a row."""
    escape: str | None = None

    def records(self, lines: Iterable[str], strict: bool = False) -> Iterator[list[str]]:
        if self.separator == BLANKS:
            lines = (line.replace("\t", " ").strip(" \n") + "\n" for line in lines)
        return csv.reader(
            lines,
            delimiter=self.separator,
            quotechar=self.quote,
            quoting=csv.QUOTE_MINIMAL if self.quote else csv.QUOTE_NONE,
            escapechar=self.escape,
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
