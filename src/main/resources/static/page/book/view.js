/** @file Follows a book to its end, and lays out its cards. */

import { actions } from "../actions.js";
import { API, call, hasEnded, pause } from "../api/client.js";
import { cautions, el, fill } from "../dom.js";
import { csvOf, workbookOf } from "../downloads.js";
import { count, day, moment } from "../format.js";
import { missingNotice, progressCard } from "../job/status.js";
import { changeCard, revaluationCard } from "./revaluation.js";
import { dealsCard, deltasCard, totalCard } from "./values.js";
import { whatIfCard } from "./whatifs.js";

/** @import { Book, BookRequest } from "../api/types.js" */
/** @import { Editor } from "../editor/editor.js" */

/**
 * @param {HTMLElement} view
 * @param {string} id
 * @param {AbortSignal} signal
 * @param {Editor} editor gets the book's request
 */
export async function showBook(view, id, signal, editor) {
  fill(view, el("p", { class: "empty" }, "Loading…"));
  const path = `${API}/books/${id}`;
  try {
    /** @type {[Book, BookRequest]} */
    let [book, request] = await Promise.all([
      call(path, { signal }),
      call(`${path}/request`, { signal }),
    ]);
    editor.openJob({ id, request });
    document.title = `${bookTitle(book)} · Snell`;
    const progress = progressCard(`/books/${id}`);
    const deals = el("div");
    fill(view, head(book, request), progress.element, deals);
    while (!hasEnded(book)) {
      const { queued, running } = book.counts;
      const total = jobsIn(book);
      const done = total - queued - running;
      progress.update({
        status: book.status,
        progress: done / total,
        phase: `${done} of ${count(total, "job")} done`,
      });
      fill(deals, dealsCard(book));
      await pause(50, signal);
      book = await call(`${path}?wait=0.7`, { signal });
    }
    fill(
      view,
      head(book, request),
      totalCard(book, request) ?? cautions(book.warnings),
      changeCard(book),
      revaluationCard(book, request, signal),
      el(
        "div",
        { class: "panels" },
        deltasCard(book, signal),
        book.totals && whatIfCard(book, request, editor),
      ),
      dealsCard(book),
    );
  } catch (error) {
    fill(view, missingNotice("book", error));
  }
}

/** @param {Book} book */
export function jobsIn({ counts }) {
  return Object.values(counts).reduce((sum, jobs) => sum + jobs);
}

/** @param {{id: string, label?: string}} book */
export function bookTitle({ id, label }) {
  return label?.trim() || `Book ${id.slice(0, 8)}`;
}

/**
 * @param {Book} book
 * @param {BookRequest} request
 */
function head(book, request) {
  const { id, deals, totals, valuationDate, revalues, createdAt } = book;
  const path = `/books/${id}`;
  const facts = [
    count(deals.length, "deal"),
    valuationDate && `valued on ${day(valuationDate)}`,
    moment(createdAt),
  ];
  return el(
    "header",
    { class: "view-head" },
    el("h2", {}, bookTitle(book)),
    actions(
      "book",
      { id, request },
      hasEnded(book)
        ? [
            workbookOf(path),
            ["Deals (CSV)", "deals.csv", csvOf(path)],
            Boolean(totals?.deltas.length) && [
              "Net deltas (CSV)",
              "deltas.csv",
              csvOf(`${path}/deltas`),
            ],
          ]
        : [],
    ),
    el(
      "p",
      { class: "muted" },
      facts.filter(Boolean).join(" · "),
      revalues && [" · ", el("a", { href: `#/books/${revalues}` }, "The book before")],
    ),
  );
}
