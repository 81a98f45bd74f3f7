/** @file Asks the stored fit what to do on a date, in a given market. */

import { post } from "../api/client.js";
import { button, el, fill, select } from "../dom.js";
import { labelled, simpleField } from "../editor/controls.js";
import { curve, date, number, numbers } from "../editor/fields/field.js";
import { holder, idOf, item, member } from "../editor/slot.js";
import { count, exerciseDate } from "../format.js";
import { askForTable } from "../reading/dialog.js";
import { card } from "./card.js";
import { asking, positionOf } from "./question.js";
import { verdict } from "./verdict.js";
import { MOST_DATES } from "./window.js";
import { kindOf, whosePolicy } from "./words.js";

/** @import { PolicyDate, PricedJob } from "../api/types.js" */
/** @import { Field } from "../editor/fields/field.js" */
/** @import { Slot } from "../editor/slot.js" */
/** @import { PolicyCard } from "./card.js" */

const ASK = "/ask";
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
  const title = kindOf(job.request) === "rights" ? "Exercise today?" : "Today's nomination";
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
  const { model } = request;
  const spots = (model.assets?.length ?? 0) > 1 ? model.assets?.map(({ spot }) => spot) : undefined;
  const spikes = model.spikes?.filter(({ intensity }) => intensity > 0) ?? [];
  const factorCount = (model.factors?.length ?? 0) + spikes.length;
  const position = positionOf(request);
  const question = holder(ASK, {
    ...(spots ? { prices: spots } : { price: forwardOn(dates[0]) }),
    ...Object.fromEntries(position.map(([{ key }, value]) => [key, value])),
  });
  /** @param {Field} field */
  const control = (field) => simpleField(field, member(question, field.key));

  const fields = el(
    "div",
    { class: "question" },
    result.sizes.exerciseDates > MOST_DATES
      ? typedDate(question, dates[0])
      : listedDate(question, dates),
    spots
      ? spots.map((_, at) => assetPrice(member(question, "prices"), at))
      : control(number("price", "Price")),
    position.map(([field]) => control(field)),
    el("button", { id: "decide" }, "Decide"),
    factorCount > 1 &&
      control(
        numbers("factors", "Factors", {
          unit: "optional",
          placeholder: `${factorCount} numbers, spikes last; used instead of the price`,
        }),
      ),
    factorCount > 1 &&
      dates[0].date &&
      pastPrices(member(question, "history"), request.timeZone, () => ask()),
  );
  const answer = el("div", { id: "answer", role: "status" });
  const { ask, listeners } = asking(ASK, fields, answer, signal, async (current) => {
    const { price, history, ...rest } = question.get();
    const body = rest.factors ? rest : { price, history, ...rest };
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
 * @param {Slot} prices
 * @param {number} asset
 */
function assetPrice(prices, asset) {
  const slot = item(prices, asset);
  // An emptied price keeps its place, or the others would move up.
  const kept = { ...slot, set: (/** @type {unknown} */ value) => slot.set(value ?? "") };
  return simpleField(number("price", `Asset ${asset + 1} price`), kept);
}

/** @param {PolicyDate} date */
function forwardOn({ forwardPrice }) {
  return Number(forwardPrice.toPrecision(6));
}

/**
 * A list of every date. The price follows the curve until it is changed.
 * @param {Slot} question
 * @param {PolicyDate[]} dates
 */
function listedDate(question, dates) {
  const [index, price] = [member(question, "dateIndex"), member(question, "price")];
  const list = select(
    dates.map((when) => [String(when.dateIndex), exerciseDate(when)]),
    "0",
    { id: idOf(index.pointer) },
  );
  index.set(0);
  list.addEventListener("change", () => {
    const wasForward = price.get() === forwardOn(dates[index.get()]);
    index.set(Number(list.value));
    const control = document.getElementById(idOf(price.pointer));
    if (!wasForward || !(control instanceof HTMLInputElement)) return;
    price.set(forwardOn(dates[index.get()]));
    control.value = String(price.get());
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
