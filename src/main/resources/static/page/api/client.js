/** @file Calls the public API, waiting out a missing key or an absent service. */

import { byId } from "../dom.js";
import { anotherKey, apiKey } from "./key.js";

/** @import { Fault } from "./types.js" */

/** Where Snell is served, without the last slash. Behind a proxy it may end in a prefix. */
export const ROOT = new URL("../..", import.meta.url).href.slice(0, -1);

export const API = "/api/v1";
const AWAY = new Set([0, 502, 503, 504]);
const LONGEST_PAUSE_MS = 5000;

/** A refusal. Its status is 0 if there was no answer at all. */
export class ApiError extends Error {
  /**
   * @param {number} status
   * @param {string} detail
   * @param {Fault[]} faults
   */
  constructor(status, detail, faults = []) {
    super(detail);
    this.status = status;
    this.faults = faults;
  }
}

/**
 * @typedef {object} Options
 * @property {string} [method]
 * @property {string | Blob} [body] JSON, or the bytes of a CSV file
 * @property {string} [idempotencyKey]
 * @property {AbortSignal} [signal] given one, the call is repeated for as long as Snell is away
 * @property {boolean} [keepalive] whether the call should outlive the page
 */

/**
 * @param {string} path below the root
 * @param {Options} options
 * @returns {Promise<any>} the JSON of the answer
 */
export async function call(path, options = {}) {
  return JSON.parse((await callForText(path, options)) || "null");
}

/**
 * Asks a route that stores nothing.
 * @param {string} path below the API
 * @param {object} question
 * @param {AbortSignal} [signal]
 */
export function post(path, question, signal) {
  return call(API + path, { method: "POST", body: JSON.stringify(question), signal });
}

/**
 * @param {string} path
 * @param {Options} options
 */
export async function callForText(path, options = {}) {
  return (await callForBytes(path, options)).text();
}

/**
 * @param {string} path
 * @param {Options} options
 */
export async function callForBytes(path, options = {}) {
  const banner = byId("away", HTMLParagraphElement);
  for (let delay = 500; ; delay = Math.min(2 * delay, LONGEST_PAUSE_MS)) {
    const key = apiKey();
    try {
      return await attempt(path, options, key);
    } catch (error) {
      if (!(error instanceof ApiError)) throw error;
      if (error.status === 401) {
        await anotherKey(key);
      } else if (AWAY.has(error.status) && options.signal) {
        banner.textContent = `${error.message} Trying again…`;
        banner.hidden = false;
        await pause(delay, options.signal).finally(() => (banner.hidden = true));
      } else {
        throw error;
      }
    }
  }
}

/**
 * @param {string} path
 * @param {Options} options
 * @param {string} key
 */
async function attempt(path, { idempotencyKey, ...options }, key) {
  const headers = new Headers();
  if (key) headers.set("X-API-Key", key);
  if (options.body !== undefined) {
    headers.set("Content-Type", options.body instanceof Blob ? "text/csv" : "application/json");
  }
  if (idempotencyKey) headers.set("Idempotency-Key", idempotencyKey);
  let response, bytes;
  try {
    response = await fetch(ROOT + path, { ...options, headers });
    bytes = await response.blob();
  } catch {
    options.signal?.throwIfAborted();
    throw new ApiError(0, "Snell is not answering. Jobs that it accepted are safe.");
  }
  if (response.ok) return bytes;
  // A proxy's error page is not a problem document.
  const isProblem = response.headers.get("Content-Type")?.includes("problem+json");
  const problem = isProblem ? JSON.parse(await bytes.text()) : {};
  const detail = problem.detail ?? `The server answered with status ${response.status}.`;
  throw new ApiError(response.status, detail, problem.errors);
}

/**
 * @param {number} milliseconds
 * @param {AbortSignal} signal
 * @returns {Promise<void>}
 */
export async function pause(milliseconds, signal) {
  await new Promise((resolve) => setTimeout(resolve, milliseconds));
  signal.throwIfAborted();
}

/** A fresh idempotency key. `crypto.randomUUID` is missing on plain HTTP. */
export function freshKey() {
  return `page-${crypto.getRandomValues(new Uint32Array(4)).join("-")}`;
}

/** @param {{status: string}} job or book */
export function hasEnded({ status }) {
  return status !== "queued" && status !== "running";
}

/** A submission that got no answer. Sent again under the same key, it cannot be taken twice. */
let unanswered = { path: "", body: "", idempotencyKey: "" };

/**
 * @param {string} path below the API
 * @param {string} body
 * @returns {Promise<string>} the id of the job or the book that it made
 */
export async function submit(path, body) {
  if (unanswered.path !== path || unanswered.body !== body) {
    unanswered = { path, body, idempotencyKey: freshKey() };
  }
  const { id } = await call(API + path, {
    method: "POST",
    body,
    idempotencyKey: unanswered.idempotencyKey,
  });
  unanswered = { path: "", body: "", idempotencyKey: "" };
  return id;
}

/** @param {unknown} error */
export function messageOf(error) {
  return error instanceof Error ? error.message : String(error);
}
