// Which items answer a query, best first.

import { fold } from "./words.js";

const WORD_CHARACTER = /[\p{L}\p{N}]/u;

function rank(query, words, { label, rest }) {
  if (label === query) return 0;
  const at = label.indexOf(query);
  if (at === 0) return 1;
  if (at > 0) return WORD_CHARACTER.test(label[at - 1]) ? 3 : 1;
  if (words.every((word) => label.includes(word))) return 2;
  return words.every((word) => label.includes(word) || rest.includes(word)) ? 4 : -1;
}

/** Equally good matches keep the order of `items`. Folding waits for the first query, as it is slow for many. */
export function matcher(items) {
  let folded;
  return (text) => {
    folded ??= items.map((item) => ({ label: fold(item.label), rest: fold(item.also ?? "") }));
    const query = fold(text);
    const words = query.split(" ");
    const ranks = [[], [], [], [], []];
    folded.forEach((entry, index) => ranks[rank(query, words, entry)]?.push(items[index]));
    return ranks.flat();
  };
}
