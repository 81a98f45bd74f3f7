/** @file Puts a fitted model into the request, and leads through what is left to do. */

import { button, el, toast } from "../dom.js";
import { day } from "../format.js";

/** @import { Calibration, PastCurves } from "../api/types.js" */
/** @import { Editor } from "../editor/editor.js" */

/**
 * A history says nothing of rates, dividends or forward prices, so the request keeps its own.
 * @param {Record<string, any>} request
 * @param {Calibration} fit
 * @param {{label: string, timeZone?: string}} defaults for a request that has none
 */
export function withFit(request, fit, defaults) {
  const { rate, zeroRates, forwardCurve, peakHours, shape, assets } = request.model ?? {};
  /** @type {Record<string, any>} */
  const model = { ...fit.model, rate, zeroRates };
  if (model.type === "meanReverting") {
    Object.assign(model, { peakHours, shape: fit.shape ?? shape });
  }
  if (model.type === "meanReverting" && forwardCurve?.length > 0) {
    Object.assign(model, { forwardCurve, spot: undefined });
  }
  if (model.assets && model.assets.length === assets?.length) {
    model.assets = fit.model.assets?.map((asset, at) => {
      const { dividendYield, dividends } = assets[at] ?? {};
      return { ...asset, dividendYield, dividends };
    });
  }
  // Swedish writes a date as ISO 8601 does.
  const valuationDate = new Date().toLocaleDateString("sv");
  // Hedged factors are places in the model, so those of the old one must go with it.
  const parts = { ...request.hedge, factors: fit.hedge?.factors };
  const hedge = Object.values(parts).some(Boolean) ? parts : undefined;
  const whole = { ...defaults, valuationDate, ...request, model, ambiguity: fit.ambiguity, hedge };
  return JSON.parse(JSON.stringify(whole));
}

/**
 * @param {Editor} editor
 * @param {Record<string, any>} request the one with the fit in it
 * @param {Calibration} fit
 */
export function nextSteps(editor, { model }, { curves }) {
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
          model.forwardCurve
            ? "The request kept its forward curve. Replace it if it is not today's, for this market."
            : "Give today's forward curve. Without one, prices revert to the last of the history.",
          button("Paste the quotes…", () => editor.form()?.pasteCurve(), { id: "next-quotes" }),
          curves &&
            button(`Use those of ${day(curves.to)}`, () => useLastCurve(editor, curves), {
              id: "next-last",
            }),
        ),
      step(
        "Describe the deal, and check the valuation date and the interest rate.",
        button("A store", () => editor.form()?.describe("storage"), { id: "next-store" }),
        button("A battery", () => editor.form()?.describe("battery"), { id: "next-battery" }),
        button("A swing", () => editor.form()?.describe("volumes"), { id: "next-swing" }),
      ),
      step(
        "Price it, and read today's nomination.",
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
  await editor.rewrite((request) => {
    const { spot, ...model } = request.model;
    return { ...request, valuationDate: to, model: { ...model, forwardCurve: last } };
  });
  toast(`The curve and the valuation date are now those of ${day(to)}`);
}
