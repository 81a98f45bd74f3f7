/** @file Plots quotes as the service resolves them. */

import { ApiError, messageOf, post } from "../api/client.js";
import { el, fill } from "../dom.js";
import { day, figure } from "../format.js";
import { rising, seconds } from "./axes.js";
import { Chart } from "./chart.js";

/** @import { CurveStep } from "../api/types.js" */
/** @import { Plot } from "./chart.js" */
/** @typedef {{timeZone?: unknown, peakHours?: unknown, shape?: unknown}} Shaping */

const HEIGHT = 150;
const TYPING_MS = 250;
const MONTH = 30 * 86_400;
const WEEK = 7 * 86_400;
/** A curve with more steps than the plot has pixels can be seen a week at a time. */
const MOST_STEPS = 300;

/**
 * @param {unknown[]} points
 * @param {Shaping} shaping
 * @returns {Promise<{steps: CurveStep[], warnings: string[]}>}
 */
export function resolveCurve(points, shaping) {
  return post("/curves", { ...shaping, points });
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
  /** What was last asked for. @type {unknown[]} */
  #asked = [];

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
   * @param {Shaping} shaping
   */
  show(points, { timeZone, peakHours, shape }) {
    const asked = [points, timeZone, peakHours, shape];
    if (asked.every((part, at) => part === this.#asked[at])) return;
    this.#asked = asked;
    const isCurrent = () => asked === this.#asked && !this.#signal.aborted;
    clearTimeout(this.#timer);
    if (!Array.isArray(points) || points.length === 0) return fill(this.element);
    const delay = this.element.hasChildNodes() ? TYPING_MS : 0;
    this.#timer = setTimeout(async () => {
      try {
        const { steps, warnings } = await resolveCurve(points, { timeZone, peakHours, shape });
        if (!isCurrent()) return;
        const name = shape ? "As shaped" : "As resolved";
        const remarks = [...gaps(steps), ...warnings];
        fill(
          this.element,
          this.#chart.element,
          steps.length > MOST_STEPS && this.#weeks(steps, name),
          remarks.map((remark) => el("p", { class: "hint caution" }, remark)),
        );
        this.#chart.draw(curvePlot(steps, name));
      } catch (error) {
        if (isCurrent()) fill(this.element, el("p", { class: "hint caution" }, whyNot(error)));
      }
    }, delay);
  }

  /**
   * A slider that starts at the whole curve, and then runs through its weeks.
   * @param {CurveStep[]} steps
   * @param {string} name
   */
  #weeks(steps, name) {
    const start = seconds(steps[0].from);
    const weeks = steps.map(({ from }) => 1 + Math.floor((seconds(from) - start) / WEEK));
    const stops = [0, ...new Set(weeks)];
    const words = el("span", {}, "Slide to see one week");
    const slider = el("input", { type: "range", max: stops.length - 1, value: 0 });
    slider.addEventListener("input", () => {
      const week = stops[slider.valueAsNumber];
      const shown = week === 0 ? steps : steps.filter((_, at) => weeks[at] === week);
      words.textContent =
        week === 0 ? "The whole curve" : `From ${day(shown[0].from.slice(0, 10))}`;
      this.#chart.draw(curvePlot(shown, name));
    });
    return el("label", { class: "hint weeks" }, slider, words);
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
 * @param {string} name
 * @returns {Plot}
 */
function curvePlot(steps, name) {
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
        name,
        values: corners.map(({ price }) => price),
        tone: "accent",
        look: steps.length > MOST_STEPS ? "thin" : "line",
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
