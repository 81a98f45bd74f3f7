/** @file Plots quotes as the service resolves them. */

import { ApiError, messageOf, post } from "../api/client.js";
import { el, fill } from "../dom.js";
import { day, figure } from "../format.js";
import { rising, seconds } from "./axes.js";
import { Chart } from "./chart.js";

/** @import { CurveStep } from "../api/types.js" */
/** @import { Plot } from "./chart.js" */

const HEIGHT = 150;
const TYPING_MS = 250;
const MONTH = 30 * 86_400;

/**
 * @param {unknown[]} points
 * @param {unknown} timeZone
 * @param {unknown} [peakHours]
 * @returns {Promise<{steps: CurveStep[], warnings: string[]}>}
 */
export function resolveCurve(points, timeZone, peakHours) {
  return post("/curves", { timeZone, points, peakHours });
}

/** @param {{period?: string, block?: string}} quote */
export function quoteName({ period, block = "base" }) {
  return { peak: `Peak ${period}`, offPeak: `Off-Peak ${period}` }[block] ?? period;
}

export class CurveView {
  element = el("div", { class: "curve" });
  #chart;
  #signal;
  #timer = 0;
  /** What was last asked for. @type {{points?: unknown, timeZone?: unknown}} */
  #asked = {};

  /**
   * @param {string} title
   * @param {AbortSignal} signal ends the view's life
   */
  constructor(title, signal) {
    this.#chart = new Chart(`${title}, as resolved`, signal, HEIGHT);
    this.#signal = signal;
  }

  /**
   * @param {unknown} points never changed in place, so that the same list needs no second call
   * @param {unknown} timeZone
   * @param {unknown} [peakHours]
   */
  show(points, timeZone, peakHours) {
    if (points === this.#asked.points && timeZone === this.#asked.timeZone) return;
    const asked = (this.#asked = { points, timeZone });
    const isCurrent = () => asked === this.#asked && !this.#signal.aborted;
    clearTimeout(this.#timer);
    if (!Array.isArray(points) || points.length === 0) return fill(this.element);
    const delay = this.element.hasChildNodes() ? TYPING_MS : 0;
    this.#timer = setTimeout(async () => {
      try {
        const { steps, warnings } = await resolveCurve(points, timeZone, peakHours);
        if (!isCurrent()) return;
        const remarks = [...gaps(steps), ...warnings];
        fill(
          this.element,
          this.#chart.element,
          remarks.map((remark) => el("p", { class: "hint caution" }, remark)),
        );
        this.#chart.draw(curvePlot(steps));
      } catch (error) {
        if (isCurrent()) fill(this.element, el("p", { class: "hint caution" }, whyNot(error)));
      }
    }, delay);
  }
}

/** @param {unknown} error */
function whyNot(error) {
  const fault = error instanceof ApiError ? error.faults[0] : undefined;
  const index = /^\/points\/(\d+)/.exec(fault?.pointer ?? "")?.[1];
  const where = index === undefined ? "" : `Quote ${Number(index) + 1}: `;
  return `Not plotted. ${where}${fault?.detail ?? messageOf(error)}`;
}

/** @param {CurveStep[]} steps */
function gaps(steps) {
  return steps.slice(1).flatMap(({ from }, at) => {
    const { until = from } = steps[at];
    return seconds(until) < seconds(from) && until.length === from.length
      ? [`No quote covers ${day(until)} until ${day(from)}.`]
      : [];
  });
}

/**
 * @param {CurveStep[]} steps
 * @returns {Plot}
 */
function curvePlot(steps) {
  /** @type {{x: number, price: number | null, step: CurveStep, starts?: boolean}[]} */
  const corners = steps.flatMap((step, at) => {
    const { from, until, price } = step;
    const first = { x: seconds(from), price, step, starts: true };
    if (until && until === steps[at + 1]?.from) return [first];
    // A price that holds for ever is drawn as long as the one before it.
    const length = at > 0 ? first.x - seconds(steps[at - 1].from) : MONTH;
    const end = until ? seconds(until) : first.x + length;
    return [first, { x: end - 2, price, step }, { x: end - 1, price: null, step }];
  });
  return {
    x: { label: "", isDate: true, ticks: "even", values: rising(corners.map(({ x }) => x)) },
    yLabel: "",
    series: [
      {
        name: "As resolved",
        values: corners.map(({ price }) => price),
        tone: "accent",
        look: "line",
        stepped: true,
      },
    ],
    headings: ["From", "Price", "Quote"],
    row(at) {
      const { step } = corners[at];
      return [day(step.from), figure(step.price), quoteName(step) ?? ""];
    },
    tabled: corners.flatMap(({ starts }, at) => (starts ? [at] : [])),
  };
}
