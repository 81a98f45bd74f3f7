/**
 * @file Draws a request as a form. Controls write only their own field, and what the form has no
 * control for is shown as it stands, so nothing in the JSON is lost or hidden.
 */

import { CurveView } from "../charts/curve.js";
import { button, el, fill, notice } from "../dom.js";
import { chooser, group, labelled, optionNamed, simpleField } from "./controls.js";
import { chooseDeal } from "./deal.js";
import { DEAL } from "./fields/deal.js";
import { keysOf } from "./fields/field.js";
import { isNeeded } from "./fields/request.js";
import { itemsField, shapingOf } from "./items.js";
import { rescaled } from "./scale.js";
import { idOf, inRequest, isObject, member, optional } from "./slot.js";
import { stray, strays } from "./strays.js";
import { Variants, isUsed } from "./variants.js";

/** @import { Field, Section, Variant } from "./fields/field.js" */
/** @import { Slot } from "./slot.js" */

/** @type {Record<string, string>} */
const FIRST_FIELDS = { volumes: "/contract/payoff/strike", plant: "/plant/loads/0/power" };

export class Form {
  /** Sections whose rare fields are on show. @type {Set<string>} */
  #expanded = new Set();
  /** The pointers of the folding items that are open. @type {Set<string>} */
  unfolded = new Set();
  #variants = new Variants();
  /** The plots outlive a drawing. @type {Map<string, {view: CurveView, field: Field, slot: Slot}>} */
  #curves = new Map();
  #redraw = () => this.draw();

  /**
   * @param {HTMLElement} container
   * @param {Slot} request
   * @param {() => Section[]} sections
   * @param {(() => void) | undefined} drawn called once the controls have been replaced
   * @param {{isPartial?: boolean, signal?: AbortSignal}} options a partial form is for changing
   *   some fields, and hides the rest; the signal ends its life
   */
  constructor(container, request, sections, drawn, { isPartial = false, signal } = {}) {
    this.container = container;
    this.request = request;
    this.sections = sections;
    this.drawn = drawn;
    this.isPartial = isPartial;
    this.signal = signal ?? new AbortController().signal;
    // Hours bring up the time zone, and a store's power and cycles.
    container.addEventListener("change", ({ target }) => {
      if (target instanceof HTMLSelectElement && target.id.endsWith("-frequency"))
        this.draw(target.id);
    });
  }

  /** Forgets what was set aside or opened for another request. */
  reset() {
    this.#expanded.clear();
    this.unfolded.clear();
    this.#variants = new Variants();
  }

  /** @param {string} [focus] the id of the element that gets the focus */
  draw(focus) {
    const sections = this.sections();
    const others = [...new Set(sections.map(({ within }) => within))].flatMap((place) => {
      const known = sections.flatMap(({ within, fields }) =>
        within === place ? keysOf(fields) : !place && within ? [within] : [],
      );
      return this.#strays(known, this.#slotOf(place));
    });
    fill(
      this.container,
      sections.map((section) => this.#section(section)),
      others.length > 0 && el("section", {}, el("div", { class: "grid" }, others)),
    );
    this.plotCurves();
    this.drawn?.();
    if (focus) document.getElementById(focus)?.focus();
  }

  /** @param {string | undefined} within */
  #slotOf(within) {
    return within ? member(this.request, within) : this.request;
  }

  /**
   * @param {string[]} known
   * @param {Slot} slot
   */
  #strays(known, slot) {
    return this.isPartial ? [] : strays(known, slot, this.#redraw);
  }

  plotCurves() {
    for (const { view, field, slot } of this.#curves.values()) {
      view.show(slot.get(), shapingOf(field, slot));
    }
  }

  /**
   * @param {Field} field a curve
   * @param {Slot} slot
   */
  curveView(field, slot) {
    const view = this.#curves.get(slot.pointer)?.view ?? new CurveView(field.label, this.signal);
    this.#curves.set(slot.pointer, { view, field, slot });
    return view.element;
  }

  /** @param {string} price the pointer, below the model, of the one whose quotes are pasted */
  pasteCurve(price) {
    const within = this.sections().find(({ title }) => title === "Model")?.within;
    const { pointer } = this.#slotOf(within);
    document.getElementById(idOf(`${pointer}/model${price}/forwardCurve/paste`))?.click();
  }

  /**
   * Makes the deal a store, a battery, a plant or a swing by volume, and leads to its fields.
   * @param {"storage" | "battery" | "plant" | "volumes"} kind
   */
  async describe(kind) {
    await chooseDeal(this.#variants, this.request, kind);
    // Whoever runs a store or a plant holds it.
    const side = member(this.request, "side");
    if (kind !== "volumes" && side.get() === undefined) side.set("buyer");
    this.draw();
    this.leadTo(FIRST_FIELDS[kind] ?? "/storage/capacity");
  }

  /** @param {string} pointer of the field that gets the focus, with its section in sight */
  leadTo(pointer) {
    const control = document.getElementById(idOf(pointer));
    control?.focus();
    control?.closest("section")?.scrollIntoView();
  }

  /**
   * @param {Slot} slot of what has the scale
   * @param {string} id of its control
   */
  #rescale(slot, id) {
    const { model, remark } = rescaled(slot.get());
    slot.set(model);
    this.#expanded.add(document.getElementById(id)?.closest("section")?.ariaLabel ?? "");
    this.draw(id);
    const note = el("div", { class: "field wide", role: "status" }, notice("warn", remark));
    document.getElementById(id)?.parentElement?.after(note);
  }

