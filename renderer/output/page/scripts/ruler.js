// Measures, shortens and wraps text in the page's fonts.

import { ASCENT, DESCENT, LEADING } from "./marks.js";

const context = document.createElement("canvas").getContext("2d");
const known = new WeakMap();

/** The width of one line, in ems. */
export function widthOf(line, font) {
  if (!known.has(font)) known.set(font, new Map());
  const widths = known.get(font);
  if (!widths.has(line)) {
    context.font = `${font.italic ? "italic" : ""} ${font.weight} 100px ${font.family}`;
    widths.set(line, context.measureText(line).width / 100 + (font.tracking ?? 0) * line.length);
  }
  return widths.get(line);
}

/** The width and the height of a block of lines, in ems. */
export function blockOf(text, font) {
  const lines = text.split("\n");
  const width = Math.max(...lines.map((line) => widthOf(line, font)));
  return [width, ASCENT + DESCENT + (lines.length - 1) * LEADING];
}

const oneLine = (text) => text.replaceAll("-\n", "-").replaceAll("\n", " ");

/** One line of at most `ems`. It loses its middle if it is a path or a code, as those differ at the end. */
export function shorten(text, font, ems) {
  const line = oneLine(text);
  if (widthOf(line, font) <= ems) return line;
  const letters = [...line];
  for (let count = letters.length - 1; count > 1; count--) {
    const tail = /[/_]|\d$/.test(line) ? count >> 1 : 0;
    const parts = [letters.slice(0, count - tail), letters.slice(letters.length - tail)];
    const short = parts.map((part) => part.join("").trim()).join("…");
    if (widthOf(short, font) <= ems) return short;
  }
  return `${letters[0]}…`;
}

export function wrap(text, font, ems) {
  const words = new Intl.Segmenter(document.documentElement.lang, { granularity: "word" });
  return text.split("\n").flatMap((paragraph) => {
    const lines = [""];
    for (const { segment } of words.segment(paragraph)) {
      const line = lines.at(-1);
      const mayBreak = line.endsWith(" ") || /^[\p{sc=Han}\p{sc=Hira}\p{sc=Kana}\p{sc=Thai}]/u.test(segment);
      if (line && mayBreak && widthOf(line + segment, font) > ems) lines.push(segment);
      else lines[lines.length - 1] += segment;
    }
    return lines.map((line) => line.trimEnd());
  });
}
