/** @file A place in the request. Writing to it leaves every other place as it was. */

import { quoteName } from "../charts/curve.js";

/**
 * @typedef {object} Slot
 * @property {string} pointer its JSON pointer
 * @property {() => any} root gives the whole request or book
 * @property {Slot} [parent] the object that it is a member of
 * @property {() => any} get
 * @property {(value: unknown) => void} set undefined removes the field
 */

/**
 * @param {Slot} parent
 * @param {string} key
 * @param {object} absent what the parent starts as, if the request has none
 * @returns {Slot}
 */
export function member(parent, key, absent = {}) {
  return {
    pointer: `${parent.pointer}/${escapeKey(key)}`,
    root: parent.root,
    parent,
    get: () => parent.get()?.[key],
    set(value) {
      const changed = { ...(parent.get() ?? absent), [key]: value };
      if (value === undefined) delete changed[key];
      parent.set(changed);
    },
  };
}

/**
 * @param {Slot} list
 * @param {number} index
 * @returns {Slot}
 */
export function item(list, index) {
  return {
    pointer: `${list.pointer}/${index}`,
    root: list.root,
    get: () => list.get()?.[index],
    set(value) {
      const changed =
        value === undefined ? list.get().toSpliced(index, 1) : list.get().with(index, value);
      list.set(changed.length ? changed : undefined);
    },
  };
}

/**
 * Sees a place in a book as one in a request: the market, with the place's deal or what-if.
 * @param {Slot} slot
 * @returns {{request: any, pointer: string}}
 */
export function inRequest({ pointer, root }) {
  const whole = root();
  const [, part, index, rest] = /\/(market|deals|whatIf)(?:\/(\d+))?(.*)/.exec(pointer) ?? [];
  if (!part) return { request: whole, pointer };
  return { request: { ...whole.market, ...whole[part]?.[index] }, pointer: rest };
}

/**
 * An object that leaves the request with its last member.
 * @param {Slot} slot
 * @returns {Slot}
 */
export function optional(slot) {
  return { ...slot, set: (value) => slot.set(Object.keys(value ?? {}).length ? value : undefined) };
}

/**
 * A curve point's `date` or `period`, whichever it has. It is set to a date, or to `{period}`.
 * @param {Slot} point
 * @returns {Slot}
 */
export function delivery(point) {
  return {
    ...member(point, point.get()?.period === undefined ? "date" : "period"),
    get: () => (point.get()?.period === undefined ? point.get()?.date : quoteName(point.get())),
    set(value) {
      const { date, period, block, ...rest } = point.get();
      point.set({ ...(isObject(value) ? value : value ? { date: value } : {}), ...rest });
    },
  };
}

/**
 * Holds the values of a small form that is no part of the request.
 * @param {string} pointer sets the form's ids apart from those of the editor
 * @param {Record<string, unknown>} values
 * @returns {Slot}
 */
export function holder(pointer, values) {
  return {
    pointer,
    root: () => values,
    get: () => values,
    set: (changed) => (values = isObject(changed) ? changed : {}),
  };
}

/** @param {string} pointer of the place whose control has the id */
export function idOf(pointer) {
  return `at${pointer.replaceAll("/", "-")}`;
}

/** @param {string} key */
export function escapeKey(key) {
  return key.replaceAll("~", "~0").replaceAll("/", "~1");
}

/**
 * @param {unknown} value
 * @returns {value is Record<string, any>}
 */
export function isObject(value) {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/**
 * @template T
 * @param {string} pointer
 * @param {Map<string, T>} known
 * @returns {string | undefined} the pointer itself if it is known, or else its nearest known parent
 */
export function nearest(pointer, known) {
  for (let at = pointer; at.startsWith("/"); at = at.slice(0, at.lastIndexOf("/"))) {
    if (known.has(at)) return at;
  }
  return undefined;
}
