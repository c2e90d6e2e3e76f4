"""The stages, in order: spec, dataset, figure, files. Each imports its heavy modules only when it runs."""

import warnings
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from renderer import destinations, files_read, kept_data, kinds
from renderer.atomic_write import rehearsal
from renderer.canvas import Canvas
from renderer.destinations import Destination
from renderer.errors import FigureWarning, InputError
from renderer.language import Language, current, speaking
from renderer.output.options import Options
from renderer.output.paths import needs_more_than_a_picture
from renderer.spec.canvas import canvas_of
from renderer.spec.load import LoadedSpec
from renderer.spec.section import Spec

if TYPE_CHECKING:
    from renderer.data.dataset import Dataset
    from renderer.scene import Figure
    from renderer.spec.theme import Theme

# Told the stage, and how many of its steps are done out of how many, if that is known.
Progress = Callable[[str, int, int | None], None]
# Told of the data as soon as it is read, and of the stale files that an output removed.
Read = Callable[["Dataset"], None]
Removed = Callable[[Sequence[Path]], None]


class Drawing:
    """Checked data, drawn once for each canvas and set of panels that is asked for. `read` are its files."""

    def __init__(self, loaded: LoadedSpec, dataset: "Dataset", language: Language) -> None:
        self.spec, self.dataset, self.read = loaded.spec, dataset, frozenset(loaded.files)
        self._loaded, self._language = loaded, language
        self._draw = _drawer(loaded.spec, loaded.theme, dataset, language)
        self._figures: dict[tuple[Canvas | None, str], Figure] = {}

    @property
    def figure(self) -> "Figure":
        return self.figure_for(Spec({}))

    def figure_for(self, output: Spec) -> "Figure":
        spec = self.spec.borrowing(output, "canvas", "panels")
        key = canvas_of(spec), repr(spec.get("panels"))
        if key not in self._figures:
            with _blaming_damage(self._loaded):
                figure = self._draw(spec)
            dark = partial(self._in_dark, output) if self._loaded.dark else None
            self._figures[key] = replace(figure, dark=dark)
        return self._figures[key]

    def _in_dark(self, output: Spec) -> "Figure":
        assert self._loaded.dark
        spec, theme = self._loaded.dark
        # The first drawing has given every warning.
        with warnings.catch_warnings(action="ignore", category=FigureWarning):
            draw = _drawer(spec, theme, self.dataset, self._language)
            return draw(spec.borrowing(output, "canvas", "panels"))


def _drawer(spec: Spec, theme: "Theme", dataset: "Dataset", language: Language) -> Callable[[Spec], "Figure"]:
    """Checks the spec against the data, and gives the function that draws it on any canvas."""
    from renderer.furniture.notes.resolve import resolved_notes
    from renderer.furniture.refit import refitted

    kind = kinds.find(spec["kind"])
    with speaking(language):
        plan = kind.check(spec, dataset)
    notes = resolved_notes(spec, dataset)

    @speaking(language)
    def draw(spec: Spec) -> "Figure":
        figure = refitted(spec.borrowing(notes, *notes), lambda it: kind.draw(it, dataset, theme, plan))
        return _finished(figure, spec, dataset)

    return draw


def _finished(figure: "Figure", spec: Spec, dataset: "Dataset") -> "Figure":
    """The steps that are the same for every kind."""
    from renderer.kit.network import with_network
    from renderer.kit.other_names import with_other_names
    from renderer.output.hairlines import with_printable_lines

    # A page is made later, if at all.
    figure = replace(figure, page=figure.page and speaking(current())(figure.page))
    if spec["search_undrawn"]:
        figure = with_other_names(figure, dataset)
    return with_printable_lines(with_network(figure, dataset))


def _unwatched(stage: str, done: int, total: int | None) -> None:
    """Progress that nobody is shown."""


