/** @file Builds elements. Strings always become text nodes, so nothing is ever read as markup. */

/** @typedef {Node | string | false | null | undefined} Child */
/** @typedef {string | number | boolean | undefined | ((event: any) => unknown)} Attribute */
/** @typedef {[name: string, value: string, note?: string]} Fact */

const ROWS_AT_ONCE = 500;

/**
 * Makes an element. A function attribute such as `onclick` becomes a listener.
 * @template {keyof HTMLElementTagNameMap} K
 * @param {K} tag
 * @param {Record<string, Attribute>} attributes
 * @param {...(Child | Child[])} children
 * @returns {HTMLElementTagNameMap[K]}
 */
export function el(tag, attributes = {}, ...children) {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "function") {
      element.addEventListener(name.slice("on".length), value);
    } else if (value !== undefined && value !== false) {
      element.setAttribute(name, value === true ? "" : String(value));
    }
  }
  fill(element, ...children);
  return element;
}

/**
 * Replaces an element's children.
 * @param {Element} element
 * @param {...(Child | Child[])} children
 */
export function fill(element, ...children) {
  element.replaceChildren();
  for (const child of children.flat()) {
    if (child) element.append(child);
  }
}

/**
 * Finds an element of index.html.
 * @template {HTMLElement} T
 * @param {string} id
 * @param {new () => T} type
 * @returns {T}
 */
export function byId(id, type) {
  const element = document.getElementById(id);
  if (!(element instanceof type)) throw new Error(`The page has no ${type.name} #${id}`);
  return element;
}

/**
 * @param {string} text
 * @param {() => unknown} onclick
 * @param {Record<string, Attribute>} attributes
 */
export function button(text, onclick, attributes = {}) {
  return el("button", { type: "button", onclick, ...attributes }, text);
}

/**
 * @param {Iterable<[string, string]>} options each value with its text
 * @param {string} chosen
 * @param {Record<string, Attribute>} attributes
 */
export function select(options, chosen, attributes = {}) {
  const items = [...options].map(([value, text]) => el("option", { value }, text));
  const list = el("select", attributes, items);
  list.value = chosen;
  return list;
}

/**
 * @param {string[]} headings
 * @param {Child[][]} rows
 */
export function table(headings, rows) {
  const head = el(
    "tr",
    {},
    headings.map((text) => el("th", { scope: "col" }, text)),
  );
  return el("table", {}, el("thead", {}, head), el("tbody", {}, rows.map(tableRow)));
}

/** @param {Child[]} cells */
function tableRow(cells) {
  return el(
    "tr",
    {},
    cells.map((cell) => el("td", {}, cell)),
  );
}

/**
 * A table that shows its first rows, and more on request.
 * @param {string[]} headings
 * @param {number} length
 * @param {(index: number) => Child[]} row
 */
export function longTable(headings, length, row) {
  const element = table(headings, []);
  const more = button("Show more rows", extend, { class: "link" });
  function extend() {
    const [body] = element.tBodies;
    const shown = body.childElementCount;
    const end = Math.min(length, shown + ROWS_AT_ONCE);
    for (let at = shown; at < end; at++) body.append(tableRow(row(at)));
    more.hidden = end === length;
  }
  extend();
  return [element, more];
}

/** @param {Fact[]} all */
export function facts(all) {
  return el(
    "dl",
    {},
    all.map(([name, value, note]) =>
      el("div", {}, el("dt", {}, name), el("dd", {}, value, note && el("small", {}, ` ${note}`))),
    ),
  );
}

/** @param {string[]} texts */
export function cautions(texts) {
  return (
    texts.length > 0 &&
    notice(
      "warn",
      texts.map((text) => el("p", {}, text)),
    )
  );
}

/**
 * @param {"bad" | "warn" | "info"} tone
 * @param {...(Child | Child[])} children
 */
export function notice(tone, ...children) {
  return el("div", { class: `notice ${tone}`, role: tone === "bad" && "alert" }, ...children);
}

/**
 * Opens a modal dialog, which leaves the document when it is closed.
 * @param {string} title
 * @param {Child[]} body
 * @param {HTMLButtonElement[]} actions shown after the button that closes it
 */
export function dialog(title, body, ...actions) {
  const close = button(actions.length ? "Cancel" : "Close", () => box.close());
  /** @type {HTMLDialogElement} */
  const box = el("dialog", { "aria-label": title, onclose: () => box.remove() });
  fill(box, el("h2", {}, title), body, el("footer", {}, close, actions));
  document.body.append(box);
  box.showModal();
  return box;
}

let toastTimer = 0;

/** @param {string} message shown for a few seconds, and read out */
export function toast(message) {
  const output = byId("toast", HTMLOutputElement);
  output.value = message;
  clearTimeout(toastTimer);
  toastTimer = setTimeout(() => (output.value = ""), 5000);
}
