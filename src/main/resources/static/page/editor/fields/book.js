/** @file Every field of a book. Most are those of a request, in its market or in each deal. */

import { plain } from "../../format.js";
import { DEAL } from "./deal.js";
import { flag, list, number, text } from "./field.js";
import { MODEL } from "./model.js";
import { AMBIGUITY, HEDGE, METHOD, SEED, SETTING } from "./request.js";

/** @import { Section } from "./field.js" */

/**
 * @param {{label?: unknown, position?: unknown}} deal
 * @param {number} index
 */
export function dealTitle({ label, position = 1 }, index) {
  return `${typeof position === "number" ? plain(position) : position} × ${label || `Deal ${index + 1}`}`;
}

export const POSITION = number("position", "Position", { unit: "negative if sold", fallback: 1 });

const DEALS = list("deals", "Deals", {
  item: "deal",
  title: dealTitle,
  whole: true,
  hint: "A new deal starts as a copy of the last.",
  fresh(deals) {
    const { label, ...last } = deals.get()?.at(-1) ?? {};
    return last;
  },
  fields: [text("label", "Label", { half: true }), POSITION, DEAL, HEDGE],
});

const WHAT_IFS = list("whatIf", "Other models", {
  item: "what-if",
  title: ({ label }, index) => label || `What-if ${index + 1}`,
  whole: true,
  hint: "Each starts as a copy of the market's model, and prices every deal again.",
  fresh: ({ root }) => ({ model: root().market?.model }),
  fields: [text("label", "Label"), flag("keepCurve", "Keep the market's quotes and rates"), MODEL],
});

/** @type {Section[]} */
export const BOOK_SECTIONS = [
  { title: "Book", fields: [text("label", "Label"), DEALS] },
  { title: "Market", within: "market", fields: SETTING },
  { title: "Model", within: "market", fields: [MODEL] },
  { title: "Ambiguity", within: "market", fields: [AMBIGUITY] },
  {
    title: "Accuracy",
    within: "market",
    fields: [METHOD, { ...SEED, fallback: undefined, placeholder: "1" }],
  },
  { title: "What-ifs", fields: [WHAT_IFS] },
];
