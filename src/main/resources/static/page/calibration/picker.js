/** @file Takes a price file that is chosen, or dropped anywhere on the page. */

import { callForText, messageOf } from "../api/client.js";
import { button, el, toast } from "../dom.js";

const EXAMPLE = "simulated-history.csv";

/** @param {(file: File) => void} take */
export function filePicker(take) {
  const input = el("input", { type: "file", id: "history-file" });
  input.addEventListener("change", () => {
    const file = input.files?.[0];
    if (file) take(file);
    // The same file may be chosen again once it has been mended.
    input.value = "";
  });
  const takeExample = () =>
    callForText(`/examples/${EXAMPLE}`).then(
      (text) => take(new File([text], EXAMPLE)),
      (error) => toast(messageOf(error)),
    );
  return el(
    "div",
    { class: "picker" },
    el("label", {}, input, "Drop a price history here, or choose a file"),
    el(
      "p",
      { class: "muted" },
      "Dates and prices in a CSV file or an .xlsx workbook, as it was downloaded. ",
      button("Try a simulated one", takeExample, { id: "example-history", class: "link" }),
    ),
  );
}

/** @param {(file: File) => void} take */
export function acceptDrops(take) {
  /** @param {DragEvent} event */
  const hasFile = (event) => Boolean(event.dataTransfer?.types.includes("Files"));
  addEventListener("dragover", (event) => {
    if (!hasFile(event)) return;
    event.preventDefault();
    document.body.classList.add("dropping");
  });
  addEventListener("dragleave", () => document.body.classList.remove("dropping"));
  addEventListener("drop", (event) => {
    document.body.classList.remove("dropping");
    const file = event.dataTransfer?.files[0];
    if (!file) return;
    event.preventDefault();
    for (const dialog of document.querySelectorAll("dialog")) dialog.close();
    take(file);
  });
}
