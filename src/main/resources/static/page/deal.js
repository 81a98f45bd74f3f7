/** @file What a request's deal and model hold, whichever their kind. They may be half written. */

/** @import { Exercise, Model, Request } from "./api/types.js" */

/**
 * @param {Request} request
 * @returns {"plant" | "store" | "volumes" | "rights"}
 */
export function kindOf({ contract, plant }) {
  if (!contract) return plant ? "plant" : "store";
  return contract.volumes ? "volumes" : "rights";
}

/** @param {Request} request */
export function exerciseOf({ contract, storage, plant }) {
  return (contract ?? storage ?? plant)?.exercise;
}

/** @param {Exercise | undefined} exercise */
export function isByTheHour(exercise) {
  return /hourly|minutes/i.test(exercise?.frequency ?? "");
}

/**
 * @param {Model | undefined} model
 * @returns {Pick<Model, "factors" | "spikes" | "jumps">[]} its several prices, or else itself
 */
export function pricesOf(model) {
  return Array.isArray(model?.prices) && model.prices.length > 0 ? model.prices : [model ?? {}];
}

/** @param {Model | undefined} model */
export function jumpsOf(model) {
  return pricesOf(model).flatMap((price) => price?.jumps ?? price?.spikes ?? []);
}

/**
 * @param {Request} request
 * @returns {string[]} the prices that make a market, in the order in which a decision takes them
 */
export function priceNames({ model: { assets = [], prices = [] }, contract, plant }) {
  if (assets.length > 1) return assets.map((_, at) => `Asset ${at + 1} price`);
  const names = prices.map(({ name }) => name[0].toUpperCase() + name.slice(1));
  const isFixed = contract?.payoff.index?.fixing === "monthAhead";
  return [
    ...(names.length > 0 ? names : [plant ? "Power" : "Price"]),
    ...(isFixed ? ["Month's index"] : []),
  ];
}
