/** @file Asks the stored fit whether to exercise in a given market. */

import { API, ApiError, call, messageOf } from "../api/client.js";
import { el, fill, notice, select, table } from "../dom.js";
import { labelled } from "../editor/controls.js";
import { markFaults } from "../editor/faults.js";
import { fromText } from "../editor/typed.js";
import { count, decimalsFor, exerciseDate, fixed } from "../format.js";

/** @import { Decision, Policy, PricedJob } from "../api/types.js" */

/**
 * @param {PricedJob} job
 * @param {Policy} policy
 * @param {AbortSignal} signal
 */
export function decisionForm({ id, request: { model, contract } }, { dates }, signal) {
  /** @type {(name: string, value: number | string) => HTMLInputElement} */
  const input = (name, value) => el("input", { id: `ask-${name}`, value, autocomplete: "off" });
  const spots = (model.assets?.length ?? 0) > 1 ? model.assets?.map(({ spot }) => spot) : undefined;
  const factorCount = (model.factors?.length ?? 0) + (model.spikes?.length ?? 0);

  const date = select(
    dates.map((when) => [String(when.dateIndex), exerciseDate(when)]),
    "0",
    { id: "ask-date" },
  );
  const prices = (spots ?? [Number(dates[0].forwardPrice.toPrecision(6))]).map((price, at) =>
    input(`price-${at}`, price),
  );
  const [rightsLeft, blocked, factors] = [
    input("rights", contract.rights),
    input("blocked", 0),
    input("factors", ""),
  ];
  const answer = el("div", { id: "answer", role: "status" });
  const fields = el(
    "div",
    { class: "question" },
    labelled({ label: "Date" }, "/dateIndex", date),
    prices.map((price, at) =>
      labelled(
        { label: spots ? `Asset ${at + 1} price` : "Price" },
        at === 0 ? "/prices" : `/prices/${at}`,
        price,
      ),
    ),
    labelled({ label: "Rights left" }, "/rightsLeft", rightsLeft),
    contract.refraction > 0 && labelled({ label: "Dates blocked" }, "/blockedDates", blocked),
    el("button", { id: "decide" }, "Decide"),
    factorCount > 1 &&
      labelled(
        {
          label: "Factors",
          unit: "optional",
          hint: `${factorCount} numbers, spikes last; used instead of the price.`,
        },
        "/factors",
        factors,
        true,
      ),
  );
  let outdated = new AbortController();

  function forget() {
    outdated.abort();
    outdated = new AbortController();
    markFaults(fields, []);
    fill(answer);
  }

  async function ask() {
    forget();
    const current = AbortSignal.any([signal, outdated.signal]);
    const state = fromText("numbers", factors.value);
    const body = JSON.stringify({
      dateIndex: Number(date.value),
      ...(state
        ? { factors: state }
        : { prices: prices.map(({ value }) => fromText("number", value) ?? "") }),
      rightsLeft: fromText("number", rightsLeft.value),
      blockedDates: fromText("number", blocked.value),
    });
    try {
      fill(
        answer,
        verdict(
          await call(`${API}/jobs/${id}/decisions`, { method: "POST", body, signal: current }),
        ),
      );
    } catch (error) {
      if (current.aborted) return;
      const marked = markFaults(fields, error instanceof ApiError ? error.faults : []);
      if (marked.length === 0 || marked.some(({ go }) => !go))
        fill(answer, notice("bad", messageOf(error)));
    }
  }

  /** @param {SubmitEvent} event */
  function onsubmit(event) {
    event.preventDefault();
    ask();
  }

  ask();
  return el("form", { onsubmit, oninput: forget }, fields, answer);
}

/** @param {Decision} decision */
function verdict({ exercise, volume, choices, warnings }) {
  const decimals = decimalsFor(Math.max(...choices.map(({ value }) => Math.abs(value))), 5);
  const rows = choices.map((choice) => {
    const tag = choice.exercise === exercise ? "strong" : "span";
    const name = choice.exercise === 0 ? "Hold" : `Exercise ${choice.exercise}`;
    const figures = [choice.cash, choice.continuation, choice.value].map((value) =>
      fixed(value, decimals),
    );
    return [name, ...figures].map((text) => el(tag, {}, text));
  });
  const words = exercise === 0 ? "Hold" : `Exercise ${count(exercise, "right")}`;
  return [
    el(
      "p",
      { class: "verdict" },
      words,
      volume !== exercise && el("small", {}, ` ${count(volume, "unit")}`),
    ),
    el("div", { class: "scroll" }, table(["Choice", "Cash", "Still to come", "Total"], rows)),
    el("p", { class: "hint" }, "In today's money, for the whole quantity."),
    warnings.length > 0 &&
      notice(
        "warn",
        warnings.map((warning) => el("p", {}, warning)),
      ),
  ];
}
