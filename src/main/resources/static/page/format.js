/** @file Writes figures with the digits they deserve, and a decimal point as in the JSON. */

/** @import { Interval } from "./api/types.js" */

const MOST_DECIMALS = 8;
/** @type {Intl.NumberFormat[]} */
const formats = [];

/**
 * @param {number} value
 * @param {number} decimals
 */
export function fixed(value, decimals) {
  formats[decimals] ??= new Intl.NumberFormat("en-US", {
    minimumFractionDigits: decimals,
    maximumFractionDigits: decimals,
  });
  return formats[decimals]
    .format(value)
    .replace(/^-(?=[0.]*$)/, "")
    .replace("-", "−");
}

/**
 * The decimals that show a size to some significant digits.
 * @param {number} size
 * @param {number} digits
 */
export function decimalsFor(size, digits) {
  if (size === 0) return 0;
  const decimals = digits - 1 - Math.floor(Math.log10(Math.abs(size)));
  return Math.min(Math.max(decimals, 0), MOST_DECIMALS);
}

/**
 * @param {number} value
 * @param {number} digits significant ones; whole digits are never dropped
 */
export function figure(value, digits = 4) {
  return fixed(value, decimalsFor(value, digits));
}

/** @param {number} value written without trailing zeros, as a user would type it */
export function plain(value) {
  return figure(value, 6)
    .replace(/(\.\d*?)0+$/, "$1")
    .replace(/\.$/, "");
}

/** @param {number} fraction */
export function percent(fraction) {
  return `${plain(Number((100 * fraction).toPrecision(2)))}%`;
}

/**
 * The decimals that show two digits of an interval's width, but three to six of the price.
 * @param {Interval} interval
 */
export function decimalsOf({ low, high }) {
  const size = Math.max(Math.abs(low), Math.abs(high));
  return decimalsFor(Math.min(Math.max(high - low, 1e-4 * size), 0.1 * size), 2);
}

/**
 * The two ends, rounded outwards so that what is shown still holds the price.
 * @param {Interval} interval
 */
export function range(interval) {
  const decimals = decimalsOf(interval);
  const scale = 10 ** decimals;
  const low = fixed(Math.floor(interval.low * scale) / scale, decimals);
  const high = fixed(Math.ceil(interval.high * scale) / scale, decimals);
  return low === high ? low : `${low} to ${high}`;
}

/**
 * @param {number} number
 * @param {string} noun
 */
export function count(number, noun) {
  return `${plain(number)} ${noun}${number === 1 ? "" : "s"}`;
}

/** @param {string} date ISO 8601; written with the month's name, which nobody can misread */
export function day(date) {
  const [year, month, dayOfMonth] = date.split("-").map(Number);
  return `${dayOfMonth} ${"JanFebMarAprMayJunJulAugSepOctNovDec".slice(3 * month - 3, 3 * month)} ${year}`;
}

/** @param {{date?: string, time: number}} when an exercise date */
export function exerciseDate({ date, time }) {
  if (date) return day(date);
  return time === 0 ? "Today" : count(Number(time.toFixed(4)), "year");
}

/** @param {string} timestamp written in the reader's time zone */
export function moment(timestamp) {
  return new Date(timestamp).toLocaleString("en-GB", { dateStyle: "medium", timeStyle: "short" });
}
