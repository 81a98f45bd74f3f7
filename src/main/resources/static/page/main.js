/** @file Joins the editor to the view that the address names: examples, a fit, history, a job or a book. */

import { call, messageOf, submit } from "./api/client.js";
import { showBook } from "./book/view.js";
import { acceptDrops } from "./calibration/picker.js";
import { Calibrator } from "./calibration/view.js";
import { byId, el, fill, notice } from "./dom.js";
import { Editor } from "./editor/editor.js";
import { showHistory } from "./history.js";
import { showJob } from "./job/view.js";
import { showWelcome } from "./welcome.js";

/** @import { Example } from "./api/types.js" */

const PRICED = /^#\/(job|book)s\/([\w-]+)$/;

const view = byId("view", HTMLDivElement);
const editor = new Editor(price, hideResult);
const calibrator = new Calibrator(editor);
let leaving = new AbortController();

/** @type {Promise<Example[]>} */
const examples = call("/examples/index.json", { signal: new AbortController().signal }).then(
  // Paths below the root hold even behind a proxy that does not tell Snell its prefix.
  (/** @type {Example[]} */ all) =>
    all.map((one) => ({ ...one, url: `/examples/${one.name}.json` })),
);

/**
 * @param {string} body
 * @param {"jobs" | "books"} kind
 */
async function price(body, kind) {
  const id = await submit(`/${kind}`, body);
  location.hash = `#/${kind}/${id}`;
  return id;
}

/** Takes a job off the view, so that its price is not mistaken for that of a refused request. */
function hideResult() {
  const { hash } = location;
  const [, kind] = PRICED.exec(hash) ?? [];
  if (!kind) return;
  leaving.abort();
  history.pushState(null, "", "#/refused");
  document.title = "Not priced · Snell";
  const back = el("a", { href: hash }, `Back to the last ${kind}`);
  fill(
    view,
    notice(
      "info",
      el("strong", {}, "This request was not priced"),
      el("p", {}, "The editor says why. ", back),
    ),
  );
}

/** @param {File} file */
function calibrate(file) {
  calibrator.take(file);
  location.hash = "#/calibrate";
}

async function route() {
  leaving.abort();
  leaving = new AbortController();
  const { signal } = leaving;
  const [, kind, id] = PRICED.exec(location.hash) ?? [];
  const isHistory = location.hash === "#/history";
  for (const link of document.querySelectorAll("nav a")) {
    link.ariaCurrent = link.getAttribute("href") === (location.hash || "#/") ? "page" : null;
  }
  document.title = "Snell";
  fill(view);
  view.scrollTop = 0;
  try {
    if (kind) await (kind === "job" ? showJob : showBook)(view, id, signal, editor);
    else if (isHistory) await showHistory(view, signal);
    else if (location.hash === "#/calibrate") fill(view, calibrator.show());
    else await showWelcome(view, examples, signal, (one) => editor.priceExample(one), calibrate);
  } catch (error) {
    if (!signal.aborted) fill(view, notice("bad", messageOf(error)));
  }
}

addEventListener("hashchange", () => {
  route();
  // In one column the view is out of sight; beside the editor, typing can go on.
  if (view.offsetLeft === 0 || document.activeElement === document.body) view.focus();
  scrollTo(0, 0);
});
byId("skip", HTMLButtonElement).addEventListener("click", () => view.focus());
byId("to-editor", HTMLButtonElement).addEventListener("click", () => {
  byId("editor", HTMLFormElement).scrollIntoView();
  byId("price", HTMLButtonElement).focus();
});
acceptDrops((file) => (/\.json$/i.test(file.name) ? editor.openFile(file) : calibrate(file)));
route();
editor.offer(await examples);
