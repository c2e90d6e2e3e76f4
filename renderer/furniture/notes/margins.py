"""The room that notes take from a plot: a strip for captions, and margins where the sea is too small."""

from dataclasses import dataclass, replace

from renderer.furniture.pen import Pen
from renderer.furniture.refit import NoRoomError
from renderer.scene import Note
from renderer.spec.section import Spec
from renderer.text.measure import boxes, wrap

# The key under which a spec carries its `Notes` to the sheet. No spec can state it.
RESOLVED = "resolved notes"
CAPTION_SIZE, CAPTION_WIDTH = 1.15, 70


@dataclass(frozen=True)
class Notes:
    """`sections` say where each was written. `above` and `below` are margins round the plot, in ems."""

    items: tuple[Note, ...] = ()
    sections: tuple[Spec, ...] = ()
    above: float = 0
    below: float = 0

    @staticmethod
    def of(spec: Spec) -> "Notes":
        return spec.get(RESOLVED, Notes())

    def caption(self, period: str | None, pen: Pen, width: float) -> str:
        texts = [note.text.strip() for note in self.items if not note.ids and period in note.periods]
        ems = min(width / (CAPTION_SIZE * pen.em), CAPTION_WIDTH)
        return wrap([" ".join(texts)], pen.theme.fonts["text"], ems)[0] if texts else ""

    def caption_height(self, pen: Pen, width: float) -> float:
        """That of the longest, so that the plot stands still."""
        texts = [
            self.caption(period, pen, width) for note in self.items if not note.ids for period in note.periods
        ]
        if not texts:
            return 0
        return float(boxes(texts, pen.theme.fonts["text"], CAPTION_SIZE * pen.em)[:, 1].max()) + 0.6 * pen.em

    def height(self, pen: Pen, width: float) -> float:
        return self.caption_height(pen, width) + (self.above + self.below) * pen.em

    def lacking(self, above: float, below: float, section: Spec) -> NoRoomError:
        """For notes that need so many more ems of margin. `section` is the first of them."""
        wider = replace(self, above=self.above + above, below=self.below + below)
        remedy = "Shorten the notes, keep fewer, give some a `period`, or choose a larger `canvas`."
        return NoRoomError(
            Spec({RESOLVED: wider}), section.error("text", "there is no room for this note", remedy)
        )
