/** @file Revalues a book on a later day's quotes, and says what the change is made of. */

import { submit } from "../api/client.js";
import { nameOfQuote } from "../charts/plots.js";
import { el, facts, longTable } from "../dom.js";
import { POSITION, dealTitle } from "../editor/fields/book.js";
import { curve, date, list, number, object } from "../editor/fields/field.js";
import { INITIAL } from "../editor/fields/plant.js";
import { Form } from "../editor/form.js";
import { holder } from "../editor/slot.js";
import { decimalsOf, figure, fixed, plain, range } from "../format.js";
import { kindTag } from "../job/headline.js";
import { asking } from "../job/question.js";

/** @import { Book, BookRequest } from "../api/types.js" */
/** @import { Fact } from "../dom.js" */
/** @import { Field, Section } from "../editor/fields/field.js" */

const LATER = "/later";

/**
 * @param {Book} book
 * @param {BookRequest} request
 * @param {AbortSignal} signal
 */
export function revaluationCard({ id, totals, deals }, { market, deals: terms }, signal) {
  if (!totals) return undefined;
  const before = terms.map((deal, at) => ({ label: deals[at].label, ...standingOf(deal) }));
  const values = holder(LATER, { market, deals: before });
  /** @param {unknown} changed */
  function set(changed) {
    values.set(changed);
    form.plotCurves();
  }
  const fields = el("div", { class: "fields" });
  /** @type {Form} */
  const form = new Form(fields, { ...values, set }, () => sectionsFor(market.model), undefined, {
    isPartial: true,
    signal,
  });
  const answer = el("div");
  const { listeners } = asking(LATER, fields, answer, signal, async () => {
    /** @type {BookRequest} */
    const later = values.get();
    // What is not sent is known to be unchanged, which the service may warn of.
    const updates = later.deals.map((deal, index) => ({
      index,
      ...Object.fromEntries(
        Object.entries({
          position: 1,
          ...(before[index].initial && { initial: { running: false } }),
          ...deal,
        }).filter(([key, value]) => value !== Reflect.get(before[index], key)),
      ),
    }));
    const body = JSON.stringify({ market: later.market, deals: updates });
    location.hash = `#/books/${await submit(`/books/${id}/revaluations`, body)}`;
    return [];
  });
  return el(
    "details",
    { id: "revalue", class: "card", ontoggle: () => fields.hasChildNodes() || form.draw() },
    el("summary", {}, "Revalue on a new curve"),
    el(
      "form",
      listeners,
      fields,
      answer,
      el("button", { class: "primary", id: "revalue-now" }, "Revalue"),
    ),
  );
}

/** @param {Record<string, any>} deal */
function standingOf({ position = 1, storage, contract, plant }) {
  const index = contract?.payoff.index;
  return {
    position,
    ...(storage && { inventory: storage.inventory ?? 0 }),
    ...(storage?.maxCycles !== undefined && { cyclesUsed: storage.cyclesUsed ?? 0 }),
    ...(plant && { initial: plant.initial ?? { running: false } }),
    ...(plant?.maxStarts !== undefined && { startsLeft: plant.maxStarts }),
    ...(index?.fixing === "monthAhead" && { indexValue: index.value }),
    ...(contract?.volumes && { volumeTaken: contract.volumes.taken ?? 0 }),
    ...(contract && !contract.volumes && { rightsLeft: contract.rights ?? 1 }),
  };
}

/**
 * @param {Record<string, any>} model
 * @returns {Section[]}
 */
function sectionsFor(model) {
  const quotes = [
    curve("forwardCurve", "Forward curve", { replaces: ["spot"] }),
    number("spot", "Spot", { rare: true }),
  ];
  const several = ["prices", "assets"].find((key) => model[key]?.length);
  /** @type {Field[]} */
  const prices = several
    ? [
        list(several, "Prices", {
          fixed: true,
          whole: true,
          title: ({ name }, at) => name ?? `Asset ${at + 1}`,
          fields: several === "assets" ? quotes.slice(1) : quotes,
        }),
      ]
    : quotes;
  const levels = {
    inventory: "Inventory",
    cyclesUsed: "Cycles used",
    volumeTaken: "Taken so far",
    rightsLeft: "Rights left",
    startsLeft: "Starts left",
    indexValue: "This month's index",
  };
  const deals = list("deals", "Where each stands on that day", {
    fixed: true,
    title: dealTitle,
    hint: "Volumes are for a position of 1. A position of 0 closes a deal.",
    fields: [
      POSITION,
      ...Object.entries(levels).map(([key, label]) => number(key, label, { rare: true })),
      { ...INITIAL, rare: true },
    ],
  });
  return [
    {
      title: "New market",
      within: "market",
      fields: [
        date("valuationDate", "Valuation date"),
        object("model", "Model", { fields: prices }),
      ],
    },
    { title: "Deals", fields: [deals] },
  ];
}

/** @param {Book} book */
export function changeCard({ change, totals, currency }) {
  if (!change || !totals) return undefined;
  const decimals = decimalsOf(totals.interval);
  const [total, explained, ended, traded] = [
    change.total,
    change.explained,
    change.ended,
    change.traded,
  ].map((amount) => Number(amount.toFixed(decimals)));
  /** @type {(Fact | false)[]} */
  const parts = [
    ["Explained by the old deltas", fixed(explained, decimals)],
    ended !== 0 && ["+ Deals that have ended", fixed(ended, decimals)],
    traded !== 0 && ["+ Changed positions", fixed(traded, decimals)],
    ["+ The rest", fixed(total - explained - ended - traded, decimals)],
    ["= Change", fixed(total, decimals)],
  ];
  const sum = facts(parts.filter((part) => part !== false));
  sum.className = "sum";
  const quotes = longTable(
    ["Quote", "Move", "Old delta", "Explains"],
    change.quotes.length,
    (at) => {
      const quote = change.quotes[at];
      return [
        nameOfQuote(quote),
        plain(quote.move),
        figure(quote.delta, 3),
        fixed(quote.explained, decimals),
      ];
    },
  );
  const notes = [
    `The change lies within ${range(change.interval, decimals)}${currency ? ` ${currency}` : ""}.`,
    "The rest is time, volumes moved, curvature and noise.",
    change.hedgeGain !== 0 &&
      `Beside it, the old forwards gained ${fixed(change.hedgeGain, decimals)}.`,
  ];
  return el(
    "section",
    { id: "change", class: "card headline", "aria-label": "Change" },
    el(
      "div",
      {},
      el("h3", {}, "Change since the book before", kindTag("estimate")),
      el("div", { class: "scroll", tabindex: 0 }, quotes),
    ),
    el(
      "div",
      { class: "estimated" },
      sum,
      el("p", { class: "hint" }, notes.filter(Boolean).join(" ")),
    ),
  );
}
