"""The stages, in order: spec, dataset, figure, files. Each imports its heavy modules only when it runs."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from renderer import destinations, inputs, kinds
from renderer.destinations import Destination
from renderer.spec.load import LoadedSpec

if TYPE_CHECKING:
    from renderer.data.dataset import Dataset
    from renderer.scene import Figure

# Told the stage, and how many of its steps are done out of how many, if that is known.
Progress = Callable[[str, int, int | None], None]


@dataclass(frozen=True)
class Drawing:
    """A figure, and the files that it was made from."""

    figure: "Figure"
    read: frozenset[Path]


def _unwatched(stage: str, done: int, total: int | None) -> None:
    """Progress that nobody is shown."""


def prepare(loaded: LoadedSpec, outputs: Sequence[Destination], progress: Progress = _unwatched) -> "Dataset":
    """Everything that can fail quickly: the outputs' names, the data, and the fields that the spec names."""
    destinations.check(outputs, [*loaded.files, *destinations.data_files(loaded)])
    progress("Reading data", 0, None)
    from renderer.data.load import load_dataset

    kind = kinds.find(loaded.spec["kind"])
    dataset = load_dataset(loaded.spec, long_term=getattr(kind, "LONG_TERM", None))
    if hasattr(kind, "check"):
        kind.check(loaded.spec, dataset)
    return dataset


def draw(loaded: LoadedSpec, outputs: Sequence[Destination], progress: Progress = _unwatched) -> Drawing:
    with inputs.recording() as read:
        dataset = prepare(loaded, outputs, progress)
        progress("Drawing", 0, None)
        figure = kinds.find(loaded.spec["kind"]).draw(loaded.spec, dataset, loaded.theme)
    return Drawing(figure, frozenset([*loaded.files, *read]))


def write(
    drawing: Drawing, outputs: Sequence[Destination], progress: Progress = _unwatched
) -> Iterator[list[Path]]:
    """Writes each output in turn, and yields its files."""
    from renderer.output import write as writer

    destinations.check(outputs, drawing.read)
    for output in outputs:
        stage = partial(progress, f"Writing {output.path.name}")
        stage(0, None)
        sizes = {
            key: output.section[key]
            for key in ("width", "scale", "seconds_per_period")
            if key in output.section
        }
        options = writer.Options(**sizes, outlines=output.section.get("text") == "outlines")
        yield writer.write(drawing.figure, output.path, options, stage)
