/** @file Puts a fitted model into the request, and leads through what is left to do. */

import { button, el, toast } from "../dom.js";
import { inMarket, isBook, withWhatIfs } from "../editor/book.js";
import { count, day } from "../format.js";

/** @import { Calibration, PastCurves } from "../api/types.js" */
/** @import { Editor } from "../editor/editor.js" */

/**
 * @param {Record<string, any>} written a request or a book
 * @param {Calibration} fit
 * @param {{label: string, timeZone?: string}} defaults for one that has none
 */
export function withFit(written, fit, { label, timeZone }) {
  /**
   * Hedged factors are places in the model, so those of the old one must go with it.
   * @param {Record<string, any>} deal
   */
  function hedged(deal) {
    const parts = { ...deal.hedge, factors: fit.hedge?.factors };
    return { ...deal, hedge: Object.values(parts).some(Boolean) ? parts : undefined };
  }
  // Swedish writes a date as ISO 8601 does.
  const valuationDate = new Date().toLocaleDateString("sv");
  const fitted = inMarket(written, (market) => ({
    timeZone,
    valuationDate,
    ...market,
    model: modelOf(fit, market.model),
    ambiguity: fit.ambiguity,
  }));
  const whole = isBook(fitted) ? { ...fitted, deals: fitted.deals?.map(hedged) } : hedged(fitted);
  return JSON.parse(JSON.stringify({ label, ...whole }));
}

/**
 * A history says nothing of rates, dividends or forward prices, so the old model's are kept.
 * @param {Calibration} fit
 * @param {Record<string, any>} [old]
 */
function modelOf(fit, old) {
  const { rate, zeroRates, assets, prices } = old ?? {};
  /** @type {Record<string, any>} */
  let model = { ...fit.model, rate, zeroRates };
  if (fit.model.prices) {
    /** @type {{name?: string}[]} */
    const before = prices ?? [];
    model.prices = fit.model.prices.map((price, at) => {
      const same = before.find(({ name }) => name?.toLowerCase() === price.name.toLowerCase());
      return withQuotes(price, same, fit.prices?.[at].shape);
    });
  } else if (model.type === "meanReverting") {
    model = withQuotes(model, old, fit.shape);
  }
  if (model.assets && model.assets.length === assets?.length) {
    model.assets = fit.model.assets?.map((asset, at) => {
      const { dividendYield, dividends } = assets[at] ?? {};
      return { ...asset, dividendYield, dividends };
    });
  }
  return model;
}

/**
 * @param {object} fitted a mean-reverting price
 * @param {Record<string, any> | undefined} old
 * @param {object | undefined} shape the fitted one
 */
function withQuotes(fitted, old, shape) {
  const { forwardCurve, peakHours } = old ?? {};
  const quotes = forwardCurve?.length > 0 && { forwardCurve, spot: undefined };
  return { ...fitted, peakHours, shape: shape ?? old?.shape, ...quotes };
}

/**
 * @param {Editor} editor
 * @param {Record<string, any>} written the request or the book with the fit in it
 * @param {Calibration} fit
 */
export function nextSteps(editor, written, { curves, alternatives = [] }) {
  const { model } = written.market ?? written;
  /** @type {{name?: string, forwardCurve?: object[]}[]} */
  const prices = model.prices ?? [model];
  const pastes = prices.map(({ name }, at) =>
    button(
      name ? `Paste ${name}…` : "Paste the quotes…",
      () => editor.form()?.pasteCurve(name ? `/prices/${at}` : ""),
      { id: `next-quotes${at || ""}` },
    ),
  );
  /** @type {(words: string, ...buttons: (HTMLElement | undefined)[]) => HTMLElement} */
  const step = (words, ...buttons) =>
    el("li", {}, el("p", {}, words), el("div", { class: "actions" }, buttons));
  return el(
    "section",
    { id: "next", class: "card", tabindex: -1 },
    el("h3", {}, "The model and its ambiguity are in the request"),
    el(
      "ol",
      {},
      model.type === "meanReverting" &&
        step(
          prices.every(({ forwardCurve }) => forwardCurve)
            ? "The request kept its forward curve. Replace it if it is not today's, for this market."
            : "Give today's forward curve. Without one, prices revert to the last of the history.",
          ...pastes,
          curves &&
            button(`Use those of ${day(curves.to)}`, () => useLastCurve(editor, curves), {
              id: "next-last",
            }),
        ),
      isBook(written) &&
        alternatives.length > 0 &&
        step(
          "Other models fit this history about as well. See what the book is worth in them.",
          button(
            `Add ${count(alternatives.length, "what-if")}`,
            () => addWhatIfs(editor, alternatives),
            { id: "next-what-ifs" },
          ),
        ),
      !isBook(written) &&
        step(
          "Describe the deal, and check the valuation date and the interest rate.",
          button("A store", () => editor.form()?.describe("storage"), { id: "next-store" }),
          button("A battery", () => editor.form()?.describe("battery"), { id: "next-battery" }),
          button("A swing", () => editor.form()?.describe("volumes"), { id: "next-swing" }),
          model.prices &&
            button("A plant", () => editor.form()?.describe("plant"), { id: "next-plant" }),
        ),
      step(
        isBook(written) ? "Price the book." : "Price it, and read today's nomination.",
        button("Price", () => editor.price(), { id: "next-price" }),
      ),
    ),
  );
}

/**
 * Quotes hold for their own day, so that becomes the valuation date.
 * @param {Editor} editor
 * @param {PastCurves} curves
 */
async function useLastCurve(editor, { last, to }) {
  await editor.rewrite((written) =>
    inMarket(written, ({ model: { spot, ...model }, ...market }) => ({
      ...market,
      valuationDate: to,
      model: { ...model, forwardCurve: last },
    })),
  );
  toast(`The curve and the valuation date are now those of ${day(to)}`);
}

/**
 * @param {Editor} editor
 * @param {NonNullable<Calibration["alternatives"]>} alternatives
 */
async function addWhatIfs(editor, alternatives) {
  const added = alternatives.map(({ name, model }) => ({ label: name, keepCurve: true, model }));
  await editor.rewrite((book) => withWhatIfs(book, added));
  editor.form()?.leadTo("/whatIf/0");
}
