/**
 * @file Draws a request as a form. Controls write only their own field, and what the form has no
 * control for is shown as it stands, so nothing in the JSON is lost or hidden.
 */

import { askForCurve } from "../curve/dialog.js";
import { button, el, fill } from "../dom.js";
import { count } from "../format.js";
import {
  caption,
  chooser,
  group,
  idOf,
  labelled,
  optionNamed,
  simpleField,
  textControl,
} from "./controls.js";
import { SECTIONS, isNeeded } from "./fields.js";
import { isObject, item, member } from "./slot.js";

/** @import { Field, Variant } from "./fields.js" */
/** @import { Slot } from "./slot.js" */

/** Longer tables would make the form slow; the rest is in the JSON. */
const MOST_ROWS = 400;

export class Form {
  /** Sections whose rare fields are on show. @type {Set<string>} */
  #expanded = new Set();
  /** What each union held under its other types, by pointer and type. @type {Map<string, object>} */
  #setAside = new Map();

  /**
   * @param {HTMLElement} container
   * @param {Slot} request
   * @param {() => void} drawn called once the controls have been replaced
   */
  constructor(container, request, drawn) {
    this.drawn = drawn;
    this.container = container;
    this.request = request;
  }

  /** Forgets what was set aside for another request. */
  reset() {
    this.#setAside.clear();
  }

  /** @param {string} [focus] the id of the element that gets the focus */
  draw(focus) {
    const strays = this.#strays(
      SECTIONS.flatMap(({ fields }) => fields),
      this.request,
    );
    fill(
      this.container,
      SECTIONS.map(({ title, fields }) => this.#section(title, fields)),
      strays.length > 0 && el("section", {}, el("div", { class: "grid" }, strays)),
    );
    this.drawn();
    if (focus) document.getElementById(focus)?.focus();
  }

