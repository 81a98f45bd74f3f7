/** @file A book's totals under other models, and a quick way to ask for a shifted curve. */

import { el, table } from "../dom.js";
import { withWhatIfs } from "../editor/book.js";
import { simpleField } from "../editor/controls.js";
import { markFaults } from "../editor/faults.js";
import { number } from "../editor/fields/field.js";
import { holder, member } from "../editor/slot.js";
import { readTyped } from "../editor/typed.js";
import { decimalsOf, fixed, plain, range } from "../format.js";
import { kindTag } from "../job/headline.js";

/** @import { Book, BookRequest } from "../api/types.js" */
/** @import { Editor } from "../editor/editor.js" */

/**
 * @param {Book} book
 * @param {BookRequest} request
 * @param {Editor} editor
 */
export function whatIfCard({ whatIf, range: spread }, request, editor) {
  const rows = whatIf.map(({ label, totals, difference, deals }) => {
    if (totals)
      return [label, range(totals.interval), fixed(difference ?? 0, decimalsOf(totals.interval))];
    const missing = deals.filter(({ interval }) => !interval).map(({ label }) => label);
    return [label, el("span", { class: "fault" }, `Not priced: ${missing.join(", ")}`), ""];
  });
  return el(
    "section",
    { id: "what-ifs", class: "card", "aria-label": "What-ifs" },
    el("header", {}, el("h3", {}, "What-ifs", kindTag("bounds"))),
    rows.length > 0 && table(["Model", "Value", "Difference"], rows),
    spread &&
      el("p", { class: "hint" }, `With your own model, these run from ${range(spread.interval)}.`),
    shiftForm(request, editor),
    el("p", { class: "hint" }, "For any other model, add a what-if at the end of the form."),
  );
}

/**
 * @param {BookRequest} request
 * @param {Editor} editor
 */
function shiftForm(request, editor) {
  const slot = member(holder("/shift", { by: 1 }), "by");
  const { model } = request.market;
  const [name] = shifted(model, 0);
  const fields = el(
    "div",
    { class: "question" },
    simpleField(number("by", `Shift ${name} by`), slot),
    el("button", { id: "shift" }, "Price up and down"),
  );
  /** @param {SubmitEvent} event */
  async function onsubmit(event) {
    event.preventDefault();
    if ((await readTyped(fields)).length > 0) return;
    const size = Math.abs(slot.get());
    if (!size)
      return markFaults(fields, [{ pointer: slot.pointer, detail: "Give a number other than 0." }]);
    const added = [size, -size].map((by) => ({
      label: `${name[0].toUpperCase()}${name.slice(1)} ${by > 0 ? "up" : "down"} ${plain(size)}`,
      model: shifted(model, by)[1],
    }));
    await editor.rewrite(() => withWhatIfs(request, added));
    return editor.price();
  }
  return el("form", { onsubmit }, fields);
}

/**
 * Moves every quote of a model's first price.
 * @param {Record<string, any>} model
 * @param {number} by
 * @returns {[name: string, model: object]}
 */
function shifted(model, by) {
  /** @param {number} price */
  const moved = (price) => Number((price + by).toPrecision(12));
  const key = ["prices", "assets"].find((key) => model[key]?.length);
  if (key) {
    const [first, ...others] = model[key];
    const [name, changed] = shifted(first, by);
    return [
      first.name ?? (others.length > 0 ? "asset 1" : name),
      { ...model, [key]: [changed, ...others] },
    ];
  }
  if (!model.forwardCurve?.length) return ["spot", { ...model, spot: moved(model.spot) }];
  /** @type {{price: number}[]} */
  const points = model.forwardCurve;
  return [
    "curve",
    { ...model, forwardCurve: points.map((point) => ({ ...point, price: moved(point.price) })) },
  ];
}
