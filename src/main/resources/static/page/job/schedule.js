/** @file Asks the stored fit for the best moves at prices that are known, such as tomorrow's. */

import { API, call, post } from "../api/client.js";
import { Chart } from "../charts/chart.js";
import { movesPlot } from "../charts/moves.js";
import { priceNames } from "../deal.js";
import { button, cautions, el, facts, fill } from "../dom.js";
import { csvOf, downloadButton } from "../downloads.js";
import { simpleField } from "../editor/controls.js";
import { date, number, table } from "../editor/fields/field.js";
import { holder, member } from "../editor/slot.js";
import { count, figure, unitsOf } from "../format.js";
import { askForTable } from "../reading/dialog.js";
import { card } from "./card.js";
import { asking, marketOn, positionOf, priceField } from "./question.js";
import { wordsOf } from "./words.js";

/** @import { Policy, PolicyDate, PricedJob, Schedule } from "../api/types.js" */
/** @import { Paste } from "../reading/dialog.js" */
/** @typedef {{date?: string, price: number}} KnownPrice */

const PLAN = "/plan";
const PRICES = table("prices", "Known prices", {
  item: "price",
  fields: [date("date", "Date"), number("price", "Price")],
});
/** @type {Paste} */
const PASTE = {
  kind: "curve",
  title: "Paste the known prices",
  help: "They are for consecutive exercise dates, such as tomorrow's auction results. A column of prices alone will do.",
  example: "Delivery\tPrice\n2027-06-12 00:00\t90.10\n2027-06-12 01:00\t84.55",
  mayLackDates: true,
};

/**
 * @param {PricedJob} job
 * @param {PolicyDate} first
 * @param {AbortSignal} signal
 */
export function scheduleCard({ id, request }, first, signal) {
  const made = card("plan", "Schedule for known prices", "estimate", signal);
  const position = positionOf(request);
  const names = priceNames(request);
  // One price is pasted, and each of the others holds for all its dates.
  const main = request.plant
    ? Math.max(
        names.findIndex((name) => /^power$/i.test(name)),
        0,
      )
    : 0;
  const question = holder(PLAN, {
    date: first.dateTime ?? first.date,
    others: marketOn(request, first),
    ...Object.fromEntries(position.map(([{ key }, value]) => [key, value])),
  });
  const start = simpleField(date("date", "First date"), member(question, "date"));
  const fields = el(
    "div",
    { class: "question" },
    start,
    names.map((name, at) => at !== main && priceField(member(question, "others"), name, at)),
    position.map(([field]) => simpleField(field, member(question, field.key))),
    el("button", {}, "Plan"),
  );
  const answer = el("div", { role: "status" });
  /** @type {KnownPrice[]} */
  let prices = [];

  const { ask, listeners } = asking(PLAN, fields, answer, signal, async (current) => {
    const { date, others, ...held } = question.get();
    const markets = prices.map(({ price, ...when }) =>
      names.length > 1 ? { ...when, prices: others.with(main, price) } : { ...when, price },
    );
    const body = {
      ...held,
      prices: prices[0].date ? markets : await dated(id, markets, date, current),
    };
    const path = `/jobs/${id}/schedules`;
    /** @type {Schedule} */
    const { dates, cash, continuation, warnings } = await post(path, body, current);
    const chart = new Chart("Schedule for known prices", current);
    chart.draw(movesPlot(dates, wordsOf(request), unitsOf(request)));
    const totals = facts([
      [`Cash of ${count(dates.length, "date")}`, figure(cash), request.currency],
      ["Still to come", figure(continuation), request.currency],
    ]);
    const download = downloadButton(id, ["Download CSV", "schedule.csv", csvOf(path, body)]);
    return [el("div", { class: "figures" }, totals, download), cautions(warnings), chart.element];
  });

  /** @param {any[]} pasted */
  function use(pasted) {
    prices = pasted;
    start.hidden = Boolean(prices[0].date);
    fill(made.body, el("form", listeners, fields), answer);
    fill(
      made.note,
      "The position is the one before the first date. What is left after the last is valued by the fit.",
      names.length > 1 && " The other prices hold for all these dates, so put in that day's.",
    );
    ask();
  }

  const paste = () => askForTable(PRICES, PASTE, { timeZone: request.timeZone }, "", use);
  made.head.append(
    button(names.length > 1 ? `Paste prices: ${names[main]}…` : "Paste prices…", paste, {
      id: "paste-known",
    }),
  );
  fill(made.body);
  fill(
    made.note,
    "The best moves at prices that you know already, such as tomorrow's auction results.",
  );
  return made.element;
}

/**
 * Gives prices the exercise dates from one on.
 * @param {string} id
 * @param {object[]} prices
 * @param {string} date
 * @param {AbortSignal} signal
 */
async function dated(id, prices, date, signal) {
  // Only a decision tells which exercise date a day or a time is.
  const { dateIndex } = await post(`/jobs/${id}/decisions`, { ...prices[0], date }, signal);
  const range = `firstDateIndex=${dateIndex}&lastDateIndex=${dateIndex + prices.length - 1}&stride=1`;
  /** @type {Policy} */
  const { dates } = await call(`${API}/jobs/${id}/policy?${range}`, { signal });
  if (dates.length < prices.length) {
    throw new Error(
      `There are ${count(prices.length, "price")}, but only ${count(dates.length, "date")} from that one on.`,
    );
  }
  return prices.map((known, at) => ({ ...known, date: dates[at].dateTime ?? dates[at].date }));
}
