/**
 * @file Reads a pasted forward curve without guessing. Each convention is tried on the whole
 * column; if several fit and they disagree, the user is asked.
 */

import { day } from "../format.js";
import { cut, isDateOrSerial, isPoint } from "./cells.js";
import { isDate, readDate, readSerial } from "./dates.js";
import { isNumber, readNumber } from "./numbers.js";

/** @import { Row } from "./cells.js" */
/** @typedef {{date: string, price: number}} Point */
/** @typedef {{id: string, text: string, options: [string, string][]}} Question */
/** @typedef {{name: string, cells: string[]}} Column */

/**
 * @typedef {object} Reading
 * @property {Point[]} points by date; empty while there is a fault or an open question
 * @property {Question[]} questions answered ones included
 * @property {string[]} faults
 * @property {string[]} skipped the heading rows
 */

/**
 * @template T
 * @typedef {{id: string, name: string, read: (cell: string) => T | undefined}} Convention
 */

/** @type {Convention<string>[]} */
const DATES = [
  { id: "dmy", name: "Day first", read: (cell) => readDate(cell, "dmy") },
  { id: "mdy", name: "Month first", read: (cell) => readDate(cell, "mdy") },
  { id: "ymd", name: "Year first", read: (cell) => readDate(cell, "ymd") },
  { id: "1900", name: "Days since 1900, as is usual", read: (cell) => readSerial(cell, 1900) },
  { id: "1904", name: "Days since 1904", read: (cell) => readSerial(cell, 1904) },
];

/** @type {Convention<number>[]} */
const PRICES = [
  { id: "point", name: "Decimal point", read: (cell) => readNumber(cell, ".") },
  { id: "comma", name: "Decimal comma", read: (cell) => readNumber(cell, ",") },
];

/**
 * @param {string} text
 * @param {Record<string, string>} answers the chosen option, by question
 * @returns {Reading}
 */
export function readCurve(text, answers = {}) {
  const { rows: all, separator } = cut(text);
  const start = firstRow(all);
  const rows = all.slice(start);
  const skipped = all.slice(0, start).map(({ cells }) => cells.join(" ").trim());
  /** @type {Reading} */
  const reading = { points: [], questions: [], faults: [], skipped };
  if (!rows.some(isPoint)) {
    const faults = all.length
      ? ["No line has both a date and a price, such as 2027-01-01 and 33.4."]
      : [];
    return { ...reading, faults, skipped: [] };
  }

  const columns = columnsOf(rows, all[start - 1]);
  const written = columns.filter(({ cells }) => cells.some(isDate));
  const dated = written.length
    ? written
    : columns.filter(({ cells }) => cells.some(isDateOrSerial));
  const dateColumn = pick(
    "dateColumn",
    "Which column has the first day of each price?",
    dated,
    answers,
    reading,
  );
  if (!dateColumn) return reading;
  const numeric = columns.filter((column) => column !== dateColumn && column.cells.some(isNumber));
  if (separator === "comma") numeric.push(...rejoined(numeric));
  const priceColumn = pick(
    "priceColumn",
    "Which column has the prices?",
    numeric,
    answers,
    reading,
  );

  const dates = settle("date", DATES, dateColumn.cells, day, rows, answers, reading);
  const prices =
    priceColumn && settle("price", PRICES, priceColumn.cells, String, rows, answers, reading);
  if (!dates || !prices) return reading;

  /** @type {Map<string, number>} */
  const byDate = new Map();
  dates.forEach((date, index) => {
    if ((byDate.get(date) ?? prices[index]) !== prices[index]) {
      reading.faults.push(`${rows[index].place}: ${day(date)} already has another price.`);
    }
    byDate.set(date, prices[index]);
  });
  if (reading.faults.length) return reading;
  const points = [...byDate].map(([date, price]) => ({ date, price }));
  return { ...reading, points: points.sort((a, b) => a.date.localeCompare(b.date)) };
}

