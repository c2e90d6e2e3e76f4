// The player's buttons, scrubber and keys.

import { announce, byId, html } from "./dom.js";
import { bindKeys } from "./keys.js";
import { Player } from "./player.js";

const SPEEDS = [0.25, 0.5, 1, 2, 4];
const MOST_TICKS = 60;

function reflect(player) {
  const [scrubber, name] = [byId("scrubber"), player.periods[player.period]];
  byId("play").setAttribute("aria-label", player.playing ? "Pause" : "Play");
  byId("player").classList.toggle("playing", player.playing);
  byId("speed").value = player.speed;
  scrubber.value = player.period;
  scrubber.setAttribute("aria-valuetext", name);
  scrubber.style.setProperty("--share", player.period / Math.max(1, player.periods.length - 1));
  if (byId("period").textContent !== name && !player.playing) announce(name);
  byId("period").textContent = name;
}

function layOut({ periods }) {
  byId("player").hidden = periods.length < 2;
  byId("scrubber").max = periods.length - 1;
  byId("ticks").replaceChildren(...(periods.length <= MOST_TICKS ? periods.map(() => html("i")) : []));
  // Room for the longest name keeps the scrubber still under the hand.
  byId("period").style.width = `${Math.max(...periods.map((name) => name.length)) + 0.5}ch`;
}

function listen(current) {
  const toggle = () => (current().playing ? current().pause() : current().play());
  const hasten = (steps) => () => {
    current().setSpeed(SPEEDS[SPEEDS.indexOf(current().speed) + steps] ?? current().speed);
  };
  const rewind = () => current().goTo(0);
  const previous = () => current().step(-1);
  const next = () => current().step(1);

  for (const [id, action] of Object.entries({ play: toggle, rewind, previous, next })) {
    byId(id).addEventListener("click", action);
  }
  byId("scrubber").addEventListener("input", ({ target }) => current().goTo(Number(target.value)));
  byId("speed").append(...SPEEDS.map((speed) => html("option", { value: speed }, `${speed}×`)));
  byId("speed").addEventListener("change", ({ target }) => current().setSpeed(Number(target.value)));
  bindKeys({
    " ": toggle,
    k: toggle,
    K: toggle,
    ",": previous,
    ".": next,
    Home: rewind,
    End: () => current().goTo(Infinity),
    "<": hasten(-1),
    ">": hasten(1),
  });
}

/** Starts the page's player, in place of any before it. */
export function startPlayer(page, { frames, draw = (frame) => page.show(frame.layers), start }) {
  const first = !page.player;
  page.player?.pause();
  page.player = new Player({ frames, draw, start }, page.state, reflect);
  layOut(page.player);
  if (first) {
    listen(() => page.player);
    page.state.watch(["period"], () => page.player.follow());
  } else page.player.follow();
  return page.player;
}
