/** @file Writes figures with the digits they deserve, and a decimal point as in the JSON. */

/** @import { Interval } from "./api/types.js" */
/** @typedef {{money: string, volume: string, price: string, power: string}} Units */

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

/**
 * @param {number | null | undefined} value
 * @param {number} [digits]
 */
export function figureIfAny(value, digits) {
  return typeof value === "number" ? figure(value, digits) : "";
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
 * @param {number} decimals
 */
export function range(interval, decimals = decimalsOf(interval)) {
  const scale = 10 ** decimals;
  const low = fixed(Math.floor(interval.low * scale) / scale, decimals);
  const high = fixed(Math.ceil(interval.high * scale) / scale, decimals);
  return low === high ? low : `${low} to ${high}`;
}

/** @param {{low?: number, high?: number}} range whose ends may be open */
export function priceRange({ low, high }) {
  if (low === undefined) return high === undefined ? "any price" : `below ${figure(high)}`;
  return high === undefined ? `above ${figure(low)}` : `${figure(low)} to ${figure(high)}`;
}

/**
 * @param {number} number
 * @param {string} noun
 */
export function count(number, noun) {
  return `${plain(number)} ${noun}${number === 1 ? "" : "s"}`;
}

/**
 * Writes a date with the month's name, which nobody can misread.
 * @param {string} date a day or a local time, in ISO 8601
 */
export function day(date) {
  const [year, month, dayOfMonth] = date.slice(0, 10).split("-").map(Number);
  const name = "JanFebMarAprMayJunJulAugSepOctNovDec".slice(3 * month - 3, 3 * month);
  return `${dayOfMonth} ${name} ${year} ${date.slice(11)}`.trim();
}

/** @param {{date?: string, dateTime?: string, time: number}} when an exercise date */
export function exerciseDate({ date, dateTime = date, time }) {
  if (dateTime) return day(dateTime);
  return time === 0 ? "Today" : count(Number(time.toFixed(4)), "year");
}

/**
 * What to call money, volumes, prices and power.
 * @param {{currency?: string, unit?: string}} labels
 * @returns {Units}
 */
export function unitsOf({ currency, unit }) {
  const money = currency || "currency";
  const volume = unit || "units";
  const power = /^[kMG]Wh$/.test(volume) ? volume.slice(0, -1) : `${volume} an hour`;
  return { money, volume, power, price: `${money} per ${unit || "unit"}` };
}

/** @param {string} timestamp written in the reader's time zone */
export function moment(timestamp) {
  return new Date(timestamp).toLocaleString("en-GB", { dateStyle: "medium", timeStyle: "short" });
}
