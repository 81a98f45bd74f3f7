/** @file Takes a file that is chosen or dropped, for a route that wants its text. */

import { el } from "../dom.js";

/**
 * A link that opens the browser's choice of a file.
 * @param {string} id
 * @param {string} words
 * @param {(file: File) => void} take
 */
export function fileChooser(id, words, take) {
  const input = el("input", { type: "file", id });
  input.addEventListener("change", () => {
    const file = input.files?.[0];
    if (file) take(file);
    // The same file may be chosen again once it has been mended.
    input.value = "";
  });
  return el("label", { class: "chooser" }, input, words);
}

/**
 * Takes the files that are dropped on an element, which those around it then leave alone.
 * @param {HTMLElement} element
 * @param {(file: File) => void} take
 */
export function onDrop(element, take) {
  element.addEventListener("drop", (event) => {
    const file = event.dataTransfer?.files[0];
    if (!file || event.defaultPrevented) return;
    event.preventDefault();
    take(file);
  });
}

/**
 * Decodes UTF-16 with its mark, UTF-8, or else Windows-1252, in which spreadsheets save.
 * @param {File} file
 */
export async function textOf(file) {
  const bytes = new Uint8Array(await file.arrayBuffer());
  const start = ((bytes[0] << 8) | bytes[1]).toString(16);
  const encoding = { fffe: "utf-16le", feff: "utf-16be" }[start];
  if (!encoding && bytes.includes(0)) {
    throw new Error(`${file.name} is not text. Unpack it, or save its sheet as CSV.`);
  }
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder("windows-1252").decode(bytes);
  }
}
