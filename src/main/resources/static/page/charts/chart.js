/** @file Draws a chart with uPlot, with a legend, a readout for mouse and keyboard, and a table. */

import uPlot from "../../webjars/uplot/dist/uPlot.esm.js";
import { el, fill, longTable } from "../dom.js";
import { xAxis, yAxis } from "./axes.js";
import { colour } from "./colour.js";

/** @import { Abscissa } from "./axes.js" */

/**
 * @typedef {object} Series
 * @property {string} [name] its entry in the legend, if it has one
 * @property {(number | null)[]} values
 * @property {string} tone a colour of base.css
 * @property {"line" | "thin" | "dashed" | "dotted" | "bars" | "dots" | "unseen"} look
 * @property {boolean} [marked] whether each value gets a dot
 * @property {boolean} [stepped] whether each value holds until the next
 * @property {boolean} [right] whether it is read on the right-hand axis
 */

/**
 * @typedef {object} Plot
 * @property {Abscissa} x
 * @property {string} yLabel
 * @property {string} [rightLabel]
 * @property {boolean} [fromZero]
 * @property {[number, number]} [extent] the values to keep in sight, if not all
 * @property {Series[]} series
 * @property {[number, number, string][]} [bands] an upper and a lower series, and the tone between
 * @property {{name: string, tone: string}[]} [areas] further entries of the legend
 * @property {(plot: uPlot) => void} [under] paints beneath the series
 * @property {(plot: uPlot) => void} [over] paints above them
 * @property {string[]} headings of the table and the readout, starting with x's
 * @property {(index: number) => string[]} row the text under each heading
 * @property {number[]} [tabled] the indices that have a row in the table, if not all
 */

const HEIGHT = 270;
const ROUNDING_NOISE = 1e-7;
/** @type {Partial<Record<Series["look"], number[]>>} */
const DASHES = { dashed: [6, 4], dotted: [2, 3] };
const WIDTHS = { line: 2, thin: 1, dashed: 1.5, dotted: 1.5, dots: 0, unseen: 0 };

export class Chart {
  #canvas = el("div", { class: "plot", tabindex: 0, role: "group" });
  #legend = el("ul", { class: "legend" });
  #readout = el("div", { class: "readout", role: "status" });
  #figures = el("div", { class: "scroll", tabindex: 0 });
  #details = el(
    "details",
    { ontoggle: () => this.#tabulate() },
    el("summary", {}, "Table"),
    this.#figures,
  );
  /** @type {Plot | undefined} */
  #plot;
  /** @type {uPlot | undefined} */
  #drawn;
  #height;

