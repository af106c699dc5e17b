// @ts-check
// The pieces that every view is made of.
import { h } from "./dom.js";
import { icon } from "./icons.js";
import { count } from "./words.js";
/** @import { Child, Props, Spec } from "./dom.js" */
/** @import { Listing, Tone } from "../types.js" */

const MOST_ROWS = 1000;

/** @param {Tone} tone @param {string} text @param {string} picture @returns {Spec} */
export function chip(tone, text, picture = tone) {
  return h("span.chip", { class: tone }, icon(picture), text);
}

/** @param {string} text @param {() => unknown} onclick @param {Props & { icon?: string }} props @returns {Spec} */
export function button(text, onclick, { icon: picture, ...props } = {}) {
  return h("button.button", { type: "button", onclick, key: text, ...props }, picture && icon(picture), text);
}

/** @param {string} title @param {Child} aside What stands opposite the title. @param {Child[]} content @returns {Spec} */
export function card(title, aside, ...content) {
  return h("section.card", { key: title, "aria-label": title }, h("div.heading", {}, h("h2", {}, title), aside), content);
}

/** @param {string} text @returns {Spec} */
export function note(text) {
  return h("p.note", {}, text);
}

/** On a phone each row becomes a small card, labelled from the headings.
 * @param {string[]} headings @param {{ key: string, cells: Child[] }[]} rows @returns {Spec} */
export function table(headings, rows) {
  return h("table.table", {},
    h("thead", {}, h("tr", {}, headings.map((heading) => h("th", { scope: "col" }, heading)))),
    h("tbody", {}, rows.map(({ key, cells: [first, ...rest] }) => h("tr", { key },
      h("th", { scope: "row" }, first),
      rest.map((cell, i) => h("td", { "data-label": headings[i + 1] }, h("div", {}, cell)))))));
}

/** @template {string | number} T
 * @param {string} label @param {[T, string][]} choices @param {T} chosen @param {(choice: T) => void} choose @returns {Spec} */
export function segments(label, choices, chosen, choose) {
  return h("div.segments", { role: "group", "aria-label": label }, choices.map(([value, text]) =>
    h("button", { type: "button", "aria-pressed": String(value === chosen), onclick: () => choose(value) }, text)));
}

/** @param {string} label @param {(text: string) => void} search @returns {Spec} */
export function searchBox(label, search) {
  const oninput = (/** @type {{ target: HTMLInputElement }} */ event) => search(event.target.value);
  return h("label.search", {}, icon("search"),
    h("input", { type: "search", placeholder: label, "aria-label": label, maxlength: 200, autocomplete: "off", oninput }));
}

/** Says how much of a list is on show, and offers more. @param {Listing<unknown> | undefined} list @param {(limit: number) => void} show
 * @returns {Child} */
export function more(list, show) {
  if (!list?.next) return null;
  const shown = list.items.length;
  return h("p.more", {},
    list.total ? `Showing ${count(shown)} of ${count(list.total)}.` : `Showing the latest ${count(shown)}.`,
    shown < MOST_ROWS && button("Show more", () => show(Math.min(2 * shown, MOST_ROWS))));
}

/** @param {string} name @returns {Spec} */
export function avatar(name) {
  const initials = (name.match(/(?<![\p{L}\p{M}])\p{L}/gu) ?? []).slice(0, 2).join("").toUpperCase();
  return h("span.avatar", { "aria-hidden": "true" }, initials);
}

/** @param {number} percent @param {Tone} tone @returns {Spec} */
export function meter(percent, tone) {
  return h("span.meter", { class: tone, "aria-hidden": "true" }, h("span", { style: { width: `${percent}%` } }));
}
