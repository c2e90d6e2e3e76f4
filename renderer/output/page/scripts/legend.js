// The legend strip: each piece of furniture cropped, and scaled so that its text is at reading size.

import { byId, reconcile, svg } from "./dom.js";
import { drawLayer } from "./marks.js";

const READING_SIZE = 13;
const PADDING = 2;
// A wider piece would shrink too far in a column, so it goes in a band below the plot.
const WIDEST_IN_COLUMN = 380;

const pieces = new WeakMap();
// Of all the pieces so far, so that the legend keeps its place from frame to frame.
let widest = 0;
let shown = [];

const widthOf = (piece) => Number(piece.getAttribute("width"));

function lettering(layer) {
  return layer.marks.filter((mark) => mark.type === "texts");
}

/** The size in which most letters are set, which a large canvas has enlarged. */
function bodySize(layers) {
  const sizes = layers
    .flatMap(lettering)
    .flatMap((mark) => mark.texts.flatMap((text, at) => Array(text.length).fill(mark.size[at] ?? mark.size)));
  return sizes.sort((a, b) => a - b)[sizes.length >> 1] ?? READING_SIZE;
}

function crop(piece, scale) {
  const { x, y, width, height } = piece.firstChild.getBBox();
  const pad = PADDING / scale;
  piece.setAttribute("viewBox", [x - pad, y - pad, width + 2 * pad, height + 2 * pad].join(" "));
  piece.setAttribute("width", (width + 2 * pad) * scale);
  piece.setAttribute("height", (height + 2 * pad) * scale);
}

export function showLegend(layers) {
  const fresh = layers.filter((layer) => !pieces.has(layer));
  // One scale for all, so that a large stamp stays larger than the legend beside it.
  const scale = READING_SIZE / bodySize(layers);
  for (const layer of fresh) {
    const words = lettering(layer).flatMap((mark) => mark.texts);
    const piece = svg("svg", { role: "img", "aria-label": words.join(", ") || "Key" }, drawLayer(layer));
    byId("legend").append(piece);
    crop(piece, scale);
    pieces.set(layer, piece);
  }
  shown = layers.map((layer) => pieces.get(layer));
  const wide = shown.filter((piece) => widthOf(piece) > WIDEST_IN_COLUMN);
  const narrow = shown.filter((piece) => !wide.includes(piece));
  reconcile(byId("band"), wide);
  reconcile(byId("legend"), narrow);
  widest = Math.max(widest, ...narrow.map(widthOf));
}

export function legendPieces() {
  return shown;
}

/**
 * In a wide window the legend goes beside the plot if that has width to spare, where the panel never pushes
 * it out of sight, and else under the controls.
 */
export function placeLegend([left, top, right, bottom]) {
  const [strip, figure] = [byId("legend"), byId("figure")];
  const room = figure.clientHeight - byId("player").offsetHeight - byId("band").offsetHeight;
  const spare = figure.clientWidth - (room * (right - left)) / (bottom - top);
  const beside = widest > 0 && spare > 0.7 * widest;
  const parent = beside ? figure : byId("side");
  if (strip.parentNode !== parent) parent.append(strip);
  strip.style.setProperty("--widest", `${Math.ceil(widest)}px`);
}
