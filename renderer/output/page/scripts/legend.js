// The legend strip: each piece of furniture cropped, and scaled so that its text is at reading size.

import { byId, reconcile, svg } from "./dom.js";
import { drawLayer } from "./marks.js";

const READING_SIZE = 13;
const PADDING = 2;

const pieces = new WeakMap();

function lettering(layer) {
  return layer.marks.filter((mark) => mark.type === "texts");
}

/** The size of the layer's body text, which a large canvas has enlarged. */
function bodySize(layer) {
  const sizes = lettering(layer).flatMap((mark) => mark.texts.map((_, at) => mark.size[at] ?? mark.size));
  return sizes.sort((a, b) => a - b)[sizes.length >> 1];
}

function crop(piece, scale) {
  const { x, y, width, height } = piece.firstChild.getBBox();
  const pad = PADDING / scale;
  piece.setAttribute("viewBox", [x - pad, y - pad, width + 2 * pad, height + 2 * pad].join(" "));
  piece.setAttribute("width", (width + 2 * pad) * scale);
  piece.setAttribute("height", (height + 2 * pad) * scale);
}

export function showLegend(layers) {
  const strip = byId("legend");
  const fresh = layers.filter((layer) => !pieces.has(layer));
  for (const layer of fresh) {
    const words = lettering(layer).flatMap((mark) => mark.texts);
    pieces.set(layer, svg("svg", { role: "img", "aria-label": words.join(", ") || "Key" }, drawLayer(layer)));
  }
  reconcile(
    strip,
    layers.map((layer) => pieces.get(layer)),
  );
  // One scale for all, so that a large stamp stays larger than the legend beside it.
  const body = Math.min(...layers.map(bodySize).filter(Boolean));
  const scale = Number.isFinite(body) ? READING_SIZE / body : 1;
  for (const layer of fresh) crop(pieces.get(layer), scale);
}
