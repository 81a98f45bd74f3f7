/** @file What the simpler charts show. */

import { count, day, exerciseDate, figure, fixed, plain, range } from "../format.js";
import { exerciseDates, seconds } from "./axes.js";

/** @import { Estimates, Interval, Policy } from "../api/types.js" */
/** @import { Rung } from "../job/comparison.js" */
/** @import { Plot, Series } from "./chart.js" */

/**
 * @param {Policy} policy
 * @returns {Plot}
 */
export function profilePlot({ dates }) {
  let sum = 0;
  const totals = dates.map(({ expectedVolume }) => (sum += expectedVolume));
  return {
    x: exerciseDates(dates),
    yLabel: "Volume on the date (units)",
    rightLabel: "Volume so far (units)",
    fromZero: true,
    series: [
      {
        name: "On the date",
        values: dates.map(({ expectedVolume }) => expectedVolume),
        tone: "pale",
        look: "bars",
      },
      { name: "So far", values: totals, tone: "accent", look: "line", right: true },
    ],
    headings: ["Date", "Chance of exercise", "Expected volume", "Volume so far"],
    row: (at) => [
      exerciseDate(dates[at]),
      `${fixed(100 * dates[at].probability, 1)}%`,
      figure(dates[at].expectedVolume, 3),
      figure(totals[at], 3),
    ],
  };
}

/**
 * @param {Estimates["valueByRights"]} values
 * @returns {Plot}
 */
export function rightsPlot(values) {
  const added = values.map(({ rights, value }, at) => {
    if (rights === 1) return value;
    return values[at - 1]?.rights === rights - 1 ? value - values[at - 1].value : null;
  });
  return {
    x: { label: "Rights held", values: values.map(({ rights }) => rights), isWhole: true },
    yLabel: "Added by the last (currency)",
    rightLabel: "Value (currency)",
    fromZero: true,
    series: [
      { name: "Added by the last right", values: added, tone: "pale", look: "bars" },
      {
        name: "Value",
        values: values.map(({ value }) => value),
        tone: "accent",
        look: "line",
        right: true,
        marked: values.length <= 30,
      },
    ],
    headings: ["Rights", "Value", "Added by the last"],
    row: (at) => [
      count(values[at].rights, "right"),
      figure(values[at].value),
      added[at] === null ? "" : figure(added[at], 3),
    ],
  };
}

/**
 * @param {Estimates["deltas"]} deltas one for each point of the forward curve
 * @returns {Plot}
 */
export function deltaPlot(deltas) {
  return {
    x: {
      label: "Start of the curve's point",
      values: deltas.map(({ date }) => seconds(date)),
      isDate: true,
    },
    yLabel: "Delta (units)",
    fromZero: true,
    series: [
      { name: "Delta", values: deltas.map(({ value }) => value), tone: "pale", look: "bars" },
    ],
    headings: ["From", "Delta", "Standard error"],
    row: (at) => [
      day(deltas[at].date ?? ""),
      figure(deltas[at].value, 3),
      figure(deltas[at].standardError, 2),
    ],
  };
}

/**
 * @param {string} label of the radius
 * @param {Rung[]} rungs
 * @returns {Plot}
 */
export function ladderPlot(label, rungs) {
  /** @type {(side: "seller" | "buyer", name: string, tone: string) => Series[]} */
  const band = (side, name, tone) => [
    {
      name,
      tone,
      look: "thin",
      marked: true,
      values: rungs.map((rung) => rung[side]?.high ?? null),
    },
    { tone, look: "thin", marked: true, values: rungs.map((rung) => rung[side]?.low ?? null) },
  ];
  /** @param {Interval | undefined} interval */
  const text = (interval) => (interval ? range(interval) : "");
  return {
    x: { label, values: rungs.map(({ radius }) => radius) },
    yLabel: "Price (currency)",
    series: [
      ...band("seller", "Seller's interval", "accent"),
      ...band("buyer", "Buyer's interval", "contrast"),
    ],
    bands: [
      [0, 1, "accent"],
      [2, 3, "contrast"],
    ],
    headings: ["Radius", "Seller", "Buyer"],
    row: (at) => [plain(rungs[at].radius), text(rungs[at].seller), text(rungs[at].buyer)],
  };
}
