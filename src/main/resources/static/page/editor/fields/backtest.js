/** @file The fields of a request's back-test. */

import { OPTIONS } from "../../calibration/options.js";
import {
  choice,
  curve,
  date,
  file,
  list,
  number,
  numbers,
  object,
  table,
  text,
  words,
} from "./field.js";

const OF_FILES = ["from", "to", "dateColumn", "timeZone", "stamps", "dateOrder", "decimalMark"];

export const BACKTEST = object("backtest", "Back-test", {
  optional: true,
  fields: [
    file("csv", "Prices that came", {
      hint: "With these, Price also runs the policy through them.",
    }),
    file("curvesCsv", "Curves of later days", {
      hint: "Optional. They give rolling intrinsic, and the quotes to price again with.",
    }),
    choice("reprice", "Price again", {
      options: { "": "By default, never", never: "Never", monthly: "Monthly", weekly: "Weekly" },
    }),
    choice("hedging", "Forwards held", {
      options: { "": "By default, none", none: "None", intrinsic: "Intrinsic", deltas: "Deltas" },
    }),
    choice("foresight", "Known ahead", {
      options: { "": "By default, nothing", none: "Nothing", day: "Each day" },
    }),
    choice("missingPrices", "A missing price", {
      options: { "": "By default, refuse", refuse: "Refuse", previous: "Use the last" },
    }),
    ...[
      ...OPTIONS.filter(({ key }) => OF_FILES.includes(key)),
      words("column", "Price column", { placeholder: "Heading; heading…" }),
      words("where", "Only rows with", { placeholder: "Heading=Value; …" }),
      text("curvesColumn", "Curves' column", { half: true }),
      words("curvesWhere", "Only curves with", { placeholder: "Heading=Value; …" }),
      file("expiriesCsv", "Last trade dates"),
      table("expiries", "Listed last trade dates", {
        item: "expiry",
        fields: [text("period", "Delivery"), date("lastTrade", "Last trade")],
      }),
      list("history", "Listed prices", {
        item: "price",
        fields: [
          date("date", "Date"),
          number("price", "Price"),
          numbers("prices", "Prices", { unit: "of several assets", rare: true }),
        ],
      }),
      list("curves", "Listed curves", {
        item: "curve",
        fields: [
          date("date", "Date"),
          text("of", "Of the price", { half: true, placeholder: "the first" }),
          curve("points", "Curve"),
        ],
      }),
    ].map((field) => ({ ...field, rare: true })),
  ],
});
