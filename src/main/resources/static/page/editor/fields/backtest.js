/** @file The fields of a request's back-test. */

import { OPTIONS } from "../../calibration/options.js";
import {
  box,
  choice,
  curve,
  date,
  file,
  list,
  number,
  numbers,
  table,
  text,
  words,
} from "./field.js";

const OF_FILES = ["from", "to", "dateColumn", "timeZone", "stamps", "dateOrder", "decimalMark"];

export const BACKTEST = box("backtest", "Back-test", {
  optional: true,
  rare: true,
  hint: "Runs the policy through the prices that came.",
  fields: [
    file("csv", "Prices", { unit: "the text of a file" }),
    file("curvesCsv", "Later curves", { unit: "the text of a file" }),
    choice("reprice", "Price again", {
      options: { "": "By default, never", never: "Never", monthly: "Monthly", weekly: "Weekly" },
    }),
    choice("hedging", "Forwards", {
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
      file("expiriesCsv", "Last trade dates", { unit: "the text of a file" }),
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
        fields: [date("date", "Date"), curve("points", "Curve")],
      }),
    ].map((field) => ({ ...field, rare: true })),
  ],
});
