/** @file Every field of a request, in the order and words of the form. */

/**
 * @typedef {object} Field
 * @property {string} key
 * @property {string} label
 * @property {"text" | "number" | "date" | "choice" | "flag" | "numbers" | "dates" | "matrix"
 *   | "object" | "union" | "list" | "table" | "curve"} kind
 * @property {string} [unit]
 * @property {string} [hint]
 * @property {string | number} [fallback] what the service assumes if the field is left out
 * @property {boolean} [rare] tucked away while it has no value of its own
 * @property {Record<string, string>} [options] of a choice, with their words
 * @property {Record<string, Variant>} [variants] of a union, by type
 * @property {Field[]} [fields] of an object, or of each item
 * @property {string} [item] what one item is called
 * @property {object} [fresh] a new item
 */

/** @typedef {{label: string, fields: Field[], fresh?: object}} Variant */

/**
 * @param {Field["kind"]} kind
 * @returns {(key: string, label: string, more?: Partial<Field>) => Field}
 */
const of = (kind) => (key, label, more) => ({ kind, key, label, ...more });
const [number, date, choice, union] = [of("number"), of("date"), of("choice"), of("union")];
const [numbers, dates, matrix] = [of("numbers"), of("dates"), of("matrix")];

const RATE = number("rate", "Interest rate", { unit: "0.05 is 5%", fallback: 0 });
const INTENSITY = number("intensity", "Intensity", { unit: "jumps a year" });
const REVERSION = number("meanReversion", "Mean reversion", { unit: "per year" });
const CORRELATION = matrix("correlation", "Correlation", {
  hint: "One row a line. Independent if empty.",
  rare: true,
});
const SIZE = union("size", "Jump size", {
  variants: {
    fixed: { label: "Fixed", fields: [number("value", "Size")] },
    normal: {
      label: "Normal",
      fields: [number("mean", "Mean size"), number("standardDeviation", "Standard deviation")],
    },
    exponential: { label: "Exponential", fields: [number("mean", "Mean size")] },
  },
});

const MODEL = union("model", "Dynamics", {
  variants: {
    lognormal: {
      label: "Lognormal",
      fresh: { assets: [{ spot: 100, volatility: 0.2 }] },
      fields: [
        RATE,
        of("table")("assets", "Assets", {
          item: "asset",
          hint: "Volatility and yield are yearly fractions: 0.2 is 20%.",
          fields: [
            number("spot", "Spot"),
            number("volatility", "Volatility"),
            number("dividendYield", "Dividend yield", { fallback: 0 }),
          ],
        }),
        CORRELATION,
        of("list")("jumps", "Jumps", {
          item: "jump",
          rare: true,
          hint: "A jump adds its size to the log price.",
          fresh: { size: { type: "normal" } },
          fields: [
            INTENSITY,
            SIZE,
            numbers("assets", "Assets that jump", {
              hint: "By position from 0. All if empty.",
              rare: true,
            }),
          ],
        }),
      ],
    },
    meanReverting: {
      label: "Mean-reverting",
      fresh: { factors: [{ meanReversion: 4, volatility: 0.6 }] },
      fields: [
        RATE,
        of("table")("factors", "Factors", {
          item: "factor",
          fields: [REVERSION, number("volatility", "Volatility", { unit: "yearly" })],
        }),
        CORRELATION,
        of("curve")("forwardCurve", "Forward curve", {
          item: "point",
          fields: [date("date", "From"), number("price", "Price")],
        }),
        number("spot", "Spot", { unit: "instead of a curve", rare: true }),
        choice("scale", "Scale", {
          options: { log: "Log", arithmetic: "Arithmetic" },
          fallback: "log",
          rare: true,
          hint: "Arithmetic allows negative prices.",
        }),
        of("list")("spikes", "Spikes", {
          item: "spike",
          rare: true,
          fresh: { size: { type: "exponential" } },
          fields: [REVERSION, INTENSITY, SIZE],
        }),
      ],
    },
  },
});

const UNDERLYING = choice("underlying", "Underlying", {
  unit: "of several assets",
  rare: true,
  options: {
    "": "The one asset",
    max: "Maximum",
    min: "Minimum",
    average: "Average",
    geometric: "Geometric mean",
    spread: "First − second",
  },
});
const STRUCK = [
  number("strike", "Strike"),
  numbers("strikes", "Strike for each date", { unit: "instead of one strike", rare: true }),
  UNDERLYING,
];

const PAYOFF = union("payoff", "Payoff", {
  variants: {
    call: { label: "Call", fields: STRUCK },
    put: { label: "Put", fields: STRUCK },
    straddle: { label: "Straddle", fields: STRUCK },
    forward: { label: "Forward", fields: STRUCK },
    piecewiseLinear: {
      label: "Piecewise linear",
      fresh: { points: [{}, {}] },
      fields: [
        UNDERLYING,
        of("table")("points", "Corners", {
          item: "corner",
          fields: [number("price", "Price"), number("value", "Pays")],
        }),
      ],
    },
  },
});

