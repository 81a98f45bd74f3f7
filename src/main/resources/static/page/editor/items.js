/** @file Draws a list of the request, as cards or as a table that can be pasted into. */

import { button, el } from "../dom.js";
import { count } from "../format.js";
import { askForTable } from "../reading/dialog.js";
import { caption, group } from "./controls.js";
import { keysOf } from "./fields/field.js";
import { delivery, idOf, inRequest, item, member } from "./slot.js";
import { strays } from "./strays.js";
import { textControl } from "./typed.js";

/** @import { Paste } from "../reading/dialog.js" */
/** @import { Field } from "./fields/field.js" */
/** @import { Form } from "./form.js" */
/** @import { Slot } from "./slot.js" */

/** Longer tables would make the form slow; the rest is in the JSON. */
const MOST_ROWS = 400;

/**
 * @param {Form} form
 * @param {Field} field
 * @param {Field[]} fields of each item
 * @param {Slot} slot
 */
export function itemsField(form, field, fields, slot) {
  const length = slot.get()?.length ?? 0;
  const items = Array.from({ length: Math.min(length, MOST_ROWS) }, (_, at) => item(slot, at));
  const addId = idOf(`${slot.pointer}/add`);
  const add = () => {
    slot.set([...(slot.get() ?? []), field.fresh?.(slot) ?? {}]);
    form.unfolded.add(`${slot.pointer}/${length}`);
    form.draw(idOf(`${slot.pointer}/${length}/${fields[0].key}`));
  };
  const removers = items.map((at, index) => {
    const remove = () => {
      at.set(undefined);
      form.unfolded.clear();
      form.draw(addId);
    };
    return button("×", remove, {
      class: "remove",
      id: idOf(`${at.pointer}/remove`),
      "aria-label": `Remove ${field.item} ${index + 1}`,
    });
  });
  const cards = () =>
    items.map((at, index) => {
      const members = form.members(fields, at);
      return field.title
        ? folded(form, field, at, index, members, removers[index])
        : el("div", { class: "grid item" }, members, removers[index]);
    });
  const rows = () => items.map((at, index) => row(form, field, at, index, removers[index]));
  const head = fields.map((column) => el("span", {}, caption(column)));
  const body =
    field.kind === "list"
      ? el("div", { class: length > 4 && !field.whole && "items" }, cards())
      : el(
          "div",
          { class: `rows columns-${fields.length}` },
          el("div", { class: "row head" }, head),
          rows(),
        );
  const rest = `And ${count(length - MOST_ROWS, `more ${field.item}`)}, in the JSON.`;
  const element = group(
    field,
    slot,
    [
      length < MOST_ROWS &&
        !field.fixed &&
        button(`Add ${field.item}`, add, { id: addId, class: "link" }),
    ],
    [
      length > 0 && body,
      length > MOST_ROWS && el("p", { class: "hint" }, rest),
      fields[0].kind === "delivery" && form.curveView(field, slot),
    ],
  );
  if (field.paste) allowPasting(form, field, field.paste, slot, element);
  return element;
}

/**
 * @param {Form} form
 * @param {Field} field
 * @param {Slot} at
 * @param {number} index
 * @param {HTMLElement[]} members
 * @param {HTMLElement} remover
 */
function folded(form, field, at, index, members, remover) {
  const title = () => field.title?.(at.get(), index) ?? "";
  const summary = el("summary", { id: idOf(at.pointer) }, title());
  /** @type {HTMLDetailsElement} */
  const details = el(
    "details",
    {
      open: form.unfolded.has(at.pointer),
      ontoggle: () => form.unfolded[details.open ? "add" : "delete"](at.pointer),
      oninput: () => (summary.textContent = title()),
    },
    summary,
    el("div", { class: "grid" }, members),
  );
  const name = { "data-pointer": at.pointer, "data-name": summary.textContent ?? "" };
  return el("div", { class: "item folded", ...name }, details, !field.fixed && remover);
}

/**
 * @param {Form} form
 * @param {Field} field
 * @param {Slot} at
 * @param {number} index
 * @param {HTMLElement} remover
 */
function row(form, { item, fields = [] }, at, index, remover) {
  const cells = fields.map((column) => {
    const slot = column.kind === "delivery" ? delivery(at) : member(at, column.key);
    const name = `${column.label} of ${item} ${index + 1}`;
    const control = textControl(column, slot);
    control.ariaLabel = name;
    return el("div", { class: "field", "data-pointer": slot.pointer, "data-name": name }, control);
  });
  return el(
    "div",
    { class: "row" },
    cells,
    remover,
    strays(keysOf(fields), at, () => form.draw()),
  );
}

/**
 * @param {Form} form
 * @param {Field} field
 * @param {Paste} paste
 * @param {Slot} slot
 * @param {HTMLElement} element
 */
function allowPasting(form, field, paste, slot, element) {
  const id = idOf(`${slot.pointer}/paste`);
  /** @param {string} text */
  function ask(text) {
    const { valuationDate, storage } = inRequest(slot).request;
    askForTable(
      field,
      paste,
      { ...shapingOf(field, slot), valuationDate, storage },
      text,
      (items) => {
        slot.set(items);
        for (const path of field.replaces ?? []) {
          const replaced = path
            .split("/")
            .reduce((parent, key) => member(parent, key), slot.parent ?? slot);
          if (replaced.get() !== undefined) replaced.set(undefined);
        }
        form.draw(id);
      },
    );
  }
  element
    .querySelector(".group-head")
    ?.append(button("Paste…", () => ask(""), { id, class: "link" }));
  element.addEventListener("paste", (event) => {
    const text = event.clipboardData?.getData("text/plain") ?? "";
    if (!/[\t\n;]/.test(text.trim())) return;
    event.preventDefault();
    ask(text);
  });
}

/**
 * A forward curve has the peak hours and the shape that stand beside it. Others take no shape.
 * @param {Field} field
 * @param {Slot} slot
 */
export function shapingOf({ key }, slot) {
  const { timeZone, model } = inRequest(slot).request;
  if (key !== "forwardCurve") return { timeZone, peakHours: model?.peakHours };
  const { peakHours, shape } = slot.parent?.get() ?? {};
  return { timeZone, peakHours, shape };
}
