import textwrap

import pytest

from renderer.errors import InputError
from renderer.spec.load import load_spec

LEAST = "version: 1\nkind: map\ndata:\n  edges: links.csv\n"


@pytest.fixture
def save(tmp_path, monkeypatch):
    """Writes a file under the working folder, and returns its relative path."""
    monkeypatch.chdir(tmp_path)

    def write(name, text):
        path = tmp_path / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(text if isinstance(text, bytes) else textwrap.dedent(text).encode())
        return path.relative_to(tmp_path)

    return write


@pytest.fixture
def load(save):
    """Loads the least spec, whose four lines are followed by `text`."""
    return lambda text="", *settings, head=LEAST: load_spec(
        save("spec.yaml", head + textwrap.dedent(text)), settings
    )


@pytest.fixture
def refusal(load):
    """What `load` says about a spec that it refuses."""

    def attempt(*arguments, **named):
        with pytest.raises(InputError) as caught:
            load(*arguments, **named)
        return str(caught.value)

    return attempt
