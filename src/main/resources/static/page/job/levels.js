/** @file The cards of a store, or of a swing by volume. */

import { fanPlot, schedulePlot, thresholdPlot } from "../charts/levels.js";
import { el, select } from "../dom.js";
import { plain, unitsOf } from "../format.js";
import { card, policyCard } from "./card.js";
import { priceName, wordsOf } from "./words.js";

/** @import { Policy, PricedJob, Request, Threshold } from "../api/types.js" */
/** @import { PolicyCard } from "./card.js" */

const SHARES = [0, 0.25, 0.5, 0.75, 1];
const POSITIONS = ["least", "little", "middling", "much", "most"];

/**
 * A store's prices are drawn for fixed inventories. What a swing has taken only grows, so its
 * levels are left to the service, which spreads five over what each date can open with.
 * @param {Request} request
 */
export function levelsToShow({ storage }) {
  if (!storage) return [];
  const levels = [...SHARES.map((share) => share * storage.capacity), storage.inventory ?? 0];
  return [...new Set(levels)].sort((a, b) => a - b);
}

/**
 * @param {PricedJob} job
 * @param {AbortSignal} signal
 * @returns {PolicyCard[]}
 */
export function levelCards(job, signal) {
  const { request } = job;
  const words = wordsOf(request);
  const title = request.storage ? "Inject or withdraw" : "When to take more";
  const units = unitsOf(request);
  const thresholds = card("thresholds", title, "estimate", signal);
  const levels = levelsToShow(request);
  const capacity = request.storage?.capacity;
  const level = select(
    capacity
      ? levels.map((level) => [String(level), plain(level)])
      : SHARES.map((share, at) => [String(share), POSITIONS[at]]),
    String((capacity ?? 1) / 2),
    { onchange: drawThresholds },
  );
  thresholds.head.append(el("label", {}, `${words.level} `, level));
  /** @param {Threshold[]} all */
  const pick = (all) =>
    capacity
      ? all.find((one) => Math.abs(one.level - Number(level.value)) <= 1e-9 * capacity)
      : all.at(Math.round(Number(level.value) * (all.length - 1)));
  /** @type {Policy | undefined} */
  let shown;

  function drawThresholds() {
    if (!shown) return;
    thresholds.draw(
      thresholdPlot(shown, pick, words.level, `${priceName(request)} (${units.price})`),
      "A line breaks where the move is ruled out, forced or never pays.",
      shown.slice,
    );
  }

  return [
    policyCard(
      "fan",
      words.level,
      signal,
      (policy) => fanPlot(policy, `${words.level} (${units.volume})`),
      "After each date's move, under the fitted policy and its worst-case model.",
    ),
    {
      ...thresholds,
      show(policy) {
        shown = policy;
        drawThresholds();
      },
    },
    volumesCard(job, signal),
  ];
}

/**
 * @param {PricedJob} job
 * @param {AbortSignal} signal
 */
export function volumesCard({ request }, signal) {
  return policyCard(
    "schedule",
    "Schedule",
    signal,
    (policy) => schedulePlot(policy, `${wordsOf(request).volume} (${unitsOf(request).volume})`),
    "The intrinsic schedule is the best one if prices follow the curve.",
  );
}
