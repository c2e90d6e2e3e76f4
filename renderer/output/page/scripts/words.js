// Text for people: numbers to read, and names to match.

// Letters that Unicode does not decompose into a base and an accent.
const PLAIN = { ß: "ss", æ: "ae", œ: "oe", ø: "o", đ: "d", ð: "d", ł: "l", þ: "th", ı: "i", ħ: "h", ς: "σ" };
const UNDECOMPOSED = new RegExp(`[${Object.keys(PLAIN).join("")}]`, "g");

const LARGE = new Intl.NumberFormat("en", { maximumFractionDigits: 1 });
const SMALL = new Intl.NumberFormat("en", { maximumSignificantDigits: 3 });

export function formatNumber(value) {
  if (value == null || Number.isNaN(value)) return "–";
  return (Math.abs(value) >= 100 ? LARGE : SMALL).format(value + 0).replace("-", "−");
}

/** Lower case, without accents or apostrophes, and with single spaces. */
export function fold(text) {
  return String(text)
    .normalize("NFKD")
    .toLowerCase()
    .replace(/[\p{Mn}'’]/gu, "")
    .replace(UNDECOMPOSED, (letter) => PLAIN[letter])
    .replace(/\s+/g, " ")
    .trim();
}

export function shown(value) {
  return typeof value === "number" ? formatNumber(value) : value;
}