  /**
   * @param {string} title
   * @param {Field[]} fields
   */
  #section(title, fields) {
    const grid = el(
      "div",
      { class: "grid" },
      fields.flatMap((field) => this.#field(field, member(this.request, field.key))),
    );
    const expanded = this.#expanded.has(title);
    const id = `more-${title.toLowerCase()}`;
    const toggle = () => {
      if (!this.#expanded.delete(title)) this.#expanded.add(title);
      this.draw(id);
    };
    const more =
      grid.querySelector(".rare") &&
      button(expanded ? "Fewer fields" : "More fields", toggle, {
        id,
        class: "link",
        "aria-expanded": String(expanded),
      });
    return el(
      "section",
      { class: expanded && "expanded", "aria-label": title },
      el("header", {}, el("h2", {}, title), more),
      grid,
    );
  }

  /**
   * @param {Field} field
   * @param {Slot} slot
   * @returns {HTMLElement[]}
   */
  #field(field, slot) {
    const value = slot.get() ?? undefined;
    if (field.kind === "object" || field.kind === "union") {
      if (value !== undefined && !isObject(value)) return [this.#stray(field.label, slot)];
      return field.variants
        ? this.#union(field, field.variants, slot)
        : this.#members(field.fields ?? [], slot);
    }
    if (field.fields && value !== undefined && !(Array.isArray(value) && value.every(isObject))) {
      return [this.#stray(field.label, slot)];
    }
    const element = field.fields
      ? this.#items(field, field.fields, slot)
      : simpleField(field, slot);
    const isUnused = value === undefined || value === field.fallback;
    element.classList.toggle(
      "rare",
      Boolean(field.rare) && isUnused && !isNeeded(slot.pointer, this.request.get()),
    );
    return [element];
  }

  /**
   * @param {Field[]} fields
   * @param {Slot} slot
   * @param {string} [type] of the union that has these fields
   */
  #members(fields, slot, type) {
    return [
      ...fields.flatMap((field) =>
        this.#field(field, member(slot, field.key, type ? { type } : {})),
      ),
      ...this.#strays(type ? [...fields, { key: "type" }] : fields, slot),
    ];
  }

  /**
   * @param {Field} field
   * @param {Record<string, Variant>} variants
   * @param {Slot} slot
   */
  #union(field, variants, slot) {
    const written = slot.get() ? slot.get().type : field.fallback;
    const type = optionNamed(written, variants);
    const id = idOf(`${slot.pointer}/type`);
    const options = Object.fromEntries(
      Object.entries(variants).map(([name, { label }]) => [name, label]),
    );
    const list = chooser(options, written, id, (chosen) => {
      slot.set(this.#retyped(slot, variants[type ?? ""], chosen, variants[chosen]));
      this.draw(id);
    });
    // Where the type has two fields, it takes a line so that they stay side by side.
    const head = labelled(field, slot.pointer, list, type === "uniform");
    head.classList.toggle("starts-line", field.key !== "size");
    return [head, ...this.#members(variants[type ?? ""]?.fields ?? [], slot, type ?? "unknown")];
  }

  /**
   * Carries shared fields over to the new type, and sets the others aside until their type returns.
   * @param {Slot} slot
   * @param {Variant | undefined} from
   * @param {string} type
   * @param {Variant} to
   */
  #retyped(slot, from, type, to) {
    const { type: _, ...before } = slot.get() ?? {};
    /** @type {(variant: Variant | undefined, key: string) => boolean} */
    const has = (variant, key) => Boolean(variant?.fields.some((field) => field.key === key));
    this.#setAside.set(`${slot.pointer} ${from?.label}`, before);
    const restored = Object.entries(
      this.#setAside.get(`${slot.pointer} ${to.label}`) ?? to.fresh ?? {},
    );
    const carried = Object.entries(before).filter(([key]) => has(to, key) || !has(from, key));
    return Object.fromEntries([
      ["type", type],
      ...restored.filter(([key]) => has(to, key)),
      ...carried,
    ]);
  }

  /**
   * @param {Field} field
   * @param {Field[]} fields
   * @param {Slot} slot
   */
  #items(field, fields, slot) {
    const length = slot.get()?.length ?? 0;
    const items = Array.from({ length: Math.min(length, MOST_ROWS) }, (_, index) =>
      item(slot, index),
    );
    const addId = idOf(`${slot.pointer}/add`);
    const add = () => {
      slot.set([...(slot.get() ?? []), field.fresh ?? {}]);
      this.draw(idOf(`${slot.pointer}/${length}/${fields[0].key}`));
    };
    /** @type {(at: Slot, index: number) => HTMLElement} */
    const remover = (at, index) =>
      button(
        "×",
        () => {
          at.set(undefined);
          this.draw(addId);
        },
        {
          class: "remove",
          id: idOf(`${at.pointer}/remove`),
          "aria-label": `Remove ${field.item} ${index + 1}`,
        },
      );
    const body =
      field.kind === "list"
        ? items.map((at, index) =>
            el("div", { class: "grid item" }, this.#members(fields, at), remover(at, index)),
          )
        : [length > 0 && this.#table(field, fields, items, remover)];
    const rest =
      length > MOST_ROWS &&
      el(
        "p",
        { class: "hint" },
        `And ${count(length - MOST_ROWS, `more ${field.item}`)}, in the JSON.`,
      );
    const adder =
      length < MOST_ROWS && button(`Add ${field.item}`, add, { id: addId, class: "link" });
    const element = group(field, slot, [adder], [...body, rest]);
    if (field.kind === "curve") this.#allowPasting(element, slot);
    return element;
  }

  /**
   * @param {Field} field
   * @param {Field[]} columns
   * @param {Slot[]} items
   * @param {(at: Slot, index: number) => HTMLElement} remover
   */
  #table(field, columns, items, remover) {
    const rows = items.map((at, index) => {
      const cells = columns.map((column) => {
        const slot = member(at, column.key);
        const name = `${column.label} of ${field.item} ${index + 1}`;
        const control = textControl(column, slot);
        control.ariaLabel = name;
        return el(
          "div",
          { class: "field", "data-pointer": slot.pointer, "data-name": name },
          control,
        );
      });
      return el("div", { class: "row" }, cells, remover(at, index), this.#strays(columns, at));
    });
    const head = el(
      "div",
      { class: "row head" },
      columns.map((column) => el("span", {}, caption(column))),
    );
    return el("div", { class: `rows columns-${columns.length}` }, head, rows);
  }

  /**
   * @param {HTMLElement} element
   * @param {Slot} curve
   */
  #allowPasting(element, curve) {
    /** @param {string} text */
    const ask = (text) =>
      askForCurve(text, (points) => {
        curve.set(points);
        member(member(this.request, "model"), "spot").set(undefined);
        this.draw("paste-curve");
      });
    element
      .querySelector(".group-head")
      ?.append(button("Paste…", () => ask(""), { id: "paste-curve", class: "link" }));
    element.addEventListener("paste", (event) => {
      const text = event.clipboardData?.getData("text/plain") ?? "";
      if (!/[\t\n;]/.test(text.trim())) return;
      event.preventDefault();
      ask(text);
    });
  }

  /**
   * @param {{key: string}[]} known
   * @param {Slot} slot
   */
  #strays(known, slot) {
    return Object.keys(slot.get() ?? {})
      .filter((key) => !known.some((field) => field.key === key))
      .map((key) => this.#stray(key, member(slot, key)));
  }

  /**
   * @param {string} name
   * @param {Slot} slot
   */
  #stray(name, slot) {
    const remove = () => {
      slot.set(undefined);
      this.draw();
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
}
