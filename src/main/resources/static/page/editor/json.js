/** @file The request as JSON text. */

import { escapeKey, isObject } from "./slot.js";

const TOKEN = /"(?:[^"\\]|\\.)*"|[{}[\],:]|[^\s{}[\],:"]+/g;
const LINE = 52;

/**
 * Indents JSON, keeping on one line what fits there.
 * @param {unknown} value
 * @param {string} indent
 * @returns {string}
 */
export function pretty(value, indent = "") {
  if (typeof value !== "object" || value === null) return JSON.stringify(value);
  const isList = Array.isArray(value);
  const [open, close] = isList ? "[]" : "{}";
  const inner = `${indent}  `;
  const entries = Object.entries(value).map(
    ([key, entry]) => (isList ? "" : `${JSON.stringify(key)}: `) + pretty(entry, inner),
  );
  const line = entries.join(", ");
  if (inner.length + line.length + 8 <= LINE && !line.includes("\n")) return open + line + close;
  return `${open}\n${inner}${entries.join(`,\n${inner}`)}\n${indent}${close}`;
}

/**
 * Parses a request, refusing text of which an object would hold only a part.
 * @param {string} text
 * @returns {Record<string, unknown>}
 */
export function parse(text) {
  const request = JSON.parse(text.trim(), (key, value) => {
    if (value === Infinity || value === -Infinity)
      throw new SyntaxError(`${key} is too large a number`);
    return value;
  });
  if (!isObject(request)) throw new SyntaxError("A request is an object, in braces");
  const { repeated } = locate(text);
  if (repeated) throw new SyntaxError(`${repeated} is there twice`);
  return request;
}

/**
 * Finds where each field's name, or each entry of a list, stands in the text.
 * @param {string} text
 * @returns {{places: Map<string, [number, number]>, repeated?: string}}
 */
export function locate(text) {
  /** @type {Map<string, [number, number]>} */
  const places = new Map();
  /** @type {{pointer: string, isList: boolean, entries: number}[]} */
  const open = [];
  let [pointer, startsEntry] = ["", false];
  let repeated;
  for (const { 0: token, index } of text.matchAll(TOKEN)) {
    const parent = open.at(-1);
    if (token === "}" || token === "]") {
      open.pop();
    } else if (startsEntry && parent) {
      pointer = `${parent.pointer}/${parent.isList ? parent.entries++ : escapeKey(token.slice(1, -1))}`;
      if (places.has(pointer)) repeated ??= pointer;
      places.set(pointer, [index, index + token.length]);
    }
    if (token === "{" || token === "[") open.push({ pointer, isList: token === "[", entries: 0 });
    startsEntry = token === "{" || token === "[" || token === ",";
  }
  return { places, repeated };
}
