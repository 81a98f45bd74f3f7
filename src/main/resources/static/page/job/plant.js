/** @file The cards of a power plant. */

import { exerciseDates, extent } from "../charts/axes.js";
import { el, select } from "../dom.js";
import { count, exerciseDate, figure, figureIfAny, unitsOf } from "../format.js";
import { card } from "./card.js";
import { volumesCard } from "./levels.js";

/** @import { Dispatch, Policy, PolicyDate, PricedJob } from "../api/types.js" */
/** @import { Plot, Series } from "../charts/chart.js" */
/** @import { PolicyCard } from "./card.js" */

const START_TONES = ["accent", "good", "warn", "muted"];

/**
 * @param {PricedJob} job
 * @param {AbortSignal} signal
 * @returns {PolicyCard[]}
 */
export function plantCards(job, signal) {
  const made = card("dispatch", "Start or stop", "estimate", signal);
  const choice = el("label", { hidden: true, onchange: draw });
  made.head.append(choice);
  /** @type {Policy | undefined} */
  let shown;

  function draw() {
    if (!shown) return;
    const left = choice.querySelector("select")?.value;
    made.draw(
      dispatchPlot(shown.dates, left ? Number(left) : undefined, unitsOf(job.request).price),
      "The spark spread is the price of power less the cost of making it at the best efficiency.",
      "A line breaks where the plant may not switch, or would at no likely spread. Where it would at every one, the line shows the last of them.",
      shown.slice,
    );
  }

  /** @param {Policy} policy */
  function show(policy) {
    shown = policy;
    const all = policy.dates.flatMap(({ dispatch = [] }) =>
      dispatch.flatMap(({ startsLeft }) => startsLeft ?? []),
    );
    const numbers = [...new Set(all)].sort((a, b) => b - a).map(String);
    if (choice.hidden && numbers.length > 0) {
      choice.append(
        "Starts left ",
        select(
          numbers.map((left) => [left, left]),
          numbers[0],
        ),
      );
      choice.hidden = false;
    }
    draw();
  }

  return [{ ...made, show }, volumesCard(job, signal)];
}

/**
 * @param {PolicyDate[]} dates
 * @param {number | undefined} left the starts left, if the fit counts them
 * @param {string} unit
 * @returns {Plot}
 */
function dispatchPlot(dates, left, unit) {
  const byDate = dates.map(({ dispatch = [] }) =>
    dispatch.filter(({ startsLeft = left }) => startsLeft === left),
  );
  const off = byDate.flat().filter(({ running }) => !running);
  const pauses = [...new Set(off.map(({ hours }) => hours))].sort((a, b) => a - b);
  /** @type {(name: string, tone: string, spread: (all: Dispatch[]) => number | undefined) => Series & {name: string}} */
  const line = (name, tone, spread) => ({
    name,
    tone,
    look: "line",
    values: byDate.map((all) => spread(all) ?? null),
  });
  const lines = [
    ...pauses.map((pause, at) =>
      line(
        pauses.length > 1 ? `Start above, ${count(pause, "hour")} off` : "Start above",
        START_TONES[at % START_TONES.length],
        (all) => all.find(({ running, hours }) => !running && hours === pause)?.startAbove,
      ),
    ),
    line("Stop below", "contrast", (all) => all.findLast(({ running }) => running)?.stopBelow),
  ];
  const forwards = dates.map(({ forwardPrice }) => forwardPrice);
  return {
    x: exerciseDates(dates),
    yLabel: `Spark spread (${unit})`,
    extent: extent(
      [forwards],
      lines.map(({ values }) => values),
      0.04,
    ),
    series: [{ name: "Forward", values: forwards, tone: "muted", look: "dotted" }, ...lines],
    headings: ["Date", ...lines.map(({ name }) => name), "Forward"],
    row: (at) => [
      exerciseDate(dates[at]),
      ...lines.map(({ values }) => figureIfAny(values[at])),
      figure(forwards[at]),
    ],
  };
}
