import json
import os
from datetime import date

import pytest

from lastfm_crawler.journal import open_journal


@pytest.fixture
def interrupted(crawl, service, folder):
    """The journal of a crawl that the service cut off after A, C and B."""
    service.trouble = lambda query: query.get("artist") == "D" and (503, {"error": 11}, {})
    status, printed = crawl()
    assert (status, [file.name for file in folder.iterdir()]) == (1, [".crawl.jsonl"])
    assert "again to resume" in printed
    service.trouble, service.requests = lambda query: None, []
    return folder / ".crawl.jsonl"


def test_resuming_asks_nothing_twice_and_gives_the_same_bytes(interrupted, crawl, service, folder):
    assert crawl()[0] == 0
    assert [query["artist"] for query in service.requests] == [*"DDFFEEGG"]
    (file,) = folder.iterdir()
    resumed = file.read_bytes()
    assert crawl("--replace")[0] == 0
    assert file.read_bytes() == resumed


def test_a_line_cut_short_is_asked_again(interrupted, crawl, service):
    interrupted.write_bytes(interrupted.read_bytes()[:-9])
    assert crawl()[0] == 0
    assert service.asked("artist.getSimilar") == [*"BDFEG"]


def test_ctrl_c_keeps_what_was_learnt(crawl, service, monkeypatch):
    def interrupt(seconds):
        raise KeyboardInterrupt

    with monkeypatch.context() as patch:
        patch.setattr(service, "sleep", interrupt)
        assert crawl() == (1, "Stopped. Run the same command again to resume.\n")
    service.now += 1
    assert crawl()[0] == 0
    assert len(service.requests) == 3 + 2 * 7


@pytest.mark.parametrize(("day", "dated", "first"), [(2, "2024-03-01", "D"), (3, "2024-03-03", "A")])
def test_a_crawl_resumes_past_midnight_but_no_later(interrupted, crawl, service, snapshot, day, dated, first):
    service.day = date(2024, 3, day)
    assert ("out of date" in crawl()[1]) == (day == 3)
    assert (snapshot(dated)["date"], service.asked("artist.getInfo")[0]) == (dated, first)


@pytest.mark.parametrize(
    ("change", "words"), [({"version": 2}, "newer netatlas"), ({"format": "x"}, "Delete it")]
)
def test_an_unknown_journal_is_left_alone(interrupted, crawl, change, words):
    header = json.loads(interrupted.read_text().splitlines()[0])
    assert header["version"] == 1
    interrupted.write_text(text := json.dumps(header | change) + "\n")
    status, printed = crawl()
    assert (status, words in printed, interrupted.read_text()) == (2, True, text)


def test_a_failed_write_leaves_the_old_snapshot_and_can_be_resumed(
    crawl, service, folder, snapshot, monkeypatch
):
    def fill_disk(descriptor):
        raise OSError(28, "No space left on device")

    crawl("--artists", 2)
    with monkeypatch.context() as patch:
        patch.setattr(os, "fsync", fill_disk)
        assert crawl("--replace")[0] == 1
    assert (len(snapshot()["nodes"]), len(list(folder.iterdir()))) == (2, 2)
    service.requests.clear()
    assert (crawl("--replace")[0], len(snapshot()["nodes"]), service.requests) == (0, 7, [])


def test_todays_snapshot_is_not_replaced_unasked(crawl, snapshot):
    crawl()
    status, printed = crawl("--artists", 1)
    assert (status, "--replace" in printed, len(snapshot()["nodes"])) == (2, True, 7)


@pytest.mark.skipif(os.name == "nt", reason="Windows has no flock")
def test_one_crawl_at_a_time(crawl, service, folder):
    folder.mkdir(parents=True)
    with open_journal(folder, service.day):
        assert "another crawl" in crawl()[1]
    assert service.requests == []
