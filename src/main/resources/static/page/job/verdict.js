/** @file Says a decision in words, with the values behind it. */

import { cautions, el, table } from "../dom.js";
import { count, decimalsFor, fixed, plain, unitsOf } from "../format.js";
import { kindOf } from "./words.js";

/** @import { Choice, Decision, Request } from "../api/types.js" */

/**
 * @param {Decision} decision
 * @param {Request} request
 */
export function verdict(decision, request) {
  const { exercise, volume, choices, closingLevel, power, spikeProbability, warnings } = decision;
  const kind = kindOf(request);
  const units = unitsOf(request);

  /** @param {Pick<Choice, "exercise" | "volume">} choice */
  function nameOf({ exercise, volume = 0 }) {
    if (exercise === 0) return kind === "volumes" ? "Take nothing" : "Hold";
    if (kind === "rights") return `Exercise ${exercise}`;
    const verb = kind === "volumes" ? "Take" : volume > 0 ? "Inject" : "Withdraw";
    return `${verb} ${plain(Math.abs(volume))}`;
  }

  const decimals = decimalsFor(Math.max(...choices.map(({ value }) => Math.abs(value))), 5);
  const rows = choices.map((choice) => {
    const isBest = kind === "rights" ? choice.exercise === exercise : choice.volume === volume;
    const figures = [choice.cash, choice.continuation, choice.value].map((value) =>
      fixed(value, decimals),
    );
    return [nameOf(choice), ...figures].map((text) => el(isBest ? "strong" : "span", {}, text));
  });
  let words = nameOf(decision);
  if (exercise > 0) {
    words = kind === "rights" ? `Exercise ${count(exercise, "right")}` : `${words} ${units.volume}`;
  }
  const aside =
    closingLevel === undefined
      ? volume !== exercise && `${plain(volume)} ${units.volume}`
      : `${kind === "store" ? "closing at" : "making"} ${plain(closingLevel)}${kind === "store" ? "" : " in all"}`;
  const metered = Boolean(power) && `, ${plain(Math.abs(power ?? 0))} ${units.power} at the meter`;
  const spike =
    spikeProbability !== undefined &&
    ` The chance that a spike is part of this price is ${fixed(100 * spikeProbability, 0)}%.`;
  return [
    el("p", { class: "verdict" }, words, aside && el("small", {}, ` ${aside}`, metered)),
    el("div", { class: "scroll" }, table(["Choice", "Cash", "Still to come", "Total"], rows)),
    el(
      "p",
      { class: "hint" },
      `In today's ${request.currency || "money"}, for the whole quantity.`,
      spike,
    ),
    cautions(warnings),
  ];
}
