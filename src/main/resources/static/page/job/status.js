/** @file Names a job's status, and shows a job that has no result. */

import { API, call, messageOf } from "../api/client.js";
import { button, el, notice, toast } from "../dom.js";

/** @import { Job, JobSummary } from "../api/types.js" */

export const STATUSES = {
  queued: "Queued",
  running: "Running",
  succeeded: "Priced",
  failed: "Failed",
  cancelled: "Cancelled",
};

/** @param {JobSummary} job */
export function statusTag({ status, progress, result }) {
  if (result?.toleranceMet === false) return el("span", { class: "tag warn" }, "Priced, wide");
  const share = status === "running" && ` ${Math.floor(100 * progress)}%`;
  return el("span", { class: `tag ${status}` }, STATUSES[status], share);
}

/**
 * A progress bar with a button that cancels the job.
 * @param {string} id
 */
export function progressCard(id) {
  const bar = el("progress", { max: 1, "aria-label": "Progress" });
  const words = el("p", { role: "status" });
  const cancel = button(
    "Cancel",
    async () => {
      cancel.disabled = true;
      try {
        await call(`${API}/jobs/${id}/cancel`, { method: "POST" });
      } catch (error) {
        toast(`Not cancelled. ${messageOf(error)}`);
        cancel.disabled = false;
      }
    },
    { id: "cancel" },
  );
  return {
    element: el("section", { class: "card progress" }, words, bar, cancel),
    /** @param {Job} job */
    update({ status, progress, phase, attempts }) {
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
