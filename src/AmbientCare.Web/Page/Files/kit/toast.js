// @ts-check
import { h, patch } from "./dom.js";
import { icon } from "./icons.js";
/** @import { Tone } from "../types.js" */

let timer = 0;

/** Says how an action went. Bad news stays longer. @param {string} text @param {Tone} tone @returns {void} */
export function toast(text, tone = "good") {
  const place = /** @type {HTMLElement} */ (document.getElementById("toast"));
  patch(place, h("p.toast", { class: tone }, icon(tone), h("span", {}, text)));
  clearTimeout(timer);
  timer = setTimeout(() => patch(place, []), tone === "good" ? 4000 : 10_000);
}
