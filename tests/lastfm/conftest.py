"""A stand-in for Last.fm on loopback. Every test here is pointed at it, whether it asks or not."""

import json
import threading
from datetime import date
from http.server import BaseHTTPRequestHandler, HTTPServer
from urllib.parse import parse_qsl, unquote_plus, urlsplit

import pytest

from lastfm_crawler.cli import main
from lastfm_crawler.pace import Clock

KEY = "0123456789abcdef0123456789abcdef"


class Service:
    """`trouble(query)` may give a (status, body, headers) reply, or "hang up", in place of the true one."""

    key = KEY

    def __init__(self):
        self.tags = {"rock": ["A", "B"], "jazz": ["C"]}
        self.similar = {"A": {"B": 1, "D": 0.5}, "B": {"A": 0.8, "E": 0.4}, "C": {"F": 0.3}, "D": {"G": 0.2}}
        self.artists = {name: (10 * n, 100 * n, ["rock", "pop"]) for n, name in enumerate("ABCDEFG", 1)}
        self.corrections, self.page_size, self.decodes_twice = {}, 50, True
        self.trouble = lambda query: None
        self.day, self.now, self.waits, self.requests = date(2024, 3, 1), 0.0, [], []

    def sleep(self, seconds):
        self.waits.append(seconds)
        self.now += seconds

    def asked(self, method):
        return [query.get("artist") for query in self.requests if query["method"] == method]

    def answer(self, query):
        if query["api_key"] != KEY or query["format"] != "json":
            return {"error": 10, "message": f"Invalid API key {query['api_key']}"}
        if query["method"] == "chart.getTopTags":
            return {"tags": self._page("tag", list(self.tags), query)}
        if query["method"] == "tag.getTopArtists":
            return {"topartists": self._page("artist", self.tags[query["tag"]], query)}
        name = unquote_plus(query["artist"]) if self.decodes_twice else query["artist"]
        name = self.corrections.get(name, name)
        if name not in self.artists:
            return {"error": 6, "message": "The artist you supplied could not be found", "links": []}
        if query["method"] == "artist.getSimilar":
            matches = list(self.similar.get(name, {}).items())[: int(query["limit"])]
            return {"similarartists": _listed("artist", [{"name": n, "match": str(m)} for n, m in matches])}
        listeners, plays, tags = self.artists[name]
        stats = {"listeners": str(listeners), "playcount": str(plays)}
        return {"artist": {"name": name, "stats": stats, "tags": _listed("tag", [{"name": t} for t in tags])}}

    def _page(self, key, names, query):
        size, page = min(int(query["limit"]), self.page_size), int(query["page"])
        items = [{"name": name} for name in names[(page - 1) * size : page * size]]
        return {key: [], **(_listed(key, items) or {}), "@attr": {"totalPages": str(-(-len(names) // size))}}


def _listed(key, items):
    """As XML turned into JSON has it."""
    return {key: items if len(items) > 1 else items[0]} if items else ""


class Handler(BaseHTTPRequestHandler):
    def do_GET(self):
        service, address = self.server.service, urlsplit(self.path)
        query = dict(parse_qsl(address.query))
        service.requests.append(
            query | {"at": service.now, "path": address.path, "agent": self.headers["User-Agent"]}
        )
        reply = service.trouble(query) or (200, service.answer(query), {})
        if reply != "hang up":
            status, body, headers = reply
            self.send_response(status)
            for header in headers.items():
                self.send_header(*header)
            self.end_headers()
            self.wfile.write(body if isinstance(body, bytes) else json.dumps(body).encode())

    def log_message(self, *_):
        """The log would show the key among the command's own output."""


@pytest.fixture(autouse=True)
def service(monkeypatch):
    with HTTPServer(("127.0.0.1", 0), Handler) as server:
        server.service = Service()
        server.service.address = f"http://127.0.0.1:{server.server_port}/2.0/"
        monkeypatch.setenv("LASTFM_API_URL", server.service.address)
        monkeypatch.setenv("LASTFM_API_KEY", KEY)
        thread = threading.Thread(target=server.serve_forever, args=(0.005,))
        thread.start()
        yield server.service
        server.shutdown()
        thread.join()


@pytest.fixture
def folder(tmp_path):
    return tmp_path / "out/lastfm"


@pytest.fixture
def crawl(service, folder, capsys):
    """Runs the command, checks that the key got nowhere, and gives the status and all that was printed."""

    def run(*words):
        clock = Clock(lambda: service.day, lambda: service.now, service.sleep)
        status = main([str(folder), *map(str, words)], clock)
        printed = "".join(capsys.readouterr())
        assert KEY not in printed
        assert not any(KEY.encode() in file.read_bytes() for file in folder.glob("*"))
        return status, printed

    return run


@pytest.fixture
def snapshot(folder):
    return lambda day="2024-03-01": json.loads((folder / f"lastfm-{day}.json").read_bytes())
