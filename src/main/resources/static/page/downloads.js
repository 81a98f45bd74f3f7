/** @file Saves what the API gives as files. A plain link could not carry the API key. */

import { API, callForBytes, messageOf } from "./api/client.js";
import { button, el, toast } from "./dom.js";
import { recall, remember } from "./session.js";

/** @typedef {[name: string, file: string, read: () => Promise<Blob | string[]>]} Download */

/** Whether CSV is written for a spreadsheet that marks decimals by a comma. */
function isEuropean() {
  return recall("europeanCsv") ?? (0.5).toLocaleString().includes(",");
}

/**
 * @param {string} path below the API
 * @param {object} [question] to post
 */
export function csvOf(path, question) {
  const options = question && { method: "POST", body: JSON.stringify(question) };
  return () =>
    callForBytes(`${API}${path}?format=${isEuropean() ? "europeanCsv" : "csv"}`, options);
}

/**
 * @param {string} path of a job or a book, below the API
 * @returns {Download}
 */
export function workbookOf(path) {
  return ["Workbook (Excel)", "workbook.xlsx", () => callForBytes(`${API}${path}/workbook`)];
}

/**
 * @param {string} id of the job or the book, which the file is named after
 * @param {Download} download
 */
export function downloadButton(id, [name, file, read]) {
  return button(name, async () => {
    toast(`Fetching ${file}…`);
    try {
      const content = await read();
      const href = URL.createObjectURL(
        content instanceof Blob ? content : new Blob(content, { type: "application/json" }),
      );
      el("a", { href, download: `snell-${id.slice(0, 8)}-${file}` }).click();
      setTimeout(() => URL.revokeObjectURL(href), 60_000);
      toast(`Downloaded ${file}`);
    } catch (error) {
      toast(`Not downloaded. ${messageOf(error)}`);
    }
  });
}

/**
 * @param {string} id
 * @param {(Download | false | undefined)[]} downloads
 */
export function downloadMenu(id, downloads) {
  const buttons = downloads.map((download) => download && downloadButton(id, download));
  const european = el("input", { type: "checkbox", id: "european-csv", checked: isEuropean() });
  european.addEventListener("change", () => remember("europeanCsv", european.checked));
  /** @param {Event} event */
  const onclick = ({ target }) => target instanceof HTMLButtonElement && (menu.open = false);
  /** @type {HTMLDetailsElement} */
  const menu = el(
    "details",
    { class: "menu", id: "downloads" },
    el("summary", {}, "Download"),
    el("div", { onclick }, buttons, el("label", {}, european, "CSV with decimal commas")),
  );
  menu.addEventListener("focusout", ({ relatedTarget }) => {
    if (relatedTarget instanceof Node && !menu.contains(relatedTarget)) menu.open = false;
  });
  menu.addEventListener("keydown", ({ key }) => {
    if (key !== "Escape") return;
    menu.open = false;
    menu.querySelector("summary")?.focus();
  });
  return menu;
}
