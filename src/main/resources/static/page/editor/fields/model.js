/** @file The fields of a request's model. */

import {
  box,
  choice,
  curve,
  date,
  dates,
  either,
  keysOf,
  list,
  matrix,
  number,
  numbers,
  of,
  series,
  text,
  union,
  words,
} from "./field.js";

const RATE = either("rates", "Interest rate", {
  inline: true,
  variants: {
    flat: { label: "flat", fields: [number("rate", "Interest rate", { fallback: 0 })] },
    curve: {
      label: "by date",
      fields: [
        series("zeroRates", "Zero rates", ["To", number("rate", "Rate", { unit: "0.05 is 5%" })], {
          item: "rate",
          help: "Continuously compounded rates from today to each date. Tenors such as 3M count from the valuation date.",
          example: "Tenor\tRate\n3M\t2.4%\n1Y\t2.8%",
        }),
      ],
    },
  },
});

const VOLATILITY = either("volatilities", "Volatility", {
  inline: true,
  variants: {
    flat: { label: "flat", fields: [number("volatility", "Volatility", { unit: "yearly" })] },
    byMonth: {
      label: "by month",
      fields: [
        of("byMonth")("volatilityByMonth", "Volatility", {
          unit: "January to December",
          placeholder: "Type or paste twelve numbers",
        }),
      ],
    },
    byDate: {
      label: "by date",
      fields: [
        series("volatilities", "Volatilities", ["From", number("volatility", "Volatility")], {
          item: "step",
          help: "Each is the volatility from its date to the next, and not an average from today.",
          example: "From\tVolatility\nApr-27\t50%\nOct-27\t85%",
        }),
      ],
    },
  },
});

const DIVIDENDS = series("dividends", "Cash dividends", ["Ex-date", number("amount", "Amount")], {
  item: "dividend",
  help: "What one unit pays, by ex-dividend date.",
  example: "Ex-date\tAmount\n10 Feb 2027\t2.50",
});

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

const DAY_KINDS = "weekdays weekend monday tuesday wednesday thursday friday saturday sunday";
const DAYS = words("days", "Days", {
  unit: "such as weekdays; saturday",
  options: Object.fromEntries(DAY_KINDS.split(" ").map((day) => [day, day])),
});

const PEAK_HOURS = box("peakHours", "Peak hours", {
  optional: true,
  rare: true,
  fields: [
    number("from", "From", { unit: "hour", placeholder: "8" }),
    number("until", "Until", { unit: "hour", placeholder: "20" }),
    { ...DAYS, placeholder: "weekdays" },
    dates("except", "Except", { unit: "holidays" }),
  ],
});

const SHAPE = box("shape", "Shape inside the quotes", {
  optional: true,
  rare: true,
  fields: [
    choice("form", "Form", { options: { additive: "Added", multiplicative: "Multiplied" } }),
    list("profiles", "Profiles", {
      item: "profile",
      title: ({ days = "every day", months }) =>
        `${days}, ${months ? `months ${months}` : "all year"}`,
      fields: [
        numbers("values", "Values", { unit: "through the day" }),
        numbers("months", "Months", { placeholder: "all" }),
        { ...DAYS, placeholder: "all" },
      ],
    }),
    dates("holidays", "Holidays", { unit: "shaped as Sundays" }),
  ],
});

const ONE_PRICE = [
  curve("forwardCurve", "Forward curve", { replaces: ["spot"] }),
  PEAK_HOURS,
  SHAPE,
  number("spot", "Spot", { unit: "instead of a curve", rare: true }),
  list("factors", "Factors", {
    item: "factor",
    fields: [
      REVERSION,
      VOLATILITY,
      date("seasonalPeak", "Seasonal peak", {
        hint: "Makes this the factor of winter against summer.",
        rare: true,
      }),
    ],
  }),
  choice("scale", "Scale", {
    options: { log: "Log", arithmetic: "Arithmetic" },
    fallback: "log",
    rare: true,
    hint: "Arithmetic is in price units, and allows negative prices.",
  }),
  list("spikes", "Spikes", {
    item: "spike",
    rare: true,
    fresh: () => ({ size: { type: "exponential" } }),
    fields: [REVERSION, INTENSITY, SIZE],
  }),
];

/** What a plant calls its prices. */
const NAMES = ["power", "fuel", "carbon"];

const PRICES = either("prices", "Prices", {
  variants: {
    one: { label: "One", fields: ONE_PRICE },
    several: {
      label: "Several",
      fresh: (model) => ({
        prices: [
          {
            name: NAMES[0],
            ...Object.fromEntries(
              keysOf(ONE_PRICE)
                .filter((key) => key in model)
                .map((key) => [key, model[key]]),
            ),
          },
        ],
      }),
      fields: [
        list("prices", "Each price", {
          item: "price",
          title: ({ name }, index) => name || `Price ${index + 1}`,
          whole: true,
          hint: "A contract or a store trades the first. A price without factors follows its curve.",
          fresh: (prices) => ({ name: NAMES[prices.get()?.length ?? 0] ?? "" }),
          fields: [text("name", "Name"), ...ONE_PRICE],
        }),
      ],
    },
  },
});

export const MODEL = union("model", "Dynamics", {
  variants: {
    lognormal: {
      label: "Lognormal",
      fresh: () => ({ assets: [{ spot: 100, volatility: 0.2 }] }),
      fields: [
        RATE,
        list("assets", "Assets", {
          item: "asset",
          hint: "Rates and volatilities are fractions: 0.2 is 20%.",
          fields: [
            number("spot", "Spot"),
            VOLATILITY,
            number("dividendYield", "Dividend yield", { fallback: 0, rare: true }),
            { ...DIVIDENDS, rare: true },
          ],
        }),
        CORRELATION,
        list("jumps", "Jumps", {
          item: "jump",
          rare: true,
          hint: "A jump adds its size to the log price.",
          fresh: () => ({ size: { type: "normal" } }),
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
      fresh: () => ({ factors: [{ meanReversion: 4, volatility: 0.6 }] }),
      fields: [RATE, PRICES, CORRELATION],
    },
  },
});
