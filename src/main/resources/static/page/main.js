/** @file Joins the editor to the view that the address names: examples, history or a job. */

import { API, call, freshKey, messageOf } from "./api/client.js";
import { byId, fill, notice } from "./dom.js";
import { Editor } from "./editor/editor.js";
import { showHistory } from "./history.js";
import { showJob } from "./job/view.js";
import { showWelcome } from "./welcome.js";

/** @import { Example, Job } from "./api/types.js" */

const view = byId("view", HTMLDivElement);
const editor = new Editor(submit);
let leaving = new AbortController();
/** A submission that got no answer. Sent again under the same key, it cannot make a second job. */
let unanswered = { body: "", idempotencyKey: "" };

/** @type {Promise<Example[]>} */
const examples = call("/examples/index.json", { signal: new AbortController().signal }).then(
  // Paths below the root hold even behind a proxy that does not tell Snell its prefix.
  (/** @type {Example[]} */ all) =>
    all.map((one) => ({ ...one, url: `/examples/${one.name}.json` })),
);

/** @param {string} body */
async function submit(body) {
  if (unanswered.body !== body) unanswered = { body, idempotencyKey: freshKey() };
  /** @type {Job} */
  const job = await call(`${API}/jobs`, { method: "POST", ...unanswered });
  unanswered = { body: "", idempotencyKey: "" };
  location.hash = `#/jobs/${job.id}`;
  return job.id;
}

async function route() {
  leaving.abort();
  leaving = new AbortController();
  const { signal } = leaving;
  const jobId = /^#\/jobs\/([\w-]+)$/.exec(location.hash)?.[1];
  const isHistory = location.hash === "#/history";
  for (const link of document.querySelectorAll("nav a")) {
    link.ariaCurrent = link.getAttribute("href") === (location.hash || "#/") ? "page" : null;
  }
  document.title = "Snell";
  fill(view);
  view.scrollTop = 0;
  try {
    if (jobId) await showJob(view, jobId, signal, (job) => editor.openJob(job));
    else if (isHistory) await showHistory(view, signal);
    else await showWelcome(view, examples, signal, (example) => editor.priceExample(example));
  } catch (error) {
    if (!signal.aborted) fill(view, notice("bad", messageOf(error)));
  }
}

addEventListener("hashchange", () => {
  route();
  // In one column the view is out of sight; beside the editor, typing can go on.
  if (view.offsetLeft === 0 || document.activeElement === document.body) view.focus();
  scrollTo(0, 0);
});
byId("skip", HTMLButtonElement).addEventListener("click", () => view.focus());
byId("to-editor", HTMLButtonElement).addEventListener("click", () => {
  byId("editor", HTMLFormElement).scrollIntoView();
  byId("price", HTMLButtonElement).focus();
});
route();
editor.offer(await examples);
