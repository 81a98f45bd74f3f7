/** @file What the cards that ask the stored fit have in common. */

import { ApiError, messageOf } from "../api/client.js";
import { fill, notice } from "../dom.js";
import { simpleField } from "../editor/controls.js";
import { markFaults } from "../editor/faults.js";
import { condition, number } from "../editor/fields/field.js";
import { item } from "../editor/slot.js";
import { readTyped } from "../editor/typed.js";

/** @import { PolicyDate, Request } from "../api/types.js" */
/** @import { Slot } from "../editor/slot.js" */
/** @import { Child } from "../dom.js" */
/** @import { Field } from "../editor/fields/field.js" */

/**
 * @param {Request} request
 * @returns {[Field, unknown][]} the fields that say what is left of the deal, with today's values
 */
export function positionOf({ contract, storage, plant }) {
  /** @type {([Field, unknown] | false | undefined)[]} */
  const all = [
    storage && [number("inventory", "Opening inventory"), storage.inventory ?? 0],
    storage?.maxCycles !== undefined && [
      number("cyclesUsed", "Cycles used"),
      storage.cyclesUsed ?? 0,
    ],
    storage?.maxCyclesPerDay !== undefined && [number("cyclesUsedToday", "Day's cycles used"), 0],
    plant && [condition("running", "Until then"), plant.initial?.running ?? false],
    plant && [number("hours", "For", { unit: "hours", placeholder: "long" }), plant.initial?.hours],
    plant?.maxStarts !== undefined && [number("startsLeft", "Starts left"), plant.maxStarts],
    contract?.volumes && [number("volumeTaken", "Taken so far"), contract.volumes.taken ?? 0],
    contract && !contract.volumes && [number("rightsLeft", "Rights left"), contract.rights],
    Boolean(contract?.refraction) && [number("blockedDates", "Dates blocked"), 0],
  ];
  return all.filter((entry) => Array.isArray(entry));
}

/**
 * The prices that a question starts with: several assets' spots, or else the forwards of a date.
 * @param {Request} request
 * @param {PolicyDate} date
 */
export function marketOn(
  { model: { assets = [] } },
  { forwardPrice, forwardPrices = [forwardPrice] },
) {
  if (assets.length > 1) return assets.map(({ spot }) => spot);
  return forwardPrices.map((price) => Number(price.toPrecision(6)));
}

/**
 * @param {Slot} prices
 * @param {string} name
 * @param {number} at
 */
export function priceField(prices, name, at) {
  const slot = item(prices, at);
  // An emptied price keeps its place, or the others would move up.
  const kept = { ...slot, set: (/** @type {unknown} */ value) => slot.set(value ?? "") };
  return simpleField(number("price", name), kept);
}

/**
 * Keeps an answer in step with a small form: it goes when a field changes, and a refusal is shown
 * at its field.
 * @param {string} pointer of the form's values
 * @param {HTMLElement} fields
 * @param {HTMLElement} answer
 * @param {AbortSignal} signal
 * @param {(current: AbortSignal) => Promise<Child[]>} reply
 */
export function asking(pointer, fields, answer, signal, reply) {
  let outdated = new AbortController();

  function forget() {
    outdated.abort();
    outdated = new AbortController();
    markFaults(fields, []);
    fill(answer);
  }

  async function ask() {
    forget();
    const current = AbortSignal.any([signal, outdated.signal]);
    if ((await readTyped(fields)).length > 0) return;
    try {
      fill(answer, await reply(current));
    } catch (error) {
      if (current.aborted) return;
      const faults = error instanceof ApiError ? error.faults : [];
      const marked = markFaults(
        fields,
        faults.map((fault) => ({
          ...fault,
          pointer: fault.pointer ? pointer + fault.pointer : "",
        })),
      );
      if (marked.length === 0 || marked.some(({ go }) => !go))
        fill(answer, notice("bad", messageOf(error)));
    }
  }

  /** @param {SubmitEvent} event */
  function onsubmit(event) {
    event.preventDefault();
    ask();
  }

  return { ask, listeners: { onsubmit, oninput: forget } };
}