def prepare(
    loaded: LoadedSpec,
    outputs: Sequence[Destination],
    progress: Progress = _unwatched,
    read: Read | None = None,
) -> Drawing:
    """Everything that can fail quickly: the outputs' names, the data, and the fields that the spec names."""
    destinations.check(outputs, [*loaded.files, *destinations.data_files(loaded)])
    destinations.check_options(outputs, loaded.spec)
    progress("Reading data", 0, None)
    from renderer.data.labels import warn_of_stale_labels
    from renderer.data.load import load_dataset
    from renderer.data.nouns import nouns_of

    kind = kinds.find(loaded.spec["kind"])
    with _blaming_damage(loaded):
        with speaking(loaded.language):
            load = partial(load_dataset, long_term=kind.long_term, edges=kind.edges, topics=kind.topics)
            dataset = kept_data.dataset_of(loaded, load)
            language = loaded.language.with_nouns(nouns_of(dataset))
        if loaded.spec.get("labels"):
            warn_of_stale_labels(loaded.spec, dataset.nameable())
        if read:
            read(dataset)
        return Drawing(loaded, dataset, language)


def check(
    loaded: LoadedSpec,
    outputs: Sequence[Destination],
    progress: Progress = _unwatched,
    read: Read | None = None,
) -> None:
    """Draws only to see what some figures lack: periods, countries, or room for notes or on a canvas."""
    if (
        loaded.spec.get("canvas")
        or loaded.spec.get("notes")
        or any(
            needs_more_than_a_picture(output.path) or output.section.keys() & {"canvas", "panels"}
            for output in outputs
        )
    ):
        # Drawing may lay out a canonical map, whose file a check must leave as it is.
        with rehearsal():
            _check_fit(draw(loaded, outputs, progress, read), outputs)
    else:
        prepare(loaded, outputs, progress, read)


def draw(
    loaded: LoadedSpec,
    outputs: Sequence[Destination],
    progress: Progress = _unwatched,
    read: Read | None = None,
) -> Drawing:
    with files_read.recording() as files:
        drawing = prepare(loaded, outputs, progress, read)
        progress("Drawing", 0, None)
        for section in [output.section for output in outputs] or [Spec({})]:
            drawing.figure_for(section)
    drawing.read |= files
    return drawing


def write(
    drawing: Drawing,
    outputs: Sequence[Destination],
    progress: Progress = _unwatched,
    removed: Removed | None = None,
) -> Iterator[list[Path]]:
    """Writes each output in turn, and yields its files."""
    destinations.check(outputs, drawing.read)
    _check_fit(drawing, outputs)
    for output in outputs:
        yield _write_one(
            drawing.figure_for(output.section),
            output,
            partial(progress, f"Writing {output.path.name}"),
            removed,
        )


@contextmanager
def _blaming_damage(loaded: LoadedSpec) -> Iterator[None]:
    """Parquet is read lazily, so a damaged file can break any later step."""
    try:
        yield
    except (InputError, KeyboardInterrupt, MemoryError):
        raise
    except BaseException:  # A panic in a Rust library is not an Exception.
        from renderer.data.read.formats import format_of
        from renderer.data.read.tables.frames import read_parquet

        for path in filter(Path.is_file, destinations.data_files(loaded)):
            if format_of(path) == "parquet":
                read_parquet(path, checked=True)
        raise


def _check_fit(drawing: Drawing, outputs: Sequence[Destination]) -> None:
    """Refuses the outputs that this figure can't fill, before any other is written."""
    from renderer.output.write import misfit

    misfits = ((output, misfit(drawing.figure_for(output.section), output.path)) for output in outputs)
    if mistakes := [output.section.mistake("path", it.problem, it.remedy) for output, it in misfits if it]:
        raise InputError(*mistakes)


def _write_one(
    figure: "Figure",
    output: Destination,
    progress: Callable[[int, int | None], None],
    removed: Removed | None,
) -> list[Path]:
    from renderer.output import write as writer

    stated = output.section.get
    options = Options(
        stated("width"),
        stated("scale"),
        stated("seconds_per_period"),
        stated("text") == "outlines",
        stated("dpi"),
    )
    progress(0, None)
    try:
        return writer.write(figure, output.path, options, progress, removed)
    except InputError as error:
        # Writers know no spec, so they cannot say which output asked for the impossible.
        mistakes = (
            mistake if mistake.place else output.section.mistake("path", mistake.problem, mistake.remedy)
            for mistake in error.mistakes
        )
        raise InputError(*mistakes) from None
