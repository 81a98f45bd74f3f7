/** @file Joins the editor to the view that the address names: examples, a fit, history or a job. */

import { API, call, freshKey, messageOf } from "./api/client.js";
import { acceptDrops } from "./calibration/picker.js";
import { Calibrator } from "./calibration/view.js";
import { byId, el, fill, notice } from "./dom.js";
import { Editor } from "./editor/editor.js";
import { showHistory } from "./history.js";
import { showJob } from "./job/view.js";
import { showWelcome } from "./welcome.js";

/** @import { Example, Job } from "./api/types.js" */

const view = byId("view", HTMLDivElement);
const editor = new Editor(submit, hideResult);
const calibrator = new Calibrator(editor);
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

/** Takes a job off the view, so that its price is not mistaken for that of a refused request. */
function hideResult() {
  const { hash } = location;
  if (!hash.startsWith("#/jobs/")) return;
  leaving.abort();
  history.pushState(null, "", "#/refused");
  document.title = "Not priced · Snell";
  const back = el("a", { href: hash }, "Back to the last job");
  fill(
    view,
    notice(
      "info",
      el("strong", {}, "This request was not priced"),
      el("p", {}, "The editor says why. ", back),
    ),
  );
}

/** @param {File} file */
function calibrate(file) {
  calibrator.take(file);
  location.hash = "#/calibrate";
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
    if (jobId) await showJob(view, jobId, signal, editor);
    else if (isHistory) await showHistory(view, signal);
    else if (location.hash === "#/calibrate") fill(view, calibrator.show());
    else await showWelcome(view, examples, signal, (one) => editor.priceExample(one), calibrate);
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
acceptDrops(calibrate);
route();
editor.offer(await examples);
