/** @file Follows one job to its end, and shows what became of it. */

import { actions } from "../actions.js";
import { API, call, hasEnded, pause } from "../api/client.js";
import { el, fill } from "../dom.js";
import { moment } from "../format.js";
import { filesOf } from "./files.js";
import { headline, sizes } from "./headline.js";
import { panels } from "./panels.js";
import { endingNotice, missingNotice, progressCard } from "./status.js";
import { terms } from "./words.js";

/** @import { Job } from "../api/types.js" */
/** @import { Editor } from "../editor/editor.js" */

/**
 * @param {HTMLElement} view
 * @param {string} id
 * @param {AbortSignal} signal
 * @param {Editor} editor gets the job's request
 */
export async function showJob(view, id, signal, editor) {
  fill(view, el("p", { class: "empty" }, "Loading…"));
  try {
    let job = await readJob(id, signal);
    editor.openJob(job);
    document.title = `${titleOf(job)} · Snell`;
    if (!hasEnded(job)) job = await follow(view, job, signal);
    if (!job.result) return fill(view, head(job), endingNotice(job));
    const priced = { ...job, result: job.result };
    fill(view, head(job), headline(priced), panels(priced, signal, editor), sizes(priced));
  } catch (error) {
    fill(view, missingNotice("job", error));
  }
}

/**
 * A job's `request` has stand-ins for whatever the first release lacked, so the full one replaces it.
 * @param {string} path below the jobs
 * @param {AbortSignal} signal
 * @returns {Promise<Job>}
 */
async function readJob(path, signal) {
  const { fullRequest, ...job } = await call(`${API}/jobs/${path}`, { signal });
  return { ...job, request: fullRequest };
}

/**
 * @param {HTMLElement} view
 * @param {Job} job
 * @param {AbortSignal} signal
 * @returns {Promise<Job>}
 */
async function follow(view, job, signal) {
  const progress = progressCard(`/jobs/${job.id}`);
  fill(view, head(job), progress.element);
  while (!hasEnded(job)) {
    progress.update(job);
    // The service may answer a wait at once when it has too many.
    await pause(50, signal);
    job = await readJob(`${job.id}?wait=0.5`, signal);
  }
  return job;
}

/** @param {Job} job */
function titleOf({ label, id }) {
  return label?.trim() || `Job ${id.slice(0, 8)}`;
}

/** @param {Job} job */
function head(job) {
  const facts = [...terms(job), moment(job.createdAt).replaceAll(" ", "\u00a0")].join(" · ");
  return el(
    "header",
    { class: "view-head" },
    el("h2", {}, titleOf(job)),
    actions("job", job, filesOf(job)),
    el("p", { class: "muted" }, facts),
  );
}
