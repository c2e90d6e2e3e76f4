// The arithmetic of a view. A camera is the canvas point at the middle of the stage, and a scale.

import { mix } from "./motion.js";

export const clamp = (value, least, most) => Math.min(most, Math.max(least, value));

export function framing([left, top, right, bottom], [width, height], margin) {
  const scale = Math.min(
    Math.max(1, width - 2 * margin) / (right - left),
    Math.max(1, height - 2 * margin) / (bottom - top),
  );
  return { x: (left + right) / 2, y: (top + bottom) / 2, scale };
}

export function visibleBox({ x, y, scale }, [width, height]) {
  const [across, down] = [width / 2 / scale, height / 2 / scale];
  return [x - across, y - down, x + across, y + down];
}

/** The camera at a new scale, with the canvas point `[x, y]` unmoved on the screen. */
export function zoomedAbout(camera, [x, y], scale) {
  const ratio = camera.scale / scale;
  return { x: mix(x, camera.x, ratio), y: mix(y, camera.y, ratio), scale };
}

/** A camera part of the way along a flight, which rises on a long journey to keep both ends in sight. */
export function between(from, to, share, span) {
  const [start, end] = [span / from.scale, span / to.scale];
  const rise = Math.max(0, Math.hypot(to.x - from.x, to.y - from.y) - Math.max(start, end));
  const level = start * (end / start) ** share;
  // Moving in step with the width keeps the target from swinging out of sight while zooming.
  const moved = Math.abs(end - start) > 1e-6 * start ? (level - start) / (end - start) : share;
  const width = level + rise * Math.sin(Math.PI * share);
  const along = rise ? share : moved;
  return { x: mix(from.x, to.x, along), y: mix(from.y, to.y, along), scale: span / width };
}

export function formatCamera({ x, y, scale }) {
  return `${x.toFixed(1)},${y.toFixed(1)},${Number(scale.toPrecision(4))}`;
}

export function parseCamera(text) {
  const [x, y, scale] = (text ?? "").split(",").map(Number);
  return [x, y, scale].every(Number.isFinite) && scale > 0 ? { x, y, scale } : null;
}
