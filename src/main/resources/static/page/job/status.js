/** @file Names a job's status, and shows a job that has no result. */

import { API, ApiError, call, messageOf } from "../api/client.js";
import { button, el, notice, toast } from "../dom.js";

/** @import { Job, JobSummary } from "../api/types.js" */

export const STATUSES = {
  queued: "Queued",
  running: "Running",
  succeeded: "Priced",
  failed: "Failed",
  cancelled: "Cancelled",
};

/** @param {Partial<Pick<JobSummary, "progress" | "result">> & {status: JobSummary["status"] | "deleted"}} job */
export function statusTag({ status, progress, result }) {
  if (result?.toleranceMet === false) return el("span", { class: "tag warn" }, "Priced, wide");
  const share = status === "running" && progress !== undefined && ` ${Math.floor(100 * progress)}%`;
  return el(
    "span",
    { class: `tag ${status}` },
    status === "deleted" ? "Deleted" : STATUSES[status],
    share,
  );
}

/**
 * A progress bar with a button that cancels the work.
 * @param {string} path of a job or a book
 */
export function progressCard(path) {
  const bar = el("progress", { max: 1, "aria-label": "Progress" });
  const words = el("p", { role: "status" });
  const cancel = button(
    "Cancel",
    async () => {
      cancel.disabled = true;
      try {
        await call(`${API}${path}/cancel`, { method: "POST" });
      } catch (error) {
        toast(`Not cancelled. ${messageOf(error)}`);
        cancel.disabled = false;
      }
    },
    { id: "cancel" },
  );
  return {
    element: el("section", { class: "card progress" }, words, bar, cancel),
    /** @param {{status: string, progress: number, phase?: string, attempts?: number}} work */
    update({ status, progress, phase, attempts = 1 }) {
      const again = attempts > 1 ? `, attempt ${attempts}` : "";
      words.textContent =
        status === "queued"
          ? "Waiting for a worker"
          : `Pricing${phase ? `: ${phase}` : ""}${again}`;
      if (status === "queued") bar.removeAttribute("value");
      else bar.value = progress;
    },
  };
}

/** @param {Job} job one that failed or was cancelled */
export function endingNotice({ error }) {
  return error
    ? notice("bad", el("strong", {}, `This job failed (${error.code})`), el("p", {}, error.detail))
    : notice(
        "info",
        el("strong", {}, "This job was cancelled"),
        el("p", {}, "It has no result. Press Price to run the request again."),
      );
}

/**
 * @param {"job" | "book"} kind
 * @param {unknown} error which is thrown again unless it says that there is none
 */
export function missingNotice(kind, error) {
  if (!(error instanceof ApiError && (error.status === 404 || error.status === 400))) throw error;
  const why = `It may have been deleted, or the link cut short. A ${kind} is seen only with the API key that submitted it.`;
  return notice("info", el("strong", {}, `There is no such ${kind}`), el("p", {}, why));
}
