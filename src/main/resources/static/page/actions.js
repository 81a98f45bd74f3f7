/** @file What can be done with a job or a book: share it, repeat it, download or delete it. */

import { API, ROOT, call, messageOf } from "./api/client.js";
import { apiKey } from "./api/key.js";
import { button, dialog, el, toast } from "./dom.js";
import { downloadMenu } from "./downloads.js";
import { pretty } from "./editor/json.js";

/** @import { Download } from "./downloads.js" */

const LOST = {
  job: "Its result and coefficients go with it, and its link stops working.",
  book: "The jobs of its deals go with it, and its link stops working.",
};

/**
 * @param {"job" | "book"} kind
 * @param {{id: string, request: object}} priced
 * @param {(Download | false | undefined)[]} files none while it has no result
 */
export function actions(kind, { id, request }, files) {
  const path = `/${kind}s/${id}`;
  return el(
    "div",
    { class: "actions" },
    button("Copy link", () => copy("Link", `${ROOT}/#${path}`), { id: "copy-link" }),
    button("Copy as curl", () => copy("Command", curl(kind, request)), { id: "copy-curl" }),
    downloadMenu(id, [
      ...files,
      ["Request (JSON)", "request.json", async () => [pretty(request), "\n"]],
      files.length > 0 && [
        "Result (JSON)",
        "result.json",
        async () => [pretty(await call(API + path)), "\n"],
      ],
    ]),
    button("Delete", () => confirmDeletion(kind, path), { id: "delete" }),
  );
}

/**
 * A command for a POSIX shell. It names the key by a variable, so that it is safe to pass on.
 * @param {string} kind
 * @param {object} request
 */
function curl(kind, request) {
  return [
    `curl '${ROOT}${API}/${kind}s?wait=300'`,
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

/**
 * @param {"job" | "book"} kind
 * @param {string} path
 */
function confirmDeletion(kind, path) {
  const confirm = button(
    "Delete",
    async () => {
      box.close();
      try {
        await call(API + path, { method: "DELETE" });
        location.hash = "#/history";
      } catch (error) {
        toast(`Not deleted. ${messageOf(error)}`);
      }
    },
    { id: "confirm-delete", class: "danger" },
  );
  const box = dialog(`Delete this ${kind}?`, [el("p", {}, LOST[kind])], confirm);
}
