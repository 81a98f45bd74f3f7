/** @file Plans the extra jobs that show a price against the size of its ambiguity. */

import { jumpsOf } from "../deal.js";

/** @import { Ambiguity, JobSummary, PricedJob, Request } from "../api/types.js" */
/** @typedef {{radius: number, side: "seller" | "buyer" | "both", request: Request}} Step */

/** By this label the history knows to leave these jobs out. */
const LABEL = "Chart of the Snell page (temporary)";
const MULTIPLES = [0.5, 1, 1.5];
/** For a request with no ambiguity of its own to scale. @type {Ambiguity} */
const SUGGESTED = { type: "ball", drift: 0.2 };
/** Fine enough for a chart. */
const TOLERANCE = 0.01;
/** The API's limits. */
const [MOST_DRIFT, MOST_INTENSITY, MOST_TOLERANCE] = [10, 1000, 0.5];

/** @param {JobSummary} job */
export function isComparison({ batchId, label }) {
  return batchId !== undefined && label === LABEL;
}

/** @param {Request} request */
export function hasAmbiguity(request) {
  const { type, drift, intensity } = request.ambiguity;
  return (
    type === "scenarios" ||
    Boolean(drift) ||
    (Boolean(intensity) && intensitiesOf(request).some(Boolean))
  );
}

/**
 * The first step is the job without ambiguity. It keeps the job's own tolerance, so that the two
 * boundaries differ by the ambiguity rather than by the fit.
 * @param {PricedJob} job
 * @returns {{axis: string, note: string, steps: Step[]}}
 */
export function planLadder({ request, result }) {
  const base = hasAmbiguity(request) ? request.ambiguity : SUGGESTED;
  const reference = intensitiesOf(request);
  const { tolerance = TOLERANCE, absoluteTolerance } = request.method;
  const maxSeconds = Math.min(Math.max(Math.ceil(2 * result.seconds), 5), 60);
  /** @type {(ambiguity: Ambiguity, side: Request["side"], tolerance: number) => Request} */
  const variant = (ambiguity, side, tolerance) => ({
    ...request,
    label: LABEL,
    ambiguity,
    side,
    referencePrice: false,
    sensitivities: undefined,
    backtest: undefined,
    method: { type: "adaptive", tolerance, absoluteTolerance, maxSeconds },
  });

  /** @type {Step[]} */
  const steps = [
    { radius: 0, side: "both", request: variant({ type: "none" }, "seller", tolerance) },
  ];
  for (const multiple of MULTIPLES) {
    const ambiguity = scaled(base, multiple, reference);
    if (!ambiguity) continue;
    const radius = tidy(multiple * (base.drift || base.intensity || 1));
    for (const side of /** @type {const} */ (["seller", "buyer"])) {
      steps.push({
        radius,
        side,
        request: variant(
          ambiguity,
          side,
          Math.min(Math.max(2 * tolerance, TOLERANCE), MOST_TOLERANCE),
        ),
      });
    }
  }
  return { ...describe(base, reference), steps };
}

/**
 * The radius at which the job itself stands on the ladder.
 * @param {Request} request
 */
export function ownRadius(request) {
  return hasAmbiguity(request)
    ? tidy(request.ambiguity.drift || request.ambiguity.intensity || 1)
    : 0;
}

/**
 * @param {Ambiguity} ambiguity
 * @param {number[]} reference
 */
function describe({ type, drift, intensity }, reference) {
  if (type === "scenarios")
    return {
      axis: "Size of the scenarios (1 is yours)",
      note: "The scenarios are scaled about your model.",
    };
  if (!drift) return { axis: "Intensity radius (jumps a year)", note: "" };
  const note = intensity && reference.length ? "The intensity radius grows in proportion." : "";
  return { axis: "Drift radius (per unit of volatility)", note };
}

/**
 * @param {Ambiguity} ambiguity
 * @param {number} multiple
 * @param {number[]} reference the model's intensities
 * @returns {Ambiguity | undefined} undefined if the service would refuse so large a set
 */
function scaled(ambiguity, multiple, reference) {
  if (ambiguity.type !== "scenarios") {
    const [drift, intensity] = [ambiguity.drift, ambiguity.intensity].map((radius = 0) =>
      tidy(multiple * radius),
    );
    const isValid =
      drift <= MOST_DRIFT && reference.every((rate) => rate === 0 || intensity < rate);
    return isValid ? { type: ambiguity.type, drift, intensity } : undefined;
  }
  const drifts = (ambiguity.drifts ?? []).map((row) => row.map((drift) => multiple * drift));
  const intensities = (ambiguity.intensities ?? []).map((row) =>
    row.map((rate, at) => tidy(reference[at] + multiple * (rate - reference[at]))),
  );
  const isValid =
    drifts.flat().every((drift) => Math.abs(drift) <= MOST_DRIFT) &&
    intensities.every((row) =>
      row.every((rate, at) => (rate > 0 || reference[at] === 0) && rate <= MOST_INTENSITY),
    );
  return isValid ? { type: "scenarios", drifts, intensities } : undefined;
}

/** @param {Request} request */
function intensitiesOf({ model }) {
  return jumpsOf(model).map(({ intensity }) => intensity);
}

/** @param {number} value */
function tidy(value) {
  return Number(value.toPrecision(12));
}
