/** @file The dialog that takes a curve from a spreadsheet and shows how it was read. */

import { button, dialog, el, fill, notice, table } from "../dom.js";
import { count, day } from "../format.js";
import { readCurve } from "./read.js";

/** @import { Point, Question } from "./read.js" */

const MOST_FAULTS = 5;
const MOST_ROWS = 400;

/**
 * @param {string} pasted
 * @param {(points: Point[]) => void} use
 */
export function askForCurve(pasted, use) {
  /** @type {Record<string, string>} */
  let answers = {};
  /** @type {Point[]} */
  let points = [];
  const text = el("textarea", {
    id: "curve-text",
    rows: 12,
    wrap: "off",
    spellcheck: "false",
    "aria-label": "Dates and prices",
    placeholder: "Month\tPrice\nJan-27\t33,40\nFeb-27\t32,90",
    oninput: () => {
      answers = {};
      read();
    },
  });
  const outcome = el("div", { id: "curve-reading", "aria-live": "polite" });
  const accept = button(
    "Use this curve",
    () => {
      box.close();
      use(points);
    },
    { id: "use-curve", class: "primary" },
  );

  /** @param {Question} question */
  function ask({ id, text, options }) {
    const choices = options.map(([value, words]) => {
      const onchange = () => {
        answers[id] = value;
        read();
        document.getElementById(`${id}-${value}`)?.focus();
      };
      const checked = answers[id] === value;
      return el(
        "label",
        {},
        el("input", { type: "radio", name: id, id: `${id}-${value}`, checked, onchange }),
        words,
      );
    });
    return el("fieldset", { class: "notice warn" }, el("legend", {}, text), choices);
  }

  function read() {
    const { questions, faults, skipped, ...reading } = readCurve(text.value, answers);
    points = reading.points;
    accept.disabled = points.length === 0;
    const more = faults.length > MOST_FAULTS ? [`And ${faults.length - MOST_FAULTS} more.`] : [];
    fill(
      outcome,
      questions.map(ask),
      faults.length > 0 &&
        notice(
          "bad",
          [...faults.slice(0, MOST_FAULTS), ...more].map((fault) => el("p", {}, fault)),
        ),
      skipped.length > 0 &&
        el("p", { class: "muted" }, `Skipped as headings: ${skipped.join(" / ")}`),
      points.length > 0 && preview(points),
    );
  }

  const help =
    "Copy the dates and prices from a spreadsheet or a CSV file, with or without headings. Each price holds from its date to the next.";
  const box = dialog(
    "Paste a forward curve",
    [el("p", { class: "muted" }, help), el("div", { class: "paste" }, text, outcome)],
    accept,
  );
  text.value = pasted;
  read();
}

/** @param {Point[]} points */
function preview(points) {
  const span = `${day(points[0].date)} to ${day(points[points.length - 1].date)}`;
  const rows = points.slice(0, MOST_ROWS).map(({ date, price }) => [day(date), String(price)]);
  return el(
    "div",
    {},
    el("p", {}, el("strong", {}, count(points.length, "point")), `, ${span}`),
    el("div", { class: "scroll", tabindex: 0 }, table(["From", "Price"], rows)),
  );
}
