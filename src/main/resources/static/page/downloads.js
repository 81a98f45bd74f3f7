/** @file Saves what the API gives as files. A plain link could not carry the API key. */

import { messageOf } from "./api/client.js";
import { button, el, toast } from "./dom.js";

/** @typedef {[name: string, file: string, read: () => Promise<Blob | string[]>]} Download */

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
  /** @type {HTMLDetailsElement} */
  const menu = el(
    "details",
    { class: "menu", id: "downloads" },
    el("summary", {}, "Download"),
    el("div", { onclick: () => (menu.open = false) }, buttons),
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
