"""The figure's frames: one for each period, and the transitions between them."""

from renderer.data.dataset import Dataset
from renderer.furniture import Sheet
from renderer.furniture.clock import Clock
from renderer.kinds.solar_map.motion import between
from renderer.kinds.solar_map.picture import contour_layer, ring_layer, text_layers
from renderer.kinds.solar_map.ring_marks import ring_marks, ring_names
from renderer.kinds.solar_map.scaling import scaled_layer
from renderer.kinds.solar_map.stage import Stage
from renderer.scene import Frame, Layer

# How long a glide takes, where a period is held for 1, and the frames that may be spent on it.
GLIDE = 0.45
MOST_STEPS, FEWEST_STEPS, ALL_STEPS = 9, 3, 120


def frames_of(stage: Stage, sheet: Sheet, dataset: Dataset) -> list[Frame]:
    def on_canvas(layers: list[Layer]) -> list[Layer]:
        return [scaled_layer(layer, stage.disc.gauge.unit) for layer in layers]

    count = len(stage.disc.clouds)
    texts = [text_layers(stage, period, with_focus=True) for period in range(count)]
    dates = _date_layers(stage, sheet, dataset)
    steps = 0 if sheet.has_panels else max(FEWEST_STEPS, min(MOST_STEPS, ALL_STEPS // count))
    times = [(step + 1) / (steps + 1) for step in range(steps)]
    # Sliding wedges leave gaps, through which an empty ring shows.
    track = on_canvas([Layer("track", [*ring_marks(stage, []), *ring_names(stage)])])
    frames = []
    for period, cloud in enumerate(stage.disc.clouds):
        layers = on_canvas([contour_layer(stage, period), ring_layer(stage, period), *texts[period]])
        frames.append(Frame([*layers, *dates[period]], cloud.snapshot.period))
        if period == count - 1 or not times:
            continue
        for time, moving in zip(
            times, between(stage, period, texts[period], texts[period + 1], times), strict=True
        ):
            layers = [*track, *on_canvas(moving), *dates[period + (time > 0.5)]]
            frames.append(Frame(layers, hold=GLIDE / steps))
    return frames


def _date_layers(stage: Stage, sheet: Sheet, dataset: Dataset) -> list[list[Layer]]:
    """Each period's name and timeline; nothing for a figure with no time."""
    if dataset.periods is None:
        return [[]]
    clock = Clock(sheet.pen, sheet.band, dataset.periods, stage.disc.segments)
    return [clock.layers(period) for period in range(len(dataset.periods))]