/**
 * Where the headings end. A row that looks like a faulty point is not a heading.
 * @param {Row[]} rows
 */
function firstRow(rows) {
  const first = Math.max(rows.findIndex(isPoint), 0);
  const dateColumn = rows[first]?.cells.findIndex(isDateOrSerial);
  /** @param {Row} row */
  const isData = ({ cells }) =>
    cells.some(isNumber) ||
    isDateOrSerial(cells[dateColumn] ?? "") ||
    /^\d/.test(cells[dateColumn] ?? "");
  return Math.max(rows.findIndex(isData), 0);
}

/**
 * @param {Row[]} rows
 * @param {Row | undefined} heading
 * @returns {Column[]}
 */
function columnsOf(rows, heading) {
  const width = rows.reduce((most, { cells }) => Math.max(most, cells.length), 0);
  return Array.from({ length: width }, (_, index) => ({
    name: heading?.cells[index] || `Column ${index + 1}`,
    cells: rows.map(({ cells }) => cells[index] ?? ""),
  }));
}

/**
 * Two columns between commas may be one number with an unquoted comma in it.
 * @param {Column[]} columns
 * @returns {Column[]}
 */
function rejoined(columns) {
  if (columns.length !== 2) return [];
  const cells = columns[0].cells.map((cell, row) =>
    [cell, columns[1].cells[row]].filter(Boolean).join(","),
  );
  return cells.every(isNumber) ? [{ name: "Both, as one number", cells }] : [];
}

/**
 * @param {string} id
 * @param {string} text
 * @param {Column[]} columns
 * @param {Record<string, string>} answers
 * @param {Reading} reading
 * @returns {Column | undefined}
 */
function pick(id, text, columns, answers, reading) {
  if (columns.length === 1) return columns[0];
  reading.questions.push({
    id,
    text,
    options: columns.map(({ name, cells }, index) => [
      String(index),
      `${name}: ${cells.find(Boolean)}, …`,
    ]),
  });
  return columns[Number(answers[id])];
}

/**
 * Reads a column by the one convention that fits it, or records a question or the faults.
 * @template T
 * @param {string} noun
 * @param {Convention<T>[]} conventions
 * @param {string[]} cells
 * @param {(value: T) => string} show
 * @param {Row[]} rows
 * @param {Record<string, string>} answers
 * @param {Reading} reading
 * @returns {T[] | undefined}
 */
function settle(noun, conventions, cells, show, rows, answers, reading) {
  const tried = conventions.map(({ id, name, read }) => {
    const values = cells.map(read);
    return { id, name, values, read: values.filter((value) => value !== undefined) };
  });
  const fitting = tried.filter(({ read }) => read.length === cells.length);
  if (fitting.length === 0) {
    const nearest = tried.reduce((a, b) => (b.read.length > a.read.length ? b : a));
    cells.forEach((cell, row) => {
      if (nearest.values[row] !== undefined) return;
      const mixed = tried.some(({ values }) => values[row] !== undefined);
      const cause = mixed ? `is not written like the other ${noun}s` : `is not a ${noun}`;
      reading.faults.push(
        `${rows[row].place}: ${cell ? `“${cell}” ${cause}` : `the ${noun} is missing`}.`,
      );
    });
    return undefined;
  }
  /** @param {number} row */
  const readingsOf = (row) => new Set(fitting.map(({ read }) => read[row])).size;
  const telling = cells.reduce(
    (best, _, row) => (readingsOf(row) > readingsOf(best) ? row : best),
    0,
  );
  if (readingsOf(telling) === 1) return fitting[0].read;
  reading.questions.push({
    id: noun,
    text: `Which ${noun} is “${cells[telling]}”?`,
    options: fitting.map(({ id, name, read }) => [id, `${name}: ${show(read[telling])}`]),
  });
  return fitting.find(({ id }) => id === answers[noun])?.read;
}
