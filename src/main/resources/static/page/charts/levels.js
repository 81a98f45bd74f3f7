/** @file What the charts of a store, or of a swing by volume, show. */

import { exerciseDate, figure, figureIfAny, plain, priceRange } from "../format.js";
import { exerciseDates, extent } from "./axes.js";

/** @import { Policy, Threshold } from "../api/types.js" */
/** @import { Plot, Series } from "./chart.js" */

/** @type {[key: Exclude<keyof Threshold, "regions">, name: string, tone: string][]} */
const ACTIONS = [
  ["withdrawAbove", "Withdraw above", "contrast"],
  ["injectBelow", "Inject below", "accent"],
  ["takeAbove", "Take more above", "accent"],
  ["takeBelow", "Take more below", "contrast"],
];
/** The fan's two shades, each between a probability and its complement. */
const TAILS = [0.05, 0.25];

/**
 * The closing level on each date, as a fan within what the terms allow.
 * @param {Policy} policy
 * @param {string} yLabel
 * @returns {Plot}
 */
export function fanPlot({ dates }, yLabel) {
  /** @param {"mean" | "min" | "max" | "intrinsic"} key */
  const path = (key) => dates.map(({ level }) => level?.[key] ?? null);
  const chances = dates[0].level?.quantiles.map(({ probability }) => probability) ?? [];
  /** @param {number} wanted */
  function quantile(wanted) {
    const distances = chances.map((chance) => Math.abs(chance - wanted));
    const at = distances.indexOf(Math.min(...distances));
    const values = dates.map(({ level }) => level?.quantiles[at]?.value ?? null);
    return { name: `${plain(100 * chances[at])}%`, values };
  }
  const shades = TAILS.map((tail) => [quantile(1 - tail), quantile(tail)]);
  const [[top, bottom], [upper, lower]] = shades;
  const [mean, intrinsic, min, max] = [path("mean"), path("intrinsic"), path("min"), path("max")];
  /** @type {Series[]} */
  const edges = shades.flat().map(({ values }) => ({ values, tone: "accent", look: "unseen" }));
  const columns = [mean, bottom.values, top.values, intrinsic, min, max];
  return {
    x: exerciseDates(dates),
    yLabel,
    fromZero: true,
    areas: [
      { name: `${bottom.name} to ${top.name}`, tone: "region" },
      { name: `${lower.name} to ${upper.name}`, tone: "pale" },
    ],
    series: [
      ...edges,
      { name: "Limits", values: max, tone: "muted", look: "thin" },
      { values: min, tone: "muted", look: "thin" },
      { name: "Intrinsic", values: intrinsic, tone: "contrast", look: "dashed" },
      { name: "Mean", values: mean, tone: "accent", look: "line" },
    ],
    bands: [
      [0, 1, "accent"],
      [2, 3, "accent"],
    ],
    headings: ["Date", "Mean", bottom.name, top.name, "Intrinsic", "Least", "Most"],
    row: (at) => [exerciseDate(dates[at]), ...columns.map((values) => figureIfAny(values[at]))],
  };
}

/**
 * The prices at which to act, from one opening level on each date.
 * @param {Policy} policy
 * @param {(thresholds: Threshold[]) => Threshold | undefined} pick finds that level
 * @param {string} levelName
 * @param {string} yLabel
 * @returns {Plot}
 */
export function thresholdPlot({ dates }, pick, levelName, yLabel) {
  const chosen = dates.map(({ thresholds = [] }) => pick(thresholds));
  /** @type {(Series & {name: string})[]} */
  const lines = ACTIONS.map(([key, name, tone]) => ({
    name,
    tone,
    look: /** @type {const} */ ("line"),
    values: chosen.map((threshold) => threshold?.[key] ?? null),
  })).filter(({ values }) => values.some((value) => value !== null));
  const forwards = dates.map(({ forwardPrice }) => forwardPrice);
  const hasRegions = chosen.some((threshold) => threshold?.regions?.length);
  return {
    x: exerciseDates(dates),
    yLabel,
    extent: extent(
      [forwards],
      lines.map(({ values }) => values),
      0.04,
    ),
    series: [{ name: "Forward", values: forwards, tone: "muted", look: "dotted" }, ...lines],
    headings: [
      "Date",
      levelName,
      ...lines.map(({ name }) => name),
      "Forward",
      "Allowed volume",
      ...(hasRegions ? ["In full"] : []),
    ],
    row(at) {
      const threshold = chosen[at];
      const regions = threshold?.regions ?? [];
      return [
        exerciseDate(dates[at]),
        figureIfAny(threshold?.level),
        ...lines.map(({ values }) => figureIfAny(values[at])),
        figure(forwards[at]),
        threshold
          ? `${plain(threshold.minVolume)} to ${plain(threshold.maxVolume)}`
          : "cannot meet the terms",
        ...(hasRegions
          ? [regions.map((one) => `${one.action} ${priceRange(one)}`).join(", ")]
          : []),
      ];
    },
  };
}

/**
 * @param {Policy} policy
 * @param {string} yLabel
 * @returns {Plot}
 */
export function schedulePlot({ dates }, yLabel) {
  const intrinsic = dates.map(({ intrinsicVolume }) => intrinsicVolume ?? null);
  const expected = dates.map(({ expectedVolume }) => expectedVolume);
  return {
    x: exerciseDates(dates),
    yLabel,
    fromZero: true,
    series: [
      { name: "Intrinsic schedule", values: intrinsic, tone: "pale", look: "bars" },
      { name: "Mean under the policy", values: expected, tone: "accent", look: "line" },
    ],
    headings: ["Date", "Intrinsic", "Mean under the policy"],
    row: (at) => [exerciseDate(dates[at]), figureIfAny(intrinsic[at]), figure(expected[at])],
  };
}
