"""Builds datasets from small tables written in the tests."""

import pytest
import yaml

from renderer.data.load import load_dataset
from renderer.spec.load import load_spec


@pytest.fixture
def dataset_of(tmp_path):
    """Takes a spec's keys and `files`, whose lines may be divided by ` / `."""

    def build(files, data, fallbacks=None, **keys):
        for name, text in files.items():
            (tmp_path / name).write_text(text.replace(" / ", "\n") + "\n", encoding="utf-8")
        # A kind that may have `time` and `focus`, and needs neither.
        spec = {"version": 1, "kind": "solar_map", "data": data, **keys}
        (tmp_path / "spec.yaml").write_text(yaml.safe_dump(spec, sort_keys=False), encoding="utf-8")
        return load_dataset(load_spec(tmp_path / "spec.yaml").spec, **(fallbacks or {}))

    return build


@pytest.fixture
def by_id():
    """A frame's rows, with ids in place of node numbers."""

    def rows(dataset, frame):
        ends = [name for name in ("node", "source", "target") if name in frame.columns]
        return frame.with_columns(dataset.nodes["id"].gather(frame[end]).alias(end) for end in ends).rows()

    return rows
