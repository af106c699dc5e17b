// @ts-check
import { h } from "./dom.js";
/** @import { Spec } from "./dom.js" */

const RING = "M12 3a9 9 0 1 0 0 18 9 9 0 0 0 0-18z";
const SPEAKER = "M4 9.5v5h3.5L12 18.5v-13L7.5 9.5z";

/** Strokes on a grid of 24. Each priority has an outline of its own, so that colour is never needed. @type {Record<string, string>} */
const PATHS = {
  high: "M12 3.5 2.5 20h19zM12 10v4.5M12 17.3v.2",
  medium: "M12 2.5 21.5 12 12 21.5 2.5 12zM12 8v4.5M12 15.6v.2",
  low: `${RING}M12 11v5M12 7.8V8`,
  technical: "M14.5 3.5a5.5 5.5 0 0 0-4.7 7.5L3.5 17.3a2.2 2.2 0 0 0 3.2 3.2l6.3-6.3a5.5 5.5 0 0 0 7.5-5.7L17 12l-4-1-1-4z",
  good: `${RING}M8 12.5l2.7 2.7L16 9.5`,
  plain: `${RING}M8.5 12h7`,
  check: "M5 12.5l4.5 4.5L19 7.5",
  back: "M14.5 6l-6 6 6 6",
  search: "M10.5 4a6.5 6.5 0 1 0 0 13 6.5 6.5 0 0 0 0-13zM15.5 15.5 20 20",
  ward: "M4 4h6.5v6.5H4zM13.5 4H20v6.5h-6.5zM4 13.5h6.5V20H4zM13.5 13.5H20V20h-6.5z",
  equipment: "M7 7h10v10H7zM10 3.5V7M14 3.5V7M10 17v3.5M14 17v3.5M3.5 10H7M3.5 14H7M17 10h3.5M17 14h3.5",
  handover: "M8.5 5H5.5v16h13V5h-3M8.5 3h7v4h-7zM9 12h6M9 16h4",
  audit: "M12 3 5 6v6c0 4 3 7.5 7 9 4-1.5 7-5 7-9V6zM9 12l2.2 2.2L15 10",
  bell: "M6 17v-6a6 6 0 0 1 12 0v6l1.5 1.5h-15zM10 21.5h4",
  sound: `${SPEAKER}M15.5 9a4.5 4.5 0 0 1 0 6M18 6.5a8 8 0 0 1 0 11`,
  muted: `${SPEAKER}M16 9.5l5 5M21 9.5l-5 5`,
  theme: "M20 14.5A8.5 8.5 0 1 1 9.5 4 7 7 0 0 0 20 14.5z",
  leave: "M10 4H5v16h5M15 8l4 4-4 4M9.5 12H19",
  unplugged: "M3 3l18 18M5 12.5a10 10 0 0 1 4-2.3M2 8.8a15 15 0 0 1 3.5-2.3M11 5.1A15 15 0 0 1 22 8.8"
    + "M16 10.6l3 1.9M8.5 16a5 5 0 0 1 7 0M12 19.5v.2",
  clock: `${RING}M12 7v5l3 2`,
  pause: "M9 6v12M15 6v12",
  play: "M8 5.5v13L18 12z",
  pulse: "M3 12h4l2.5-6 4.5 12 2.5-6H21",
  gauge: "M4.5 18a9 9 0 1 1 15 0M12 14l3.5-5",
  pill: "M4.8 13.5l8.7-8.7a4 4 0 0 1 5.7 5.7l-8.7 8.7a4 4 0 0 1-5.7-5.7zM9.2 9.2l5.6 5.6",
  heart: "M12 20S4 15.5 4 9.5a4.3 4.3 0 0 1 8-2.2 4.3 4.3 0 0 1 8 2.2c0 6-8 10.5-8 10.5z",
  print: "M7 8V3.5h10V8M7 17H4V8h16v9h-3M7 13.5h10v7H7z",
  robot: "M5 9h14v10H5zM12 9V5.5M12 4.5v.2M9.5 13v1.5M14.5 13v1.5M2.5 13v2.5M21.5 13v2.5",
  handrail: "M6 19V8a3 3 0 0 1 3-3h6a3 3 0 0 1 3 3v11M6 12h12M4 20h4M16 20h4",
  lying: "M3 6v13M3 16h18v3M21 16v-3a3 3 0 0 0-3-3h-7v6M7 10.5a1.5 1.5 0 1 0 0 3 1.5 1.5 0 0 0 0-3z",
  sitting: "M10.5 3a1.8 1.8 0 1 0 0 3.6 1.8 1.8 0 0 0 0-3.6zM10.5 9v5.5H16V21M6.5 10v8h6M6.5 18v3",
  walking: "M13 2.7a1.8 1.8 0 1 0 0 3.6 1.8 1.8 0 0 0 0-3.6zM12.5 9l-1 6 3.5 2.5V21M11.5 15 8.5 21M7.5 12.5l2-2.7 3-.8 2 3.2 2.5.8",
  fallen: "M5 13a1.8 1.8 0 1 0 0 3.6A1.8 1.8 0 0 0 5 13zM9 16h5l3-3 4 3M11 16l1-4.5M2.5 20h19",
};

/** An icon only ever stands beside words, so screen readers skip it. @param {string} name @returns {Spec} */
export function icon(name) {
  return h("svg.icon", { viewBox: "0 0 24 24", "aria-hidden": "true" }, h("path", { d: PATHS[name] ?? PATHS.plain }));
}
