/** @file The form's simple controls, each bound to a slot. */

import { messageOf } from "../api/client.js";
import { el, select } from "../dom.js";
import { fileChooser, onDrop, textOf } from "../reading/files.js";
import { clearFaults, markField } from "./faults.js";
import { idOf } from "./slot.js";
import { isMultiline, textControl, toText } from "./typed.js";

/** @import { Child } from "../dom.js" */
/** @import { Field } from "./fields/field.js" */
/** @import { Slot } from "./slot.js" */

/** @param {Pick<Field, "label" | "unit">} field */
export function caption({ label, unit }) {
  return [label, unit && el("span", { class: "unit" }, ` ${unit}`)];
}

/**
 * Puts a label above a control and a hint below. Faults with this pointer are shown here.
 * @param {Pick<Field, "label" | "unit" | "hint">} field
 * @param {string} pointer
 * @param {HTMLElement} control
 * @param {boolean} wide
 */
export function labelled(field, pointer, control, wide = false) {
  return el(
    "div",
    { class: wide ? "field wide" : "field", "data-pointer": pointer, "data-name": field.label },
    el("label", { for: control.id }, caption(field)),
    control,
    field.hint && el("p", { class: "hint" }, field.hint),
  );
}

/**
 * @param {Field} field
 * @param {Slot} slot
 */
export function simpleField(field, slot) {
  if (field.kind === "flag") return flag(field, slot);
  if (field.kind === "condition") return condition(field, slot);
  if (field.kind === "file") return fileField(field, slot);
  const control =
    field.options && field.kind === "choice"
      ? chooser(field.options, slot.get() ?? field.fallback, idOf(slot.pointer), (value) =>
          slot.set(value || undefined),
        )
      : textControl(field, slot);
  return labelled(
    field,
    slot.pointer,
    control,
    (field.kind === "text" && !field.half) || isMultiline(field.kind),
  );
}

/**
 * The option that a value names, in any case and with any separators, as the service reads it.
 * @param {unknown} value
 * @param {object} options
 */
export function optionNamed(value, options) {
  /** @param {string} word */
  const bare = (word) => word.toLowerCase().replace(/[\s_-]/g, "");
  return Object.keys(options).find((option) => bare(option) === bare(toText("text", value)));
}

/**
 * A list that also shows a value which is none of its options.
 * @param {Record<string, string>} options
 * @param {unknown} value
 * @param {string} id
 * @param {(value: string) => void} choose
 */
export function chooser(options, value, id, choose) {
  const known = optionNamed(value, options);
  const chosen = known ?? toText("text", value);
  const all = known === undefined ? { [chosen]: chosen || "Choose…", ...options } : options;
  const list = select(Object.entries(all), chosen, { id });
  list.addEventListener("change", () => choose(list.value));
  return list;
}

/**
 * @param {Field} field
 * @param {Slot} slot
 */
function flag({ label }, slot) {
  const checked = String(slot.get()).toLowerCase() === "true";
  const box = el("input", { type: "checkbox", id: idOf(slot.pointer), checked });
  box.addEventListener("change", () => slot.set(box.checked || undefined));
  return el(
    "div",
    { class: "field wide", "data-pointer": slot.pointer, "data-name": label },
    el("label", { class: "flag" }, box, label),
  );
}

/**
 * @param {Field} field
 * @param {Slot} slot
 */
function condition(field, slot) {
  const options = {
    ...(field.placeholder && { "": field.placeholder }),
    false: "Off",
    true: "Running",
  };
  const list = chooser(options, slot.get(), idOf(slot.pointer), (value) =>
    slot.set(value ? value === "true" : undefined),
  );
  return labelled(field, slot.pointer, list);
}

/**
 * The text of a file, which may be chosen, dropped on the field, or pasted.
 * @param {Field} field
 * @param {Slot} slot
 */
function fileField(field, slot) {
  const control = textControl(
    { placeholder: "Drop a CSV file here, or paste its text", ...field },
    slot,
  );
  const element = labelled(field, slot.pointer, control, true);
  /** @param {File} file */
  async function take(file) {
    clearFaults(element);
    try {
      control.value = await textOf(file);
      control.dispatchEvent(new Event("input"));
    } catch (error) {
      markField(element, messageOf(error));
    }
  }
  control.before(fileChooser(idOf(`${slot.pointer}/file`), "Choose a file…", take));
  onDrop(element, take);
  return element;
}

/**
 * A group of controls under one name, such as a table.
 * @param {Field} field
 * @param {Slot} slot
 * @param {Child[]} actions
 * @param {Child[]} body
 */
export function group({ label, hint }, slot, actions, body) {
  return el(
    "div",
    {
      class: "field wide",
      role: "group",
      "aria-label": label,
      "data-pointer": slot.pointer,
      "data-name": label,
    },
    el("div", { class: "group-head" }, el("span", {}, label), actions),
    body,
    hint && el("p", { class: "hint" }, hint),
  );
}
