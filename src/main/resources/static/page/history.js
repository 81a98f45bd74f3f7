/** @file The caller's jobs, newest first. */

import { API, call, hasEnded, messageOf, pause } from "./api/client.js";
import { button, el, fill, notice, select, table } from "./dom.js";
import { moment, range } from "./format.js";
import { isComparison } from "./job/ladder.js";
import { STATUSES, statusTag } from "./job/status.js";

/** @import { JobSummary } from "./api/types.js" */

const PAGE = 50;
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
  const list = el("div", { class: "card history" }, el("p", { class: "empty" }, "Loading…"));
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
      : "No jobs yet. Those you price are kept here.";
    try {
      for (;;) {
        const { jobs, hasMore } = await newest(wanted, filters, current);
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
  fill(view, el("header", { class: "view-head" }, el("h2", {}, "History"), filters), list);
  await load(PAGE);
}

/**
 * Reads pages until it has enough jobs, not counting those that the page runs for its charts.
 * @param {number} wanted
 * @param {string[][]} filters
 * @param {AbortSignal} signal
 */
async function newest(wanted, filters, signal) {
  const query = new URLSearchParams([...filters, ["limit", String(PAGE)]]);
  /** @type {JobSummary[]} */
  const jobs = [];
  for (;;) {
    /** @type {{jobs: JobSummary[], nextCursor?: string}} */
    const page = await call(`${API}/jobs?${query}`, { signal });
    jobs.push(...page.jobs.filter((job) => !isComparison(job)));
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
