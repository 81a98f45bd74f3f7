/** @file Shows a fitted model: the history with its spikes, the parameters and how well it fits. */

import { rising, seconds } from "../charts/axes.js";
import { Chart } from "../charts/chart.js";
import { cautions, el, table } from "../dom.js";
import { count, day, decimalsFor, figure, figureIfAny, fixed, plain } from "../format.js";
import { futuresCards } from "./futures.js";

/** @import { Calibration, ComparedModel } from "../api/types.js" */
/** @import { Plot, Series } from "../charts/chart.js" */

const TONES = ["accent", "good", "warn", "muted"];
const DIAGNOSTICS = {
  standardDeviation: ["Standard deviation", "1"],
  skewness: ["Skewness", "0"],
  excessKurtosis: ["Excess kurtosis", "0"],
  autocorrelation: ["Autocorrelation", "0"],
  squaredAutocorrelation: ["Autocorrelation of squares", "0"],
  normalityP: ["p-value of normality", "above 0.05"],
  independenceP: ["p-value of independence", "above 0.05"],
};

/**
 * @param {Calibration} fit
 * @param {HTMLElement} use the button that uses it
 * @param {AbortSignal} signal
 */
export function fitCards(fit, use, signal) {
  const { history, curves, parameters, warnings } = fit;
  const chart = new Chart("Price history", signal);
  chart.draw(historyPlot(fit));
  const rows = parameters.map(({ name, value, standardError }) => {
    const decimals = decimalsFor(standardError || value, standardError ? 2 : 3);
    return [
      name[0].toUpperCase() + name.slice(1),
      fixed(value, decimals),
      standardError === undefined ? "none" : fixed(standardError, decimals),
    ];
  });
  const skipped = history.skipped.map(
    ({ reason, rows, first }) => ` Skipped ${count(rows, "row")}: ${reason} (${first}).`,
  );
  const span = `${count(history.observations, "price")}, ${day(history.from)} to ${day(history.to)}.`;
  return [
    el(
      "div",
      { class: "panels" },
      el(
        "section",
        { id: "prices", class: "card" },
        el("header", {}, el("h3", {}, "Price history")),
        chart.element,
        el("p", { class: "hint" }, span, skipped),
      ),
      el(
        "section",
        { id: "parameters", class: "card" },
        el("header", {}, el("h3", {}, titleOf(fit)), use),
        el(
          "div",
          { class: "scroll", tabindex: 0 },
          table(["Parameter", "Estimate", "Standard error"], rows),
        ),
        el("p", { class: "hint" }, "Speeds, volatilities and intensities are yearly. ", doubt(fit)),
        (fit.prices ?? [fit]).some(({ shape }) => shape) &&
          el(
            "p",
            { class: "hint" },
            "The model comes with the shape of the day and the week, to lay inside your quotes.",
          ),
      ),
      curves ? futuresCards(curves, signal) : [],
    ),
    cautions(warnings),
    quality(fit),
  ];
}

/** @param {Calibration} fit */
function titleOf(fit) {
  const { prices, factors = [], spikes = [] } = fit.model;
  const chosen = fit.models.find(({ chosen }) => chosen);
  if (prices)
    return `${count(prices.length, "price")}: ${prices.map(({ name }) => name).join(", ")}`;
  if (!chosen) return "Model";
  // Futures and spot prices are fitted apart, and their model has the parts of both.
  return formOf(
    fit.curves ? { ...chosen, factors: factors.length, spikes: spikes.length > 0 } : chosen,
    fit,
  );
}

/**
 * @param {ComparedModel} form
 * @param {Calibration} fit
 */
function formOf({ factors, spikes, seasonal }, { model }) {
  const isLognormal = model.type === "lognormal";
  return [
    isLognormal ? "Lognormal" : count(factors, "factor"),
    spikes && (isLognormal ? "jumps" : "spikes"),
    seasonal && "volatility by month",
  ]
    .filter(Boolean)
    .join(", ");
}

/** @param {Calibration} fit */
function doubt({ ambiguity: { drift, intensity } }) {
  const radii = [
    drift && `a drift radius of ${figure(drift, 2)}`,
    intensity && `an intensity radius of ${figure(intensity, 2)}`,
  ].filter(Boolean);
  return radii.length > 0 && `What this history leaves in doubt gives ${radii.join(" and ")}.`;
}

/** @param {Calibration} fit */
function quality(fit) {
  const { models, diagnostics } = fit;
  const compared = models.map((form) => {
    const name = (diagnostics.length > 1 ? `${form.column}: ` : "") + formOf(form, fit);
    return [name, fixed(form.bic, 1)].map((text) => el(form.chosen ? "strong" : "span", {}, text));
  });
  const residuals = Object.entries(DIAGNOSTICS).map(([key, [name, ideal]]) => [
    name,
    ideal,
    ...diagnostics.map((column) => fixed(column[key], 2)),
  ]);
  const headings = ["Residuals", "True model", ...diagnostics.map(({ column }) => column)];
  return el(
    "details",
    { class: "card sizes" },
    el("summary", {}, "The models compared, and how well this one fits"),
    el(
      "div",
      { class: "panels" },
      el("div", { class: "scroll" }, table(["Model", "BIC (lower is better)"], compared)),
      el("div", { class: "scroll" }, table(headings, residuals)),
    ),
  );
}

/**
 * @param {Calibration} fit
 * @returns {Plot}
 */
function historyPlot({ series, spikes, model }) {
  // A long history is thinned column by column, so its dates may differ, or lack a spike's.
  const columns = series.map(
    ({ dates, prices }) => new Map(dates.map((date, at) => [date, prices[at]])),
  );
  const found = new Map(spikes.map((spike) => [spike.date, spike]));
  for (const { date, price, column } of spikes) {
    columns[
      Math.max(
        series.findIndex((one) => one.column === column),
        0,
      )
    ].set(date, price);
  }
  const dates = [...new Set(columns.flatMap((column) => [...column.keys()]))].sort();
  /** @type {Series[]} */
  const lines = columns.map((column, at) => {
    let last = series[at].prices[0];
    return {
      name: series[at].column,
      values: dates.map((date) => (last = column.get(date) ?? last)),
      tone: TONES[at % TONES.length],
      look: "thin",
    };
  });
  const kind = model.type === "lognormal" ? "jump" : "spike";
  if (spikes.length > 0) {
    const values = dates.map((date) => found.get(date)?.price ?? null);
    lines.push({ name: count(spikes.length, kind), values, tone: "contrast", look: "dots" });
  }
  return {
    x: { label: "Date", isDate: true, values: rising(dates.map(seconds)) },
    yLabel: "Price",
    series: lines,
    headings: ["Date", ...series.map(({ column }) => column), `Chance of a ${kind}`],
    row(at) {
      const chance = found.get(dates[at])?.chance;
      return [
        day(dates[at]),
        ...columns.map((column) => figureIfAny(column.get(dates[at]))),
        chance === undefined ? "" : `${plain(Math.round(100 * chance))}%`,
      ];
    },
  };
}
