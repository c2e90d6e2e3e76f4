"""`render --init`: from data files to a short, commented spec that is known to pass `--check`."""

import warnings
from collections.abc import Sequence
from pathlib import Path

from renderer import pipeline
from renderer.errors import FigureWarning, InputError, Mistake
from renderer.kinds.advice import advise, fitting_kinds
from renderer.spec.load import load_spec
from renderer.starter.assemble import assemble
from renderer.starter.draft import Draft
from renderer.starter.files import find_files
from renderer.starter.reading import read_files
from renderer.starter.text import spec_text


def starter_spec(paths: Sequence[Path], kind: str | None = None, home: Path | None = None) -> str:
    """`home` is the folder where the spec will lie, if that is known."""
    with warnings.catch_warnings():
        # Rendering gives the same warnings, with the spec's lines.
        warnings.simplefilter("ignore", FigureWarning)
        contents = read_files(find_files(paths))
        guess = assemble(contents)
        fitting = fitting_kinds(guess.traits)
        if not kind and not fitting:
            problem = f"nothing in {', '.join(map(str, paths))} relates one thing to another"
            remedy = "Add a graph file, or a table of links, of events, of values by date or of keywords."
            raise InputError(Mistake(problem, remedy))
        chosen = kind or fitting[0]
        draft = Draft.of(guess, chosen, advise(chosen, guess.traits), fitting, paths)
        pipeline.prepare(load_spec(draft.stated(None)), [])
    return spec_text(draft.stated(home), draft.notes, draft.remarks)
