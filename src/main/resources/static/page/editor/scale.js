/** @file Restates a model's volatilities and spike sizes when its scale changes. */

import { plain } from "../format.js";
import { isObject } from "./slot.js";

/** The fields below a factor or a spike that are in log price, or in price units. */
const SIZES = ["volatility", "volatilityByMonth", "value", "mean", "standardDeviation"];

/**
 * A move of x in the log price is about x times the price, so sizes are multiplied or divided by a
 * typical price.
 * @param {Record<string, any>} model one whose `scale` has just changed
 * @returns {{model: object, remark: string}}
 */
export function rescaled(model) {
  const isArithmetic = model.scale === "arithmetic";
  const units = isArithmetic ? "in price units" : "fractions of the price";
  const quotes = Array.isArray(model.forwardCurve) ? model.forwardCurve : [];
  const prices = quotes.length > 0 ? quotes.map((point) => point?.price) : [model.spot];
  const mean = prices.reduce((sum, price) => sum + price, 0) / prices.length;
  if (!(mean > 0)) {
    const remark = `Volatilities and spike sizes are now ${units}. There is no positive price to convert them by, so enter them again.`;
    return { model, remark };
  }
  const price = Number(mean.toPrecision(3));
  const converted = { ...model };
  for (const key of ["factors", "spikes"].filter((key) => key in model)) {
    converted[key] = multiplied(model[key], isArithmetic ? price : 1 / price, false);
  }
  const how = `${isArithmetic ? "multiplied" : "divided"} by ${plain(price)}`;
  const source = quotes.length > 0 ? "the mean quote" : "the spot";
  const remark = `Volatilities and spike sizes are now ${units}, so they were ${how}, ${source}.`;
  return { model: converted, remark };
}

/**
 * @param {unknown} value
 * @param {number} factor
 * @param {boolean} isSize
 * @returns {unknown}
 */
function multiplied(value, factor, isSize) {
  if (typeof value === "number") return isSize ? Number((value * factor).toPrecision(10)) : value;
  if (Array.isArray(value)) return value.map((entry) => multiplied(entry, factor, isSize));
  if (!isObject(value)) return value;
  return Object.fromEntries(
    Object.entries(value).map(([key, entry]) => [
      key,
      multiplied(entry, factor, SIZES.includes(key)),
    ]),
  );
}
