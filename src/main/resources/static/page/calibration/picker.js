/** @file Takes a price file that is chosen, or dropped anywhere on the page. */

import { callForText, messageOf } from "../api/client.js";
import { button, el, toast } from "../dom.js";
import { fileChooser, onDrop } from "../reading/files.js";

const EXAMPLE = "simulated-history.csv";

/** @param {(file: File) => void} take */
export function filePicker(take) {
  const takeExample = () =>
    callForText(`/examples/${EXAMPLE}`).then(
      (text) => take(new File([text], EXAMPLE)),
      (error) => toast(messageOf(error)),
    );
  return el(
    "div",
    { class: "picker" },
    fileChooser("history-file", "Drop a price history here, or choose a file", take),
    el(
      "p",
      { class: "muted" },
      "Spot prices or past futures, in a CSV file or an .xlsx workbook, as it was downloaded. ",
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
  addEventListener("drop", () => document.body.classList.remove("dropping"));
  onDrop(document.documentElement, (file) => {
    for (const dialog of document.querySelectorAll("dialog")) dialog.close();
    take(file);
  });
}
