/** @file What the policy earned on the prices that came, beside simpler ways to trade. */

import { API, call, messageOf } from "../api/client.js";
import { earningsPlot, movesPlot } from "../charts/moves.js";
import { button, el, facts, fill, longTable, notice } from "../dom.js";
import { count, day, decimalsFor, fixed, unitsOf } from "../format.js";
import { card } from "./card.js";
import { wordsOf } from "./words.js";

/** @import { BacktestTotals, Move, PricedJob, Repricing } from "../api/types.js" */
/** @import { Fact } from "../dom.js" */

/**
 * @param {PricedJob} job
 * @param {BacktestTotals} totals
 * @param {AbortSignal} signal
 */
export function backtestCards({ id, request }, totals, signal) {
  const units = unitsOf(request);
  const earnings = card("backtest", "Back-test", undefined, signal);
  const moves = card("backtest-moves", "Its moves", undefined, signal);
  const { total, policy, hedges, remainingValue, hindsight, percentile } = totals;
  const decimals = decimalsFor(Math.max(Math.abs(total), Math.abs(hindsight)), 4);
  /** @param {number | undefined} amount */
  const money = (amount) => (amount === undefined ? "" : fixed(amount, decimals));
  /** @type {Fact[]} */
  const all = [
    ["Earned", money(total), request.currency],
    ["Intrinsic schedule", money(totals.intrinsicSchedule)],
    ["Rolling intrinsic", money(totals.rollingIntrinsic)],
    ["Hindsight", money(hindsight)],
  ];
  earnings.head.after(el("div", { class: "figures" }, facts(all.filter(([, value]) => value))));

  /** @param {{dates: Move[], pricings: Repricing[]}} report */
  function show({ dates, pricings }) {
    earnings.draw(
      earningsPlot(dates, units),
      hedges !== 0 &&
        `The moves earned ${money(policy)} and the forwards ${money(hedges)}. Hindsight and the intrinsic schedule have no forwards.`,
      remainingValue !== undefined &&
        `The test ends on ${day(totals.lastDate)}. The totals include what is left then, which for the policy is worth ${money(remainingValue)}; the lines do not.`,
      `Your model gave the moves a ${fixed(100 * percentile, 0)}% chance of earning less than they did.`,
    );
    moves.draw(movesPlot(dates, wordsOf(request), units));
    if (pricings.length === 1) return;
    const headings = ["Priced on", "Value left", "Net sold", "Then moves", "Then forwards"];
    const rows = longTable(headings, pricings.length, (at) => {
      const { date, value, sold, cash, hedges } = pricings[at];
      return [
        day(date),
        money(value),
        fixed(sold, decimalsFor(sold, 3)),
        money(cash),
        money(hedges),
      ];
    });
    const summary = el("summary", {}, count(pricings.length, "pricing"));
    moves.element.append(
      el(
        "details",
        { class: "sizes", id: "pricings" },
        summary,
        el("div", { class: "scroll", tabindex: 0 }, rows),
      ),
    );
  }

  call(`${API}/jobs/${id}/backtest`, { signal }).then(show, (error) => {
    for (const { body } of [earnings, moves]) fill(body, notice("bad", messageOf(error)));
  });
  return el("div", { class: "panels" }, earnings.element, moves.element);
}

/** @param {() => void} lead to the form's fields for a back-test */
export function backtestOffer(lead) {
  return el(
    "section",
    { class: "card", "aria-label": "Back-test" },
    el(
      "header",
      {},
      el("h3", {}, "Back-test"),
      button("Give the prices…", lead, { id: "to-backtest" }),
    ),
    el("p", { class: "hint" }, "See what this policy would have earned on the prices that came."),
  );
}
