/** @file The caller's books and jobs, newest first. */

import { API, call, hasEnded, messageOf, pause } from "./api/client.js";
import { bookTitle, jobsIn } from "./book/view.js";
import { button, el, fill, notice, select, table } from "./dom.js";
import { count, moment, range } from "./format.js";
import { isComparison } from "./job/ladder.js";
import { STATUSES, statusTag } from "./job/status.js";

/** @import { Book, JobSummary } from "./api/types.js" */

const PAGE = 50;
const FEW_BOOKS = 5;
const REFRESH_MS = 2000;

/**
 * @param {HTMLElement} view
 * @param {AbortSignal} signal
 */
export async function showHistory(view, signal) {
  const label = el("input", {
    type: "search",
    placeholder: "Exact label",
    "aria-label": "Label",
    maxlength: 200,
  });
  const status = select([["", "Any status"], ...Object.entries(STATUSES)], "", {
    "aria-label": "Status",
  });
  const list = el(
    "div",
    { class: "card history", id: "jobs" },
    el("p", { class: "empty" }, "Loading…"),
  );
  const shelf = el("div", { class: "card history", id: "books", hidden: true });
  /** @type {Set<string | undefined>} */
  let inBooks = new Set();
  let replaced = new AbortController();

  /** @param {number} wanted */
  async function load(wanted) {
    replaced.abort();
    replaced = new AbortController();
    const current = AbortSignal.any([signal, replaced.signal]);
    const filters = Object.entries({ label: label.value, status: status.value }).filter(
      ([, value]) => value,
    );
    const empty = filters.length
      ? "No job matches."
      : inBooks.size > 0
        ? "No jobs outside these books."
        : "No jobs yet. Those you price are kept here.";
    try {
      for (;;) {
        const { jobs, hasMore } = await newest(
          wanted,
          filters,
          filters.length ? new Set() : inBooks,
          current,
        );
        const focused = list.querySelector(":focus")?.id;
        fill(
          list,
          jobs.length === 0
            ? el("p", { class: "empty" }, empty)
            : table(["Job", "Status", "Price interval", "Submitted"], jobs.map(row)),
          hasMore && button("Show older jobs", () => load(jobs.length + PAGE), { id: "older" }),
        );
        if (focused) document.getElementById(focused)?.focus({ preventScroll: true });
        if (jobs.every(hasEnded)) return;
        await pause(REFRESH_MS, current);
      }
    } catch (error) {
      if (!current.aborted) fill(list, notice("bad", messageOf(error)));
    }
  }

  document.title = "History · Snell";
  const filters = el("div", { class: "actions", onchange: () => load(PAGE) }, label, status);
  fill(view, el("header", { class: "view-head" }, el("h2", {}, "History"), filters), shelf, list);
  inBooks = await showBooks(shelf, signal);
  await load(PAGE);
}

/**
 * Lists the latest books, and the older ones on request.
 * @param {HTMLElement} shelf
 * @param {AbortSignal} signal
 * @returns {Promise<Set<string>>} their ids, which are those of their jobs' batches
 */
async function showBooks(shelf, signal) {
  /** @type {{books: Book[]}} */
  const { books } = await call(`${API}/books?limit=200`, { signal });
  /** @param {number} length */
  function show(length) {
    fill(
      shelf,
      table(["Book", "Status", "Size", "Submitted"], books.slice(0, length).map(bookRow)),
      length < books.length && button("Show older books", () => show(books.length)),
    );
  }
  show(FEW_BOOKS);
  shelf.hidden = books.length === 0;
  return new Set(books.map(({ id }) => id));
}

/** @param {Book} book */
function bookRow(book) {
  const total = jobsIn(book);
  const status = hasEnded(book)
    ? book.counts.succeeded === total
      ? "succeeded"
      : "failed"
    : "running";
  return [
    el("a", { href: `#/books/${book.id}` }, bookTitle(book)),
    status === "failed" ? el("span", { class: "tag warn" }, "Incomplete") : statusTag({ status }),
    count(total, "job"),
    moment(book.createdAt),
  ];
}

/**
 * Reads pages until it has enough jobs, not counting those that the page runs for its charts.
 * @param {number} wanted
 * @param {string[][]} filters
 * @param {Set<string | undefined>} batches whose jobs are left out too
 * @param {AbortSignal} signal
 */
async function newest(wanted, filters, batches, signal) {
  const query = new URLSearchParams([...filters, ["limit", String(PAGE)]]);
  /** @type {JobSummary[]} */
  const jobs = [];
  for (;;) {
    /** @type {{jobs: JobSummary[], nextCursor?: string}} */
    const page = await call(`${API}/jobs?${query}`, { signal });
    jobs.push(...page.jobs.filter((job) => !isComparison(job) && !batches.has(job.batchId)));
    if (!page.nextCursor || jobs.length >= wanted)
      return { jobs, hasMore: Boolean(page.nextCursor) };
    query.set("cursor", page.nextCursor);
  }
}

/** @param {JobSummary} job */
function row(job) {
  const link = el(
    "a",
    { href: `#/jobs/${job.id}`, id: `job-${job.id}` },
    job.label?.trim() || `Job ${job.id.slice(0, 8)}`,
  );
  return [
    el(
      "div",
      {},
      link,
      job.batchId && el("span", { class: "muted" }, " in a batch"),
      job.description && el("p", { class: "hint" }, job.description),
    ),
    statusTag(job),
    job.result && `${range(job.result.interval)} ${job.result.currency ?? ""}`.trim(),
    moment(job.createdAt),
  ];
}
