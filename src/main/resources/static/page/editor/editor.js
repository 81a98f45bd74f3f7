/** @file Holds the request or the book that is being written, as a form or as JSON, and submits it. */

import { ApiError, callForText, messageOf } from "../api/client.js";
import { button, byId, el, fill } from "../dom.js";
import { count } from "../format.js";
import { recall, remember } from "../session.js";
import { asBook, isBook } from "./book.js";
import { clearFaults, markFaults } from "./faults.js";
import { BOOK_SECTIONS } from "./fields/book.js";
import { SECTIONS } from "./fields/request.js";
import { Form } from "./form.js";
import { locate, parse, pretty } from "./json.js";
import { nearest } from "./slot.js";
import { readTyped } from "./typed.js";

/** @import { Example, Fault } from "../api/types.js" */
/** @import { Marked } from "./faults.js" */

/** The simplest, and the quickest to price. */
const FIRST_EXAMPLE = "bermudan-put";

/** The JSON of a request this long, such as one with hourly prices, waits for a pause in typing. */
const LONG_TEXT = 50_000;
const TYPING_MS = 1000;

export class Editor {
  #element = byId("editor", HTMLFormElement);
  #fields = byId("fields", HTMLDivElement);
  #json = byId("json", HTMLTextAreaElement);
  #summary = byId("faults", HTMLDivElement);
  #examples = byId("example", HTMLSelectElement);
  #restore = byId("restore", HTMLButtonElement);
  #toBook = byId("to-book", HTMLButtonElement);
  #price = byId("price", HTMLButtonElement);

  /** The request while the form is on show; else the JSON's text is. @type {object} */
  #request = {};
  /** The request's text as it was last loaded or priced. */
  #saved = "";
  /** Edits that loading another request displaced. */
  #displaced = "";
  /** The job or the book that the request was loaded from or priced as. */
  #jobId = "";
  /** @type {Fault[]} */
  #faults = [];
  /** The text of the example that the editor starts with. */
  #unasked = "";
  /** The timer that will bring the JSON up to date with the form, or 0 if it is. */
  #writing = 0;
  #submit;
  #onRefusal;

