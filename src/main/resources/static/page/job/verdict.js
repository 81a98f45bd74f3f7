/** @file Says a decision in words, with the values behind it. */

import { kindOf } from "../deal.js";
import { cautions, el, table } from "../dom.js";
import { count, decimalsFor, figure, fixed, plain, unitsOf } from "../format.js";
import { priceName } from "./words.js";

/** @import { Units } from "../format.js" */
/** @import { Choice, Decision, Request } from "../api/types.js" */

/**
 * @param {Decision} decision
 * @param {Request} request
 */
export function verdict(decision, request) {
  const { exercise, volume, choices, spread, spikeProbability, warnings } = decision;
  const kind = kindOf(request);
  const units = unitsOf(request);

  /** @param {Pick<Choice, "exercise" | "volume">} choice */
  function nameOf({ exercise, volume = 0 }) {
    if (kind === "plant") return volume === 0 ? "Off" : `Make ${plain(volume)}`;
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
  const [words, aside] =
    kind === "plant" ? dispatched(decision, units) : moved(decision, nameOf(decision), kind, units);
  const spike =
    spikeProbability !== undefined &&
    ` The chance that a spike is part of this price is ${fixed(100 * spikeProbability, 0)}%.`;
  return [
    el("p", { class: "verdict" }, words, aside && [" ", el("small", {}, aside)]),
    el("div", { class: "scroll" }, table(["Choice", "Cash", "Still to come", "Total"], rows)),
    el(
      "p",
      { class: "hint" },
      `In today's ${request.currency || "money"}, for the whole quantity.`,
      spread !== undefined && ` ${priceName(request)}: ${figure(spread)}.`,
      spike,
    ),
    cautions(warnings),
  ];
}

/**
 * @param {Decision} decision
 * @param {string} name of its choice
 * @param {string} kind of the deal
 * @param {Units} units
 * @returns {[words: string, aside: string]}
 */
function moved({ exercise, volume, closingLevel, power = 0 }, name, kind, units) {
  const taken =
    kind === "rights" ? `Exercise ${count(exercise, "right")}` : `${name} ${units.volume}`;
  const level = plain(closingLevel ?? 0);
  const asides = [
    kind === "rights" && volume !== exercise && `${plain(volume)} ${units.volume}`,
    kind === "store" && `closing at ${level}`,
    kind === "volumes" && `making ${level} in all`,
    power !== 0 && `${plain(Math.abs(power))} ${units.power} at the meter`,
  ];
  return [exercise > 0 ? taken : name, asides.filter(Boolean).join(", ")];
}

/**
 * @param {Decision} decision a plant's
 * @param {Units} units
 * @returns {[words: string, aside: string]}
 */
function dispatched({ action, volume, power, fuel = 0 }, units) {
  if (volume === 0) return [action === "stop" ? "Stop" : "Stay off", ""];
  const load =
    power === undefined
      ? `for ${plain(volume)} ${units.volume}`
      : `at ${plain(power)} ${units.power}`;
  return [`${action === "start" ? "Start" : "Run"} ${load}`, `burning ${figure(fuel)} of fuel`];
}
