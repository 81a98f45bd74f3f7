/** @file The figures of a result: first what is bounded, then, apart from it, what is estimated. */

import { cautions, el, facts } from "../dom.js";
import { decimalsOf, figure, figureIfAny, fixed, percent, plain, range } from "../format.js";
import { meaning, whosePrice } from "./words.js";

/** @import { Estimate, Interval, PricedJob, Result } from "../api/types.js" */
/** @import { Fact } from "../dom.js" */

const SIZES = {
  exerciseDates: "Exercise dates",
  timeSteps: "Time steps",
  basisFunctions: "Basis functions",
  contractStates: "Contract states",
  rank: "Rank of the fit",
  lowerPaths: "Lower bound paths",
  upperPaths: "Upper bound paths",
};

/** @param {"bounds" | "estimate"} kind */
export function kindTag(kind) {
  return kind === "bounds"
    ? el("span", { class: "tag bounds", title: "Holds however good or bad the fit is" }, "Bounds")
    : el(
        "span",
        { class: "tag estimate", title: "From the fit: useful, but not guaranteed" },
        "Estimate",
      );
}

/**
 * @param {Interval} interval
 * @param {string | undefined} currency
 */
export function intervalLine(interval, currency) {
  const [low, high] = range(interval).split(" to ");
  return el(
    "p",
    { id: "interval" },
    low,
    high && [el("span", {}, " to "), high],
    currency && el("span", {}, ` ${currency}`),
  );
}

/** @param {PricedJob} job */
export function headline(job) {
  const { request, result } = job;
  const wide =
    "The interval is wider than the tolerance, but it still holds. Allow more time to narrow it.";
  // The service usually says why itself.
  const isExplained =
    result.toleranceMet || result.warnings.some((warning) => /toleran/i.test(warning));
  const warnings = isExplained ? result.warnings : [wide, ...result.warnings];
  return el(
    "section",
    { class: "card headline", "aria-label": "Result" },
    el(
      "div",
      { class: "bounded" },
      el("h3", {}, whosePrice(request), kindTag("bounds")),
      intervalLine(result.interval, request.currency),
      el("p", { id: "meaning" }, meaning(job)),
      facts(bounds(job)),
    ),
    el(
      "div",
      { class: "estimated" },
      el("h3", {}, "Breakdown", kindTag("estimate")),
      breakdown(result),
    ),
    cautions(warnings),
  );
}

/**
 * @param {PricedJob} job
 * @returns {Fact[]}
 */
function bounds({ request, result }) {
  const decimals = decimalsOf(result.interval);
  /** @type {(name: string, bound: Estimate) => Fact} */
  const bound = (name, { value, standardError }) => [
    name,
    fixed(value, decimals),
    `s.e. ${figure(standardError, 2)}`,
  ];
  const { tolerance } = request.method;
  const target =
    tolerance && `target ${percent(tolerance)}${result.toleranceMet ? "" : ", missed"}`;
  // Beside a price near zero, a relative width says nothing.
  const width =
    result.relativeWidth < 10
      ? percent(result.relativeWidth)
      : figure(result.interval.high - result.interval.low, 2);
  /** @type {Fact[]} */
  const all = [
    bound("Lower bound", result.lowerBound),
    bound("Upper bound", result.upperBound),
    ["Width", width, target || undefined],
  ];
  if (result.reference) all.push(["Without ambiguity", range(result.reference.interval)]);
  return all;
}

/**
 * The parts of the midpoint. The second is what the others leave once they are rounded, so
 * that the figures on show add up.
 * @param {Pick<Result, "estimate" | "interval" | "reference" | "published" | "cycles" | "plant"> & {estimates: {intrinsicValue: number}}} result
 */
export function breakdown(result) {
  const { estimate, estimates, reference, published, cycles, plant } = result;
  const decimals = decimalsOf(result.interval);
  const [total, intrinsic, premium] = [
    estimate,
    estimates.intrinsicValue,
    reference?.ambiguityPremium ?? 0,
  ].map((value) => Number(value.toFixed(decimals)));
  /** @type {Fact[]} */
  const parts = [
    ["Intrinsic value", fixed(intrinsic, decimals)],
    [
      reference ? "+ Value of flexibility" : "+ Extrinsic value",
      fixed(total - intrinsic - premium, decimals),
    ],
  ];
  if (reference) parts.push(["+ Ambiguity premium", fixed(premium, decimals)]);
  const sum = facts([...parts, ["= Midpoint", fixed(total, decimals)]]);
  sum.className = "sum";
  return [
    sum,
    cycles && facts(cycleFacts(cycles)),
    plant && facts(plantFacts(plant)),
    published &&
      facts([
        ["Upper, less tracking error", fixed(published.approximateUpperBound, decimals)],
        ["Tracking error", figure(published.trackingError, 3)],
      ]),
  ];
}

/** @param {NonNullable<Result["cycles"]>} cycles */
function cycleFacts({ expected, valueOfOneMore, valueOfOneMorePerDay }) {
  /** @type {Fact[]} */
  const all = [
    ["Expected cycles", figure(expected, 3)],
    ["One more cycle adds", figureIfAny(valueOfOneMore, 3)],
    ["One more a day adds", figureIfAny(valueOfOneMorePerDay, 3)],
  ];
  return all.filter(([, value]) => value);
}

/**
 * @param {NonNullable<Result["plant"]>} plant
 * @returns {Fact[]}
 */
function plantFacts({ hours, starts, energy, fuel, carbon }) {
  const all = { "hours run": hours, starts, output: energy, fuel, ...(carbon > 0 && { carbon }) };
  return Object.entries(all).map(([name, mean]) => [`Expected ${name}`, figure(mean, 3)]);
}

/** @param {PricedJob} job */
export function sizes({ id, attempts, result }) {
  /** @type {Fact[]} */
  const all = Object.entries(SIZES)
    .filter(([key]) => key in result.sizes)
    .map(([key, name]) => [name, plain(result.sizes[key])]);
  if (result.published) {
    const {
      paths,
      quantiles,
      refinement,
      lipschitzFactor,
      lowerBoundWithoutMartingale,
      pathwiseMaximum,
    } = result.published;
    /** @type {(name: string, mean: Estimate) => Fact} */
    const mean = (name, { value, standardError }) => [
      name,
      figure(value, 5),
      `s.e. ${figure(standardError, 2)}`,
    ];
    all.push(
      ["Regression paths", plain(paths)],
      ["Quantiles", plain(quantiles)],
      ["Refinement", plain(refinement)],
      ["Lipschitz factor", figure(lipschitzFactor)],
      mean("Lower bound without martingale", lowerBoundWithoutMartingale),
      mean("Pathwise maximum", pathwiseMaximum),
    );
  }
  all.push(
    ["Seed", String(result.seed)],
    ["Attempts", String(attempts)],
    ["Engine", result.engineVersion],
    ["Job", id],
  );
  return el(
    "details",
    { class: "card sizes" },
    el("summary", {}, `How it was computed, in ${figure(result.seconds, 2)} s`),
    facts(all),
  );
}
