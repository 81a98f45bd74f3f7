/** @file The options of a calibration, named as its route names them. */

import { choice, date, number, text } from "../editor/fields/field.js";

/** @import { Fault } from "../api/types.js" */

const CHOSEN = { "": "As fits best" };
const YES_OR_NO = { ...CHOSEN, true: "Yes", false: "No" };

export const OPTIONS = [
  choice("model", "Dynamics", { options: { "": "Mean-reverting", lognormal: "Lognormal" } }),
  choice("scale", "Scale", { options: { "": "Log", arithmetic: "Arithmetic" } }),
  choice("factors", "Factors", {
    options: { ...CHOSEN, 1: "One", 2: "Two", 3: "Three, from futures" },
  }),
  choice("spikes", "Spikes or jumps", { options: YES_OR_NO }),
  choice("seasonal", "Volatility by month", { options: YES_OR_NO }),
  number("standardErrors", "Ambiguity", { unit: "standard errors", fallback: 1 }),
  date("from", "From"),
  date("to", "To"),
  text("column", "Price column", { half: true, placeholder: "Heading; heading…" }),
  text("name", "Names of several", { half: true, placeholder: "power; fuel; carbon" }),
  text("scales", "Scales of several", { half: true, placeholder: "arithmetic; log" }),
  text("dateColumn", "Date column", { half: true, placeholder: "The first with dates" }),
  text("where", "Only rows with", { half: true, placeholder: "Heading=Value; …" }),
  text("curvesColumn", "Futures' column", { half: true, placeholder: "Heading" }),
  text("curvesWhere", "Only futures with", { half: true, placeholder: "Heading=Value; …" }),
  text("sheet", "Sheet", { half: true, placeholder: "The one with prices" }),
  text("timeZone", "Time zone", { half: true, placeholder: "UTC" }),
  choice("stamps", "Times mark a period's", {
    options: { "": "Detected", start: "Start", end: "End" },
  }),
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
 * Several conditions, and what is said of each of several columns, have semicolons between them.
 * @param {Record<string, unknown>} options
 */
export function queryOf({ where = "", curvesColumn, curvesWhere, ...others }) {
  /** @param {[string, unknown]} option */
  const entries = ([key, value]) =>
    (["column", "name", "scales"].includes(key) ? String(value).split(";") : [String(value)])
      .map((part) => [key, part.trim()])
      .filter(([, part]) => part);
  return new URLSearchParams([
    ["series", "true"],
    ...Object.entries(others).flatMap(entries),
    ...conditions(where).map((condition) => ["where", condition]),
  ]);
}

/**
 * The options that the query has no place for.
 * @param {{curvesColumn?: string, curvesWhere?: string}} options
 */
export function ofCurves({ curvesColumn, curvesWhere }) {
  return {
    ...(curvesColumn && { curvesColumn: curvesColumn.trim() }),
    ...(curvesWhere && { curvesWhere: conditions(curvesWhere) }),
  };
}

/** @param {unknown} where */
function conditions(where) {
  return String(where)
    .split(/;(?=[^;]*=)/)
    .map((condition) => condition.trim())
    .filter(Boolean);
}

/**
 * A refusal is of one option, and has a line for each further one that is needed.
 * @param {Fault} fault
 * @returns {{key: string, detail: string}[]}
 */
export function needsOf({ pointer = "", parameter = pointer.slice(1), detail }) {
  return `${parameter}: ${detail}`.split("\n").map((line) => {
    const [, key = "", rest = line] = /^(\w+): (.*)/.exec(line) ?? [];
    return { key, detail: rest };
  });
}

/**
 * The values that may meet a need: its option's choices, or those that it lists in quotes.
 * @param {{key: string, detail: string}} need
 * @param {Record<string, unknown>} options as they were sent
 * @returns {[value: string, words: string][]}
 */
export function remediesFor({ key, detail }, options) {
  const choices = OPTIONS.find((option) => option.key === key)?.options;
  if (choices) return Object.entries(choices).filter(([value]) => value && value !== options[key]);
  const list = detail.includes(': "') ? detail.slice(detail.indexOf(': "') + 3, -2) : "";
  // A condition that picks one of several series narrows those that were given already.
  const given = /where$/i.test(key) && options[key] && detail.startsWith("Is needed");
  return list
    .split('", "')
    .filter(Boolean)
    .map((item) => item.replaceAll('" and "', "; "))
    .map((item) => [given ? `${options[key]}; ${item}` : item, item]);
}
