from pathlib import Path
from types import SimpleNamespace

import pytest

from renderer import pipeline
from renderer.cli import watch


@pytest.fixture
def watching(render, monkeypatch):
    """Watches while a script of edits runs, which is resumed once the watcher has had time for each."""

    def run(script, *words):
        naps = iter(range(1, 1000))

        def nap(_):
            if next(naps) % 4 == 1 and next(script, "done") == "done":
                raise KeyboardInterrupt

        monkeypatch.setattr(watch, "time", SimpleNamespace(sleep=nap))
        return render("--watch", *words)

    return run


def test_watch_follows_everything_and_survives_mistakes(watching, project):
    def script():
        picture = Path("a.svg")
        good = picture.read_text()
        project.write_text(project.read_text() + "extends: base.yaml\n")
        yield
        assert picture.read_text() == good
        Path("maps/base.yaml").write_text("title: Inherited\ntheme: house.yaml")
        Path("maps/house.yaml").write_text("colors: {background: '#fedcba'}")
        yield
        assert "Inherited" in picture.read_text()
        Path("maps/house.yaml").write_text("colors: {background: '#abcdef'} ")
        yield
        assert "#abcdef" in picture.read_text()
        Path("maps/links2.csv").write_text("source,target\na,newcomer\n")
        yield
        assert "newcomer" in picture.read_text()
        Path("maps/unrelated.csv").write_text("")
        yield

    status, printed, said = watching(script(), "-o", "a.svg")
    assert status == 0
    assert printed.count("wrote a.svg") == 4
    assert "there is no file maps/base.yaml" in said


def test_a_change_during_a_rendering_is_not_missed(watching, monkeypatch):
    monkeypatch.setattr(
        pipeline, "prepare", lambda *_: Path("maps/links2.csv").exists() or Path("maps/links2.csv").touch()
    )
    assert watching(iter([None]), "--check")[1].count(": ok") == 2
