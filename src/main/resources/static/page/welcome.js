/** @file The first view: what Snell answers, and examples to price. */

import { API, call } from "./api/client.js";
import { filePicker } from "./calibration/picker.js";
import { el, fill } from "./dom.js";

/** @import { Example } from "./api/types.js" */

/**
 * @param {HTMLElement} view
 * @param {Promise<Example[]>} examples
 * @param {AbortSignal} signal
 * @param {(example: Example) => unknown} price
 * @param {(file: File) => void} calibrate
 */
export async function showWelcome(view, examples, signal, price, calibrate) {
  const cards = (await examples).map((example) =>
    el(
      "button",
      { type: "button", onclick: () => price(example) },
      el("strong", {}, example.label),
      el("span", {}, "Price it →"),
    ),
  );
  signal.throwIfAborted();
  fill(
    view,
    el(
      "section",
      { class: "welcome" },
      el("h2", {}, "What is it worth if the model is wrong?"),
      el(
        "p",
        {},
        "Give an option, a swing or a store, a model, and how far the model may be off. Snell " +
          "brackets the worst-case price between two bounds, and says what to do today.",
      ),
      el("h3", {}, "Start from your prices"),
      filePicker(calibrate),
      el("h3", {}, "Or from an example"),
      el("div", { class: "examples" }, cards),
    ),
  );
  // Brings up the field for a key, if the service needs one, before anything is typed.
  await call(`${API}/jobs?limit=1`, { signal });
}
