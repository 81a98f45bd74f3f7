/** @file The exercise region by date and rights left, against the one without ambiguity. */

import { count, exerciseDate, figure, priceRange } from "../format.js";
import { exerciseDates, extent } from "./axes.js";
import { colour, font } from "./colour.js";

/** @import uPlot from "../../webjars/uplot/dist/uPlot.esm.js" */
/** @import { Policy, Region } from "../api/types.js" */
/** @import { Plot, Series } from "./chart.js" */
/** @typedef {(Region[] | undefined)[]} Regions by date; undefined where the state cannot occur */

/**
 * @param {Policy} policy
 * @param {Policy | undefined} reference the policy without ambiguity
 * @param {number} rightsLeft the number whose region is shaded
 * @param {boolean} withOthers whether the other numbers of rights left are drawn too
 * @param {string} yLabel
 * @returns {Plot}
 */
export function boundaryPlot(policy, reference, rightsLeft, withOthers, yLabel) {
  const { dates } = policy;
  const x = exerciseDates(dates);
  const forwards = dates.map(({ forwardPrice }) => forwardPrice);
  const chosen = regionsOf(policy, rightsLeft);
  const unambiguous = reference && regionsOf(reference, rightsLeft);
  const others = policy.rightsLeft
    .filter((left) => left !== rightsLeft)
    .map((left) => ({ left, regions: regionsOf(policy, left) }));
  const thin = (withOthers ? others : []).flatMap(({ left, regions }) =>
    edges(regions).map((values) => ({ left, values })),
  );
  const columns = [
    { heading: `${count(rightsLeft, "right")} left`, regions: chosen },
    ...(unambiguous ? [{ heading: "Without ambiguity", regions: unambiguous }] : []),
    ...others.map(({ left, regions }) => ({ heading: `${count(left, "right")} left`, regions })),
  ];
  return {
    x,
    yLabel,
    extent: extent(
      [forwards, ...edges(chosen), ...edges(unambiguous ?? [])],
      thin.map(({ values }) => values),
      0.02,
    ),
    areas: [{ name: "Exercise", tone: "region" }],
    series: [
      ...lines(
        thin.map(({ values }) => values),
        "Other rights left",
        { tone: "pale", look: "thin" },
      ),
      {
        name: "Forward",
        values: forwards,
        tone: "muted",
        look: "dotted",
      },
      ...lines(edges(unambiguous ?? []), "Without ambiguity", { tone: "contrast", look: "dashed" }),
      ...lines(edges(chosen), undefined, {
        tone: "accent",
        look: "line",
        marked: dates.length <= 30,
      }),
    ],
    under: (plot) => shade(plot, x.values, chosen),
    over: (plot) => annotate(plot, x.values, thin),
    headings: ["Date", ...columns.map(({ heading }) => heading), "Forward"],
    row: (at) => [
      exerciseDate(dates[at]),
      ...columns.map(({ regions }) => inWords(regions[at])),
      figure(dates[at].forwardPrice),
    ],
  };
}

/**
 * @param {Policy} policy
 * @param {number} rightsLeft
 * @returns {Regions}
 */
function regionsOf({ dates }, rightsLeft) {
  return dates.map(
    ({ states }) => states.find((state) => state.rightsLeft === rightsLeft)?.regions,
  );
}

/**
 * @param {(number | null)[][]} curves
 * @param {string | undefined} name
 * @param {Omit<Series, "values">} style
 * @returns {Series[]}
 */
function lines(curves, name, style) {
  return curves.map((values, index) => ({
    ...style,
    values,
    name: index === 0 ? name : undefined,
  }));
}

/**
 * Joins the ends of the regions into curves: the first price at which exercise starts, the second,
 * and so on, and likewise those at which it stops. Where two regions touch, the shading tells.
 * @param {Regions} byDate
 */
function edges(byDate) {
  /** @type {Map<string, (number | null)[]>} */
  const curves = new Map();
  byDate.forEach((regions = [], date) => {
    const seen = { rising: 0, falling: 0 };
    /** @type {(direction: "rising" | "falling", price: number) => void} */
    const add = (direction, price) => {
      const key = direction + seen[direction]++;
      const curve = curves.get(key) ?? byDate.map(() => null);
      curves.set(key, curve);
      curve[date] = price;
    };
    regions.forEach(({ low, high }, index) => {
      if (low !== undefined && regions[index - 1]?.high !== low) add("rising", low);
      if (high !== undefined && regions[index + 1]?.low !== high) add("falling", high);
    });
  });
  return [...curves.values()];
}

