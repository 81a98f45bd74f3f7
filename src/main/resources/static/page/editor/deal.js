/** @file Changes the kind of deal, and suggests its dates so that they need not be typed again. */

import { resolveCurve } from "../charts/curve.js";
import { exerciseOf, isByTheHour } from "../deal.js";
import { DEAL, MEASURE } from "./fields/deal.js";
import { inRequest, isObject, member } from "./slot.js";

/** @import { Slot } from "./slot.js" */
/** @import { Variants } from "./variants.js" */

/**
 * A deal that has no dates yet gets those of the deal before it. If that counted in years, or there
 * was none, it gets those of the curve.
 * @param {Variants} variants
 * @param {Slot} request or one deal of a book
 * @param {string} kind `storage`, `plant` or `contract`; `battery` for a store by the hour, or `volumes` for a
 *   contract by volume
 */
export async function chooseDeal(variants, request, kind) {
  const before = inRequest(request).request;
  const old = /** @type {any} */ (exerciseOf(before));
  const dates = old?.from || old?.dates ? old : ((await calendarOverCurve(before)) ?? old);
  const key = { battery: "storage", volumes: "contract" }[kind] ?? kind;
  variants.choose(DEAL, request, key);
  const deal = member(request, key);
  if (!isObject(deal.get())) return;
  if (kind === "volumes") variants.choose(MEASURE, deal, kind);
  if (!deal.get().exercise) {
    member(deal, "exercise").set(dates ?? { type: "calendar", frequency: "daily" });
  }
  const { exercise } = deal.get();
  if (kind === "battery" && exercise.type === "calendar" && !isByTheHour(exercise)) {
    member(deal, "exercise").set({ ...exercise, frequency: "hourly" });
  }
}

/**
 * @param {any} request
 * @returns {Promise<object | undefined>} a calendar over the forward curve, if there is one
 */
async function calendarOverCurve({ model, timeZone, valuationDate }) {
  const points = model?.prices?.[0]?.forwardCurve ?? model?.forwardCurve;
  if (!points?.length) return undefined;
  // A curve that cannot be resolved says so at its own field.
  const { steps } = await resolveCurve(points, { timeZone }).catch(() => ({ steps: [] }));
  const [first, last] = [steps[0], steps.at(-1)];
  if (!last) return undefined;
  const start = first.from.slice(0, 10);
  const minutes = (Date.parse(steps[1]?.from ?? "") - Date.parse(first.from)) / 60_000;
  const isMonthly = steps.every(({ from }) => from.endsWith("-01"));
  const end = last.until ?? (isMonthly ? monthAfter(last.from) : undefined);
  return {
    type: "calendar",
    frequency: { 15: "quarterHourly", 30: "halfHourly", 60: "hourly" }[minutes] ?? "daily",
    from: valuationDate > start ? valuationDate : start,
    to: end ? dayOf(Date.parse(end.slice(0, 10)) - 1) : last.from.slice(0, 10),
  };
}

/** @param {string} first of a month */
function monthAfter(first) {
  const date = new Date(first);
  return dayOf(date.setUTCMonth(date.getUTCMonth() + 1));
}

/** @param {number} milliseconds since 1970 */
function dayOf(milliseconds) {
  return new Date(milliseconds).toISOString().slice(0, 10);
}
