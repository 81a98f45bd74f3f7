/** @file Sets the volatilities that past futures had beside those that the fitted model gives them. */

import { Chart } from "../charts/chart.js";
import { el } from "../dom.js";
import { count, day, figureIfAny } from "../format.js";

/** @import { CurveVolatility, PastCurves } from "../api/types.js" */
/** @import { Plot, Series } from "../charts/chart.js" */

const TONES = ["accent", "contrast", "good", "warn", "muted"];
/** @type {Record<number, string>} */
const PERIODS = { 1: "Months", 3: "Quarters", 6: "Seasons", 12: "Years" };

/**
 * @param {PastCurves} curves
 * @param {AbortSignal} signal
 */
export function futuresCards({ dates, periods, from, to, skipped, volatilities, spreads }, signal) {
  /** @type {(id: string, title: string, all: CurveVolatility[], note: string) => HTMLElement | false} */
  const card = (id, title, all, note) => {
    if (all.length === 0) return false;
    const chart = new Chart(title, signal);
    chart.draw(volatilityPlot(all));
    const head = el("header", {}, el("h3", {}, title));
    return el(
      "section",
      { id, class: "card" },
      head,
      chart.element,
      el("p", { class: "hint" }, note),
    );
  };
  const span = `${count(periods, "period")} on ${count(dates, "trade date")}, ${day(from)} to ${day(to)}.`;
  const left = skipped.map(({ reason, rows }) => ` Skipped ${count(rows, "price")}: ${reason}.`);
  return [
    card("volatilities", "Volatility of the futures", volatilities, span + left.join("")),
    card(
      "spreads",
      "Volatility of their spreads",
      spreads,
      "A store earns from these, so check that the lines are near the dots.",
    ),
  ];
}

/**
 * @param {CurveVolatility[]} all
 * @returns {Plot}
 */
function volatilityPlot(all) {
  const ahead = [...new Set(all.map(({ monthsAhead }) => monthsAhead))].sort((a, b) => a - b);
  /** @param {CurveVolatility} one */
  const nameOf = ({ months, monthsApart }) =>
    (PERIODS[months] ?? `${months} months`) + (monthsApart ? ` ${monthsApart} apart` : "");
  /** @type {(Series & {name: string})[]} */
  const series = [...new Set(all.map(nameOf))].flatMap((name, at) => {
    const own = ahead.map((months) =>
      all.find((one) => nameOf(one) === name && one.monthsAhead === months),
    );
    const tone = TONES[at % TONES.length];
    return [
      {
        name: `${name}, realised`,
        tone,
        look: "dots",
        values: own.map((one) => one?.realised ?? null),
      },
      {
        name: `${name}, fitted`,
        tone,
        look: "line",
        values: own.map((one) => one?.fitted ?? null),
      },
    ];
  });
  return {
    x: { label: "Months to delivery", values: ahead, isWhole: true },
    yLabel: "Yearly volatility",
    fromZero: true,
    series,
    headings: ["To delivery", ...series.map(({ name }) => name)],
    row: (at) => [
      count(ahead[at], "month"),
      ...series.map(({ values }) => figureIfAny(values[at], 3)),
    ],
  };
}