/** @param {Region[] | undefined} regions */
function inWords(regions) {
  if (!regions) return "cannot meet the minimum";
  if (regions.length === 0) return "hold";
  const several = regions.some(({ exercise }) => exercise > 1);
  return regions
    .map((region) => (several ? `${region.exercise} at ${priceRange(region)}` : priceRange(region)))
    .join(", ");
}

/**
 * Shades each date's regions halfway to its neighbours, sloping to meet them where they are alike.
 * More rights used make a darker shade.
 * @param {uPlot} plot
 * @param {number[]} xs
 * @param {Regions} byDate
 */
function shade(plot, xs, byDate) {
  const { ctx, bbox } = plot;
  /** @param {Region[] | undefined} regions */
  const shape = (regions) =>
    regions?.map(({ low, high }) => [low === undefined, high === undefined]).join();
  /** @param {Region} region */
  const ends = ({ low, high }) => [
    low === undefined ? bbox.top + bbox.height : plot.valToPos(low, "y", true),
    high === undefined ? bbox.top : plot.valToPos(high, "y", true),
  ];
  /** @type {Map<number, Path2D>} */
  const paths = new Map();
  byDate.forEach((regions, date) => {
    const x = plot.valToPos(xs[date], "x", true);
    regions?.forEach((region, index) => {
      const path = paths.get(region.exercise) ?? new Path2D();
      paths.set(region.exercise, path);
      const [bottom, top] = ends(region);
      const [left, right] = [date - 1, date + 1].map((next) => {
        const alike = shape(byDate[next]) === shape(regions) && byDate[next]?.[index];
        const [nextBottom, nextTop] = ends(alike || region);
        const outermost = next < 0 ? bbox.left : bbox.left + bbox.width;
        const middle = next in xs ? (x + plot.valToPos(xs[next], "x", true)) / 2 : outermost;
        return { x: middle, bottom: (bottom + nextBottom) / 2, top: (top + nextTop) / 2 };
      });
      path.moveTo(left.x, left.top);
      path.lineTo(x, top);
      path.lineTo(right.x, right.top);
      path.lineTo(right.x, right.bottom);
      path.lineTo(x, bottom);
      path.lineTo(left.x, left.bottom);
      path.closePath();
    });
  });
  const most = Math.max(...paths.keys());
  ctx.save();
  ctx.beginPath();
  ctx.rect(bbox.left, bbox.top, bbox.width, bbox.height);
  ctx.clip();
  for (const [exercise, path] of paths) {
    ctx.fillStyle = colour("accent", 0.04 + (0.09 * exercise) / most);
    ctx.fill(path);
  }
  ctx.restore();
}

/**
 * Writes the number of rights on each thin curve, each a little further along than the last.
 * @param {uPlot} plot
 * @param {number[]} xs
 * @param {{left: number, values: (number | null)[]}[]} curves
 */
function annotate(plot, xs, curves) {
  const { ctx, bbox } = plot;
  const numbers = [...new Set(curves.map(({ left }) => left))];
  ctx.save();
  ctx.font = font().replace(/^\d+/, String(10 * devicePixelRatio));
  ctx.textAlign = "center";
  ctx.textBaseline = "middle";
  ctx.fillStyle = colour("muted");
  ctx.strokeStyle = colour("card", 0.7);
  ctx.lineWidth = 3 * devicePixelRatio;
  ctx.lineJoin = "round";
  ctx.setLineDash([]);
  for (const { left, values } of curves) {
    const date = Math.ceil((0.08 + 0.09 * numbers.indexOf(left)) * (xs.length - 1));
    const price = values[date];
    if (price === null) continue;
    const [x, y] = [plot.valToPos(xs[date], "x", true), plot.valToPos(price, "y", true)];
    if (y < bbox.top || y > bbox.top + bbox.height) continue;
    ctx.strokeText(String(left), x, y);
    ctx.fillText(String(left), x, y);
  }
  ctx.restore();
}
