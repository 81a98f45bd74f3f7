/**
 * @file Controls whose text the service reads. Until it has, the request holds the text itself, so
 * that no guess is ever priced.
 */

import { messageOf } from "../api/client.js";
import { el } from "../dom.js";
import { questionField, read } from "../reading/reader.js";
import { clearFaults, markField } from "./faults.js";
import { idOf, inRequest } from "./slot.js";

/** @import { Fault } from "../api/types.js" */
/** @import { Answers, Row, TextKind } from "../reading/reader.js" */
/** @import { Field } from "./fields/field.js" */
/** @import { Slot } from "./slot.js" */

/** @param {Row[]} rows */
const column = (rows) => rows.map(({ values }) => values[0]);

/**
 * For each kind of field: what the service should take its text for, and the value of the rows.
 * @type {Partial<Record<Field["kind"], [TextKind, (rows: Row[]) => unknown]>>}
 */
const READINGS = {
  number: ["number", ([{ values }]) => values[0]],
  date: ["dates", (rows) => rows.map(({ date }) => date).join(" ")],
  start: ["series", ([{ date }]) => date],
  delivery: ["curve", ([{ date, period }]) => (period ? { period } : date)],
  numbers: ["numbers", column],
  byMonth: ["byMonth", column],
  dates: ["dates", (rows) => rows.map(({ date }) => date)],
  matrix: ["table", (rows) => rows.map(({ values }) => values)],
};
const DATE_KINDS = ["date", "start", "delivery"];
/** Text that can only mean what it says. "10.000" may have its thousands grouped. */
const PLAIN_NUMBER = /^(?!-?[1-9]\d{0,2}\.\d{3}$)-?\d{1,15}(\.\d+)?$/;
const PLAIN_DATE = /^\d{4}-\d\d-\d\d$/;

/**
 * The controls whose text is still to be read, each with what reads it and gives any fault.
 * @type {WeakMap<Element, () => Promise<Fault | undefined>>}
 */
const unread = new WeakMap();

/** @param {Field["kind"]} kind */
export function isMultiline(kind) {
  return ["numbers", "byMonth", "dates", "matrix", "file"].includes(kind);
}

/**
 * Reads all that was typed in a form.
 * @param {Element} form
 * @returns {Promise<Fault[]>} what is unreadable or in doubt
 */
export async function readTyped(form) {
  const controls = [...form.querySelectorAll("input, textarea")];
  const faults = await Promise.all(controls.map((control) => unread.get(control)?.()));
  return faults.filter((fault) => fault !== undefined);
}

/**
 * @param {Field} field
 * @param {Slot} slot
 */
export function textControl({ kind, fallback, placeholder }, slot) {
  const isDate = DATE_KINDS.includes(kind);
  const attributes = {
    id: idOf(slot.pointer),
    placeholder: placeholder ?? (kind === "date" || kind === "dates" ? "YYYY-MM-DD" : fallback),
    autocomplete: "off",
    spellcheck: "false",
  };
  /** @type {HTMLInputElement | HTMLTextAreaElement} */
  const control = isMultiline(kind)
    ? el("textarea", { ...attributes, rows: 2 })
    : el("input", attributes);
  control.value = toText(kind, slot.get());

  /** @param {string} text */
  function awaitReading(text) {
    /** @type {Promise<Fault | undefined> | undefined} */
    let underWay;
    unread.set(control, () => {
      underWay ??= settle(control, kind, slot, text, {}).finally(() => (underWay = undefined));
      return underWay;
    });
  }

  if (READINGS[kind] && !isDate && typeof slot.get() === "string") awaitReading(slot.get());
  control.addEventListener("input", (event) => {
    const text = control.value.trim();
    unread.delete(control);
    clearRemarks(control.parentElement);
    if (!text) return slot.set(undefined);
    if (kind === "words") return slot.set(text.split(/\s*;\s*/).filter(Boolean));
    if (kind === "number" && PLAIN_NUMBER.test(text)) return slot.set(Number(text));
    if (isDate && PLAIN_DATE.test(text)) return slot.set(text);
    slot.set(control.value);
    if (!READINGS[kind]) return;
    awaitReading(control.value);
    if (event instanceof InputEvent && event.inputType === "insertFromPaste")
      unread.get(control)?.();
  });
  control.addEventListener("change", () => unread.get(control)?.());
  return control;
}

/**
 * Replaces a text by its value, and shows how it was read: 20% becomes 0.2. If that cannot be done,
 * it shows the fault or the question.
 * @param {HTMLInputElement | HTMLTextAreaElement} typedIn
 * @param {Field["kind"]} kind
 * @param {Slot} slot
 * @param {string} text
 * @param {Answers} answers
 * @returns {Promise<Fault | undefined>}
 */
async function settle(typedIn, kind, slot, text, answers) {
  // Alone in a curve, 06:00 would be taken for the start of a gas day.
  const readAs = kind === "delivery" && text.includes(":") ? "date" : kind;
  const [textKind, valueOf] = READINGS[readAs] ?? ["number", () => text];
  // The date of a table is read as a row of one.
  const sent = readAs === "start" || readAs === "delivery" ? `${text}\t1` : text;
  const { rows, questions, faults, notes } = await read(
    textKind,
    sent,
    answers,
    inRequest(slot).request.valuationDate,
  ).catch((error) => ({ rows: [], questions: [], faults: [messageOf(error)], notes: [] }));
  // Meanwhile the text may have been changed, or the form drawn again.
  const control = typedIn.isConnected ? typedIn : document.getElementById(typedIn.id);
  const field = control?.parentElement;
  const isText = control instanceof HTMLInputElement || control instanceof HTMLTextAreaElement;
  if (!isText || !field || slot.get() !== text) return undefined;

  clearFaults(field);
  clearRemarks(field);
  if (rows.length > 0) {
    unread.delete(control);
    slot.set(valueOf(rows));
    control.value = toText(kind, slot.get());
    field.append(...notes.map((note) => el("p", { class: "hint remark" }, note)));
    return undefined;
  }
  const open = faults.length === 0 && questions.find(({ id }) => !answers[id]);
  if (open) {
    const question = questionField(open, undefined, async (option) => {
      await settle(control, kind, slot, text, { ...answers, [open.id]: option });
      control.focus();
    });
    question.classList.add("remark");
    field.append(question);
    return { pointer: slot.pointer, detail: "This can be read in two ways. Choose one." };
  }
  // The service speaks of lines and tables, which a single cell does not have.
  const isNoDate = sent !== text && faults[0]?.startsWith("No line");
  const fault = isNoDate
    ? `"${text}" is not a date or a period.`
    : (faults[0] ?? "Cannot be read.");
  const detail = isMultiline(kind) ? fault : fault.replace(/^(The field|Line 1, column \d+): /, "");
  markField(field, detail);
  return { pointer: slot.pointer, detail };
}

/** @param {Element | null} field */
function clearRemarks(field) {
  for (const remark of field?.querySelectorAll(".remark") ?? []) remark.remove();
}

/**
 * @param {Field["kind"]} kind
 * @param {unknown} value
 * @returns {string}
 */
export function toText(kind, value) {
  if (value === undefined || value === null) return "";
  if (Array.isArray(value) && kind === "words") return value.join("; ");
  if (Array.isArray(value) && kind === "matrix")
    return value.map((row) => toText("numbers", row)).join("\n");
  if (Array.isArray(value) && isMultiline(kind))
    return value.map((entry) => toText("text", entry)).join("  ");
  return typeof value === "string" ? value : JSON.stringify(value);
}
