// @ts-check
// How a resident is now, one card for each matter.
import { battery, sensorHealth } from "../equipment/words.js";
import { h } from "../kit/dom.js";
import { button, card, chip, meter, note } from "../kit/parts.js";
import { capital, count, label } from "../kit/words.js";
import { rate, recordComfort, recordDose } from "./actions.js";
import { nameOf, reading, SIGNS } from "./signs.js";
import { conditionOf, stressOf } from "./status.js";
/** @import { Child, Spec } from "../kit/dom.js" */
/** @import { Home } from "../live/home.js" */
/** @import { Chart, Help, Tone } from "../types.js" */

/** @type {Record<string, [Tone, string] | undefined>} */
const VERDICTS = {
  helps: ["good", "Seems to help"], worsens: ["medium", "Seems to worsen"], "too-few": ["plain", "Too few times"],
  entangled: ["plain", "Cannot tell"],
};

/** @param {Home} home @param {Chart} chart @returns {Spec} */
export function stressCard(home, { resident }) {
  const [now, { stress, stressTime }] = [stressOf(home, resident), resident];
  const reasons = stress?.reasons.length ? stress.reasons : stress ? [stress.reason] : [];
  return card("Stress", home.may("give-care") && button("Rate stress", () => rate(home, resident), { class: "small" }),
    headline(now, now.score !== undefined && "of 100", stressTime && home.ago(stressTime)),
    now.score !== undefined && meter(now.score, now.tone),
    reasons.length > 0
      ? [h("h3", {}, now.score === undefined ? "The last assessment" : "Why"), h("ul.reasons", {}, reasons.map((why) => h("li", {}, why)))]
      : note("Nothing has been assessed. That takes a sensor that gives heartbeats."));
}

/** @param {Home} home @param {Chart} chart @returns {Spec} */
export function vitalsCard(home, { resident }) {
  const { vitals } = resident;
  const signs = SIGNS.flatMap(({ sign }) => vitals?.signs.filter((taken) => taken.sign === sign) ?? []);
  return card("Condition", null,
    headline(conditionOf(resident), vitals && "NEWS2", vitals && home.ago(vitals.time)),
    h("ul.lines", {}, signs.map(({ sign, value, points, time }) => line(sign, nameOf(sign), home.ago(time), [
      points > 0 && chip(points === 3 ? "high" : points === 2 ? "medium" : "low", count(points, "point")),
      h("strong", {}, reading(sign, value)),
    ]))),
    !!vitals?.missing.length && note(`The score may be higher. Not known: ${vitals.missing.map(nameOf).join(", ").toLowerCase()}.`));
}

/** @param {Home} home @param {Chart} chart @returns {Child} */
export function medicineCard(home, { resident, medicine }) {
  return medicine.length > 0 && card("Medicine when needed", null, h("ul.lines", {}, medicine.map((listed) => line(
    listed.item,
    h("strong", {}, listed.item),
    [
      `For ${listed.for}, ${listed.approval === "nurse" ? "once a nurse approves" : "as a standing order"}. `,
      `${listed.givenIn24Hours} of ${listed.maxPerDay} in 24 hours${listed.lastGiven ? `, last at ${home.when(listed.lastGiven)}` : ""}.`,
      listed.notBefore && h("span.after", {}, chip("medium", `Not before ${home.when(listed.notBefore)}`, "clock")),
    ],
    home.may("give-care") && button("Record a dose", () => recordDose(home, resident, listed), { class: "small" })))));
}

/** @param {Home} home @param {Chart} chart @returns {Spec} */
export function helpsCard(home, { resident, helps }) {
  return card("What helps", home.may("give-care") && button("Record comfort", () => recordComfort(home, resident), { class: "small" }),
    h("ul.lines", {}, helps.map(helpLine)),
    note(helps.length
      ? "From what followed in their own episodes of stress, with 99 % intervals. It is not a trial."
      : "No episode of stress has been followed up yet."));
}

/** @param {Home} home @param {Chart} chart @returns {Spec} */
export function sensorCard(home, { sensors, coverage, noConsent }) {
  const gaps = coverage.filter((cover) => !cover.isCovered).map((gap) => `${capital(gap.what)}: ${gap.detail}.`);
  return card("Sensors", null,
    h("ul.lines", {}, sensors.map((sensor) => line(sensor.id, sensor.id, sensor.heard && `Heard ${home.ago(sensor.heard)}`, [
      battery(sensor.battery, sensor.batteryLow),
      sensorHealth(sensor),
    ]))),
    gaps.length > 0 && [h("h3", {}, "Not covered"), h("ul.reasons", {}, gaps.map((gap) => h("li", {}, gap)))],
    noConsent.length > 0 && note(`No consent for: ${noConsent.map(nameOf).join(", ")}.`));
}

/** The summary holds the effect and its interval. @param {Help} help @returns {Spec} */
function helpLine({ action, verdict, summary, with: tried, without }) {
  const name = [h("strong", {}, label(action)), " ", chip(...(VERDICTS[verdict] ?? ["plain", label(verdict)]))];
  return line(action, name, `${count(tried, "episode")} with it, ${without} without. ${summary}`, null);
}

/** @param {{ tone: Tone, figure: string, words: string }} status @param {Child} unit @param {Child} age @returns {Spec} */
function headline({ tone, figure, words }, unit, age) {
  return h("p.headline", {}, h("strong", {}, figure), unit && h("span", {}, unit), chip(tone, words), h("span.when", {}, age));
}

/** @param {string} key @param {Child} name @param {Child} detail @param {Child} end @returns {Spec} */
function line(key, name, detail, end) {
  return h("li", { key }, h("div", {}, h("p", {}, name), h("p.note", {}, detail)), h("div.end", {}, end));
}
