// Animation that gives way to a reader's wish for less motion.

const stillness = matchMedia("(prefers-reduced-motion: reduce)");

const ease = (t) => (t < 0.5 ? 4 * t ** 3 : 1 - (2 - 2 * t) ** 3 / 2);

export function prefersStillness() {
  return stillness.matches;
}

export function mix(from, to, share) {
  return from + (to - from) * share;
}

/** Calls `draw` with a share that eases from 0 to 1. `stop` leaves things where they are. */
export function animate(duration, draw) {
  if (duration <= 0 || prefersStillness()) {
    draw(1);
    return { done: Promise.resolve(), stop() {} };
  }
  let request, finish;
  const done = new Promise((resolve) => (finish = resolve));
  const start = performance.now();
  const step = () => {
    const share = Math.min(1, (performance.now() - start) / duration);
    draw(ease(share));
    if (share < 1) request = requestAnimationFrame(step);
    else finish();
  };
  step();
  return {
    done,
    stop() {
      cancelAnimationFrame(request);
      finish();
    },
  };
}
