"""The command's flags."""

import argparse
import os
from collections.abc import Sequence
from pathlib import Path
from typing import NoReturn

from lastfm_crawler.errors import UsageError
from lastfm_crawler.pace import MOST_PER_SECOND
from lastfm_crawler.transport import ADDRESS


class _Parser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        """The message quotes the words typed, among which the key may be."""
        raise UsageError(f"{message}\n  See render-lastfm --help.")


def parse_arguments(words: Sequence[str] | None) -> argparse.Namespace:
    parser = _Parser(
        prog="render-lastfm",
        description="Crawl Last.fm, and write today's snapshot of its artists for a trend map. "
        "The API key comes from LASTFM_API_KEY. Run it again to resume an interrupted crawl.",
        allow_abbrev=False,
    )
    add = parser.add_argument
    add("folder", type=Path, metavar="OUT_DIR", help="where lastfm-YYYY-MM-DD.json is written")
    for flag, default, meaning in (
        ("--artists", 2000, "stop at this many artists"),
        ("--tags", 50, "start from this many top tags"),
        ("--per-tag", 10, "start from this many artists of each tag"),
        ("--similar", 20, "follow this many similar artists from each"),
    ):
        add(flag, type=_count, default=default, metavar="N", help=f"{meaning} (default {default})")
    add(
        "--rate",
        type=int,
        choices=range(1, MOST_PER_SECOND + 1),
        default=MOST_PER_SECOND,
        metavar="N",
        help=f"the most requests in a second (default and limit {MOST_PER_SECOND})",
    )
    add("--replace", action="store_true", help="crawl again even if today has a snapshot")
    add(
        "--api-url",
        default=os.environ.get("LASTFM_API_URL") or ADDRESS,
        metavar="URL",
        help="the API's address (default: LASTFM_API_URL, or else Last.fm's own)",
    )
    add("-q", "--quiet", action="store_true", help="print only mistakes and what was skipped")
    return parser.parse_args(words)


def _count(text: str) -> int:
    if not text.isdecimal() or int(text) < 1:
        raise argparse.ArgumentTypeError(f"'{text}' is not a whole number from 1 up")
    return int(text)
