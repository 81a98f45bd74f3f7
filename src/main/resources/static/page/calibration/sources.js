/** @file The files of a calibration: a price history, past futures curves, and their expiries. */

import { button, el, fill } from "../dom.js";
import { fileChooser, onDrop, textOf } from "../reading/files.js";

/** By their fields in the route's JSON. */
const NAMES = { csv: "Spot prices", curvesCsv: "Past futures", expiriesCsv: "Last trade dates" };

/** @type {Record<string, string>} */
const HINTS = {
  csv: "They add a fast factor and spikes.",
  curvesCsv: "A store's value lies in how the curve moves.",
  expiriesCsv: "Only for futures by nearby month.",
};

export class Sources {
  element = el("div", { class: "sources" });
  /** @type {Map<string, File>} */
  #files = new Map();
  #changed;

  /** @param {() => void} changed called when the user adds or removes a file */
  constructor(changed) {
    this.#changed = changed;
  }

  /** @returns {File | undefined} the one that names the fit */
  get first() {
    return this.#files.get("csv") ?? this.#files.get("curvesCsv");
  }

  /** @param {File} file takes the place of all, since it may be of another market */
  startWith(file) {
    this.#files = new Map([["csv", file]]);
    this.#draw();
  }

  /** Makes room for spot prices, once the service has found curves in the only prices given. */
  foundCurves() {
    const file = this.#files.get("csv");
    if (!file || this.#files.has("curvesCsv")) return;
    this.#files.delete("csv");
    this.#files.set("curvesCsv", file);
    this.#draw();
  }

  /**
   * @param {string | undefined} pointer of a fault
   * @returns {string | undefined} the name of the file that it is about
   */
  nameAt(pointer = "") {
    return this.#files.get(pointer.slice(1))?.name;
  }

  /**
   * One file is sent as it is, and so may be a workbook. Several go as texts in JSON.
   * @param {{curvesColumn?: string, curvesWhere?: string[]}} options which only JSON can have
   * @returns {Promise<Blob | string>}
   */
  async body(options) {
    const [only, ...others] = this.#files.values();
    if (others.length === 0 && Object.keys(options).length === 0) {
      // Read first: a file that has changed since it was chosen would pass for an absent service.
      return new Blob([await only.arrayBuffer()]);
    }
    const texts = [...this.#files].map(async ([key, file]) => [key, await textOf(file)]);
    return JSON.stringify({ ...options, ...Object.fromEntries(await Promise.all(texts)) });
  }

  #draw() {
    const places = Object.entries(NAMES).map(([key, name]) => {
      /** @param {File} [file] */
      const put = (file) => {
        if (file) this.#files.set(key, file);
        else this.#files.delete(key);
        this.#draw();
        this.#changed();
      };
      const file = this.#files.get(key);
      const place = el(
        "div",
        { class: "card", role: "group", "aria-label": name },
        el(
          "div",
          { class: "group-head" },
          el("span", {}, name),
          file && button("Remove", () => put(), { class: "link" }),
          fileChooser(`source-${key}`, file ? "Replace…" : "Add a file…", put),
        ),
        file ? el("strong", {}, file.name) : el("p", { class: "hint" }, HINTS[key]),
      );
      onDrop(place, put);
      return place;
    });
    fill(this.element, places);
  }
}
