/** @file The figures of a result: first what is bounded, then, apart from it, what is estimated. */

import { el, notice } from "../dom.js";
import { decimalsFor, decimalsOf, figure, fixed, percent, plain, range } from "../format.js";
import { meaning, whosePrice } from "./words.js";

/** @import { Estimate, PricedJob } from "../api/types.js" */
/** @typedef {[name: string, value: string, note?: string]} Fact */

const SIZES = {
  exerciseDates: "Exercise dates",
  timeSteps: "Time steps",
  basisFunctions: "Basis functions",
  contractStates: "Contract states",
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

/** @param {PricedJob} job */
export function headline(job) {
  const { request, result } = job;
  const wide =
    "The interval is wider than the tolerance, but it still holds. Allow more time to narrow it.";
  // The service usually says why itself.
  const isExplained =
    result.toleranceMet || result.warnings.some((warning) => /toleran/i.test(warning));
  const warnings = isExplained ? result.warnings : [wide, ...result.warnings];
  const [low, high] = range(result.interval).split(" to ");
  return el(
    "section",
    { class: "card headline", "aria-label": "Result" },
    el(
      "div",
      { class: "bounded" },
      el("h3", {}, whosePrice(request), kindTag("bounds")),
      el("p", { id: "interval" }, low, high && [el("span", {}, " to "), high]),
      el("p", { id: "meaning" }, meaning(job)),
      facts(bounds(job)),
    ),
    el(
      "div",
      { class: "estimated" },
      el("h3", {}, "Breakdown", kindTag("estimate")),
      facts(estimates(job)),
    ),
    warnings.length > 0 &&
      notice(
        "warn",
        warnings.map((warning) => el("p", {}, warning)),
      ),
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
 * @param {PricedJob} job
 * @returns {Fact[]}
 */
function estimates({ result }) {
  const { intrinsicValue, extrinsicValue, deltas } = result.estimates;
  /** @param {number} value */
  const money = (value) => fixed(value, decimalsOf(result.interval));
  /** @type {Fact[]} */
  const all = [
    ["Midpoint", money(result.estimate)],
    ["Intrinsic value", money(intrinsicValue)],
    ["Extrinsic value", money(extrinsicValue)],
  ];
  if (result.reference) all.push(["Ambiguity premium", money(result.reference.ambiguityPremium)]);
  for (const { asset, value, standardError } of deltas) {
    if (asset === undefined && deltas.length > 1) continue;
    const decimals = Math.min(decimalsFor(standardError || value / 100, 1), 4);
    const name = deltas.length > 1 ? `Delta of asset ${(asset ?? 0) + 1}` : "Delta";
    all.push([name, fixed(value, decimals), `s.e. ${fixed(standardError, decimals)}`]);
  }
  if (result.published) {
    all.push(
      ["Upper, less tracking error", money(result.published.approximateUpperBound)],
      ["Tracking error", figure(result.published.trackingError, 3)],
    );
  }
  return all;
}

/** @param {PricedJob} job */
export function sizes({ id, attempts, result }) {
  /** @type {Fact[]} */
  const all = Object.entries(SIZES).map(([key, name]) => [name, plain(result.sizes[key])]);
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

/** @param {Fact[]} all */
function facts(all) {
  return el(
    "dl",
    {},
    all.map(([name, value, note]) =>
      el("div", {}, el("dt", {}, name), el("dd", {}, value, note && el("small", {}, ` ${note}`))),
    ),
  );
}
