/** @file What can be done with a job: share it, repeat it from a shell, download or delete it. */

import { API, ROOT, call, callForBytes, messageOf } from "../api/client.js";
import { apiKey } from "../api/key.js";
import { button, dialog, el, toast } from "../dom.js";
import { downloadMenu } from "../downloads.js";
import { pretty } from "../editor/json.js";

/** @import { Job } from "../api/types.js" */

/** @param {Job} job */
export function actions(job) {
  return el(
    "div",
    { class: "actions" },
    button("Copy link", () => copy("Link", `${ROOT}/#/jobs/${job.id}`), {
      id: "copy-link",
    }),
    button("Copy as curl", () => copy("Command", curl(job)), { id: "copy-curl" }),
    downloads(job),
    button("Delete", () => confirmDeletion(job), { id: "delete" }),
  );
}

/**
 * A command for a POSIX shell. It names the key by a variable, so that it is safe to pass on.
 * @param {Job} job
 */
function curl({ request }) {
  return [
    `curl '${ROOT}${API}/jobs?wait=300'`,
    ...(apiKey() ? ['-H "X-API-Key: $SNELL_API_KEY"'] : []),
    "-H 'Content-Type: application/json'",
    `--data-binary @- <<'JSON'\n${pretty(request)}\nJSON\n`,
  ].join(" \\\n  ");
}

/**
 * @param {string} name
 * @param {string} text
 */
async function copy(name, text) {
  try {
    await navigator.clipboard.writeText(text);
    toast(`${name} copied`);
  } catch {
    // Over plain HTTP a page has no clipboard.
    const area = el("textarea", { readonly: true, rows: 8, "aria-label": name }, text);
    dialog(`${name} to copy`, [area]);
    area.select();
  }
}

/** @param {Job} job */
function downloads({ id, request, result }) {
  const path = `${API}/jobs/${id}`;
  /** @param {string} route */
  const csv = (route) => () => callForBytes(`${path}/${route}?format=csv`);
  return downloadMenu(id, [
    ["Request (JSON)", "request.json", async () => [pretty(request), "\n"]],
    result && ["Result (JSON)", "result.json", async () => [pretty(await call(path)), "\n"]],
    result && ["Policy (CSV)", "policy.csv", csv("policy")],
    result && !result.published && ["Cash (CSV)", "cash.csv", csv("cash")],
    result?.backtest && ["Back-test (CSV)", "backtest.csv", csv("backtest")],
    result && ["Coefficients (JSON)", "coefficients.json", () => coefficients(path)],
  ]);
}

/**
 * Joins every page into one document, in pieces, since one string might be too long.
 * @param {string} path
 */
async function coefficients(path) {
  let { steps, nextCursor, ...rest } = await call(`${path}/coefficients`);
  const pieces = [
    `${JSON.stringify(rest).slice(0, -1)},"steps":[`,
    JSON.stringify(steps).slice(1, -1),
  ];
  while (nextCursor) {
    ({ steps, nextCursor } = await call(
      `${path}/coefficients?cursor=${encodeURIComponent(nextCursor)}`,
    ));
    if (steps.length > 0) pieces.push(",", JSON.stringify(steps).slice(1, -1));
  }
  return [...pieces, "]}\n"];
}

/** @param {Job} job */
function confirmDeletion({ id }) {
  const confirm = button(
    "Delete",
    async () => {
      box.close();
      try {
        await call(`${API}/jobs/${id}`, { method: "DELETE" });
        location.hash = "#/history";
      } catch (error) {
        toast(`Not deleted. ${messageOf(error)}`);
      }
    },
    { id: "confirm-delete", class: "danger" },
  );
  const box = dialog(
    "Delete this job?",
    [el("p", {}, "Its result and coefficients go with it, and its link stops working.")],
    confirm,
  );
}
