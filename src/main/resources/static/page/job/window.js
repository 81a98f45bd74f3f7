/** @file Chooses which dates of a long contract its charts show. */

import { el, select } from "../dom.js";
import { exerciseDate, plain } from "../format.js";

/** @import { Policy } from "../api/types.js" */

/** As many dates as a chart has pixels for. */
export const MOST_DATES = 750;
/** A day, a week and a month of hours. */
const LENGTHS = [24, 168, 720];
const FIRST_LENGTH = 168;

/**
 * @param {number} total the number of exercise dates
 * @param {boolean} startsShort whether to begin with the first dates, and not with all
 * @param {() => void} moved
 */
export function dateWindow(total, startsShort, moved) {
  const isLong = total > MOST_DATES;
  const length = select(
    [...LENGTHS, total].map((n) => [
      String(n),
      n === total ? `All ${plain(n)} dates` : `${n} dates`,
    ]),
    String(isLong && startsShort ? FIRST_LENGTH : total),
    { id: "window-length", "aria-label": "Dates in the charts" },
  );
  const page = el("input", { type: "range", id: "window", value: 0, "aria-label": "Position" });
  const words = el("span", { class: "muted", role: "status" });
  let first = 0;

  function fitSlider() {
    page.max = String(Math.ceil(total / Number(length.value)) - 1);
    page.value = String(Math.floor(first / Number(length.value)));
    page.hidden = page.max === "0";
  }
  function onchange() {
    first = Number(page.value) * Number(length.value);
    moved();
  }
  length.addEventListener("change", fitSlider);
  fitSlider();

  return {
    element: isLong && el("div", { class: "card window", onchange }, length, page, words),
    /** The parameters of the policy's route. */
    query() {
      if (!isLong) return [];
      const count = Math.min(Number(length.value), total - first);
      return [
        `firstDateIndex=${first}`,
        `lastDateIndex=${first + count - 1}`,
        `stride=${strideFor(count)}`,
      ];
    },
    /** @param {Policy} policy */
    describe({ dates, stride = 1 }) {
      const span = `${exerciseDate(dates[0])} to ${exerciseDate(dates[dates.length - 1])}`;
      words.textContent = stride > 1 ? `${span}, one date in ${stride}` : span;
    },
  };
}

/**
 * A stride with no factor of 2, 3 or 7 visits every hour of the day and every day of the week.
 * @param {number} count
 */
function strideFor(count) {
  let stride = Math.ceil(count / (2 * MOST_DATES));
  while ([2, 3, 7].some((factor) => stride % factor === 0)) stride++;
  return stride;
}
