/** @file Says in plain words what was priced and what the price means. */

import { kindOf } from "../deal.js";
import { count, percent, plain } from "../format.js";
import { hasAmbiguity } from "./ladder.js";

/** @import { Job, PricedJob, Request } from "../api/types.js" */

/** @type {Record<string, string>} */
const UNDERLYINGS = {
  max: "Highest price",
  min: "Lowest price",
  average: "Average price",
  geometric: "Geometric mean",
  spread: "Spread",
};

/** @param {Request} request */
export function priceName({ model, contract, plant }) {
  if (plant) return "Spark spread";
  if (contract?.payoff.index) return "Price less index";
  return (
    ((model.assets?.length ?? 1) > 1 && UNDERLYINGS[contract?.payoff.underlying ?? ""]) || "Price"
  );
}

/**
 * What to call a deal's moves, and the level that they leave or, for a plant, the fuel.
 * @param {Request} request
 */
export function wordsOf(request) {
  return {
    plant: { volume: "Output", level: "Fuel" },
    store: { volume: "Injection less withdrawal", level: "Inventory" },
    volumes: { volume: "Volume", level: "Taken so far" },
    rights: { volume: "Volume", level: "Rights left" },
  }[kindOf(request)];
}

/**
 * The service describes a job, except one of the first release.
 * @param {Job} job
 */
export function terms({ description, request, result }) {
  const { contract, ambiguity } = request;
  if (description || !contract) return [description];
  const radii = [
    ambiguity.drift && `drift radius ${plain(ambiguity.drift)}`,
    ambiguity.intensity && `intensity radius ${plain(ambiguity.intensity)}`,
    ambiguity.type === "scenarios" && "scenarios",
  ];
  return [
    count(contract.rights, "right") +
      (result ? ` on ${count(result.sizes.exerciseDates, "date")}` : ""),
    contract.minRights > 0 && `minimum ${plain(contract.minRights)}`,
    contract.quantity !== 1 && `${count(contract.quantity, "unit")} each`,
    ...(hasAmbiguity(request) ? radii : ["no ambiguity"]),
    request.method.type === "published" && "published method",
  ].filter(Boolean);
}

/** @param {Request} request */
export function whosePrice(request) {
  if (!hasAmbiguity(request)) return "Price under your model";
  return request.side === "buyer" ? "Buyer's worst-case price" : "Seller's worst-case price";
}

/**
 * Says whose choices the fitted policy makes, which differs between the two sides.
 * @param {Request} request
 */
export function whosePolicy(request) {
  if (!hasAmbiguity(request)) return "The holder's best choice under your model.";
  return request.side === "buyer"
    ? "The buyer's policy: the holder's best choice if the least favourable of your plausible models is true."
    : "The policy behind the seller's price: the holder's best choice under the model that costs the seller most. If you are the holder, price the buyer's side.";
}

/** @param {PricedJob} job */
export function meaning({ request, result }) {
  const [thing, used, using, uses] = !request.contract
    ? [kindOf(request), "run", "running it", "runs it"]
    : ["contract", "exercised", "exercising", "exercises"];
  const hedged = result.hedge ? ", with the hedge" : "";
  const sure = `With at least ${percent(result.interval.confidence)} confidence, this range holds`;
  if (!hasAmbiguity(request))
    return `${sure} the value of the ${thing}, ${used} at its best, if your model is right.`;
  return request.side === "buyer"
    ? `${sure} what the holder can expect to earn by ${using} well${hedged}, even if the least favourable of your plausible models is true.`
    : `${sure} what the seller must charge to break even on average${hedged}, even if the holder ${uses} at best and the costliest of your plausible models is true.`;
}