  element = el("div", { class: "chart" }, this.#legend, this.#canvas, this.#details);

  /**
   * @param {string} title
   * @param {AbortSignal} signal ends the chart's life
   * @param {number} height in pixels
   */
  constructor(title, signal, height = HEIGHT) {
    this.#height = height;
    this.#canvas.style.height = `${height}px`;
    this.#canvas.ariaLabel = `${title}. The arrow keys read out the values.`;
    this.#canvas.addEventListener("keydown", (event) => this.#step(event));
    this.#canvas.addEventListener("blur", () => this.#drawn?.setCursor({ left: -10, top: -10 }));
    const sizes = new ResizeObserver(() => this.#drawn?.setSize(this.#size()));
    sizes.observe(this.#canvas);
    matchMedia("(prefers-color-scheme: dark)").addEventListener(
      "change",
      () => this.#plot && this.draw(this.#plot),
      { signal },
    );
    signal.addEventListener("abort", () => {
      sizes.disconnect();
      this.#drawn?.destroy();
    });
  }

  /** @param {Plot} plot */
  draw(plot) {
    this.#plot = plot;
    this.#drawn?.destroy();
    /** @type {uPlot.AlignedData} */
    const data = [plot.x.values, ...plot.series.map(({ values }) => values)];
    this.#drawn = new uPlot(this.#options(plot), data, this.#canvas);
    this.#drawn.over.append(this.#readout);
    const entries = [
      ...(plot.areas ?? []).map((area) => ({ ...area, look: "bars" })),
      ...plot.series,
    ];
    fill(
      this.#legend,
      entries.map(
        ({ name, tone, look }) =>
          name && el("li", {}, el("i", { class: `${look} tone-${tone}` }), name),
      ),
    );
    this.#tabulate();
  }

  #size() {
    return { width: Math.max(this.#canvas.clientWidth, 200), height: this.#height };
  }

  /**
   * @param {Plot} plot
   * @returns {uPlot.Options}
   */
  #options(plot) {
    const { x, series, fromZero, rightLabel, under, over } = plot;
    /** @type {uPlot.Range.Function} */
    const range = (_, low, high) => span(plot.extent ?? [low ?? 0, high ?? 0], Boolean(fromZero));
    const hasBars = series.some(({ look }) => look === "bars");
    const [first, last] = [x.values[0], x.values[x.values.length - 1]];
    const gap = (last - first) / (x.values.length - 1) || (x.isDate ? 86_400 : 1);
    const margin = hasBars || first === last ? 0.6 * gap : 0;
    return {
      ...this.#size(),
      padding: [8, rightLabel ? 0 : 22, 0, 0],
      legend: { show: false },
      cursor: { y: false, drag: { x: false, y: false }, points: { show: false } },
      tzDate: (seconds) => uPlot.tzDate(new Date(1000 * seconds), "Etc/UTC"),
      scales: {
        x: { time: Boolean(x.isDate), range: () => [first - margin, last + margin] },
        y: { range },
        right: { range },
      },
      axes: [
        xAxis(x),
        yAxis(plot.yLabel, "y"),
        ...(rightLabel ? [yAxis(rightLabel, "right")] : []),
      ],
      series: [{}, ...series.map(styled)],
      bands: plot.bands?.map(([high, low, tone]) => ({
        series: [high + 1, low + 1],
        fill: colour(tone, 0.2),
      })),
      hooks: {
        drawAxes: under ? [under] : [],
        draw: over ? [over] : [],
        setCursor: [(drawn) => this.#read(plot, drawn)],
      },
    };
  }

  /**
   * @param {Plot} plot
   * @param {uPlot} drawn
   */
  #read({ headings, row }, { cursor: { idx, left = 0 }, over }) {
    if (idx === null || idx === undefined) return fill(this.#readout);
    const [title, ...cells] = row(idx);
    const lines = cells.map(
      (text, column) => text && el("p", {}, el("span", {}, headings[column + 1]), text),
    );
    fill(this.#readout, el("strong", {}, title), lines);
    this.#readout.classList.toggle("left", left > over.clientWidth / 2);
  }

  /** @param {KeyboardEvent} event */
  #step(event) {
    if (!this.#drawn || !this.#plot) return;
    const xs = this.#plot.x.values;
    const at = this.#drawn.cursor.idx ?? -1;
    const wanted = {
      ArrowLeft: at - 1,
      ArrowRight: at + 1,
      PageUp: at - 10,
      PageDown: at + 10,
      Home: 0,
      End: xs.length,
    }[event.key];
    if (wanted === undefined) return;
    event.preventDefault();
    const index = Math.min(Math.max(wanted, 0), xs.length - 1);
    this.#drawn.setCursor({ left: Math.max(this.#drawn.valToPos(xs[index], "x"), 0), top: 10 });
  }

  #tabulate() {
    if (!this.#details.open || !this.#plot) return;
    const { headings, row, x, tabled } = this.#plot;
    const { length } = tabled ?? x.values;
    fill(
      this.#figures,
      longTable(headings, length, (at) => row(tabled?.[at] ?? at)),
    );
  }
}

/**
 * @param {[number, number]} extent
 * @param {boolean} fromZero
 * @returns {[number, number]}
 */
function span([low, high], fromZero) {
  const [bottom, top] = fromZero ? [Math.min(low, 0), Math.max(high, 0)] : [low, high];
  const size = Math.max(top - bottom, 0.01 * Math.abs(top));
  const room = size < ROUNDING_NOISE ? 1 : size * (fromZero ? 0.06 : 0.1);
  return [
    fromZero && bottom === 0 ? 0 : bottom - room,
    fromZero && top === 0 && bottom < 0 ? 0 : top + room,
  ];
}

/**
 * @param {Series} series
 * @returns {uPlot.Series}
 */
function styled({ values, tone, look, marked, stepped, right }) {
  const common = { scale: right ? "right" : "y", stroke: colour(tone) };
  if (look === "bars") {
    const paths = uPlot.paths.bars?.({ size: [values.length > 80 ? 1 : 0.7, 36, 1] });
    return { ...common, paths, width: 0, fill: colour(tone), points: { show: false } };
  }
  if (look === "dots") {
    const points = { show: true, size: 6, fill: colour(tone) };
    return { ...common, paths: () => null, points };
  }
  // A value between two gaps would not show as a line.
  const alone = values.flatMap((value, at) =>
    value !== null && (values[at - 1] ?? values[at + 1] ?? null) === null ? [at] : [],
  );
  return {
    ...common,
    ...(stepped && { paths: uPlot.paths.stepped?.({ align: 1 }) }),
    width: WIDTHS[look],
    dash: DASHES[look]?.map((length) => length * devicePixelRatio),
    points: { show: Boolean(marked), filter: marked ? null : alone, size: 5, fill: colour(tone) },
  };
}
