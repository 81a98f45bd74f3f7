/** @file Every field of a request, in the order and words of the form. */

import { exerciseOf, isByTheHour, jumpsOf, pricesOf } from "../../deal.js";
import { BACKTEST } from "./backtest.js";
import { DEAL } from "./deal.js";
import * as field from "./field.js";
import { MODEL } from "./model.js";

/** @import { Section } from "./field.js" */

const { choice, date, flag, matrix, number, numbers, object, table, text, union } = field;

const RADII = [
  number("drift", "Drift radius", {
    fallback: 0,
    hint: "0.1 moves a 20% asset's drift by up to 2% a year.",
  }),
  number("intensity", "Intensity radius", { unit: "a year", fallback: 0, rare: true }),
];

export const AMBIGUITY = union("ambiguity", "Plausible models", {
  fallback: "none",
  variants: {
    none: { label: "Only this one", fields: [] },
    ball: { label: "Ball", fields: RADII, fresh: () => ({ drift: 0.1 }) },
    box: { label: "Box", fields: RADII, fresh: () => ({ drift: 0.1 }) },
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

export const HEDGE = object("hedge", "Hedge", {
  optional: true,
  fields: [
    flag("intrinsic", "Sell the intrinsic volumes forward"),
    table("forwards", "Other forwards", {
      item: "forward",
      rare: true,
      fields: [
        text("period", "Delivery", { unit: "such as Q1-27" }),
        number("sold", "Sold", { unit: "negative if bought" }),
        text("of", "Price", { unit: "if several" }),
      ],
    }),
    numbers("factors", "Factors hedged continuously", {
      hint: "Factors or assets, by position from 0.",
      rare: true,
    }),
  ],
});

export const METHOD = union("method", "Method", {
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

export const SEED = number("seed", "Seed", { fallback: 1, rare: true });

export const SETTING = [
  date("valuationDate", "Valuation date"),
  text("currency", "Currency", { unit: "a label", half: true }),
  text("unit", "Unit", { unit: "a label", half: true }),
  text("timeZone", "Time zone", { unit: "such as Europe/Berlin", placeholder: "UTC", rare: true }),
];

/** @type {Section[]} */
export const SECTIONS = [
  {
    title: "Job",
    fields: [
      text("label", "Label"),
      choice("side", "Side", { options: { seller: "Seller", buyer: "Buyer" }, fallback: "seller" }),
      ...SETTING,
    ],
  },
  { title: "Deal", fields: [DEAL] },
  { title: "Model", fields: [MODEL] },
  {
    title: "Ambiguity",
    fields: [AMBIGUITY, flag("referencePrice", "Also price without ambiguity")],
  },
  { title: "Hedge", fields: [HEDGE] },
  {
    title: "Accuracy",
    fields: [METHOD, SEED, flag("sensitivities", "Also estimate gammas and vegas")],
  },
  { title: "Back-test", fields: [BACKTEST] },
];

/**
 * Whether a request needs a rare field, given its other fields.
 * @param {{pointer: string, request: any}} place
 */
export function isNeeded({ pointer, request }) {
  const { model, contract, storage } = request;
  const isHourly = isByTheHour(exerciseOf(request));
  const flow = storage?.[pointer.split("/")[2]];
  const [, at] = /^\/model\/prices\/(\d+)\/spot$/.exec(pointer) ?? [];
  if (at) return !model.prices[at].forwardCurve?.length;
  switch (pointer) {
    case "/model/correlation":
      return (model?.assets ?? pricesOf(model).flatMap((price) => price?.factors ?? [])).length > 1;
    case "/contract/payoff/index":
      return pricesOf(model).length > 1;
    case "/plant/hoursPerDate":
      return !isHourly;
    case "/contract/payoff/underlying":
      return model?.assets?.length > 1;
    case "/model/spot":
      return !model?.forwardCurve?.length;
    case "/ambiguity/intensity":
      return jumpsOf(model).length > 0;
    case "/contract/shortfallPenalty":
      return contract?.minRights > 0 || contract?.volumes !== undefined;
    case "/storage/injection/rate":
    case "/storage/withdrawal/rate":
      return !isHourly && !storage?.ratchets?.length && flow?.power === undefined;
    case "/storage/injection/power":
    case "/storage/withdrawal/power":
      return isHourly && !storage?.ratchets?.length && flow?.rate === undefined;
    case "/storage/cyclesUsed":
      return storage?.maxCycles !== undefined;
    case "/storage/maxCyclesPerDay":
    case "/storage/maxCycles":
    case "/timeZone":
      return isHourly;
    default:
      return false;
  }
}
