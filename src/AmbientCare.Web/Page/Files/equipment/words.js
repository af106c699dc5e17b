// @ts-check
import { h } from "../kit/dom.js";
import { chip, meter } from "../kit/parts.js";
import { label } from "../kit/words.js";
/** @import { Child, Spec } from "../kit/dom.js" */
/** @import { Doing, Sensor, Tone } from "../types.js" */

/** @type {Record<string, [Tone, string] | undefined>} */
const HEALTH = {
  working: ["good", "Working"], unheard: ["plain", "Not heard yet"], late: ["medium", "Late"], unusable: ["medium", "Unusable signal"],
  "off-the-skin": ["medium", "Off the skin"], silent: ["high", "Silent"],
};

/** @type {Record<string, string | undefined>} */
const DOINGS = { deliver: "Delivering to", visit: "Visiting", approach: "Going to", return: "Returning to", assist: "Helping someone up" };

/** @param {Sensor} sensor @returns {Spec} */
export function sensorHealth({ health }) {
  return chip(...(HEALTH[health] ?? ["medium", label(health)]));
}

/** @param {number | undefined} percent @param {boolean} isLow @returns {Child} */
export function battery(percent, isLow) {
  return percent !== undefined &&
    h("span.battery", {}, meter(percent, isLow ? "high" : "good"), `${Math.round(percent)} %`, isLow && h("strong", {}, "Low"));
}

/** @param {Doing | undefined} doing @returns {string | undefined} */
export function doingWords(doing) {
  return doing && `${DOINGS[doing.action] ?? `Told to ${doing.action}`} ${label(doing.room ?? "")}`.trim();
}
