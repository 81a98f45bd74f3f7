/** @file The cards of a job's risks: its worst-case prices, its cash, its hedge and its sensitivities. */

import { cashPlot, deltaPlot, pricePathPlot, volumesByQuote } from "../charts/plots.js";
import { el, facts, fill } from "../dom.js";
import { decimalsFor, figure, fixed, unitsOf } from "../format.js";
import { card, policyCard } from "./card.js";
import { hasAmbiguity } from "./ladder.js";
import { priceName } from "./words.js";

/** @import { Distribution, PricedJob, Sensitivity } from "../api/types.js" */
/** @import { Fact } from "../dom.js" */
/** @import { PolicyCard } from "./card.js" */

/**
 * @param {PricedJob} job
 * @param {AbortSignal} signal
 */
export function pricePathCard({ request }, signal) {
  return policyCard(
    "path",
    "Worst-case price path",
    signal,
    (policy) =>
      policy.dates[0].worstCasePrice === undefined
        ? undefined
        : pricePathPlot(policy, `${priceName(request)} (${unitsOf(request).price})`),
    hasAmbiguity(request)
      ? `The mean price under the model that is worst for the ${request.side}.`
      : "Without ambiguity the worst case is your model, so the two differ only by sampling.",
  );
}

/**
 * @param {PricedJob} job
 * @param {AbortSignal} signal
 * @returns {PolicyCard}
 */
export function cashCard({ request, result: { hedge } }, signal) {
  const made = card("cash", "Distribution of cash", "estimate", signal);
  return {
    ...made,
    show({ cash }) {
      if (!cash) return made.element.remove();
      /** @type {[string, Distribution][]} */
      const models = [["Your model", cash.reference]];
      if (hasAmbiguity(request)) models.push(["Worst case", cash.worstCase]);
      if (hedge) models.push(["Your model, unhedged", hedge.cashWithoutHedge.reference]);
      const worst = hasAmbiguity(request)
        ? ` and ${figure(cash.worstCase.mean)} in the ${request.side}'s worst case`
        : "";
      made.draw(
        cashPlot(models, unitsOf(request)),
        `The holder's discounted cash from the policy, ${hedge ? "with the hedge" : "unhedged"}.`,
        `Its mean is ${figure(cash.reference.mean)} in your model${worst}.`,
      );
    },
  };
}

/**
 * @param {PricedJob} job
 * @param {AbortSignal} signal
 */
export function hedgeCard({ request, result: { hedge } }, signal) {
  if (!hedge?.forwards.length) return undefined;
  const made = card("hedge", "Hedge", "estimate", signal);
  const quotes = hedge.forwards.map((quote) => ({ ...quote, value: quote.sold }));
  made.draw(
    volumesByQuote(quotes, "Sold forward", unitsOf(request)),
    "The forwards that the price includes, at today's quotes. Those below zero are bought. Where periods overlap, their trades add up.",
  );
  return made;
}

/**
 * @param {PricedJob} job
 * @param {AbortSignal} signal
 */
export function sensitivityCard({ request, result }, signal) {
  const { deltas, gammas = [], vegas = [] } = result.estimates;
  if (deltas.length + gammas.length + vegas.length === 0) return undefined;
  const units = unitsOf(request);
  const made = card("sensitivities", "Sensitivities", "estimate", signal);
  const prices = [...new Set(deltas.map(({ of }) => of))];
  const isCurve = deltas.length > prices.length && deltas.some(({ date }) => date);
  /** @param {string | undefined} price */
  const volume = (price) => (price === prices[0] ? units.volume : "of its units");
  /** @type {Fact[]} */
  const firsts = isCurve
    ? prices.map((price) => {
        const total = deltas
          .filter(({ of }) => of === price)
          .reduce((sum, { value }) => sum + value, 0);
        return [`Delta of ${price ?? "the whole curve"}`, figure(total, 3), volume(price)];
      })
    : deltas.map((delta) => {
        const { value, standardError } = delta;
        const decimals = Math.min(decimalsFor(standardError || value / 100, 1), 4);
        const note = `${volume(delta.of)}, s.e. ${figure(standardError, 1)}`;
        return [nameOf("Delta", delta, deltas), fixed(value, decimals), note];
      });
  /** @type {(name: string, all: Sensitivity[], unit: string) => Fact[]} */
  const listed = (name, all, unit) =>
    all.map((one) => [nameOf(name, one, all), figure(one.value, 3), unit]);
  const figures = facts([
    ...firsts,
    ...listed("Gamma", gammas, `${units.volume} per 1 of price`),
    ...listed("Vega", vegas, `${units.money} per 1.00 of volatility`),
  ]);
  if (isCurve) made.draw(deltaPlot(deltas, units));
  else fill(made.body);
  made.head.after(el("div", { class: "figures" }, figures));
  if (result.hedge?.forwards.length) made.note.append("These are what the forwards leave open. ");
  if (!request.sensitivities) made.note.append("For more, tick “Also estimate gammas and vegas”.");
  return { ...made, hasChart: isCurve };
}

/**
 * @param {string} name
 * @param {Sensitivity} one
 * @param {Sensitivity[]} all
 */
function nameOf(name, { asset, of, factor }, all) {
  if (all.length === 1) return name;
  if (of) return `${name} of ${of}${factor === undefined ? "" : `, factor ${factor + 1}`}`;
  return `${name} of ${asset === undefined ? "factor" : "asset"} ${(asset ?? factor ?? 0) + 1}`;
}