  /** @param {Section} section */
  #section({ title, fields, within }) {
    const grid = el("div", { class: "grid" }, this.#fields(fields, this.#slotOf(within)));
    const expanded = this.#expanded.has(title);
    const id = `more-${title.toLowerCase()}`;
    const toggle = () => {
      if (!this.#expanded.delete(title)) this.#expanded.add(title);
      this.draw(id);
    };
    const more =
      !this.isPartial &&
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
   * The controls of an object, and whatever else it has.
   * @param {Field[]} fields
   * @param {Slot} slot
   * @param {string} [type] of the union that has these fields
   */
  members(fields, slot, type) {
    const known = [...keysOf(fields), ...(type ? ["type"] : [])];
    return [...this.#fields(fields, slot, type), ...this.#strays(known, slot)];
  }

  /**
   * @param {Field[]} fields
   * @param {Slot} parent
   * @param {string} [type]
   * @returns {HTMLElement[]}
   */
  #fields(fields, parent, type) {
    return fields.flatMap((field) =>
      field.kind === "either"
        ? this.#either(field, parent, type)
        : this.#field(field, member(parent, field.key, type ? { type } : {})),
    );
  }

  /**
   * @param {Field} field
   * @param {Slot} slot
   * @returns {HTMLElement[]}
   */
  #field(field, slot) {
    const { kind, fields, variants } = field;
    const value = slot.get() ?? undefined;
    const isList = kind === "list" || kind === "table";
    const fits = isList ? Array.isArray(value) && value.every(isObject) : isObject(value);
    if ((fields || variants) && value !== undefined && !fits) {
      return [stray(field.label, slot, this.#redraw)];
    }
    if (variants) return this.#union(field, variants, slot);
    if (fields && !isList) {
      const members = this.members(fields, field.optional ? optional(slot) : slot);
      if (kind !== "box") return members;
      const box = group(field, slot, [], [el("div", { class: "grid box" }, members)]);
      box.classList.toggle("rare", value === undefined && this.#isRare(field, slot));
      return [box];
    }
    const element = fields ? itemsField(this, field, fields, slot) : simpleField(field, slot);
    const { parent = slot, pointer } = slot;
    if (field.key === "scale")
      element.addEventListener("change", () => this.#rescale(parent, idOf(pointer)));
    element.classList.toggle("rare", !isUsed(field, value) && this.#isRare(field, slot));
    return [element];
  }

  /**
   * Whether a field is tucked away while it is empty. A partial form shows those it was given.
   * @param {Field} field
   * @param {Slot} slot
   */
  #isRare({ rare = false, key }, slot) {
    if (!rare) return false;
    return this.isPartial ? !(key in (slot.parent?.get() ?? {})) : !isNeeded(inRequest(slot));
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
    const list = chooser(labelsOf(variants), written, id, (chosen) => {
      this.#variants.retype(slot, variants[type ?? ""], chosen, variants[chosen]);
      this.draw(id);
    });
    // Where the type has two fields, it takes a line so that they stay side by side.
    const head = labelled(field, slot.pointer, list, type === "uniform");
    head.classList.toggle("starts-line", field.key !== "size");
    return [head, ...this.members(variants[type ?? ""]?.fields ?? [], slot, type ?? "unknown")];
  }

  /**
   * @param {Field} field
   * @param {Slot} parent
   * @param {string} [type]
   */
  #either(field, parent, type) {
    const { variants = {} } = field;
    const shown = this.#variants.shown(field, parent);
    const pointer = `${parent.pointer}/${field.key}/as`;
    const list = chooser(labelsOf(variants), shown[0], idOf(pointer), async (chosen) => {
      if (field === DEAL) await chooseDeal(this.#variants, parent, chosen);
      else this.#variants.choose(field, parent, chosen);
      this.draw(list.id);
    });
    const elements = shown.flatMap((name) => this.#fields(variants[name].fields, parent, type));
    if (!field.inline) return [labelled(field, pointer, list, shown[0] !== "volumes"), ...elements];
    list.className = "inline";
    list.ariaLabel = `${field.label} is given`;
    const heading = elements[0].querySelector(":scope > .group-head > span");
    if (heading) heading.after(list);
    else elements[0].append(list);
    return elements;
  }
}

/** @param {Record<string, Variant>} variants */
function labelsOf(variants) {
  return Object.fromEntries(Object.entries(variants).map(([name, { label }]) => [name, label]));
}
