/** @file The fields of a power plant. */

import { EXERCISE, HOURS, SETTLEMENT, UNTIL } from "./dates.js";
import { box, condition, date, list, number, object, table } from "./field.js";

export const INITIAL = box("initial", "Before the first date", {
  optional: true,
  fields: [
    condition("running", "It is", { placeholder: "Long off" }),
    number("hours", "For", { unit: "hours", placeholder: "long" }),
  ],
});

export const PLANT = object("plant", "Plant", {
  fields: [
    EXERCISE,
    number("hoursPerDate", "Hours", { unit: "of each date", rare: true }),
    table("loads", "Loads", {
      item: "load",
      hint: "It sells the model's price named power, and buys any named fuel and carbon.",
      fields: [
        number("power", "Power", { unit: "MW" }),
        number("efficiency", "Efficiency", { unit: "0.57 is 57%" }),
      ],
    }),
    number("variableCost", "Variable cost", { unit: "per unit made", fallback: 0 }),
    number("fuelCost", "Fuel cost", { unit: "added to its price", fallback: 0 }),
    number("emissions", "Emissions", { unit: "per unit of fuel", fallback: 0 }),
    number("maxStarts", "Starts", { unit: "at most", placeholder: "no limit" }),
    table("starts", "Costs of a start", {
      item: "start",
      fields: [
        number("afterHours", "After", { unit: "hours off", fallback: 0 }),
        number("cost", "Cost", { fallback: 0 }),
        number("fuel", "Fuel burnt", { fallback: 0 }),
      ],
    }),
    number("minUpHours", "Shortest run", { unit: "hours", fallback: 0 }),
    number("minDownHours", "Shortest stop", { unit: "hours", fallback: 0 }),
    INITIAL,
    list("limits", "Outages and reduced output", {
      item: "limit",
      fields: [
        date("from", "From"),
        date("to", "To", { unit: "included" }),
        number("maxPower", "Most power", { unit: "0 is an outage" }),
        UNTIL,
        HOURS,
      ],
    }),
    SETTLEMENT,
  ],
});
