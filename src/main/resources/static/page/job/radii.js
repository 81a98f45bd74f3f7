/** @file The card that shows a price against the size of its ambiguity. */

import { messageOf } from "../api/client.js";
import { ladderPlot } from "../charts/plots.js";
import { button, el, fill } from "../dom.js";
import { unitsOf } from "../format.js";
import { card } from "./card.js";
import { compare, keptComparison } from "./comparison.js";
import { planLadder } from "./ladder.js";

/** @import { Policy, PricedJob } from "../api/types.js" */
/** @import { Comparison } from "./comparison.js" */

/**
 * How the policy without ambiguity is read, and who is told of it.
 * @typedef {{read: (id: string) => Promise<Policy>, show: (policy?: Policy) => void}} Reference
 */

/** The ladder of a job that took longer runs only on request. */
const CHEAP_SECONDS = 10;

/**
 * @param {PricedJob} job
 * @param {Reference | undefined} reference
 * @param {AbortSignal} signal
 */
export function ladderCard(job, reference, signal) {
  const made = card("ladder", "Price by ambiguity", "bounds", signal);
  const { axis, note, steps } = planLadder(job);
  const working = el("span", { class: "working" });
  made.head.append(working);

  /** @param {Comparison} comparison */
  function show({ rungs, policy, hurried, failure }) {
    reference?.show(policy);
    made.draw(
      ladderPlot(axis, rungs, unitsOf(job.request)),
      note,
      job.result.published && "Priced by the adaptive method.",
      hurried && "Some of these jobs ran out of time, so their intervals are wide.",
      failure && `A price is missing: ${failure}`,
    );
  }

  /** @param {string} words */
  function offer(words) {
    fill(
      made.body,
      el(
        "div",
        { class: "empty offer" },
        el("p", {}, words),
        button("Compare", run, { id: "compare" }),
      ),
    );
  }

  async function run() {
    const stop = new AbortController();
    const bar = el("progress", { max: 1, value: 0, "aria-label": "Progress of the comparison" });
    fill(
      working,
      bar,
      button("Stop", () => stop.abort(), { class: "link" }),
    );
    fill(made.body, el("p", { class: "empty" }, "Pricing both sides at other radii…"));
    try {
      await compare(job, reference?.read, AbortSignal.any([signal, stop.signal]), (comparison) => {
        bar.value = comparison.progress;
        show(comparison);
      });
    } catch (error) {
      offer(stop.signal.aborted ? "The comparison was stopped." : messageOf(error));
    }
    fill(working);
  }

  const kept = keptComparison(job.id);
  if (kept) show(kept);
  // Stores and volumes take longer, and the nomination should not wait behind them.
  else if (reference && job.result.seconds <= CHEAP_SECONDS) run();
  else offer(`Both sides at other radii take up to ${steps.length} more jobs.`);
  return made;
}
