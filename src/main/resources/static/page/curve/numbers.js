/** @file Reads numbers as spreadsheets write them. */

/** @typedef {"." | ","} DecimalMark */

const WRITTEN = {
  ".": /^(?:[1-9]\d{0,2}(?:[, ']\d{3})+|[1-9]\d?(?:,\d\d)+,\d{3}|\d*)(?:\.\d*)?(?:e[+-]?\d+)?$/i,
  ",": /^(?:[1-9]\d{0,2}(?:[. ']\d{3})+|\d*)(?:,\d+)?(?:e[+-]?\d+)?$/i,
};
const CURRENCY = /(?:\p{Sc}|\b(?:EUR|USD|GBP|CHF|NOK|SEK|DKK|PLN|JPY|AUD|CAD)\b)(?:\/\p{L}+)?/gu;

/**
 * Allows for grouped thousands, a currency, and an accountant's brackets around a negative.
 * @param {string} cell
 * @param {DecimalMark} mark
 * @returns {number | undefined} undefined if the cell is no number with this decimal mark
 */
export function readNumber(cell, mark) {
  const text = cell
    .replace(CURRENCY, "")
    .replace(/\s+/g, " ")
    .replace(/[−–]/g, "-")
    .replaceAll("’", "'")
    .trim()
    .replace(/^\((.*)\)$/, "-$1");
  const digits = text.replace(/^[+-]? ?/, "").trim();
  if (!WRITTEN[mark].test(digits) || !/^[.,]?\d/.test(digits)) return undefined;
  const size = Number(digits.replace(mark === "." ? /[, ']/g : /[. ']/g, "").replace(",", "."));
  if (!Number.isFinite(size)) return undefined;
  return text.startsWith("-") ? -size : size;
}

/** @param {string} cell */
export function isNumber(cell) {
  return readNumber(cell, ".") !== undefined || readNumber(cell, ",") !== undefined;
}
