/** @file Runs a job's ladder as one batch, keeps what the charts need, and deletes the batch. */

import { API, call, freshKey, hasEnded, pause } from "../api/client.js";
import { recall, remember } from "../session.js";
import { hasAmbiguity, ownRadius, planLadder } from "./ladder.js";

/** @import { Batch, Interval, Policy, PricedJob } from "../api/types.js" */
/** @import { Step } from "./ladder.js" */
/** @typedef {{radius: number, seller?: Interval, buyer?: Interval}} Rung */

/**
 * @typedef {object} Comparison
 * @property {Rung[]} rungs
 * @property {Policy} [policy] without ambiguity
 * @property {number} progress 1 once there is no more to come
 * @property {boolean} [hurried] whether a job ran out of time
 * @property {string} [failure] why a price is missing
 */

const MOST_KEPT = 5;

/**
 * @param {string} id
 * @returns {Comparison | undefined} the job's comparison, if this tab has run it lately
 */
export function keptComparison(id) {
  return new Map(recall("comparisons")).get(id);
}

/**
 * @param {PricedJob} job
 * @param {((id: string) => Promise<Policy>) | undefined} policyOf undefined if none is wanted
 * @param {AbortSignal} signal stops the work
 * @param {(comparison: Comparison) => void} show called as results come in
 */
export async function compare(job, policyOf, signal, show) {
  const { steps } = planLadder(job);
  const isOwn = isOwnStep(job);
  const asked = steps.filter((step) => !isOwn(step));
  const body = JSON.stringify({ requests: asked.map(({ request }) => request) });
  // Sent without the signal: a batch whose answer was not read could not be deleted.
  /** @type {Batch} */
  let batch = await call(`${API}/batches`, { method: "POST", body, idempotencyKey: freshKey() });
  const path = `${API}/batches/${batch.id}`;
  // If this fails the batch stays, out of the history's sight.
  const discard = () => call(path, { method: "DELETE", keepalive: true }).catch(() => {});
  addEventListener("pagehide", discard);
  try {
    /** @type {Comparison} */
    const comparison = { rungs: [], progress: 0 };
    for (;;) {
      signal.throwIfAborted();
      const { jobs } = batch;
      comparison.rungs = rungs(
        steps,
        (step) => (isOwn(step) ? job : jobs[asked.indexOf(step)]).result?.interval,
      );
      comparison.hurried = jobs.some(({ result }) => result?.toleranceMet === false);
      comparison.failure = jobs.find(({ error }) => error)?.error?.detail;
      if (policyOf && hasAmbiguity(job.request) && jobs[0].result)
        comparison.policy ??= await policyOf(jobs[0].id);
      comparison.progress = jobs.filter(hasEnded).length / jobs.length;
      signal.throwIfAborted();
      show(comparison);
      if (comparison.progress === 1) break;
      await pause(50, signal);
      batch = await call(`${path}?wait=0.7`, { signal });
    }
    if (!comparison.failure)
      remember(
        "comparisons",
        [[job.id, comparison], ...(recall("comparisons") ?? [])].slice(0, MOST_KEPT),
      );
  } finally {
    removeEventListener("pagehide", discard);
    await discard();
  }
}

/**
 * @param {PricedJob} job
 * @returns {(step: Step) => boolean} whether the job has already priced a step
 */
function isOwnStep({ request }) {
  return ({ radius, side }) =>
    request.method.type === "adaptive" &&
    radius === ownRadius(request) &&
    (side === "both" || side === request.side);
}

/**
 * @param {Step[]} steps
 * @param {(step: Step) => Interval | undefined} intervalOf
 * @returns {Rung[]}
 */
function rungs(steps, intervalOf) {
  return [...new Set(steps.map(({ radius }) => radius))].map((radius) => {
    const [seller, buyer] = ["seller", "buyer"].map((side) => {
      const step = steps.find(
        (step) => step.radius === radius && [side, "both"].includes(step.side),
      );
      return step && intervalOf(step);
    });
    return { radius, seller, buyer };
  });
}
