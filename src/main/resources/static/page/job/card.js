/** @file A card under a result, with a title, a chart or other body, and a note. */

import { Chart } from "../charts/chart.js";
import { cautions, el, fill } from "../dom.js";
import { kindTag } from "./headline.js";

/** @import { Policy } from "../api/types.js" */
/** @import { Plot } from "../charts/chart.js" */
/** @typedef {ReturnType<typeof card>} Card */
/** @typedef {Card & {show: (policy: Policy) => void}} PolicyCard */

/**
 * @param {string} id
 * @param {string} title
 * @param {"bounds" | "estimate" | undefined} kind undefined for what has really happened
 * @param {AbortSignal} signal
 */
export function card(id, title, kind, signal) {
  const head = el("header", {}, el("h3", {}, title, kind && kindTag(kind)));
  const body = el("div", {}, el("p", { class: "empty" }, "Loading…"));
  const note = el("p", { class: "hint" });
  const doubts = el("div", {});
  /** @type {Chart | undefined} */
  let chart;
  return {
    element: el("section", { id, class: "card", "aria-label": title }, head, doubts, body, note),
    head,
    body,
    note,
    /** @param {string[]} warnings about the fit that the card rests on */
    warn: (warnings) => fill(doubts, cautions(warnings)),
    /**
     * @param {Plot} plot
     * @param {...(string | false | undefined)} sentences of the note
     */
    draw(plot, ...sentences) {
      chart ??= new Chart(title, signal);
      if (!body.contains(chart.element)) fill(body, chart.element);
      chart.draw(plot);
      fill(note, sentences.filter(Boolean).join(" "));
    },
  };
}

/**
 * A card that draws whichever dates of the policy are on show.
 * @param {string} id
 * @param {string} title
 * @param {AbortSignal} signal
 * @param {(policy: Policy) => Plot | undefined} plot undefined if the job has nothing to show
 * @param {string} note
 * @returns {PolicyCard}
 */
export function policyCard(id, title, signal, plot, note) {
  const made = card(id, title, "estimate", signal);
  return {
    ...made,
    show(policy) {
      const drawing = plot(policy);
      if (drawing) made.draw(drawing, note);
      else made.element.remove();
    },
  };
}
