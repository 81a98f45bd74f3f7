/** @file The axes of the charts. */

import { fixed, plain } from "../format.js";
import { colour, font } from "./colour.js";

/** @import uPlot from "../../webjars/uplot/dist/uPlot.esm.js" */
/** @import { PolicyDate } from "../api/types.js" */

/**
 * @typedef {object} Abscissa
 * @property {string} label
 * @property {number[]} values rising; seconds since 1970 if they are dates
 * @property {boolean} [isDate]
 * @property {boolean} [isWhole]
 * @property {"even" | "own"} [ticks] evenly spaced, or at the values; by default, as suits them
 * @property {string[]} [names] of the values, if they only number some things
 */

const DAY = 86_400;
const ROUND = [1, 2, 5];
const WHOLE_STEPS = [1, 10, 100, 1000].flatMap((power) => ROUND.map((step) => step * power));
const DATE_STEPS = [
  ...[1, 2, 3, 6, 12].map((hours) => hours * 3600),
  ...[1, 2, 7, 15, 30, 60, 90, 180, 365, 730, 1825, 3650, 9125].map((days) => days * DAY),
];
/** The width of a letter under an axis, in pixels. */
const LETTER = 6.5;

/**
 * @param {PolicyDate[]} dates
 * @returns {Abscissa}
 */
export function exerciseDates(dates) {
  if (!dates[0].date) return { label: "Time (years)", values: dates.map(({ time }) => time) };
  const values = rising(dates.map(({ date, dateTime }) => seconds(dateTime ?? date)));
  return { label: "Date", isDate: true, values };
}

/**
 * Places a day or a local time by what the clock shows, whatever the reader's own time zone.
 * @param {string} date
 */
export function seconds(date = "") {
  return Date.parse(date.length > 10 ? `${date.slice(0, 16)}Z` : date) / 1000;
}

/**
 * Nudges the times of an hour that the clocks repeat, since an axis cannot run backwards.
 * @param {number[]} times
 */
export function rising(times) {
  let last = -Infinity;
  return times.map((time) => (last = Math.max(time, last + 1)));
}

/**
 * The prices to show. Before a limit or a step in the forward curve a boundary may run far off,
 * and the minor curves may then leave the chart rather than flatten it.
 * @param {(number | null)[][]} main
 * @param {(number | null)[][]} minor
 * @param {number} share of all values that may be out of sight, at each end
 * @returns {[number, number]}
 */
export function extent(main, minor, share) {
  /** @param {(number | null)[][]} curves */
  const sorted = (curves) =>
    Float64Array.from(curves.flat().filter((price) => price !== null)).sort();
  const [whole, all] = [sorted(main), sorted([...main, ...minor])];
  const trimmed = Math.floor(share * all.length);
  return [
    Math.min(whole[0], all[trimmed]),
    Math.max(whole[whole.length - 1], all[all.length - 1 - trimmed]),
  ];
}

/**
 * @param {Abscissa} x
 * @returns {uPlot.Axis}
 */
export function xAxis({ label, values, isDate, isWhole, ticks, names }) {
  const axis = { ...common(label), size: 26, grid: { show: false } };
  if (names) {
    const width = 9 + LETTER * Math.max(...names.map(({ length }) => length));
    return {
      ...axis,
      splits(plot) {
        const room = plot.bbox.width / devicePixelRatio / width;
        return values.filter((at) => at % Math.ceil(values.length / room) === 0);
      },
      values: (_, ticks) => ticks.map((at) => names[at]),
    };
  }
  const span = values[values.length - 1] - values[0];
  const isSparse = values.every((value, at) => at === 0 || value - values[at - 1] >= 0.24 * span);
  if (ticks ? ticks === "own" : isSparse) {
    return {
      ...axis,
      splits: () => values,
      values: () =>
        values.map((value) =>
          isDate ? dateTick(value, span > 330 * DAY ? 30 * DAY : 0) : plain(value),
        ),
    };
  }
  if (isDate) {
    return {
      ...axis,
      space: 50,
      incrs: values.every((value) => value % DAY === 0)
        ? DATE_STEPS.filter((step) => step >= DAY)
        : DATE_STEPS,
      values: (_, ticks, _axis, _space, step) => ticks.map((tick) => dateTick(tick, step)),
    };
  }
  return {
    ...axis,
    ...(isWhole && { incrs: WHOLE_STEPS }),
    values: (_, ticks) => ticks.map(plain),
  };
}

/**
 * @param {string} label
 * @param {"y" | "right"} scale
 * @returns {uPlot.Axis}
 */
export function yAxis(label, scale) {
  return {
    ...common(label),
    scale,
    side: scale === "y" ? 3 : 1,
    space: 32,
    ticks: { show: false },
    grid: { show: scale === "y", stroke: colour("grid"), width: 1 },
    values: (_, ticks) => {
      const decimals = Math.max(0, ...ticks.map((tick) => plain(tick).split(".")[1]?.length ?? 0));
      return ticks.map((tick) => fixed(tick, decimals));
    },
    size: (_, texts) => 12 + LETTER * Math.max(2, ...(texts ?? []).map((text) => text.length)),
  };
}

/** @param {string} label */
function common(label) {
  return {
    label: label || undefined,
    labelSize: 18,
    labelFont: font(),
    font: font(),
    gap: 4,
    stroke: colour("muted"),
    ticks: { stroke: colour("line"), width: 1, size: 4 },
  };
}

/**
 * @param {number} tick
 * @param {number} step
 */
function dateTick(tick, step) {
  const [, day, month, year, time] = new Date(1000 * tick).toUTCString().split(" ");
  if (step < DAY && tick % DAY !== 0) return time.slice(0, 5);
  if (step >= 365 * DAY) return year;
  return step >= 28 * DAY ? `${month} ’${year.slice(2)}` : `${Number(day)} ${month}`;
}
