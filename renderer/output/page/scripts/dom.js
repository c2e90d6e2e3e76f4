// Making elements. Strings only ever become text nodes or attribute values, never markup.

const SVG = "http://www.w3.org/2000/svg";
const LIVE_PROTOCOLS = ["http:", "https:", "mailto:"];

const given = (value) => value != null && value !== false;

function fill(element, attributes, children) {
  for (const name in attributes) {
    const value = attributes[name];
    if (typeof value === "function") element.addEventListener(name.slice(2), value);
    else if (given(value)) element.setAttribute(name, value === true ? "" : value);
  }
  for (const child of children.flat(2)) if (given(child)) element.append(child);
  return element;
}

export function html(tag, attributes, ...children) {
  return fill(document.createElement(tag), attributes, children);
}

export function svg(tag, attributes, ...children) {
  return fill(document.createElementNS(SVG, tag), attributes, children);
}

export function byId(id) {
  return document.getElementById(id);
}

/** The parsed address, if it is one that a page may link to. */
export function liveAddress(url) {
  try {
    const address = new URL(url);
    return LIVE_PROTOCOLS.includes(address.protocol) ? address : null;
  } catch {
    return null;
  }
}

export function link(url, text = url) {
  const address = liveAddress(url);
  if (!address) return html("span", { dir: "auto" }, text);
  return html("a", { href: address.href, target: "_blank", rel: "noopener noreferrer", dir: "auto" }, text);
}

export function swatch(color) {
  if (!color) return null;
  const dot = html("span", { class: "swatch", "aria-hidden": "true" });
  dot.style.backgroundColor = color;
  return dot;
}

/** Puts `children` in `parent`, leaving alone those already in place, which keeps them from being laid out again. */
export function reconcile(parent, children) {
  const wanted = new Set(children);
  for (const child of [...parent.children]) if (!wanted.has(child)) child.remove();
  [...wanted].forEach((child, place) => {
    if (parent.children[place] !== child) parent.insertBefore(child, parent.children[place] ?? null);
  });
}

/** Tells a screen reader what changed. */
export function announce(text) {
  byId("status").textContent = text;
}
