/**
 * @file Turns what is typed into JSON values and back. What cannot be read for certain stays text,
 * which the service refuses with the cause.
 */

import { isNumber, readNumber } from "../curve/numbers.js";

/** @import { Field } from "./fields.js" */

/**
 * @param {Field["kind"]} kind
 * @param {string} text
 * @returns {unknown} undefined if nothing was typed
 */
export function fromText(kind, text) {
  if (text.trim() === "") return undefined;
  switch (kind) {
    case "number":
      return number(text.trim());
    case "date":
      return text.trim();
    case "dates":
      return text.split(/[\s,;]+/).filter(Boolean);
    case "numbers":
      return numbers(text);
    case "matrix":
      return text
        .split("\n")
        .filter((line) => line.trim())
        .map(numbers);
    default:
      return text;
  }
}

/**
 * @param {Field["kind"]} kind
 * @param {unknown} value
 * @returns {string}
 */
export function toText(kind, value) {
  if (value === undefined || value === null) return "";
  if (Array.isArray(value) && kind === "matrix")
    return value.map((row) => toText("numbers", row)).join("\n");
  if (Array.isArray(value) && (kind === "numbers" || kind === "dates"))
    return value.map((entry) => toText("text", entry)).join("  ");
  return typeof value === "string" ? value : JSON.stringify(value);
}

/**
 * A point is a decimal point, as everywhere on the page. A comma is one only where it cannot be
 * grouping thousands.
 * @param {string} text
 * @returns {number | string}
 */
function number(text) {
  if (text.endsWith("%")) {
    const hundredths = number(text.slice(0, -1));
    return typeof hundredths === "number" ? Number((hundredths / 100).toPrecision(15)) : text;
  }
  const [point, comma] = [readNumber(text, "."), readNumber(text, ",")];
  if (text.includes(",") && point !== undefined && comma !== undefined) return text;
  return point ?? comma ?? text;
}

/** @param {string} text */
function numbers(text) {
  const words = text.split(/,?(?:[\s;]+|$)/).filter(Boolean);
  // Alone, "0,1" or "100,110,120" is as likely a list as a number.
  if (words.length === 1 && words[0].includes(",") && isNumber(words[0])) return words;
  return words
    .flatMap((word) => (isNumber(word) ? word : word.split(",").filter(Boolean)))
    .map(number);
}
