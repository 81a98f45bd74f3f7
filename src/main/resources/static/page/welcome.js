/** @file The first view: what Snell answers, and examples to price. */

import { API, call } from "./api/client.js";
import { el, fill } from "./dom.js";

/** @import { Example } from "./api/types.js" */

/**
 * @param {HTMLElement} view
 * @param {Promise<Example[]>} examples
 * @param {AbortSignal} signal
 * @param {(example: Example) => unknown} price
 */
export async function showWelcome(view, examples, signal, price) {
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
        "Give a contract, a model, and how far the drifts and jump rates may be off. Snell " +
          "brackets the worst-case price between two bounds, and says when to exercise. " +
          "Start from an example, or edit the request and press Price.",
      ),
      el("div", { class: "examples" }, cards),
    ),
  );
  // Brings up the field for a key, if the service needs one, before anything is typed.
  await call(`${API}/jobs?limit=1`, { signal });
}
