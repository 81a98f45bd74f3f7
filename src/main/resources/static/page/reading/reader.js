/** @file Has the service read typed or pasted text, and asks what the text leaves open. */

import { post } from "../api/client.js";
import { el } from "../dom.js";

/** @typedef {"curve" | "series" | "byMonth" | "table" | "dates" | "numbers" | "number"} TextKind */
/** @typedef {{date?: string, period?: string, values: number[]}} Row */
/** @typedef {{id: string, text: string, options: {id: string, text: string}[]}} Question */
/** @typedef {Record<string, string>} Answers */

/**
 * @typedef {object} Reading
 * @property {Row[]} rows none while there is a fault or an open question
 * @property {Question[]} questions
 * @property {string[]} faults
 * @property {string[]} skipped
 * @property {string[]} notes
 */

let questionsAsked = 0;

/**
 * @param {TextKind} kind
 * @param {string} text
 * @param {Answers} answers
 * @param {unknown} valuationDate the request's, which tenors count from
 * @param {unknown} [timeZone] the request's, which tells the halves of a doubled hour apart
 * @returns {Promise<Reading>}
 */
export function read(kind, text, answers, valuationDate, timeZone) {
  const isDay = /^\d{4}-\d\d-\d\d$/.test(String(valuationDate));
  return post("/readings", {
    kind,
    text,
    answers,
    ...(kind === "series" && isDay && { valuationDate }),
    ...(kind === "curve" && Boolean(timeZone) && { timeZone }),
  });
}

/**
 * @param {Question} question
 * @param {string | undefined} chosen
 * @param {(option: string) => void} choose
 */
export function questionField({ id, text, options }, chosen, choose) {
  const name = `question-${++questionsAsked}`;
  const choices = options.map((option) =>
    el(
      "label",
      {},
      el("input", {
        type: "radio",
        name,
        "data-answer": `${id}-${option.id}`,
        checked: option.id === chosen,
        oninput: (/** @type {Event} */ event) => event.stopPropagation(),
        onchange: () => choose(option.id),
      }),
      option.text,
    ),
  );
  return el("fieldset", { class: "notice warn doubt" }, el("legend", {}, text), choices);
}
