/** @file What the simpler charts show. */

import { count, day, exerciseDate, figure, figureIfAny, fixed, plain, range } from "../format.js";
import { exerciseDates, rising, seconds } from "./axes.js";
import { quoteName } from "./curve.js";

/** @import { Delta, Distribution, Estimates, Interval, Policy, Quote } from "../api/types.js" */
/** @import { Units } from "../format.js" */
/** @import { Rung } from "../job/comparison.js" */
/** @import { Plot, Series } from "./chart.js" */

const PRICE_TONES = ["pale", "contrast", "good", "warn", "muted"];

/**
 * @param {Policy} policy
 * @param {Units} units
 * @returns {Plot}
 */
export function profilePlot({ dates }, { volume }) {
  let sum = 0;
  const totals = dates.map(({ expectedVolume }) => (sum += expectedVolume));
  const volumes = dates.map(({ expectedVolume }) => expectedVolume);
  // A total needs every date from the first on.
  const hasTotals = dates.every(({ dateIndex }, at) => dateIndex === at);
  /** @type {Series[]} */
  const series = [{ name: "On the date", values: volumes, tone: "pale", look: "bars" }];
  if (hasTotals)
    series.push({ name: "So far", values: totals, tone: "accent", look: "line", right: true });
  return {
    x: exerciseDates(dates),
    yLabel: `Volume on the date (${volume})`,
    rightLabel: hasTotals ? `Volume so far (${volume})` : undefined,
    fromZero: true,
    series,
    headings: [
      "Date",
      "Chance of exercise",
      "Expected volume",
      "Volume so far",
      "Intrinsic volume",
    ],
    row: (at) => [
      exerciseDate(dates[at]),
      `${fixed(100 * dates[at].probability, 1)}%`,
      figure(volumes[at], 3),
      hasTotals ? figure(totals[at], 3) : "",
      figureIfAny(dates[at].intrinsicVolume, 3),
    ],
  };
}

/**
 * @param {Policy} policy
 * @param {string} yLabel
 * @returns {Plot}
 */
export function pricePathPlot({ dates }, yLabel) {
  const forwards = dates.map(({ forwardPrice }) => forwardPrice);
  const worst = dates.map(({ worstCasePrice }) => worstCasePrice ?? null);
  return {
    x: exerciseDates(dates),
    yLabel,
    series: [
      { name: "Forward curve", values: forwards, tone: "accent", look: "line" },
      { name: "Worst-case mean", values: worst, tone: "contrast", look: "line" },
    ],
    headings: ["Date", "Forward", "Worst-case mean"],
    row: (at) => [exerciseDate(dates[at]), figure(forwards[at]), figureIfAny(worst[at])],
  };
}

/**
 * @param {[name: string, cash: Distribution][]} models
 * @param {Units} units
 * @returns {Plot}
 */
export function cashPlot(models, { money }) {
  const chances = models[0][1].quantiles.map(({ probability }) => 100 * probability);
  return {
    x: {
      label: "Chance of that or less (%)",
      values: chances,
      ticks: chances.length <= 9 ? "own" : "even",
    },
    yLabel: `Total cash (${money})`,
    series: models.map(([name, { quantiles }], at) => ({
      name,
      values: quantiles.map(({ value }) => value),
      tone: ["accent", "contrast", "muted"][at],
      look: "line",
      marked: quantiles.length <= 30,
    })),
    headings: ["Chance", ...models.map(([name]) => name)],
    row: (at) => [
      `${plain(chances[at])}%`,
      ...models.map(([, { quantiles }]) => figure(quantiles[at].value)),
    ],
  };
}

/**
 * @param {Estimates["valueByRights"]} values
 * @param {Units} units
 * @returns {Plot}
 */
export function rightsPlot(values, { money }) {
  const added = values.map(({ rights, value }, at) => {
    if (rights === 1) return value;
    return values[at - 1]?.rights === rights - 1 ? value - values[at - 1].value : null;
  });
  return {
    x: { label: "Rights held", values: values.map(({ rights }) => rights), isWhole: true },
    yLabel: `Added by the last (${money})`,
    rightLabel: `Value (${money})`,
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
 * @param {Delta[]} deltas one for each quote of the forward curve
 * @param {Units} units
 */
export function deltaPlot(deltas, units) {
  const plot = volumesByQuote(deltas, "Delta", units);
  return {
    ...plot,
    headings: [...plot.headings, "Standard error"],
    row: (/** @type {number} */ at) => [...plot.row(at), figure(deltas[at].standardError, 2)],
  };
}

/**
 * @param {(Quote & {value: number})[]} quotes
 * @param {string} name of the volumes
 * @param {Units} units
 * @returns {Plot}
 */
export function volumesByQuote(quotes, name, { volume }) {
  const prices = [...new Set(quotes.map(({ of }) => of))];
  const isOne = prices.length === 1;
  // Periods may overlap, so they stand side by side and not on a time line.
  const x =
    isOne && quotes.every(({ period, date }) => date && !period)
      ? {
          values: rising(quotes.map(({ date, dateTime }) => seconds(dateTime ?? date))),
          isDate: true,
        }
      : {
          values: quotes.map((_, at) => at),
          names: quotes.map((quote) => deliveryOf(quote).replace(/ \d{4}\b/, "")),
        };
  const hasPower = quotes.some(({ power }) => power !== undefined);
  return {
    x: { label: "Quote", ...x },
    yLabel: `${name} (${isOne ? volume : "each price's units"})`,
    fromZero: true,
    series: prices.map((price, at) => ({
      name: price ?? `${name} by quote`,
      values: quotes.map(({ of, value }) => (of === price ? value : null)),
      tone: PRICE_TONES[at % PRICE_TONES.length],
      look: "bars",
    })),
    headings: ["Quote", name, ...(hasPower ? ["Per hour"] : [])],
    row: (at) => [
      nameOfQuote(quotes[at]),
      figure(quotes[at].value, 3),
      ...(hasPower ? [figureIfAny(quotes[at].power, 3)] : []),
    ],
  };
}

/** @param {Quote} quote */
export function nameOfQuote(quote) {
  return (quote.of ? `${quote.of} ` : "") + deliveryOf(quote);
}

/** @param {Quote} quote */
function deliveryOf(quote) {
  const { asset = 0, of, date, dateTime = date } = quote;
  return quoteName(quote) ?? (dateTime ? day(dateTime) : of ? "spot" : `Asset ${asset + 1}`);
}

/**
 * @param {string} label of the radius
 * @param {Rung[]} rungs
 * @param {Units} units
 * @returns {Plot}
 */
export function ladderPlot(label, rungs, { money }) {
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
    yLabel: `Price (${money})`,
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
