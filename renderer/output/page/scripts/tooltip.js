// The note that follows the pointer.

import { byId, html, swatch } from "./dom.js";
import { shown } from "./words.js";

const GAP = 14;
const EDGE = 6;

/** Names beside their values, for the tooltip and the panel. */
export function factList(rows) {
  const known = (rows ?? []).filter(([, value]) => value != null && value !== "");
  const row = ([name, value]) => [
    html("dt", { dir: "auto" }, name),
    html("dd", { dir: "auto" }, shown(value)),
  ];
  return known.length ? html("dl", { class: "facts" }, known.map(row)) : null;
}

function contentOf(tip) {
  if (tip instanceof Node) return [tip];
  const { title, color, text, rows } = typeof tip === "string" ? { title: tip } : tip;
  return [
    title && html("strong", {}, swatch(color), html("bdi", {}, title)),
    text && html("p", { dir: "auto" }, text),
    factList(rows),
  ].filter(Boolean);
}

export function showTooltip(tip, { clientX, clientY }) {
  const tooltip = byId("tooltip");
  tooltip.replaceChildren(...contentOf(tip));
  tooltip.hidden = false;
  const { offsetWidth: width, offsetHeight: height } = tooltip;
  const place = (at, length, room) =>
    Math.max(EDGE, at + GAP + length + EDGE > room ? at - GAP - length : at + GAP);
  const { clientWidth, clientHeight } = document.documentElement;
  tooltip.style.translate = `${place(clientX, width, clientWidth)}px ${place(clientY, height, clientHeight)}px`;
}

export function hideTooltip() {
  byId("tooltip").hidden = true;
}
