/** @file The options of a calibration, named as its route names them. */

import { choice, date, number, text } from "../editor/fields/field.js";

/** @import { Fault } from "../api/types.js" */

const CHOSEN = { "": "As fits best" };
const YES_OR_NO = { ...CHOSEN, true: "Yes", false: "No" };

export const OPTIONS = [
  choice("model", "Dynamics", { options: { "": "Mean-reverting", lognormal: "Lognormal" } }),
  choice("scale", "Scale", { options: { "": "Log", arithmetic: "Arithmetic" } }),
  choice("factors", "Factors", { options: { ...CHOSEN, 1: "One", 2: "Two" } }),
  choice("spikes", "Spikes or jumps", { options: YES_OR_NO }),
  choice("seasonal", "Volatility by month", { options: YES_OR_NO }),
  number("standardErrors", "Ambiguity", { unit: "standard errors", fallback: 1 }),
  date("from", "From"),
  date("to", "To"),
  text("column", "Price column", { half: true, placeholder: "Heading; heading…" }),
  text("dateColumn", "Date column", { half: true, placeholder: "The first with dates" }),
  text("timeZone", "Time zone", { half: true, placeholder: "UTC" }),
  choice("dateOrder", "Order in a date", {
    options: {
      "": "Detected",
      dayFirst: "Day first",
      monthFirst: "Month first",
      yearFirst: "Year first",
    },
  }),
  choice("decimalMark", "Decimal mark", {
    options: { "": "Detected", point: "Point", comma: "Comma" },
  }),
];

/**
 * Several assets have a column each, written with semicolons between them.
 * @param {Record<string, unknown>} options
 */
export function queryOf({ column = "", ...others }) {
  const columns = others.model === "lognormal" ? String(column).split(";") : [String(column)];
  return new URLSearchParams([
    ["series", "true"],
    ...Object.entries(others).map(([name, value]) => [name, String(value).trim()]),
    ...columns.filter((heading) => heading.trim()).map((heading) => ["column", heading.trim()]),
  ]);
}

/**
 * The values that may mend a fault in an option: its choices, or the headings that it quotes.
 * @param {Fault} fault
 * @param {Record<string, unknown>} options as they were sent
 * @returns {[value: string, words: string][]}
 */
export function remediesFor({ parameter = "", detail }, options) {
  if (parameter === "column") {
    // The service cuts a long heading short, and takes its start for it.
    const quoted = [...detail.slice(detail.indexOf(': "')).matchAll(/"([^"]+?)(?:\.\.\.|…)?"/g)];
    return quoted.map(([, heading]) => [heading, heading]);
  }
  const choices = OPTIONS.find(({ key }) => key === parameter)?.options ?? {};
  return Object.entries(choices).filter(([value]) => value && value !== options[parameter]);
}
