/** @file Asks the stored fit what to do on a date, in a given market. */

import { post } from "../api/client.js";
import { kindOf, priceNames, pricesOf } from "../deal.js";
import { button, el, fill, select } from "../dom.js";
import { labelled, simpleField } from "../editor/controls.js";
import { curve, date, number, numbers } from "../editor/fields/field.js";
import { holder, idOf, item, member } from "../editor/slot.js";
import { count, exerciseDate } from "../format.js";
import { askForTable } from "../reading/dialog.js";
import { card } from "./card.js";
import { asking, marketOn, positionOf, priceField } from "./question.js";
import { verdict } from "./verdict.js";
import { MOST_DATES } from "./window.js";
import { whosePolicy } from "./words.js";

/** @import { PolicyDate, PricedJob, Request } from "../api/types.js" */
/** @import { Field } from "../editor/fields/field.js" */
/** @import { Slot } from "../editor/slot.js" */
/** @import { PolicyCard } from "./card.js" */

const ASK = "/ask";
/** @type {Record<string, string>} */
const TITLES = { rights: "Exercise today?", plant: "Run or not?" };
const PAST = {
  kind: /** @type {const} */ ("curve"),
  title: "Paste earlier prices",
  help: "The prices of the last days or weeks tell a spike from a lasting move, and one factor from another.",
  example: "Date\tPrice\n2027-03-30\t27.10\n2027-03-31\t27.45",
};

/**
 * @param {PricedJob} job
 * @param {AbortSignal} signal
 * @returns {PolicyCard}
 */
export function decisionCard(job, signal) {
  const title = TITLES[kindOf(job.request)] ?? "Today's nomination";
  const made = card("decision", title, "estimate", signal);
  return {
    ...made,
    show({ dates }) {
      if (!made.body.querySelector("form")) fill(made.body, decisionForm(job, dates, signal));
    },
  };
}

/**
 * @param {PricedJob} job
 * @param {PolicyDate[]} dates
 * @param {AbortSignal} signal
 */
function decisionForm({ id, request, result }, dates, signal) {
  const names = priceNames(request);
  const counts = pricesOf(request.model).map(
    ({ factors = [], spikes = [] }) =>
      factors.length + spikes.filter(({ intensity }) => intensity > 0).length,
  );
  const factorCount = counts.reduce((sum, own) => sum + own);
  // A price does not tell its factors apart if it has several.
  const isOpen = counts.some((own) => own > 1) && names.length === counts.length;
  const market = marketOn(request, dates[0]);
  const position = positionOf(request);
  const question = holder(ASK, {
    ...(names.length > 1 ? { prices: market } : { price: market[0] }),
    ...Object.fromEntries(position.map(([{ key }, value]) => [key, value])),
  });
  /** @param {Field} field */
  const control = (field) => simpleField(field, member(question, field.key));

  const fields = el(
    "div",
    { class: "question" },
    result.sizes.exerciseDates > MOST_DATES
      ? typedDate(question, dates[0])
      : listedDate(question, request, dates),
    names.length > 1
      ? names.map((name, at) => priceField(member(question, "prices"), name, at))
      : control(number("price", names[0])),
    position.map(([field]) => control(field)),
    el("button", { id: "decide" }, "Decide"),
    isOpen &&
      control(
        numbers("factors", "Factors", {
          unit: "optional",
          placeholder: `${factorCount} numbers, spikes last; used instead of the price`,
        }),
      ),
    isOpen &&
      names.length === 1 &&
      dates[0].date &&
      pastPrices(member(question, "history"), request.timeZone, () => ask()),
  );
  const answer = el("div", { id: "answer", role: "status" });
  const { ask, listeners } = asking(ASK, fields, answer, signal, async (current) => {
    const { price, prices, history, ...rest } = question.get();
    const body = rest.factors ? rest : { price, prices, history, ...rest };
    return verdict(await post(`/jobs/${id}/decisions`, body, current), request);
  });

  // The factors are one line, so Enter asks there as it does in the other fields.
  fields.querySelector("textarea")?.addEventListener("keydown", (event) => {
    if (event.key !== "Enter") return;
    event.preventDefault();
    ask();
  });
  ask();
  const whose = el("p", { id: "whose-policy", class: "hint" }, whosePolicy(request));
  return el("form", listeners, el("div", {}, fields, whose), answer);
}

/**
 * A list of every date. Each price follows its curve until it is changed.
 * @param {Slot} question
 * @param {Request} request
 * @param {PolicyDate[]} dates
 */
function listedDate(question, request, dates) {
  const index = member(question, "dateIndex");
  const list = select(
    dates.map((when) => [String(when.dateIndex), exerciseDate(when)]),
    "0",
    { id: idOf(index.pointer) },
  );
  index.set(0);
  list.addEventListener("change", () => {
    const before = marketOn(request, dates[index.get()]);
    index.set(Number(list.value));
    marketOn(request, dates[index.get()]).forEach((forward, at) => {
      const price =
        before.length > 1 ? item(member(question, "prices"), at) : member(question, "price");
      const control = document.getElementById(idOf(price.pointer));
      if (price.get() !== before[at] || !(control instanceof HTMLInputElement)) return;
      price.set(forward);
      control.value = String(forward);
    });
  });
  return labelled({ label: "Date" }, index.pointer, list);
}

/**
 * For more dates than a list can offer.
 * @param {Slot} question
 * @param {PolicyDate} first
 */
function typedDate(question, first) {
  const field = first.date ? date("date", "Date") : number("time", "Time", { unit: "years" });
  const slot = member(question, field.key);
  slot.set(first.dateTime ?? first.date ?? first.time);
  return simpleField(field, slot);
}

/**
 * @param {Slot} history
 * @param {string | undefined} timeZone
 * @param {() => void} changed
 */
function pastPrices(history, timeZone, changed) {
  const field = curve("history", "Earlier prices", {
    item: "price",
    fields: [date("date", "Date"), number("price", "Price")],
  });
  const held = el("span", {});
  /** @param {object[] | undefined} prices */
  function use(prices) {
    history.set(prices);
    fill(
      held,
      prices && [
        `${count(prices.length, "earlier price")} `,
        button("Remove", () => use(undefined), { class: "link" }),
      ],
    );
    changed();
  }
  const paste = button(
    "Paste earlier prices…",
    () => askForTable(field, PAST, { timeZone }, "", use),
    {
      id: "paste-past",
      class: "link",
    },
  );
  return el(
    "div",
    { class: "field wide", "data-pointer": history.pointer },
    el("div", { class: "group-head" }, paste, held),
  );
}
