/** @file What a field of a form is, and makers of each kind. */

/** @import { Paste } from "../../reading/dialog.js" */
/** @import { Slot } from "../slot.js" */

/**
 * The kinds that are typed as text. A `start` is a day that may be written as a month or a tenor,
 * and a `delivery` is a curve's day, local time, or period with its block. `words` are a list with
 * semicolons between them, and a `file` is the text of one.
 * @typedef {"text" | "number" | "date" | "start" | "delivery" | "numbers" | "byMonth" | "dates"
 *   | "matrix" | "words" | "file"} TypedKind
 */

/**
 * A `union` is an object whose `type` picks its fields. An `either` is a choice between fields of
 * the object around it, so its key is not in the request. A `box` is an object drawn as a group.
 * A `condition` is whether a plant is running.
 * @typedef {object} Field
 * @property {string} key
 * @property {string} label
 * @property {TypedKind | "choice" | "flag" | "condition" | "object" | "box" | "union" | "either" | "list"
 *   | "table"} kind
 * @property {string} [unit]
 * @property {string} [hint]
 * @property {string} [placeholder] shown while it is empty, in place of the fallback
 * @property {string | number} [fallback] what the service assumes if the field is left out
 * @property {boolean} [rare] tucked away while it has no value of its own
 * @property {boolean} [half] whether a text takes only half a line
 * @property {boolean} [optional] whether an object is removed with its last member
 * @property {boolean} [inline] whether an either's choice stands in its field's heading
 * @property {Record<string, string>} [options] of a choice or of words, with their labels
 * @property {Record<string, Variant>} [variants] of a union or an either, by name
 * @property {Field[]} [fields] of an object, or of each item
 * @property {string} [item] what one item is called
 * @property {(slot: Slot) => object} [fresh] makes a new item of the list in this slot
 * @property {boolean} [fixed] whether no item can be added or removed
 * @property {(item: any, index: number) => string} [title] folds each item under a line of its own
 * @property {boolean} [whole] whether a long list is shown whole, and not in a box that scrolls
 * @property {Paste} [paste] how a table is taken from a spreadsheet
 * @property {string[]} [replaces] the fields beside it that a pasted table takes the place of
 */

/**
 * @typedef {object} Section
 * @property {string} title
 * @property {Field[]} fields
 * @property {string} [within] the member that has its fields, if the whole does not
 */

/** @typedef {{label: string, fields: Field[], fresh?: (before: any) => Record<string, unknown>}} Variant */

/**
 * @param {Field["kind"]} kind
 * @returns {(key: string, label: string, more?: Partial<Field>) => Field}
 */
export function of(kind) {
  return (key, label, more) => ({ kind, key, label, ...more });
}

export const [text, number, date, flag] = [of("text"), of("number"), of("date"), of("flag")];
export const [numbers, dates, matrix] = [of("numbers"), of("dates"), of("matrix")];
export const [words, file, condition] = [of("words"), of("file"), of("condition")];
export const [choice, union, either] = [of("choice"), of("union"), of("either")];
export const [object, box, list, table] = [of("object"), of("box"), of("list"), of("table")];

/**
 * A table of prices by delivery, which is plotted as the service resolves it.
 * @param {string} key
 * @param {string} label
 * @param {Partial<Field>} [more]
 */
export function curve(key, label, more) {
  return table(key, label, {
    item: "quote",
    fields: [
      of("delivery")("date", "Delivery", { unit: "period or first day" }),
      number("price", "Price"),
    ],
    paste: {
      kind: "curve",
      title: `Paste a ${label.toLowerCase()}`,
      help: "A period's price is its average, and months may stand beside their quarter or season. Write Peak before a peak quote. A dated price holds until the next.",
      example: "Contract\tPrice\nApr-27\t27.60\nQ2-27\t26.90\nSum-27\t27.10\nWin-27\t31.90",
    },
    ...more,
  });
}

/**
 * A table of one figure by date.
 * @param {string} key
 * @param {string} label
 * @param {[date: string, value: Field]} columns
 * @param {{item: string, help: string, example: string}} words
 */
export function series(key, label, [heading, value], { item, help, example }) {
  return table(key, label, {
    item,
    fields: [of("start")("date", heading), value],
    paste: { kind: "series", title: `Paste ${label.toLowerCase()}`, help, example },
  });
}

/**
 * @param {Field[]} fields
 * @returns {string[]} the keys that they have in their object
 */
export function keysOf(fields) {
  return fields.flatMap(({ kind, key, variants = {} }) => {
    if (kind === "either") return Object.values(variants).flatMap(({ fields }) => keysOf(fields));
    return kind === "delivery" ? [key, "period", "block"] : [key];
  });
}
