/** @file Reads dates as spreadsheets write them. A month, quarter or year stands for its first day. */

/** @typedef {"dmy" | "mdy" | "ymd"} Order how to take three numbers of which none is plainly first */

const DAY_MS = 86_400_000;
const MIDNIGHT = /[ t]0?0:00(?::00(?:\.0+)?)?z?$| 12:00(?::00)? ?am$/;
const WEEKDAY = /^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? /;

const MONTH_NAMES = ["en", "de", "fr", "es", "it", "nl"].flatMap((language) => {
  const names = new Intl.DateTimeFormat(language, { month: "long", timeZone: "UTC" });
  return Array.from({ length: 12 }, (_, month) => ({
    name: names.format(Date.UTC(2001, month)).toLowerCase(),
    month: month + 1,
  }));
});
MONTH_NAMES.push({ name: "mrz", month: 3 }, { name: "mrt", month: 3 });

/**
 * @param {string} cell
 * @param {Order} order
 * @returns {string | undefined} the ISO date, or undefined if the cell is none in this order
 */
export function readDate(cell, order) {
  const text = cell
    .toLowerCase()
    .replace(/\s+/g, " ")
    .trim()
    .replace(MIDNIGHT, "")
    .replace(WEEKDAY, "");
  if (/[^\p{L}\d ,./'’-]/u.test(text)) return undefined;
  const parts = text.replace(/(?<=\d)(?:st|nd|rd|th)\b/, "").match(/\p{L}+|\d+/gu) ?? [];
  const [a, b, c] = parts.map(Number);
  const shape = parts.map((part) => (/\d/.test(part) ? part.length : "w")).join("");
  const month = monthOf(parts.find((part) => !/\d/.test(part)) ?? "");

  if (/^\d{8}$/.test(text)) return iso(Math.floor(a / 1e4), Math.floor(a / 100) % 100, a % 100);
  if (/^4[12][12]$/.test(shape)) return iso(a, b, c);
  if (/^[12][12][24]$/.test(shape)) {
    if (order === "ymd")
      return shape.endsWith("2") && shape.startsWith("2") ? iso(a, b, c) : undefined;
    return order === "dmy" ? iso(c, b, a) : iso(c, a, b);
  }
  // With a point or a comma, these two would be prices.
  if (/^\d{4}[-/]\d\d?$/.test(text)) return iso(a, b, 1);
  if (/^\d\d?[-/]\d{4}$/.test(text)) return iso(b, a, 1);
  if (parts[0] === "q" && /^w1[24]$/.test(shape)) return iso(c, 3 * b - 2, 1);
  if (parts[1] === "q" && shape === "4w1") return iso(a, 3 * c - 2, 1);
  if (parts[1] === "q" && /^1w[24]$/.test(shape)) return iso(c, 3 * a - 2, 1);
  if (parts[0] === "cal" && /^w[24]$/.test(shape)) return iso(b, 1, 1);
  if (/^w[24]$/.test(shape)) return iso(b, month, 1);
  if (shape === "4w") return iso(a, month, 1);
  if (/^[12]w[24]$/.test(shape)) return iso(c, month, a);
  if (/^w[12][24]$/.test(shape)) return iso(c, month, b);
  if (/^4w[12]$/.test(shape)) return iso(a, month, c);
  return undefined;
}

/**
 * Reads the day count that a date cell shows when it has lost its format.
 * @param {string} cell
 * @param {1900 | 1904} system
 */
export function readSerial(cell, system) {
  if (!/^[3-7]\d{4}$/.test(cell)) return undefined;
  const origin = system === 1900 ? Date.UTC(1899, 11, 30) : Date.UTC(1904, 0, 1);
  return new Date(origin + Number(cell) * DAY_MS).toISOString().slice(0, 10);
}

/** @param {string} cell */
export function isDate(cell) {
  return Boolean(readDate(cell, "dmy") ?? readDate(cell, "mdy") ?? readDate(cell, "ymd"));
}

/** @param {string} word a month's name or its start; NaN unless it names exactly one month */
function monthOf(word) {
  if (word.length < 3) return NaN;
  const months = new Set(
    MONTH_NAMES.filter(({ name }) => name.startsWith(word)).map(({ month }) => month),
  );
  return months.size === 1 ? [...months][0] : NaN;
}

/**
 * @param {number} year in this century if it has two digits
 * @param {number} month
 * @param {number} day
 */
function iso(year, month, day) {
  const fullYear = year < 100 ? 2000 + year : year;
  const date = new Date(Date.UTC(fullYear, month - 1, day));
  const exists = date.getUTCMonth() === month - 1 && date.getUTCDate() === day;
  return exists && fullYear >= 1900 && fullYear < 2200
    ? date.toISOString().slice(0, 10)
    : undefined;
}
