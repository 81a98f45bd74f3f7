/** @file The API key: asked for when the service wants one, and kept for this tab only. */

import { byId } from "../dom.js";
import { recall, remember } from "../session.js";

const form = byId("key-form", HTMLFormElement);
const input = byId("key", HTMLInputElement);
const change = byId("change-key", HTMLButtonElement);
const forget = byId("forget-key", HTMLButtonElement);

/** @type {string} */
let key = recall("key") ?? "";
/** @type {(() => void)[]} */
const waiting = [];

export function apiKey() {
  return key;
}

/**
 * Resolves once there is a key to try other than the one that was refused.
 * @param {string} refused
 * @returns {Promise<void>}
 */
export async function anotherKey(refused) {
  if (key !== refused) return;
  ask(refused ? "That API key is not known. Enter another:" : "This service needs an API key:");
  await new Promise((resolve) => waiting.push(() => resolve(undefined)));
}

/** @param {string} prompt */
function ask(prompt) {
  byId("key-prompt", HTMLLabelElement).textContent = prompt;
  forget.hidden = !key;
  form.hidden = false;
  input.focus();
}

/** @param {string} entered */
function use(entered) {
  key = entered;
  remember("key", key || undefined);
  input.value = "";
  form.hidden = true;
  change.hidden = !key;
  // With no call waiting, what is on show belongs to the key before.
  if (waiting.length === 0) dispatchEvent(new HashChangeEvent("hashchange"));
  for (const resume of waiting.splice(0)) resume();
}

change.hidden = !key;
change.addEventListener("click", () => {
  if (form.hidden || waiting.length > 0) ask("Use another API key:");
  else form.hidden = true;
});
forget.addEventListener("click", () => use(""));
form.addEventListener("submit", (event) => {
  event.preventDefault();
  use(input.value.trim());
});
