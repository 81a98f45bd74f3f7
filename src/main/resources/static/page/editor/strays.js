/** @file Shows what a request has and the form has no control for. */

import { button, el } from "../dom.js";
import { member } from "./slot.js";

/** @import { Slot } from "./slot.js" */

/**
 * @param {string[]} known
 * @param {Slot} slot
 * @param {() => void} redraw
 */
export function strays(known, slot, redraw) {
  return Object.keys(slot.get() ?? {})
    .filter((key) => !known.includes(key))
    .map((key) => stray(key, member(slot, key), redraw));
}

/**
 * @param {string} name
 * @param {Slot} slot
 * @param {() => void} redraw
 */
export function stray(name, slot, redraw) {
  const remove = () => {
    slot.set(undefined);
    redraw();
  };
  return el(
    "div",
    { class: "field wide stray", "data-pointer": slot.pointer, "data-name": name },
    el(
      "div",
      { class: "group-head" },
      el("span", {}, name),
      button("Remove", remove, { class: "link" }),
    ),
    el("code", {}, JSON.stringify(slot.get())),
    el("p", { class: "hint" }, "The form has no place for this. It is kept; edit it as JSON."),
  );
}
