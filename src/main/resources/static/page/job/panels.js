/** @file The cards under a result, each filled as its data arrives. */

import { API, call, messageOf } from "../api/client.js";
import { boundaryPlot } from "../charts/boundary.js";
import { Chart } from "../charts/chart.js";
import { deltaPlot, ladderPlot, profilePlot, rightsPlot } from "../charts/plots.js";
import { button, el, fill, notice, select } from "../dom.js";
import { count, exerciseDate } from "../format.js";
import { compare, keptComparison } from "./comparison.js";
import { decisionForm } from "./decision.js";
import { kindTag } from "./headline.js";
import { planLadder } from "./ladder.js";
import { priceName } from "./words.js";

/** @import { Policy, PricedJob } from "../api/types.js" */
/** @import { Plot } from "../charts/chart.js" */
/** @import { Comparison } from "./comparison.js" */

/** As many boundaries as one chart can tell apart. */
const MOST_BOUNDARIES = 6;
/** The ladder of a job that took longer runs only on request. */
const CHEAP_SECONDS = 10;

/**
 * @param {PricedJob} job
 * @param {AbortSignal} signal
 */
export function panels(job, signal) {
  const { valueByRights, deltas } = job.result.estimates;
  const query = spread(job.request.contract.rights)
    .map((left) => `rightsLeft=${left}`)
    .join("&");
  /** @type {(id: string) => Promise<Policy>} */
  const policyOf = (id) => call(`${API}/jobs/${id}/policy?${query}`, { signal });

  const boundary = boundaryPanel(job, signal);
  const ladder = ladderPanel(job, policyOf, signal, boundary.compareWith);
  const profile = panel("profile", "Expected exercise", "estimate", signal);
  const decision = panel("decision", "Exercise today?", "estimate", signal);
  const cards = [boundary, ladder, profile];
  if (valueByRights.length > 1) {
    const rights = panel("rights", "Value by number of rights", "estimate", signal);
    rights.draw(rightsPlot(valueByRights));
    if (job.request.contract.minRights > 0)
      rights.note.append("The minimum falls by one with each right removed.");
    cards.push(rights);
  }
  if (deltas.length > 1 && deltas[0].date) {
    const delta = panel("deltas", "Delta by forward-curve point", "estimate", signal);
    delta.draw(deltaPlot(deltas));
    cards.push(delta);
  }

  policyOf(job.id).then(
    (policy) => {
      boundary.show(policy);
      profile.draw(profilePlot(policy));
      profile.note.append("Under the fitted policy and its worst-case model.");
      fill(decision.body, decisionForm(job, policy, signal));
    },
    (error) =>
      [boundary, profile, decision].forEach(({ body }) =>
        fill(body, notice("bad", messageOf(error))),
      ),
  );
  return el(
    "div",
    { class: "panels" },
    [...cards, decision].map(({ element }) => element),
  );
}

/** @param {number} total */
function spread(total) {
  const length = Math.min(total, MOST_BOUNDARIES);
  return [
    ...new Set(
      Array.from({ length }, (_, at) =>
        at === 0 ? 1 : Math.round(length === total ? at + 1 : (at * total) / (length - 1)),
      ),
    ),
  ];
}

/**
 * @param {string} id
 * @param {string} title
 * @param {"bounds" | "estimate"} kind
 * @param {AbortSignal} signal
 */
function panel(id, title, kind, signal) {
  const head = el("header", {}, el("h3", {}, title, kindTag(kind)));
  const body = el("div", {}, el("p", { class: "empty" }, "Loading…"));
  const note = el("p", { class: "hint" });
  /** @type {Chart | undefined} */
  let chart;
  return {
    element: el("section", { id, class: "card", "aria-label": title }, head, body, note),
    head,
    body,
    note,
    /** @param {Plot} plot */
    draw(plot) {
      chart ??= new Chart(title, signal);
      if (!body.contains(chart.element)) fill(body, chart.element);
      chart.draw(plot);
    },
  };
}

/**
 * @param {PricedJob} job
 * @param {AbortSignal} signal
 */
function boundaryPanel({ request }, signal) {
  const card = panel("boundary", "Exercise boundary", "estimate", signal);
  let rightsLeft = request.contract.rights;
  /** @type {Policy | undefined} */
  let own;
  /** @type {Policy | undefined} */
  let reference;
  function draw() {
    if (!own) return;
    card.draw(boundaryPlot(own, reference, rightsLeft, priceName(request)));
    const darker =
      request.contract.maxPerDate > 1 && "The darker the shade, the more rights at once.";
    const late = own.dates.find(
      ({ states }) => !states.some((state) => state.rightsLeft === rightsLeft),
    );
    const stops =
      late &&
      `From ${exerciseDate(late)}, ${count(rightsLeft, "right")} left cannot meet the minimum.`;
    fill(card.note, [own.slice, darker, stops].filter(Boolean).join(" "));
  }

  return {
    ...card,
    /** @param {Policy} policy */
    show(policy) {
      own = policy;
      draw();

      if (policy.rightsLeft.length === 1) return;
      const list = select(
        policy.rightsLeft.map((left) => [String(left), String(left)]),
        String(rightsLeft),
      );
      list.addEventListener("change", () => {
        rightsLeft = Number(list.value);
        draw();
      });
      card.head.append(el("label", {}, "Rights left ", list));
    },
    /** @param {Policy | undefined} policy */
    compareWith(policy) {
      if (policy === reference) return;
      reference = policy;
      draw();
    },
  };
}

/**
 * @param {PricedJob} job
 * @param {(id: string) => Promise<Policy>} policyOf
 * @param {AbortSignal} signal
 * @param {(policy: Policy | undefined) => void} compareWith
 */
function ladderPanel(job, policyOf, signal, compareWith) {
  const card = panel("ladder", "Price by ambiguity", "bounds", signal);
  const { axis, note, steps } = planLadder(job);
  const method = job.result.published ? "Priced by the adaptive method." : "";
  const working = el("span", { class: "working" });
  card.head.append(working);

  /** @param {Comparison} comparison */
  function show({ rungs, policy, hurried, failure }) {
    const wide = hurried && "Some of these jobs ran out of time, so their intervals are wide.";
    compareWith(policy);
    card.draw(ladderPlot(axis, rungs));
    fill(
      card.note,
      [note, method, wide, failure && `A price is missing: ${failure}`].filter(Boolean).join(" "),
    );
  }

  /** @param {string} words */
  function offer(words) {
    fill(
      card.body,
      el("div", { class: "empty" }, el("p", {}, words), button("Compare", run, { id: "compare" })),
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
    fill(card.body, el("p", { class: "empty" }, "Pricing both sides at other radii…"));
    try {
      await compare(job, policyOf, AbortSignal.any([signal, stop.signal]), (comparison) => {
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
  else if (job.result.seconds <= CHEAP_SECONDS) run();
  else
    offer(
      `Both sides at other radii, and the boundary without ambiguity, take up to ${steps.length} more jobs.`,
    );
  return card;
}
