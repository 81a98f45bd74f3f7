/** @file What a book is worth: in all, deal by deal, and by quote. */

import { deltaPlot } from "../charts/plots.js";
import { cautions, el, table } from "../dom.js";
import { count, decimalsOf, fixed, percent, plain, range, unitsOf } from "../format.js";
import { card } from "../job/card.js";
import { breakdown, intervalLine, kindTag } from "../job/headline.js";
import { statusTag } from "../job/status.js";

/** @import { Book, BookRequest, DealValue } from "../api/types.js" */

/**
 * @param {Book} book
 * @param {BookRequest} request
 */
export function totalCard(book, { market }) {
  const totals = book.totals ?? book.partialTotals;
  if (!totals) return undefined;
  const priced = book.deals.filter(({ interval }) => interval).length;
  const title = book.totals
    ? "Value of the book"
    : `Value of only ${priced} of its ${count(book.deals.length, "deal")}`;
  const sure = `With at least ${percent(totals.interval.confidence)} confidence, this range holds`;
  const meaning =
    (market.ambiguity?.type ?? "none") === "none"
      ? `${sure} the sum of the deals' values, if your model is right.`
      : `${sure} the sum of the deals' worst-case values. Each deal faces its own worst case, so the sum is prudent.`;
  return el(
    "section",
    { class: "card headline", "aria-label": "Result" },
    el(
      "div",
      { class: "bounded" },
      el("h3", {}, title, kindTag("bounds")),
      intervalLine(totals.interval, book.currency),
      el("p", { id: "meaning" }, meaning),
    ),
    el(
      "div",
      { class: "estimated" },
      el("h3", {}, "Breakdown", kindTag("estimate")),
      breakdown({ ...totals, estimates: totals }),
    ),
    cautions(book.warnings),
  );
}

/** @param {Book} book */
export function dealsCard({ deals, totals }) {
  const decimals = totals && decimalsOf(totals.interval);
  const hasChanges = deals.some(({ change }) => change !== undefined);
  const headings = ["Deal", "Position", "Value", "Intrinsic", ...(hasChanges ? ["Change"] : [])];
  const rows = deals.map((deal) => {
    const { position, status, interval, intrinsicValue, change } = deal;
    /** @param {number | undefined} amount */
    const money = (amount) =>
      interval && amount !== undefined && fixed(amount, decimals ?? decimalsOf(interval));
    return [
      nameOf(deal),
      plain(position),
      interval ? range(interval, decimals) : statusTag({ status }),
      money(intrinsicValue),
      ...(hasChanges ? [money(change)] : []),
    ];
  });
  const listed = table(headings, rows);
  // On a phone each figure stands under its own heading.
  for (const cell of listed.querySelectorAll("td")) cell.dataset.heading = headings[cell.cellIndex];
  return el(
    "section",
    { id: "deals", class: "card", "aria-label": "Deals" },
    listed,
    el(
      "p",
      { class: "hint" },
      "Values are multiplied by the position. A deal's link leads to its policy, for a position of 1.",
    ),
  );
}

/** @param {DealValue} deal */
function nameOf({ label, jobId, description, toleranceMet, warnings, error }) {
  return el(
    "div",
    {},
    jobId ? el("a", { href: `#/jobs/${jobId}` }, label) : label,
    toleranceMet === false && [" ", el("span", { class: "tag warn" }, "Wide")],
    warnings.length > 0 && [
      " ",
      el(
        "span",
        { class: "tag warn", title: warnings.join("\n") },
        count(warnings.length, "warning"),
      ),
    ],
    description && el("p", { class: "hint" }, description),
    error && el("p", { class: "fault" }, error.detail),
  );
}

/**
 * @param {Book} book
 * @param {AbortSignal} signal
 */
export function deltasCard(book, signal) {
  const deltas = book.totals?.deltas ?? [];
  if (deltas.length === 0) return undefined;
  const made = card("net-deltas", "Net deltas", "estimate", signal);
  made.draw(
    deltaPlot(deltas, unitsOf(book)),
    "What the book gains if one quote rises by 1, with the deals' forwards.",
  );
  return made.element;
}
