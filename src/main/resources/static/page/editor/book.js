/** @file Tells a book from a request, and makes one of the other. */

import { BOOK_SECTIONS } from "./fields/book.js";
import { DEAL } from "./fields/deal.js";
import { keysOf } from "./fields/field.js";

/**
 * @param {object} written a request or a book
 * @returns {boolean}
 */
export function isBook(written) {
  return "deals" in written || "market" in written;
}

/**
 * A book that holds a request's deal once, in the request's market.
 * @param {Record<string, any>} request
 */
export function asBook(request) {
  /** @param {string[]} keys */
  const part = (keys) =>
    Object.fromEntries(Object.entries(request).filter(([key]) => keys.includes(key)));
  const shared = BOOK_SECTIONS.filter(({ within }) => within).flatMap(({ fields }) => fields);
  return {
    market: part(keysOf(shared)),
    deals: [part(["label", ...keysOf([DEAL]), "hedge"])],
  };
}

/**
 * Changes a request, or the market of a book.
 * @param {Record<string, any>} written
 * @param {(market: Record<string, any>) => object} change
 * @returns {Record<string, any>}
 */
export function inMarket(written, change) {
  return isBook(written) ? { ...written, market: change(written.market ?? {}) } : change(written);
}

/**
 * @param {Record<string, any>} book
 * @param {{label: string}[]} added they take the place of any with their labels
 */
export function withWhatIfs(book, added) {
  /** @type {{label?: string}[]} */
  const old = book.whatIf ?? [];
  const kept = old.filter(({ label }) => !added.some((one) => one.label === label));
  return { ...book, whatIf: [...kept, ...added] };
}