const EXERCISE = union("exercise", "Exercise dates", {
  variants: {
    uniform: {
      label: "Evenly from today",
      fresh: { maturity: 1, intervals: 12 },
      fields: [number("maturity", "Maturity", { unit: "years" }), number("intervals", "Intervals")],
    },
    calendar: {
      label: "Calendar",
      fresh: { frequency: "daily" },
      fields: [
        choice("frequency", "Frequency", {
          options: { daily: "Daily", weekdays: "Weekdays", weekly: "Weekly", monthly: "Monthly" },
        }),
        date("from", "From"),
        date("to", "To", { unit: "included" }),
        dates("except", "Except", { unit: "holidays", rare: true }),
      ],
    },
    dates: { label: "Listed dates", fields: [dates("dates", "Dates")] },
    times: {
      label: "Listed times",
      fields: [numbers("times", "Times", { unit: "years from today" })],
    },
  },
});

const CONTRACT = of("object")("contract", "Contract", {
  fields: [
    PAYOFF,
    EXERCISE,
    number("rights", "Rights", { fallback: 1 }),
    number("quantity", "Quantity", { unit: "per right", fallback: 1 }),
    number("minRights", "Minimum", { unit: "rights to use", fallback: 0, rare: true }),
    number("shortfallPenalty", "Penalty", {
      unit: "per unit short",
      hint: "A hard minimum if empty.",
      rare: true,
    }),
    number("maxPerDate", "Most per date", { unit: "rights", fallback: 1, rare: true }),
    number("refraction", "Refraction", { unit: "dates skipped", fallback: 0, rare: true }),
  ],
});

const RADII = [
  number("drift", "Drift radius", {
    fallback: 0,
    hint: "0.1 moves a 20% asset's drift by up to 2% a year.",
  }),
  number("intensity", "Intensity radius", { unit: "a year", fallback: 0, rare: true }),
];

const AMBIGUITY = union("ambiguity", "Plausible models", {
  fallback: "none",
  variants: {
    none: { label: "Only this one", fields: [] },
    ball: { label: "Ball", fields: RADII, fresh: { drift: 0.1 } },
    box: { label: "Box", fields: RADII, fresh: { drift: 0.1 } },
    scenarios: {
      label: "Scenarios",
      fields: [
        matrix("drifts", "Drifts", {
          unit: "per unit of volatility",
          hint: "One scenario a line, with a number for each asset or factor.",
        }),
        matrix("intensities", "Intensities", {
          unit: "jumps a year",
          hint: "One scenario a line, with a number for each jump or spike.",
        }),
      ],
    },
  },
});

const METHOD = union("method", "Method", {
  fallback: "adaptive",
  variants: {
    adaptive: {
      label: "Adaptive",
      fields: [
        number("tolerance", "Tolerance", { unit: "0.01 is 1%", fallback: 0.005 }),
        number("absoluteTolerance", "Absolute tolerance", { fallback: 1e-6, rare: true }),
        number("maxSeconds", "Time limit", { unit: "seconds", fallback: 60, rare: true }),
      ],
    },
    published: {
      label: "As published",
      fields: [
        number("maxSeconds", "Time limit", { unit: "seconds", fallback: 600 }),
        number("paths", "Regression paths", { hint: "Empty sizes are the paper's." }),
        number("steps", "Time steps"),
        number("lowerPaths", "Lower bound paths"),
        number("upperPaths", "Upper bound paths"),
        number("quantiles", "Quantiles"),
        number("refinement", "Refinement", { unit: "per step" }),
      ],
    },
  },
});

/** @type {{title: string, fields: Field[]}[]} */
export const SECTIONS = [
  {
    title: "Job",
    fields: [
      of("text")("label", "Label"),
      choice("side", "Side", { options: { seller: "Seller", buyer: "Buyer" }, fallback: "seller" }),
      date("valuationDate", "Valuation date"),
    ],
  },
  { title: "Contract", fields: [CONTRACT] },
  {
    title: "Ambiguity",
    fields: [AMBIGUITY, of("flag")("referencePrice", "Also price without ambiguity")],
  },
  { title: "Model", fields: [MODEL] },
  { title: "Accuracy", fields: [METHOD, number("seed", "Seed", { fallback: 1, rare: true })] },
];

/**
 * Whether a request needs a rare field, given its other fields.
 * @param {string} pointer
 * @param {any} request
 */
export function isNeeded(pointer, request) {
  const { model, contract } = request;
  switch (pointer) {
    case "/model/correlation":
      return (model?.assets ?? model?.factors)?.length > 1;
    case "/contract/payoff/underlying":
      return model?.assets?.length > 1;
    case "/model/spot":
      return !model?.forwardCurve?.length;
    case "/ambiguity/intensity":
      return (model?.jumps ?? model?.spikes)?.length > 0;
    case "/contract/shortfallPenalty":
      return contract?.minRights > 0;
    default:
      return false;
  }
}
