/** @file The dialog that takes a table from a spreadsheet and shows how it was read. */

import { messageOf } from "../api/client.js";
import { CurveView } from "../charts/curve.js";
import { button, dialog, el, fill, longTable, notice } from "../dom.js";
import { count, day } from "../format.js";
import { withCapacityShares } from "./ratchets.js";
import { questionField, read } from "./reader.js";

/** @import { Shaping } from "../charts/curve.js" */
/** @import { Field } from "../editor/fields/field.js" */
/** @import { Answers, Reading, Row, TextKind } from "./reader.js" */

/**
 * @typedef {object} Paste
 * @property {TextKind} kind
 * @property {string} title
 * @property {string} help
 * @property {string} example
 * @property {boolean} [mayLackDates] whether a column of numbers alone is taken too
 */

const MOST_FAULTS = 5;
const TYPING_MS = 200;

/**
 * @param {Field} field a table
 * @param {Paste} paste
 * @param {Shaping & {valuationDate?: unknown, storage?: {capacity: unknown}}} request what bears on it
 * @param {string} pasted
 * @param {(items: object[]) => void} use
 */
export function askForTable(field, paste, request, pasted, use) {
  const columns = field.fields ?? [];
  const closed = new AbortController();
  const plot = columns[0].kind === "delivery" ? new CurveView(field.label, closed.signal) : null;
  /** @type {Answers} */
  let answers = {};
  /** @type {object[]} */
  let items = [];
  let [edition, timer] = [0, 0];

  const text = el("textarea", {
    id: "pasted",
    rows: 12,
    wrap: "off",
    spellcheck: "false",
    "aria-label": field.label,
    placeholder: paste.example,
    oninput: () => {
      answers = {};
      reread(TYPING_MS);
    },
  });
  const outcome = el("div", { id: "reading", "aria-live": "polite" });
  const accept = button(
    "Use these",
    () => {
      box.close();
      use(items);
    },
    { id: "use-pasted", class: "primary" },
  );

  /**
   * @param {number} delay
   * @param {string} [answer] the choice that keeps the focus
   */
  function reread(delay, answer) {
    const mine = ++edition;
    accept.disabled = true;
    clearTimeout(timer);
    timer = setTimeout(async () => {
      const reading = await readTable();
      if (mine !== edition || closed.signal.aborted) return;
      show(reading);
      const chosen = outcome.querySelector(`[data-answer="${answer}"]`);
      if (chosen instanceof HTMLElement) chosen.focus();
    }, delay);
  }

  /** @returns {Promise<Reading>} */
  async function readTable() {
    const { shares, ...forService } = answers;
    try {
      const reading = await read(
        paste.mayLackDates && isOneColumn(text.value) ? "numbers" : paste.kind,
        text.value,
        forService,
        request.valuationDate,
        request.timeZone,
      );
      const width = reading.rows[0]?.values.length ?? columns.length;
      if (paste.kind === "table" && width !== columns.length) {
        const wanted = columns.map(({ label }) => label.toLowerCase()).join(", ");
        const fault = `Each row has ${count(width, "number")}, but needs ${columns.length}: ${wanted}.`;
        return { ...reading, rows: [], faults: [fault] };
      }
      return field.key === "ratchets"
        ? withCapacityShares(reading, request.storage?.capacity, shares)
        : reading;
    } catch (error) {
      return { rows: [], questions: [], faults: [messageOf(error)], skipped: [], notes: [] };
    }
  }

  /** @param {Reading} reading */
  function show({ rows, questions, faults, skipped, notes }) {
    items = rows.map((row) => itemOf(row, columns));
    accept.disabled = items.length === 0;
    plot?.show(items, request);
    const more = faults.length > MOST_FAULTS ? [`And ${faults.length - MOST_FAULTS} more.`] : [];
    const headings = skipped.length > 0 ? [`Skipped as headings: ${skipped.join(" / ")}`] : [];
    fill(
      outcome,
      questions.map((question) =>
        questionField(question, answers[question.id], (option) => {
          answers[question.id] = option;
          reread(0, `${question.id}-${option}`);
        }),
      ),
      faults.length > 0 &&
        notice(
          "bad",
          [...faults.slice(0, MOST_FAULTS), ...more].map((fault) => el("p", {}, fault)),
        ),
      [...headings, ...notes].map((note) => el("p", { class: "muted" }, note)),
      rows.length > 0 && preview(field, rows),
    );
  }

  const help = `Copy the cells from a spreadsheet or a CSV file, with or without headings. ${paste.help}`;
  const box = dialog(
    paste.title,
    [
      el("p", { class: "muted" }, help),
      el("div", { class: "paste" }, text, outcome),
      plot?.element,
    ],
    accept,
  );
  box.addEventListener("close", () => closed.abort());
  text.value = pasted;
  reread(0);
}

/** @param {string} text whose every line may be one number */
function isOneColumn(text) {
  return /^(\s*[-−]?\d+([.,]\d+)?[ \t\r]*(\n|$))+\s*$/.test(text);
}

/**
 * @param {Row} row
 * @param {Field[]} columns
 */
function itemOf({ date, period, values }, columns) {
  const figures = columns
    .filter(({ kind }) => kind === "number")
    .map(({ key }, at) => [key, values[at]]);
  return { ...(period ? { period } : date && { date }), ...Object.fromEntries(figures) };
}

/**
 * @param {Field} field
 * @param {Row[]} rows
 */
function preview({ fields = [], item = "row" }, rows) {
  /** @param {number} at */
  function cells(at) {
    const { date, period, values } = rows[at];
    const when = period ?? (date && day(date));
    return [...(when ? [when] : []), ...values.map(String)];
  }
  const headings = fields.map(({ label }) => label).slice(-cells(0).length);
  return el(
    "div",
    {},
    el("strong", {}, count(rows.length, item)),
    el("div", { class: "scroll", tabindex: 0 }, longTable(headings, rows.length, cells)),
  );
}
