"""The stages, in order: spec, dataset, figure, files. Each imports its heavy modules only when it runs."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from renderer import destinations, inputs, kinds
from renderer.destinations import Destination
from renderer.errors import InputError
from renderer.output.options import Options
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
    fallbacks = {"long_term": getattr(kind, "LONG_TERM", None), "edges": getattr(kind, "EDGES", None)}
    dataset = load_dataset(loaded.spec, **fallbacks)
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
    destinations.check(outputs, drawing.read)
    for output in outputs:
        yield _write_one(drawing.figure, output, partial(progress, f"Writing {output.path.name}"))


def _write_one(
    figure: "Figure", output: Destination, progress: Callable[[int, int | None], None]
) -> list[Path]:
    from renderer.output import write as writer

    stated = output.section.get
    options = Options(
        stated("width"), stated("scale"), stated("seconds_per_period"), stated("text") == "outlines"
    )
    progress(0, None)
    try:
        return writer.write(figure, output.path, options, progress)
    except InputError as error:
        # Writers know no spec, so they cannot say which output asked for the impossible.
        mistakes = (
            mistake if mistake.place else output.section.mistake("path", mistake.problem, mistake.remedy)
            for mistake in error.mistakes
        )
        raise InputError(*mistakes) from None
