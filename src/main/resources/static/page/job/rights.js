/** @file The cards of a contract that is exercised in whole rights. */

import { boundaryPlot } from "../charts/boundary.js";
import { profilePlot, rightsPlot } from "../charts/plots.js";
import { el, select } from "../dom.js";
import { count, exerciseDate, unitsOf } from "../format.js";
import { card, policyCard } from "./card.js";
import { priceName } from "./words.js";

/** @import { Contract, Policy, PricedJob } from "../api/types.js" */

/** As many boundaries as one chart can tell apart. */
const MOST_BOUNDARIES = 6;

/**
 * @param {Contract} contract
 * @returns {number[]} the numbers of rights left whose boundaries can be shown
 */
export function rightsToShow({ rights }) {
  const length = Math.min(rights, MOST_BOUNDARIES);
  const spread = Array.from({ length }, (_, at) =>
    at === 0 ? 1 : Math.round(length === rights ? at + 1 : (at * rights) / (length - 1)),
  );
  return [...new Set(spread)];
}

/**
 * @param {PricedJob} job
 * @param {Contract} contract
 * @param {AbortSignal} signal
 */
export function boundaryCard({ request }, contract, signal) {
  const made = card("boundary", "Exercise boundary", "estimate", signal);
  const yLabel = `${priceName(request)} (${unitsOf(request).price})`;
  const numbers = rightsToShow(contract).map(String);
  const rights = select(
    numbers.map((left) => [left, left]),
    String(contract.rights),
  );
  const others = el("input", { type: "checkbox", id: "other-rights" });
  const unambiguous = el("input", { type: "checkbox", id: "unambiguous" });
  const comparing = el("label", { hidden: true }, unambiguous, " Without ambiguity");
  made.head.append(
    el(
      "div",
      { class: "choices", onchange: draw },
      comparing,
      numbers.length > 1 && [
        el("label", {}, others, " Others"),
        el("label", {}, "Rights left ", rights),
      ],
    ),
  );
  /** @type {Policy | undefined} */
  let own;
  /** @type {Policy | undefined} */
  let reference;

  function draw() {
    if (!own) return;
    const rightsLeft = Number(rights.value);
    // The policy without ambiguity was read only for the dates that were first on show.
    comparing.hidden = !reference || datesOf(reference) !== datesOf(own);
    const compared = unambiguous.checked && !comparing.hidden ? reference : undefined;
    const late = own.dates.find(
      ({ states }) => !states.some((state) => state.rightsLeft === rightsLeft),
    );
    made.draw(
      boundaryPlot(own, compared, rightsLeft, others.checked, yLabel),
      own.slice,
      contract.maxPerDate > 1 && "The darker the shade, the more rights at once.",
      late &&
        `From ${exerciseDate(late)}, ${count(rightsLeft, "right")} left cannot meet the minimum.`,
    );
  }

  return {
    ...made,
    /** @param {Policy} policy */
    show(policy) {
      own = policy;
      draw();
    },
    /** @param {Policy | undefined} policy */
    compareWith(policy) {
      if (policy === reference) return;
      reference = policy;
      draw();
    },
  };
}

/** @param {Policy} policy */
function datesOf({ dates }) {
  return dates.map(({ dateIndex }) => dateIndex).join();
}

/**
 * @param {PricedJob} job
 * @param {AbortSignal} signal
 */
export function profileCard({ request }, signal) {
  return policyCard(
    "profile",
    "Expected exercise",
    signal,
    (policy) => profilePlot(policy, unitsOf(request)),
    "Under the fitted policy and its worst-case model.",
  );
}

/**
 * @param {PricedJob} job
 * @param {AbortSignal} signal
 */
export function valueByRightsCard({ request, result }, signal) {
  const { valueByRights } = result.estimates;
  if (valueByRights.length <= 1) return undefined;
  const made = card("rights", "Value by number of rights", "estimate", signal);
  made.draw(
    rightsPlot(valueByRights, unitsOf(request)),
    Boolean(request.contract?.minRights) && "The minimum falls by one with each right removed.",
  );
  return made;
}
