/** @file Shows a request's faults at the elements whose `data-pointer` they name. */

import { el } from "../dom.js";
import { nearest } from "./slot.js";

/** @import { Fault } from "../api/types.js" */
/** @typedef {{name: string, detail: string, go?: () => void}} Marked */

const CONTROL = ":scope > :is(input, select, textarea)";
let notes = 0;

/**
 * @param {HTMLElement} container
 * @param {Fault[]} faults
 * @returns {Marked[]} each fault with its field's name and a way to get there, if it has a field
 */
export function markFaults(container, faults) {
  clearFaults(container);
  const fields = new Map(
    [...container.querySelectorAll("[data-pointer]")].map((field) => [
      field.getAttribute("data-pointer") ?? "",
      field,
    ]),
  );
  return faults.map(({ pointer = "", detail }) => {
    // An object that is drawn without a group of its own has its faults at its first field.
    const inner = () => [...fields.keys()].find((key) => key.startsWith(`${pointer}/`));
    const at = nearest(pointer, fields) ?? (pointer ? inner() : undefined);
    const field = fields.get(at ?? "");
    if (at === undefined || !field) return { name: pointer, detail };
    // The service speaks of JSON, whose quotes a form does not show.
    const text = within(pointer.slice(at.length)) + detail.replace(", without quotes", "");
    const note = markField(field, text);
    const go = () => {
      const target =
        field.querySelector("input, textarea, select:not(.inline)") ??
        field.querySelector("button");
      if (target instanceof HTMLElement) target.focus({ preventScroll: true });
      note.scrollIntoView({ block: "center" });
    };
    return { name: field.getAttribute("data-name") ?? pointer, detail: text, go };
  });
}

/**
 * @param {Element} field
 * @param {string} text
 */
export function markField(field, text) {
  const note = el("p", { class: "fault", id: `fault-${++notes}` }, text);
  field.classList.remove("rare");
  field.append(note);
  for (let at = field.closest("details"); at; at = at.parentElement?.closest("details") ?? null) {
    at.open = true;
  }
  field.querySelector(CONTROL)?.setAttribute("aria-invalid", "true");
  field.querySelector(CONTROL)?.setAttribute("aria-describedby", note.id);
  return note;
}

/** @param {Element} container */
export function clearFaults(container) {
  for (const note of container.querySelectorAll(".fault")) note.remove();
  for (const control of container.querySelectorAll("[aria-invalid]")) {
    control.removeAttribute("aria-invalid");
    control.removeAttribute("aria-describedby");
  }
}

/** @param {string} rest the part of a pointer below its field, such as a matrix's `/1/0` */
function within(rest) {
  const [first, second] = (rest.match(/(?<=\/)\d+/g) ?? []).map((index) => Number(index) + 1);
  if (first === undefined) return "";
  return second === undefined ? `Entry ${first}: ` : `Row ${first}, entry ${second}: `;
}
