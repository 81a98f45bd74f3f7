/** @file The fields of what is priced: an option, a swing, a store or a plant. */

import { EXERCISE, HOURS, SETTLEMENT, UNTIL } from "./dates.js";
import {
  box,
  choice,
  curve,
  date,
  either,
  flag,
  list,
  number,
  numbers,
  object,
  table,
  text,
  union,
} from "./field.js";
import { PLANT } from "./plant.js";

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
const STRIKE = either("strikes", "Strike", {
  inline: true,
  variants: {
    flat: { label: "flat", fields: [number("strike", "Strike")] },
    curve: { label: "by period", fields: [curve("strikeCurve", "Strike curve")] },
    listed: {
      label: "listed",
      fields: [numbers("strikes", "Strikes", { unit: "one for each date" })],
    },
  },
});
const INDEX = box("index", "Index, added to the strike", {
  optional: true,
  rare: true,
  fields: [
    text("of", "Follows", { half: true, placeholder: "the first price" }),
    number("weight", "Weight", { fallback: 1 }),
    choice("fixing", "Fixed", {
      options: { "": "By default, daily", daily: "Daily", monthAhead: "Month ahead" },
    }),
    number("value", "This month's", { placeholder: "if fixed" }),
  ],
});
const STRUCK = [STRIKE, INDEX, UNDERLYING];

const PAYOFF = union("payoff", "Payoff", {
  variants: {
    call: { label: "Call", fields: STRUCK },
    put: { label: "Put", fields: STRUCK },
    straddle: { label: "Straddle", fields: STRUCK },
    forward: { label: "Forward", fields: STRUCK },
    piecewiseLinear: {
      label: "Piecewise linear",
      fresh: () => ({ points: [{}, {}] }),
      fields: [
        UNDERLYING,
        table("points", "Corners", {
          item: "corner",
          fields: [number("price", "Price"), number("value", "Pays")],
        }),
      ],
    },
  },
});

const RIGHTS = [
  number("rights", "Rights", { fallback: 1 }),
  number("quantity", "Quantity", { unit: "per right", fallback: 1 }),
  number("minRights", "Minimum", { unit: "rights to use", fallback: 0, rare: true }),
  number("maxPerDate", "Most per date", { unit: "rights", fallback: 1, rare: true }),
  number("refraction", "Refraction", { unit: "dates skipped", fallback: 0, rare: true }),
];

const VOLUMES = object("volumes", "Volumes", {
  fields: [
    number("taken", "Taken so far", { fallback: 0 }),
    number("minPerDate", "Least per date", { fallback: 0 }),
    number("maxPerDate", "Most per date"),
    number("minTotal", "Least in all", { fallback: 0 }),
    number("maxTotal", "Most in all", { placeholder: "no limit" }),
    table("cumulative", "Limits on the total so far", {
      item: "limit",
      rare: true,
      fields: [date("date", "By"), number("min", "Least"), number("max", "Most")],
    }),
  ],
});

export const MEASURE = either("measure", "Taken as", {
  variants: {
    rights: { label: "Whole rights", fields: RIGHTS },
    volumes: { label: "Any volume", fields: [VOLUMES], fresh: () => ({ volumes: {} }) },
  },
});

const CONTRACT = object("contract", "Contract", {
  fields: [
    PAYOFF,
    EXERCISE,
    MEASURE,
    number("shortfallPenalty", "Penalty", {
      unit: "per unit short",
      placeholder: "hard minimum",
      rare: true,
    }),
    SETTLEMENT,
  ],
});

const FLOW = [
  number("rate", "Rate", { unit: "per date", rare: true }),
  number("power", "Power", { unit: "MW", rare: true }),
  number("cost", "Fee", { unit: "per unit", fallback: 0 }),
  number("efficiency", "Efficiency", { fallback: 1 }),
];

const RATCHETS = table("ratchets", "Ratchets", {
  item: "ratchet",
  hint: "Rates by inventory, in place of the two above.",
  fields: [
    number("inventory", "Inventory"),
    number("injectionRate", "Injection"),
    number("withdrawalRate", "Withdrawal"),
  ],
  replaces: ["injection/rate", "withdrawal/rate"],
  paste: {
    kind: "table",
    title: "Paste ratchets",
    help: "Each row has an inventory, then the most to inject and to withdraw on one date. Rates are linear between the rows.",
    example: "Inventory\tInjection\tWithdrawal\n0\t1200\t900\n40000\t1200\t1800\n100000\t700\t1800",
  },
});

const STORAGE = object("storage", "Store", {
  fields: [
    EXERCISE,
    number("capacity", "Capacity"),
    number("inventory", "Inventory", { unit: "today", fallback: 0 }),
    box("injection", "Injection", { optional: true, fields: FLOW }),
    box("withdrawal", "Withdrawal", { optional: true, fields: FLOW }),
    number("maxCyclesPerDay", "Cycles a day", {
      unit: "at most",
      placeholder: "no limit",
      rare: true,
    }),
    number("maxCycles", "Cycles in all", { unit: "at most", placeholder: "no limit", rare: true }),
    number("cyclesUsed", "Cycles used", { unit: "so far", rare: true }),
    RATCHETS,
    box("end", "Inventory at the end", {
      optional: true,
      fields: [
        number("minInventory", "At least"),
        number("maxInventory", "At most"),
        number("valuePerUnit", "Worth", { unit: "per unit", fallback: 0 }),
        flag("soldAtMarket", "What is left is sold at the last price", { rare: true }),
      ],
    }),
    list("limits", "Outages and dated limits", {
      item: "limit",
      fields: [
        date("from", "From"),
        date("to", "To", { unit: "included" }),
        number("injectionRate", "Injection", { unit: "0 is an outage" }),
        number("withdrawalRate", "Withdrawal", { unit: "0 is an outage" }),
        number("minInventory", "Least inventory"),
        number("maxInventory", "Most inventory"),
        UNTIL,
        number("injectionCost", "Injection fee", { rare: true }),
        number("withdrawalCost", "Withdrawal fee", { rare: true }),
        HOURS,
        { ...RATCHETS, hint: "In place of the usual rates.", replaces: [], rare: true },
      ],
    }),
    number("holdingCost", "Holding cost", { unit: "per unit and date", rare: true }),
    number("loss", "Loss", { unit: "share per date", fallback: 0, rare: true }),
    SETTLEMENT,
  ],
});

export const DEAL = either("deal", "Kind", {
  variants: {
    contract: {
      label: "Option or swing",
      fields: [CONTRACT],
      fresh: () => ({ contract: { payoff: { type: "forward" } } }),
    },
    storage: { label: "Store or battery", fields: [STORAGE], fresh: () => ({ storage: {} }) },
    plant: { label: "Power plant", fields: [PLANT], fresh: () => ({ plant: { loads: [{}] } }) },
  },
});
