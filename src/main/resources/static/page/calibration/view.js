/** @file Fits a model to a price file. The file and its fit stay while other views are visited. */

import { API, ApiError, call, messageOf } from "../api/client.js";
import { button, el, fill, notice, toast } from "../dom.js";
import { simpleField } from "../editor/controls.js";
import { markFaults } from "../editor/faults.js";
import { holder, member } from "../editor/slot.js";
import { readTyped } from "../editor/typed.js";
import { fitCards } from "./fit.js";
import { OPTIONS, needsOf, ofCurves, queryOf, remediesFor } from "./options.js";
import { filePicker } from "./picker.js";
import { Sources } from "./sources.js";
import { nextSteps, withFit } from "./use.js";

/** @import { Calibration } from "../api/types.js" */
/** @import { Editor } from "../editor/editor.js" */

const FIT = "/fit";
const MOST_PRICES = 8;

const OF_ONE_FILE =
  "column name scales dateColumn where curvesColumn curvesWhere sheet stamps dateOrder decimalMark from to".split(
    " ",
  );

/** @type {Record<string, string>} */
const QUESTIONS = {
  column: "Which column has the prices?",
  where: "Which rows are to be used?",
  curvesColumn: "Which column has the futures' prices?",
  curvesWhere: "Which rows of the futures are to be used?",
  sheet: "Which sheet has the prices?",
};

export class Calibrator {
  #options = holder(FIT, {});
  #fields = el("div", { class: "options" });
  #details = el("details", { class: "card sizes", id: "fit-options" });
  #outcome = el("div", { id: "fit", class: "stack" });
  #picker = filePicker((file) => this.take(file));
  #outdated = new AbortController();
  #sources = new Sources(() => this.#fit());
  #editor;

  /** @param {Editor} editor */
  constructor(editor) {
    this.#editor = editor;
    /** @param {Event} event */
    const onsubmit = (event) => {
      event.preventDefault();
      this.#fit();
    };
    this.#drawOptions();
    const again = el("button", { id: "fit-again" }, "Fit again");
    fill(
      this.#details,
      el("summary", {}, "Options"),
      el("form", { onsubmit }, this.#fields, again),
    );
  }

  show() {
    document.title = "Calibrate · Snell";
    const aim = el(
      "p",
      { class: "muted" },
      "Fit a model, and how far it may be off, to past prices.",
    );
    const head = el("header", { class: "view-head" }, el("h2", {}, "Calibrate"), aim);
    return [head, this.#picker, this.#sources.element, this.#details, this.#outcome];
  }

  /** @param {File} file */
  take(file) {
    const before = this.#sources.first;
    if (before && before.name !== file.name) {
      // What was said of another file's layout and span does not hold for this one.
      for (const key of OF_ONE_FILE) member(this.#options, key).set(undefined);
      this.#drawOptions();
    }
    this.#sources.startWith(file);
    this.#picker.classList.add("used");
    this.#fit();
  }

  #drawOptions() {
    const controls = OPTIONS.map((field) => simpleField(field, member(this.#options, field.key)));
    fill(this.#fields, controls);
  }

  async #fit() {
    if ((await readTyped(this.#fields)).length > 0) return;
    this.#outdated.abort();
    const file = this.#sources.first;
    if (!file) return fill(this.#outcome, notice("info", "Choose a file of prices first."));
    const { signal } = (this.#outdated = new AbortController());
    const options = this.#options.get();
    markFaults(this.#fields, []);
    const words = el("p", { role: "status" }, "Fitting. Years of hourly prices can take a minute.");
    fill(this.#outcome, el("section", { class: "card progress" }, words, el("progress")));
    try {
      const body = await this.#sources.body(ofCurves(options));
      /** @type {Calibration} */
      const fit = await call(`${API}/calibrations?${queryOf(options)}`, {
        method: "POST",
        body,
        signal,
      });
      if (fit.curves) this.#sources.foundCurves();
      const defaults = {
        label: file.name.replace(/\.\w+$/, "").slice(0, 200),
        timeZone: options.timeZone,
      };
      const use = button("Use this model", () => this.#use(fit, defaults), {
        id: "use-fit",
        class: "primary",
      });
      fill(this.#outcome, fitCards(fit, use, signal));
    } catch (error) {
      if (!signal.aborted) this.#refused(error);
    }
  }

  /**
   * @param {Calibration} fit
   * @param {{label: string, timeZone?: string}} defaults
   */
  async #use(fit, defaults) {
    /** @type {Record<string, any>} */
    let written = {};
    try {
      await this.#editor.rewrite((request, isUnasked) => {
        // The first example's option on a share has no bearing on a commodity.
        const isUnrelated = isUnasked && request.model.type !== fit.model.type;
        return (written = withFit(isUnrelated ? {} : request, fit, defaults));
      });
    } catch (error) {
      return toast(`Not used. Mend the request's JSON first: ${messageOf(error)}.`);
    }
    const steps = nextSteps(this.#editor, written, fit);
    this.#outcome.querySelector("#next")?.remove();
    this.#outcome.prepend(steps);
    steps.focus();
  }

  /** @param {unknown} error */
  #refused(error) {
    const fault = error instanceof ApiError ? error.faults[0] : undefined;
    const option = OPTIONS.find(
      ({ key }) => key === (fault?.parameter ?? fault?.pointer?.slice(1)),
    );
    if (!fault || !option) {
      const about =
        fault?.pointer === "/expiries" ? "Last trade dates" : this.#sources.nameAt(fault?.pointer);
      const why = el("p", {}, about && `${about}: `, fault?.detail ?? messageOf(error));
      fill(this.#outcome, notice("bad", el("strong", {}, "Not fitted"), why));
      // The remedy is often an option, even where the fault is a line's.
      this.#details.open = true;
      return;
    }
    const given = this.#options.get();
    const needs = needsOf(fault).map((need) => {
      const remedies = remediesFor(need, given);
      const isAsked = need.key in QUESTIONS && need.detail.startsWith("Is needed");
      return { ...need, remedies, isAsked };
    });
    const parts = needs.map(({ key, detail, remedies, isAsked }) => {
      const label = OPTIONS.find((other) => other.key === key)?.label ?? "The files";
      /** @param {string} value */
      const answer = (value) => () => {
        member(this.#options, key).set(value);
        this.#drawOptions();
        this.#fit();
      };
      const buttons = remedies.map(([value, words]) => button(words, answer(value)));
      const all = remedies.map(([value]) => value);
      const together =
        key === "column" &&
        isAsked &&
        all.length > 1 &&
        all.length <= MOST_PRICES &&
        button("Or fit them together, as several prices", answer(all.join("; ")), {
          id: "fit-together",
          class: "link",
        });
      return [
        isAsked ? el("strong", {}, QUESTIONS[key]) : el("p", {}, `${label}: ${detail}`),
        el("div", { class: "actions remedies" }, buttons),
        together,
      ];
    });
    const [{ isAsked, remedies, detail }] = needs;
    const heading = !isAsked && el("strong", {}, "Not fitted");
    fill(this.#outcome, notice(isAsked ? "info" : "bad", heading, parts.flat()));
    if (remedies.length > 0) return;
    this.#details.open = true;
    markFaults(this.#fields, [{ pointer: `${FIT}/${option.key}`, detail }])[0].go?.();
  }
}
