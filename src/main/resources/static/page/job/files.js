/** @file What a job has to download. */

import { API, call } from "../api/client.js";
import { csvOf, workbookOf } from "../downloads.js";

/** @import { Job } from "../api/types.js" */
/** @import { Download } from "../downloads.js" */

/**
 * @param {Job} job
 * @returns {(Download | false | undefined)[]}
 */
export function filesOf({ id, result }) {
  if (!result) return [];
  const path = `/jobs/${id}`;
  return [
    workbookOf(path),
    ["Policy (CSV)", "policy.csv", csvOf(`${path}/policy`)],
    result.estimates.deltas.length > 0 && ["Deltas (CSV)", "deltas.csv", csvOf(`${path}/deltas`)],
    !result.published && ["Cash (CSV)", "cash.csv", csvOf(`${path}/cash`)],
    result.backtest && ["Back-test (CSV)", "backtest.csv", csvOf(`${path}/backtest`)],
    ["Coefficients (JSON)", "coefficients.json", () => coefficients(API + path)],
  ];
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
