// @ts-check
// Each trend is a line through its means, over a band from its lowest to its highest values. Where nothing was measured it breaks.
import { h } from "../kit/dom.js";
import { note } from "../kit/parts.js";
import { reading, SIGNS } from "./signs.js";
/** @import { Child, Spec } from "../kit/dom.js" */
/** @import { Home } from "../live/home.js" */
/** @import { Point, Trends } from "../types.js" */

/** @typedef {{ sign: string, name: string, usual?: [number, number], bridgeSeconds?: number, mark?: number }} Series */

/** A vital sign counts for this long, so the line joins two that are no further apart. */
const SIGN_LASTS_SECONDS = 4 * 3600;

/** @type {Series[]} */
const SERIES = [
  { sign: "stress", name: "Stress", usual: [0, 100], bridgeSeconds: 120, mark: 70 },
  { sign: "news2", name: "NEWS2", usual: [0, 6], mark: 5 },
  ...SIGNS.filter((sign) => sign.usual),
];

/** Where the pointer is, from 0 to 1 across any chart. Every chart reads out that moment. @type {number | undefined} */
let pointed;

/** @param {Home} home @param {Trends} trends @returns {Child} */
export function trendCharts(home, trends) {
  const charts = SERIES.filter((series) => trends.series[series.sign]?.length).map((series) => chart(home, trends, series));
  return charts.length
    ? [h("div.charts", {}, charts), note("Dotted lines mark high stress and an urgent NEWS2. A band runs from the lowest to the highest.")]
    : note("Nothing was measured in this time.");
}

/** @param {Home} home @param {Trends} trends @param {Series} series @returns {Spec} */
function chart(home, trends, { sign, name, usual = [0, 1], bridgeSeconds = SIGN_LASTS_SECONDS, mark }) {
  const points = trends.series[sign] ?? [];
  const [from, to] = [Date.parse(trends.from), Date.parse(trends.to)];
  const [least, most] = [Math.min(...points.map((point) => point.min)), Math.max(...points.map((point) => point.max))];
  const [low, high] = [Math.floor(Math.min(usual[0], least)), Math.ceil(Math.max(usual[1], most))];
  /** @type {(point: Point) => number} */
  const x = (point) => (100 * (Date.parse(point.time) - from)) / (to - from);
  /** @type {(value: number) => string} */
  const y = (value) => ((100 * (high - value)) / (high - low)).toFixed(1);
  /** @type {(run: Point[], key: "mean" | "min" | "max") => string} */
  const through = (run, key) => run.map((point) => `${x(point).toFixed(2)} ${y(point[key])}`).join("L");

  const runs = unbroken(points, Math.max(bridgeSeconds, 2.5 * trends.stepSeconds));
  const across = 100 * (pointed ?? 1);
  const shown = points.reduce((best, point) => (Math.abs(x(point) - across) < Math.abs(x(best) - across) ? point : best));
  const ticks = sign === "stress" ? [0, 0.25, 0.5, 0.75, 1] : [0, 1];
  const summary = `${name} from ${home.when(from)} to ${home.when(to)}: lowest ${reading(sign, least)}, highest ${reading(sign, most)}.`;
  return h("figure.chart", { key: sign, class: sign === "stress" ? "lead" : "" },
    h("figcaption", {}, name, h("span", {}, h("strong", {}, reading(sign, shown.mean)), ` at ${home.when(shown.time)}`)),
    h("div.scale", { "aria-hidden": "true" }, [high, (high + low) / 2, low].map((value) => h("span", {}, value))),
    h("svg", { viewBox: "0 0 100 100", preserveAspectRatio: "none", role: "img", "aria-label": summary, onpointermove, onpointerleave },
      h("path.grid", { d: "M0 0H100M0 50H100M0 100H100" }),
      mark && h("path.mark", { d: `M0 ${y(mark)}H100` }),
      h("path.band", { d: runs.map((run) => `M${through(run, "max")}L${through(run.toReversed(), "min")}z`).join("") }),
      h("path.line", { d: runs.map((run) => `M${through(run, "mean")}h0`).join("") }),
      h("path.point", { d: `M${through([shown], "mean")}h0` })),
    h("div.times", { "aria-hidden": "true" }, ticks.map((share) => h("span", {}, tick(home, from + share * (to - from), to - from)))));
}

/** @param {Home} home @param {number} time @param {number} spanMs @returns {string} */
function tick(home, time, spanMs) {
  if (spanMs <= 3_600_000) return home.clock(time);
  return spanMs <= 86_400_000
    ? `${home.format(time, { weekday: "short" })} ${home.clock(time)}`
    : home.format(time, { weekday: "short", day: "numeric" });
}

/** @param {Point[]} points @param {number} bridgeSeconds @returns {Point[][]} */
function unbroken(points, bridgeSeconds) {
  /** @type {Point[][]} */
  const runs = [];
  for (const point of points) {
    const last = runs.at(-1)?.at(-1);
    if (last && Date.parse(point.time) - Date.parse(last.time) <= 1000 * bridgeSeconds) runs.at(-1)?.push(point);
    else runs.push([point]);
  }
  return runs;
}

/** @param {PointerEvent & { currentTarget: Element }} event @returns {void} */
function onpointermove(event) {
  const box = event.currentTarget.getBoundingClientRect();
  pointed = (event.clientX - box.left) / box.width;
}

/** @returns {void} */
function onpointerleave() {
  pointed = undefined;
}
