"""The four questions that a crawl asks, with their answers as plain values.

The API's JSON is converted from XML: numbers are text, a list of one may be its bare item, and an empty list
may be missing or a string.
"""

import math
from itertools import count
from typing import Any, TypedDict

from lastfm_crawler.client import Client

_PAGE_SIZE = 50


class Info(TypedDict):
    name: str
    listeners: int | None
    playcount: int | None
    tags: list[str]


def top_tags(client: Client, most: int) -> list[str]:
    return _paged_names(client, "chart.getTopTags", ("tags", "tag"), most)


def top_artists(client: Client, tag: str, most: int) -> list[str]:
    return _paged_names(client, "tag.getTopArtists", ("topartists", "artist"), most, tag=tag)


def artist_info(client: Client, name: str) -> Info | None:
    """None for an unknown artist. The name that comes back is Last.fm's own spelling."""
    artist = _inside(_about(client, "artist.getInfo", name), "artist")
    if not _name(artist):
        return None
    listeners, playcount = (_number(_inside(artist, "stats", key)) for key in ("listeners", "playcount"))
    return Info(
        name=_name(artist),
        listeners=None if listeners is None else int(listeners),
        playcount=None if playcount is None else int(playcount),
        tags=[_name(tag) for tag in _items(artist, "tags", "tag")],
    )


def similar_artists(client: Client, name: str, most: int) -> dict[str, float]:
    """Each one's similarity, from 0 to 1, the most similar first."""
    items = _items(_about(client, "artist.getSimilar", name, limit=most), "similarartists", "artist")
    return {_name(item): match for item in items[:most] if (match := _number(item.get("match")))}


def _about(client: Client, method: str, name: str, **parameters: Any) -> dict[str, Any]:
    # The service is reported to decode names twice, which would turn the + of "+44" into a space.
    for spelling in dict.fromkeys([name.replace("+", "%2B"), name]):
        if reply := client.call(method, artist=spelling, autocorrect=1, **parameters):
            return reply
    return {}


def _paged_names(client: Client, method: str, keys: tuple[str, str], most: int, **asked: str) -> list[str]:
    names: dict[str, None] = {}
    for page in count(1):
        reply, before = client.call(method, **asked, limit=min(most, _PAGE_SIZE), page=page), len(names)
        names |= dict.fromkeys(map(_name, _items(reply, *keys)))
        pages = _number(_inside(reply, keys[0], "@attr", "totalPages"))
        # A page with nothing new ends the list, whatever total it claims.
        if len(names) >= most or len(names) == before or (pages is not None and page >= pages):
            break
    return list(names)[:most]


def _inside(value: Any, *keys: str) -> Any:
    for key in keys:
        value = value.get(key) if isinstance(value, dict) else None
    return value


def _items(value: Any, *keys: str) -> list[dict[str, Any]]:
    found = _inside(value, *keys)
    return [item for item in (found if isinstance(found, list) else [found]) if _name(item)]


def _name(item: Any) -> str:
    name = _inside(item, "name")
    # Half of a surrogate pair can't be written to a file.
    return str(name).encode(errors="replace").decode().strip() if isinstance(name, str | int) else ""


def _number(value: Any) -> float | None:
    try:
        number = float(value)
    except (TypeError, ValueError, OverflowError):
        return None
    return number if math.isfinite(number) and number >= 0 else None
