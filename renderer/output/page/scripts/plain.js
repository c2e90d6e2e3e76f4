// The script for a figure that brings none: find its labels, and ring the one chosen.

import { svg } from "./dom.js";

const PADDING = 4;

/** Every labelled thing, by id, with the periods that show it. The largest come first. */
function labelsOf(frames) {
  const found = new Map();
  for (const { layers, period } of frames) {
    for (const mark of layers.flatMap((layer) => (layer.furniture ? [] : layer.marks))) {
      if (mark.type !== "texts" || !mark.data?.id) continue;
      mark.data.id.forEach((id, at) => {
        const label = mark.texts[at].replaceAll("\n", " ");
        if (!found.has(id))
          found.set(id, { id, label, size: mark.size[at] ?? mark.size, periods: new Set() });
        if (period != null) found.get(id).periods.add(period);
      });
    }
  }
  return new Map([...found].sort(([, a], [, b]) => b.size - a.size));
}

export function start(page) {
  const { state, view } = page;
  const labels = labelsOf(page.frames);

  function chosenBox() {
    const id = state.get("focus");
    const text = labels.has(id) && page.picture.querySelector(`text[data-id="${CSS.escape(id)}"]`);
    if (!text) return null;
    const { left, top, right, bottom } = text.getBoundingClientRect();
    const [from, to] = [view.toCanvas(left, top), view.toCanvas(right, bottom)];
    return [from[0] - PADDING, from[1], to[0] + PADDING, to[1]];
  }

  function ring() {
    const box = chosenBox();
    if (!box) return page.overlay.replaceChildren();
    const [x, y, right, bottom] = box;
    const paint = { fill: "none", stroke: page.colors.accent, "stroke-width": 1.5 };
    page.overlay.replaceChildren(
      svg("rect", { x, y, width: right - x, height: bottom - y, rx: PADDING, ...paint }),
    );
  }

  function find({ id, periods, size }) {
    state.set({ focus: id });
    if (!chosenBox()) page.player.goTo(page.player.periods.findLastIndex((name) => periods.has(name)));
    const box = chosenBox();
    if (box) view.flyTo(box, { maxScale: Math.max(view.scale, 22 / size) });
  }

  if (labels.size) page.search.offer([...labels.values()], find);
  page.onHover((hit) => labels.get(hit?.data.id)?.label);
  page.onClick(({ data }) => state.set({ focus: labels.has(data.id) ? data.id : null }));
  page.onEscape(() => state.set({ focus: null }));
  page.onShow(ring);
  state.watch(["focus"], ring);
}
