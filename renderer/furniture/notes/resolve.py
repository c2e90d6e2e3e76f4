"""Checks a spec's notes against the data."""

from renderer.data.dataset import Dataset
from renderer.errors import Mistakes
from renderer.furniture.notes.margins import RESOLVED, Notes
from renderer.scene import Note
from renderer.spec.section import Spec


def resolved_notes(spec: Spec, dataset: Dataset) -> Spec:
    """The key that carries the checked notes to the sheet."""
    sections, items, mistakes = spec.get("notes", []), [], Mistakes()
    for section in sections:
        with mistakes.gather():
            if "at" not in section and "period" not in section:
                remedy = "Add `at: NODE`, or `period` for a caption. Other words go in `subtitle`."
                raise section.error(None, "this note points at nothing", remedy)
            ids = dataset.nodes["id"].gather(dataset.find(section, "at"))
            items.append(Note(section["text"], tuple(ids), tuple(section.get("period", ()))))
    mistakes.raise_any()
    return Spec({RESOLVED: Notes(tuple(items), tuple(sections))})
