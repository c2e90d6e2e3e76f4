import numpy as np
import pytest

from renderer import cache

calls = []


def doubled(values, extra):
    calls.append(extra)
    return values * 2, np.array(extra)


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.setenv("NETATLAS_CACHE", str(tmp_path))
    calls.clear()
    return tmp_path / "layouts"


def test_only_the_same_arguments_are_remembered():
    for values, extra in [([1, 2], 0), ([1, 2], 0), ([1, 3], 0), ([1, 2], 1), ([1.0, 2.0], 0)]:
        assert cache.cached(doubled, np.array(values), extra)[0].tolist() == [2 * v for v in values]
    assert calls == [0, 0, 1, 0]


def test_it_can_be_switched_off(folder):
    with cache.policy(enabled=False):
        cache.cached(doubled, np.arange(3), 0)
    assert not folder.exists()


@pytest.mark.parametrize(
    "damage", [lambda b: b"", lambda b: b[:-40], lambda b: b[:300] + b"\xff" * 8 + b[308:]]
)
def test_a_damaged_entry_is_rebuilt(folder, damage):
    cache.cached(doubled, np.arange(100), 0)
    (entry,) = folder.iterdir()
    entry.write_bytes(damage(entry.read_bytes()))
    for _ in range(2):
        assert cache.cached(doubled, np.arange(100), 0)[0].tolist() == list(range(0, 200, 2))
    assert len(calls) == 2


def test_it_stays_within_its_size(folder, monkeypatch):
    monkeypatch.setattr(cache, "MOST_BYTES", 20_000)
    for extra in range(6):
        cache.cached(doubled, np.arange(1000), extra)
    assert len(list(folder.iterdir())) == 2


def test_a_folder_that_cannot_be_written_costs_only_time(folder):
    folder.write_text("a file is in the way")
    assert cache.cached(doubled, np.arange(2), 0)[0].tolist() == [0, 2]
