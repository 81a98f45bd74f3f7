/** @file Switches between the variants of a field, and keeps what was typed under the others. */

import { keysOf } from "./fields/field.js";

/** @import { Field, Variant } from "./fields/field.js" */
/** @import { Slot } from "./slot.js" */

export class Variants {
  /** What each place held under its other variants. @type {Map<string, object>} */
  #setAside = new Map();
  /** The variant of each either, for as long as no value tells. @type {Map<string, string>} */
  #chosen = new Map();

  /**
   * Gives a union a new type. Shared fields are carried over, and the others are set aside until
   * their type returns.
   * @param {Slot} slot
   * @param {Variant | undefined} from
   * @param {string} type
   * @param {Variant} to
   */
  retype(slot, from, type, to) {
    const { type: _, ...before } = slot.get() ?? {};
    this.#setAside.set(`${slot.pointer} ${from?.label}`, before);
    const restored = Object.entries(
      this.#setAside.get(`${slot.pointer} ${to.label}`) ?? to.fresh?.(before) ?? {},
    );
    const carried = Object.entries(before).filter(([key]) => has(to, key) || !has(from, key));
    slot.set(
      Object.fromEntries([["type", type], ...restored.filter(([key]) => has(to, key)), ...carried]),
    );
  }

  /**
   * @param {Field} either
   * @param {Slot} parent
   * @returns {string[]} the variants to show: one, unless the request has values for several
   */
  shown({ key, variants = {} }, parent) {
    const names = Object.keys(variants);
    const used = names.filter((name) =>
      variants[name].fields.some((field) => isUsed(field, parent.get()?.[field.key])),
    );
    if (used.length === 0) return [this.#chosen.get(`${parent.pointer} ${key}`) ?? names[0]];
    this.#chosen.set(`${parent.pointer} ${key}`, used[0]);
    return used;
  }

  /**
   * Makes one variant of an either the only one in the request.
   * @param {Field} either
   * @param {Slot} parent
   * @param {string} chosen
   */
  choose({ key, variants = {} }, parent, chosen) {
    const place = `${parent.pointer} ${key}`;
    let entries = Object.entries(parent.get() ?? {});
    for (const [name, variant] of Object.entries(variants)) {
      const own = entries.filter(([key]) => has(variant, key));
      if (name === chosen || own.length === 0) continue;
      this.#setAside.set(`${place} ${name}`, Object.fromEntries(own));
      entries = entries.filter((entry) => !own.includes(entry));
    }
    const kept = Object.fromEntries(entries);
    const restored =
      this.#setAside.get(`${place} ${chosen}`) ?? variants[chosen].fresh?.(parent.get() ?? {});
    this.#setAside.delete(`${place} ${chosen}`);
    this.#chosen.set(place, chosen);
    parent.set({ ...kept, ...restored, ...kept });
  }
}

/**
 * Whether a field has a value of its own. A stored request spells out defaults and empty lists.
 * @param {Field} field
 * @param {unknown} value
 */
export function isUsed({ fallback }, value) {
  if (Array.isArray(value)) return value.length > 0;
  return value !== undefined && value !== null && value !== false && value !== fallback;
}

/**
 * @param {Variant | undefined} variant
 * @param {string} key
 */
function has(variant, key) {
  return keysOf(variant?.fields ?? []).includes(key);
}
