/** @file Lays out the cards under a result, and fills them as the policy arrives. */

import { API, call, messageOf } from "../api/client.js";
import { exerciseOf, isByTheHour } from "../deal.js";
import { el, fill, notice } from "../dom.js";
import { backtestCards, backtestOffer } from "./backtest.js";
import { decisionCard } from "./decision.js";
import { levelCards, levelsToShow } from "./levels.js";
import { plantCards } from "./plant.js";
import { ladderCard } from "./radii.js";
import { boundaryCard, profileCard, rightsToShow, valueByRightsCard } from "./rights.js";
import { cashCard, hedgeCard, pricePathCard, sensitivityCard } from "./risks.js";
import { scheduleCard } from "./schedule.js";
import { dateWindow } from "./window.js";

/** @import { Policy, PricedJob } from "../api/types.js" */
/** @import { Editor } from "../editor/editor.js" */

/**
 * @param {PricedJob} job
 * @param {AbortSignal} signal
 * @param {Editor} editor
 */
export function panels(job, signal, editor) {
  const { contract } = job.request;
  const { backtest, published } = job.result;
  const rights = contract?.volumes ? undefined : contract;
  const isHourly = isByTheHour(exerciseOf(job.request));
  const dates = dateWindow(job.result.sizes.exerciseDates, isHourly, load);
  const wanted = rights
    ? rightsToShow(rights).map((left) => `rightsLeft=${left}`)
    : levelsToShow(job.request).map((level) => `levels=${encodeURIComponent(level)}`);
  /** @type {(id: string, query: string[]) => Promise<Policy>} */
  const policyOf = (id, query) =>
    call(`${API}/jobs/${id}/policy?${[...wanted, ...query].join("&")}`, { signal });

  const decision = decisionCard(job, signal);
  const boundary = rights && boundaryCard(job, rights, signal);
  const charts = [
    ...(boundary
      ? [boundary, profileCard(job, signal)]
      : (job.request.plant ? plantCards : levelCards)(job, signal)),
    pricePathCard(job, signal),
    cashCard(job, signal),
  ];
  const firstQuery = dates.query();
  const ladder = ladderCard(
    job,
    boundary && { read: (id) => policyOf(id, firstQuery), show: boundary.compareWith },
    signal,
  );
  const sensitivities = sensitivityCard(job, signal);
  const byRights = valueByRightsCard(job, signal);
  const others = [
    hedgeCard(job, signal),
    sensitivities?.hasChart ? sensitivities : undefined,
    ladder,
    byRights,
  ];

  // These need dates. By the hour a schedule matters as much as the nomination, and so follows it.
  const schedule = el("div", { hidden: true });
  const isDated = !published && ["calendar", "dates"].includes(exerciseOf(job.request)?.type ?? "");

  let loads = 0;
  async function load() {
    const mine = ++loads;
    try {
      const policy = await policyOf(job.id, dates.query());
      if (mine !== loads) return;
      dates.describe(policy);
      for (const chart of charts) chart.show(policy);
      decision.show(policy);
      if (isDated && schedule.hidden) {
        fill(schedule, scheduleCard(job, policy.dates[0], signal));
        schedule.hidden = false;
      }
      for (const made of [...charts, sensitivities, byRights]) made?.warn(policy.warnings ?? []);
    } catch (error) {
      if (mine !== loads) return;
      const waiting = mine === 1 ? [decision, ...charts] : charts;
      for (const { body } of waiting) fill(body, notice("bad", messageOf(error)));
    }
  }

  load();
  const cards = [...charts, ...others].map((card) => card?.element);
  return [
    backtest && backtestCards(job, backtest, signal),
    decision.element,
    isHourly && schedule,
    sensitivities?.hasChart === false && sensitivities.element,
    dates.element,
    el("div", { class: "panels" }, cards),
    !isHourly && schedule,
    isDated && !backtest && backtestOffer(() => editor.form()?.leadTo("/backtest/csv")),
  ];
}
