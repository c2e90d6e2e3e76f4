// Puts the page together, and hands it to the script of the figure's kind.

import { createControls } from "./controls.js";
import { byId } from "./dom.js";
import { bindKeys } from "./keys.js";
import { placeLegend } from "./legend.js";
import { enableNavigation } from "./navigation.js";
import { createPanel } from "./panel.js";
import { readPayload } from "./payload.js";
import { createPicture } from "./picture.js";
import { listenToPointer } from "./pointer.js";
import { enableSaving } from "./save.js";
import { createSearch } from "./search.js";
import { createState } from "./state.js";
import { hideTooltip } from "./tooltip.js";
import { startPlayer } from "./transport.js";
import { View } from "./view.js";

function listenToEscape(panel) {
  const handlers = [];
  const escape = () => {
    hideTooltip();
    panel.hide();
    for (const handler of handlers) handler();
  };
  bindKeys({ Escape: () => (byId("help").open ? byId("help").close() : escape()) });
  byId("close").addEventListener("click", escape);
  return (handler) => handlers.push(handler);
}

function enableHelp() {
  const help = byId("help");
  const open = () => help.open || help.showModal();
  byId("show-help").addEventListener("click", open);
  help.addEventListener("click", () => help.close());
  bindKeys({ "?": open });
}

export async function boot(start) {
  // The legend is cropped to its text, which has its true size only in the right font.
  const fontsLoaded = Promise.allSettled([...document.fonts].map((face) => face.load()));
  const { figure, data, colors, fonts, frames, layers, remoteImages } = await readPayload(byId("payload"));
  await fontsLoaded;

  const state = createState();
  const view = new View(figure.plot, state);
  const picture = createPicture();
  const panel = createPanel(remoteImages);
  const page = {
    figure,
    data,
    colors,
    fonts,
    frames,
    state,
    view,
    panel,
    ...listenToPointer(view),
    onEscape: listenToEscape(panel),
    controls: createControls(state),
    search: createSearch(),
    show: picture.show,
    legend: picture.legend,
    onShow: picture.onShow,
    get layers() {
      return picture.layers();
    },
    picture: byId("picture"),
    underlay: byId("underlay"),
    overlay: byId("overlay"),
    player: null,
    play: (options) => startPlayer(page, options),
  };
  enableNavigation(view);
  enableSaving(page);
  enableHelp();

  if (frames.length > 1) page.play({ frames });
  else page.show(layers ?? frames[0].layers);
  await start(page);
  view.onBounds(() => placeLegend(view.bounds));
  addEventListener("resize", () => placeLegend(view.bounds));
  view.follow();
  window.netatlas = page;
  document.body.removeAttribute("aria-busy");
}
