/** @file Cuts pasted text into rows of cells, with a date in each row. */

import { isDate, readSerial } from "./dates.js";
import { isNumber } from "./numbers.js";

/** @typedef {{place: string, cells: string[]}} Row `place` is where to look in the text */

/** Enough lines to tell the separator by, however long the headings are. */
const SAMPLE = 60;

/** @type {[string, (line: string) => string[]][]} */
const SEPARATORS = [
  ["tab", (line) => splitAt("\t", line)],
  ["semicolon", (line) => splitAt(";", line)],
  ["comma", (line) => splitAt(",", line)],
  ["spaces", (line) => line.trim().split(/ {2,}/)],
  ["space", splitAfterDate],
];

/**
 * @param {string} text
 * @returns {{rows: Row[], separator: string}} by the separator that gives the most usable rows
 */
export function cut(text) {
  const lines = text
    .split(/\r\n?|\n/)
    .map((line, index) => ({ line, place: `Line ${index + 1}` }))
    .filter(({ line }) => /[^\s;,]/.test(line));
  const sample = lines.slice(0, SAMPLE);
  const scores = SEPARATORS.map(
    ([, split]) =>
      upright(sample.map(({ line, place }) => ({ place, cells: split(line) }))).filter(isPoint)
        .length,
  );
  // A tab or a semicolon is never part of a cell, so where there is one it is the separator.
  const certain = ["\t", ";"].findIndex((mark, index) => text.includes(mark) && scores[index] > 0);
  const [separator, split] =
    SEPARATORS[certain >= 0 ? certain : scores.indexOf(Math.max(...scores))];
  return {
    rows: upright(lines.map(({ line, place }) => ({ place, cells: split(line) }))),
    separator,
  };
}

/** @param {string} cell */
export function isDateOrSerial(cell) {
  return isDate(cell) || readSerial(cell, 1900) !== undefined;
}

/** @param {Row} row */
export function isPoint({ cells }) {
  const date = cells.some(isDate) ? cells.findIndex(isDate) : cells.findIndex(isDateOrSerial);
  return date >= 0 && cells.some((cell, index) => index !== date && isNumber(cell));
}

/**
 * Turns a table whose dates run along a line into one whose dates run down.
 * @param {Row[]} rows
 * @returns {Row[]}
 */
function upright(rows) {
  const across = rows.findIndex(({ cells }) => cells.filter(isDate).length > 1);
  if (across < 0 || rows.some((row) => row.cells.some(isDate) && isPoint(row))) return rows;
  const body = rows.slice(across);
  const width = body.reduce((most, { cells }) => Math.max(most, cells.length), 0);
  return Array.from({ length: width }, (_, column) => ({
    place: `Column ${column + 1}`,
    cells: body.map(({ cells }) => cells[column] ?? ""),
  })).filter(({ cells }) => cells.some(Boolean));
}

/**
 * @param {string} separator ignored between double quotes
 * @param {string} line
 */
function splitAt(separator, line) {
  const cells = [""];
  let quoted = false;
  for (const character of line) {
    if (character === '"') quoted = !quoted;
    else if (character === separator && !quoted) cells.push("");
    else cells[cells.length - 1] += character;
  }
  return cells.map((cell) => cell.trim());
}

/** @param {string} line in which a space may also be part of the date or of the number */
function splitAfterDate(line) {
  const words = line.trim().split(/ +/);
  for (let length = Math.min(words.length - 1, 5); length > 0; length--) {
    const [date, rest] = [words.slice(0, length).join(" "), words.slice(length)];
    if (isDateOrSerial(date))
      return [date, ...(isNumber(rest.join(" ")) ? [rest.join(" ")] : rest)];
  }
  return [line.trim()];
}
