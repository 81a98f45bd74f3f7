/** @file The fields that say when a deal of any kind acts, and when it is paid. */

import { box, choice, date, dates, number, numbers, object, union } from "./field.js";

export const EXERCISE = union("exercise", "Exercise dates", {
  variants: {
    uniform: {
      label: "Evenly from today",
      fresh: () => ({ maturity: 1, intervals: 12 }),
      fields: [number("maturity", "Maturity", { unit: "years" }), number("intervals", "Intervals")],
    },
    calendar: {
      label: "Calendar",
      fresh: () => ({ frequency: "daily" }),
      fields: [
        choice("frequency", "Frequency", {
          options: {
            quarterHourly: "Quarter-hourly",
            fiveMinutes: "Every five minutes",
            halfHourly: "Half-hourly",
            hourly: "Hourly",
            daily: "Daily",
            weekdays: "Weekdays",
            weekly: "Weekly",
            monthly: "Monthly",
          },
        }),
        date("from", "From"),
        date("to", "To", { unit: "included" }),
        dates("except", "Except", { unit: "holidays", rare: true }),
      ],
    },
    dates: {
      label: "Listed dates",
      fields: [dates("dates", "Dates", { unit: "days or local times" })],
    },
    times: {
      label: "Listed times",
      fields: [numbers("times", "Times", { unit: "years from today" })],
    },
  },
});

export const SETTLEMENT = object("settlement", "Settlement", {
  optional: true,
  fields: [
    number("dayOfNextMonth", "Paid on", {
      unit: "day of next month",
      placeholder: "at once",
      rare: true,
    }),
  ],
});

/** In place of a limit's last day. */
export const UNTIL = date("until", "Until", { unit: "not included", rare: true });
export const HOURS = box("hours", "Hours of each day", {
  optional: true,
  rare: true,
  fields: [number("from", "From"), number("until", "Until")],
});
