// The buttons and keys that move the view.

import { byId } from "./dom.js";
import { bindKeys } from "./keys.js";

const STEP = 90;
const FACTOR = 1.6;
const QUICK = 180;

export function enableNavigation(view) {
  const pan = (dx, dy) => (event) => {
    const step = event.shiftKey ? 4 * STEP : STEP;
    view.panBy(dx * step, dy * step, event.repeat ? 0 : QUICK);
  };
  const zoomIn = () => view.zoomBy(FACTOR, null, QUICK);
  const zoomOut = () => view.zoomBy(1 / FACTOR, null, QUICK);
  const showAll = () => view.reset();

  byId("zoom-in").addEventListener("click", zoomIn);
  byId("zoom-out").addEventListener("click", zoomOut);
  byId("show-all").addEventListener("click", showAll);
  bindKeys({
    ArrowLeft: pan(1, 0),
    ArrowRight: pan(-1, 0),
    ArrowUp: pan(0, 1),
    ArrowDown: pan(0, -1),
    "+": zoomIn,
    "=": zoomIn,
    "-": zoomOut,
    0: showAll,
  });
}
