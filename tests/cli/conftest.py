from pathlib import Path

import pytest

from renderer.cli import main


@pytest.fixture
def project(tmp_path, monkeypatch):
    """A working folder that holds `maps/ring.yaml` and its `maps/links.csv`."""
    (tmp_path / "work/maps").mkdir(parents=True)
    monkeypatch.chdir(tmp_path / "work")
    Path("maps/links.csv").write_text("source,target\na,b\nb,c\nc,d\nd,a\n")
    Path("maps/ring.yaml").write_text("version: 1\nkind: edge_map\ndata:\n  edges: links*.csv\n")
    return Path("maps/ring.yaml")


@pytest.fixture
def render(project, capsys):
    """Runs the command on the project, with `more` added to its spec. Gives status, output and errors."""

    def run(*words, more=""):
        project.write_text(project.read_text() + more)
        return (main([str(project), *map(str, words)]), *capsys.readouterr())

    return run