  #form = new Form(
    this.#fields,
    {
      pointer: "",
      root: () => this.#request,
      get: () => this.#request,
      set: (request) => {
        this.#request = /** @type {object} */ (request);
        // Once the request changes, its faults may point at other fields.
        this.#faults = [];
        clearTimeout(this.#writing);
        this.#writing = setTimeout(() => this.#write(), TYPING_MS);
        if (this.#json.textLength < LONG_TEXT) this.#write();
        this.#form.plotCurves();
      },
    },
    () => (isBook(this.#request) ? BOOK_SECTIONS : SECTIONS),
    () => this.#report(this.#faults),
  );

  /**
   * @param {(body: string, kind: "jobs" | "books") => Promise<string>} submit gives the new id
   * @param {() => void} onRefusal called when a request could not be priced
   */
  constructor(submit, onRefusal) {
    this.#submit = submit;
    this.#onRefusal = onRefusal;
    this.#element.addEventListener("submit", (event) => {
      event.preventDefault();
      this.price();
    });
    addEventListener("keydown", (event) => {
      const isShortcut = event.key === "Enter" && (event.ctrlKey || event.metaKey);
      if (!isShortcut || document.querySelector("dialog")) return;
      event.preventDefault();
      this.price();
    });
    this.#fields.addEventListener("input", ({ target }) => {
      if (target instanceof Element && target.parentElement) clearFaults(target.parentElement);
    });
    addEventListener("pagehide", () => this.#write());
    this.#json.addEventListener("input", () => this.#changed());
    this.#examples.addEventListener("change", () => this.#loadExample(this.#examples.value));
    this.#restore.addEventListener("click", () => this.#load(this.#displaced, ""));
    this.#toBook.addEventListener("click", () => this.rewrite(asBook));
    byId("as-form", HTMLButtonElement).addEventListener("click", () => this.#showForm());
    byId("as-json", HTMLButtonElement).addEventListener("click", async () => {
      await this.#readTyped();
      this.#show("json");
    });

    const draft = recall("draft");
    if (draft) {
      this.#load(draft.text, draft.saved);
      this.#jobId = draft.jobId;
      this.#changed();
    }
  }

  /** @param {Example[]} examples one is loaded if there is no request yet */
  async offer(examples) {
    fill(
      this.#examples,
      el("option", { value: "", disabled: true, selected: true }, "Load an example…"),
      examples.map(({ url, label }) => el("option", { value: url }, label)),
    );
    if (examples.length === 0) return;
    const { url } = examples.find(({ name }) => name === FIRST_EXAMPLE) ?? examples[0];
    this.#unasked = pretty(parse(await callForText(url)));
    if (this.#json.value) return;
    this.#load(this.#unasked);
    this.#examples.value = url;
  }

  /** @param {Example} example */
  async priceExample({ url }) {
    if (await this.#loadExample(url)) await this.price();
  }

  /** @param {File} file of JSON, which is loaded as it stands */
  async openFile(file) {
    this.#load(await file.text(), "");
  }

  /**
   * Loads what a job or a book priced, unless the editor's own request came from it or made it.
   * @param {{id: string, request: object}} priced
   */
  openJob({ id, request }) {
    if (id === this.#jobId) return;
    this.#load(pretty(request));
    this.#jobId = id;
    this.#changed();
  }

  async price() {
    if (this.#price.ariaDisabled) return;
    this.#price.ariaDisabled = "true";
    try {
      const unread = await this.#readTyped();
      if (unread.length > 0) throw new ApiError(422, "", unread);
      const text = this.#json.value;
      this.#jobId = await this.#submit(text, kindOf(text));
      this.#saved = text;
      this.#changed();
      this.#report([]);
    } catch (error) {
      this.#refused(error);
      this.#onRefusal();
    } finally {
      this.#price.ariaDisabled = null;
    }
  }

  /**
   * Replaces the request by one made from it. Unpriced edits can be brought back.
   * @param {(request: Record<string, any>, isUnasked: boolean) => object} change is also told
   *   whether the request is still the example that the editor starts with
   */
  async rewrite(change) {
    await this.#readTyped();
    const text = this.#json.value;
    this.#load(pretty(change(parse(text.trim() || "{}"), text === this.#unasked)), "");
    this.#showForm();
  }

  /**
   * Brings the form on show, for another part of the page to act on.
   * @returns {Form | undefined} undefined if the JSON does not fit it, which is then reported
   */
  form() {
    if (!this.#json.hidden) this.#showForm();
    return this.#json.hidden ? this.#form : undefined;
  }

  /** @returns {Promise<Fault[]>} what was typed in the form and cannot be read for certain */
  async #readTyped() {
    const faults = this.#json.hidden ? await readTyped(this.#fields) : [];
    this.#write();
    return faults;
  }

  /** Brings the JSON up to date with the form. */
  #write() {
    if (!this.#writing) return;
    clearTimeout(this.#writing);
    this.#writing = 0;
    this.#json.value = pretty(this.#request);
    this.#changed();
  }

  /** @param {string} url */
  async #loadExample(url) {
    try {
      this.#load(pretty(parse(await callForText(url))));
      this.#examples.value = url;
      return true;
    } catch (error) {
      this.#refused(error);
      return false;
    }
  }

  /**
   * @param {string} text
   * @param {string} saved
   */
  #load(text, saved = text) {
    this.#write();
    const before = this.#json.value;
    if (before !== this.#saved) this.#displaced = before;
    else if (text === this.#displaced) this.#displaced = "";
    this.#restore.hidden = !this.#displaced;
    this.#json.value = text;
    this.#saved = saved;
    this.#jobId = "";
    this.#examples.value = "";
    this.#form.reset();
    this.#report([]);
    this.#changed();
    if (this.#json.hidden) this.#showForm();
  }

  #changed() {
    const text = this.#json.value;
    const isEdited = text !== this.#saved;
    byId("edited", HTMLSpanElement).hidden = !isEdited;
    if (isEdited) this.#examples.value = "";
    this.#faults = [];
    remember("draft", { text, saved: this.#saved, jobId: this.#jobId });
  }

  #showForm() {
    this.#write();
    try {
      this.#request = parse(this.#json.value);
    } catch (error) {
      this.#show("json");
      this.#summarise("The form cannot show this JSON", [
        { name: "", detail: `${messageOf(error)}.` },
      ]);
      return;
    }
    this.#form.draw();
    this.#show("form");
  }

  /** @param {"form" | "json"} mode */
  #show(mode) {
    this.#fields.hidden = mode !== "form";
    this.#json.hidden = mode !== "json";
    this.#toBook.hidden = mode !== "form" || isBook(this.#request);
    byId("as-form", HTMLButtonElement).ariaPressed = String(mode === "form");
    byId("as-json", HTMLButtonElement).ariaPressed = String(mode === "json");
    this.#report(this.#faults);
  }

  /** @param {unknown} error */
  #refused(error) {
    const faults = error instanceof ApiError ? error.faults : [];
    this.#report(faults.length ? faults : [{ detail: messageOf(error) }]);
    this.#summary.focus();
  }

  /** @param {Fault[]} faults */
  #report(faults) {
    this.#faults = faults;
    const marked = this.#json.hidden ? markFaults(this.#fields, faults) : this.#findInJson(faults);
    const named = marked.some(({ name }) => name);
    this.#summarise(
      named ? `Not priced: ${count(faults.length, "thing")} to mend` : "Not priced",
      marked,
    );
  }

  /**
   * @param {Fault[]} faults
   * @returns {Marked[]}
   */
  #findInJson(faults) {
    return faults.map(({ pointer = "", detail }) => {
      const go = () => {
        const { places } = locate(this.#json.value);
        const [start, end] = places.get(nearest(pointer, places) ?? "") ?? [0, 0];
        // A browser scrolls to the caret on focus, but not to a selection.
        this.#json.setSelectionRange(start, start);
        this.#json.focus();
        this.#json.setSelectionRange(start, end);
      };
      return { name: pointer, detail, go: pointer ? go : undefined };
    });
  }

  /**
   * @param {string} title
   * @param {Marked[]} faults
   */
  #summarise(title, faults) {
    const items = faults.map(({ name, detail, go }) =>
      el("li", {}, go ? button(name, go, { class: "link" }) : name, name && ": ", detail),
    );
    fill(this.#summary, el("strong", {}, title), el("ul", {}, items));
    this.#summary.hidden = faults.length === 0;
  }
}

/** @param {string} text whose faults, if it is no JSON, the service will name */
function kindOf(text) {
  try {
    return isBook(JSON.parse(text)) ? "books" : "jobs";
  } catch {
    return "jobs";
  }
}
