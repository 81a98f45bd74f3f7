/** @file What the charts of a schedule and of a back-test show. */

import { day, decimalsFor, figure, fixed, plain } from "../format.js";
import { rising, seconds } from "./axes.js";

/** @import { Move } from "../api/types.js" */
/** @import { Units } from "../format.js" */
/** @import { Abscissa } from "./axes.js" */
/** @import { Plot, Series } from "./chart.js" */

/**
 * @param {Move[]} moves
 * @returns {Abscissa}
 */
function datesOf(moves) {
  return { label: "Date", isDate: true, values: rising(moves.map(({ date }) => seconds(date))) };
}

/** @param {(number | null)[]} amounts */
function largest(amounts) {
  return amounts.map(Number).reduce((most, amount) => Math.max(most, Math.abs(amount)), 0);
}

/**
 * The moves beside their prices.
 * @param {Move[]} moves
 * @param {{volume: string, level: string}} words
 * @param {Units} units
 * @returns {Plot}
 */
export function movesPlot(moves, words, units) {
  const hasPower = moves[0].power !== undefined;
  const values = moves.map(({ volume, power = volume }) => power);
  const decimals = decimalsFor(largest(moves.map(({ cash }) => cash)), 4);
  return {
    x: datesOf(moves),
    yLabel: `${words.volume} (${hasPower ? units.power : units.volume})`,
    rightLabel: `Price (${units.price})`,
    fromZero: true,
    series: [
      { name: words.volume, values, tone: "pale", look: "bars" },
      {
        name: "Price",
        values: moves.map(({ price }) => price),
        tone: "contrast",
        look: moves.length > 200 ? "thin" : "line",
        right: true,
      },
    ],
    headings: [
      "Date",
      "Price",
      ...(moves[0].spread === undefined ? [] : ["Spread"]),
      ...(hasPower ? [units.power] : []),
      "Volume",
      words.level,
      "Cash",
    ],
    row(at) {
      const {
        date,
        price,
        spread,
        start,
        power,
        volume,
        closingLevel,
        fuel,
        rightsLeft = 0,
        cash,
      } = moves[at];
      const volumes = [
        ...(hasPower ? [power ?? 0] : []),
        volume,
        closingLevel ?? fuel ?? rightsLeft,
      ];
      const prices = [price, ...(spread === undefined ? [] : [spread])].map((one) => figure(one));
      return [
        day(date) + (start ? ", start" : ""),
        ...prices,
        ...volumes.map(plain),
        fixed(cash, decimals),
      ];
    },
  };
}

/**
 * The cash so far of the policy, and of the other ways to trade.
 * @param {Move[]} moves
 * @param {Units} units
 * @returns {Plot}
 */
export function earningsPlot(moves, { money }) {
  /** @type {(name: string, tone: string, look: Series["look"], cash: (move: Move) => number | undefined) => (Series & {name: string})[]} */
  const line = (name, tone, look, cash) => {
    if (cash(moves[0]) === undefined) return [];
    let sum = 0;
    return [{ name, tone, look, values: moves.map((move) => (sum += cash(move) ?? 0)) }];
  };
  const isHedged = moves.some(({ hedges }) => hedges);
  const series = [
    ...(isHedged
      ? line("Policy with forwards", "accent", "line", ({ cash, hedges = 0 }) => cash + hedges)
      : []),
    ...line(
      isHedged ? "Policy alone" : "Policy",
      "accent",
      isHedged ? "dotted" : "line",
      ({ cash }) => cash,
    ),
    ...line("Intrinsic schedule", "contrast", "dashed", (move) => move.intrinsicSchedule),
    ...line("Rolling intrinsic", "good", "thin", (move) => move.rollingIntrinsic),
    ...line("Hindsight", "muted", "thin", (move) => move.hindsight),
  ];
  const decimals = decimalsFor(largest(series.flatMap(({ values }) => values)), 4);
  return {
    x: datesOf(moves),
    yLabel: `Cash so far (${money})`,
    fromZero: true,
    series,
    headings: ["Date", ...series.map(({ name }) => name)],
    row: (at) => [
      day(moves[at].date),
      ...series.map(({ values }) => fixed(values[at] ?? 0, decimals)),
    ],
  };
}
