// @ts-check
import { h } from "../kit/dom.js";
import { card, chip, note, table } from "../kit/parts.js";
import { count, label, span } from "../kit/words.js";
/** @import { Child, Spec } from "../kit/dom.js" */
/** @import { Home } from "../live/home.js" */
/** @import { AlertLoad, ResponseTimes, Waits } from "../types.js" */

/** @param {ResponseTimes[]} priorities @returns {Spec} */
export function responseTimes(priorities) {
  return card("Response times", null, !priorities.length ? note("No alert was raised.") : table(
    ["Priority", "Alerts", "Median to answer", "Median to resolve", "Escalated", "Never answered"],
    priorities.map((times) => ({
      key: times.priority,
      cells: [
        chip(times.priority, label(times.priority)),
        count(times.alerts),
        waits(times.toAnswer),
        waits(times.toResolve),
        count(times.escalated),
        [
          count(times.stillUnanswered + times.clearedUnanswered),
          times.clearedUnanswered > 0 && note(`${times.clearedUnanswered} ended with the cause`),
        ],
      ],
    }))));
}

/** @param {Home} home @param {AlertLoad} load @returns {Spec} */
export function alertLoad(home, { soundings, meanPerTenMinutes, mostInTenMinutes, hours, causes }) {
  const tallest = Math.max(4, ...hours.map((hour) => hour.soundings));
  const labelEvery = Math.ceil(hours.length / 4);
  const spoken = hours.map((hour) => `${hour.soundings} from ${home.clock(hour.from)}`).join(", ");
  return card("Alert load", null,
    h("div.load", {},
      h("dl.facts", {},
        fact("Times sounded", soundings),
        fact("Mean in ten minutes", meanPerTenMinutes),
        fact("Busiest ten minutes", mostInTenMinutes)),
      h("div.bars", { role: "img", "aria-label": `Soundings in each hour: ${spoken}` }, hours.map((hour, i) => h("div", {},
        h("span.count", {}, hour.soundings || ""),
        h("span.bar", { style: { "--share": `${hour.soundings / tallest}` } }),
        h("span.hour", {}, i % labelEvery ? "" : home.clock(hour.from)))))),
    causes.length > 0 && h("p", {}, `Causes: ${causes.map((one) => `${label(one.cause).toLowerCase()} (${one.soundings})`).join(", ")}.`),
    note("An alert sounds when it is raised, raised again or escalated. One in ten minutes is about what one person can answer."));
}

/** @param {Waits | undefined} times @returns {Child} */
function waits(times) {
  if (!times) return "–";
  return [h("strong", {}, exactly(times.medianSeconds)), note(`longest of ${times.count}: ${exactly(times.longestSeconds)}`)];
}

/** Seconds matter in a wait of a few minutes. @param {number} seconds @returns {string} */
function exactly(seconds) {
  return seconds > 60 && seconds < 600 && seconds % 60 >= 1 ? `${span(seconds)} ${span(seconds % 60)}` : span(seconds);
}

/** @param {string} name @param {number} value @returns {Spec} */
function fact(name, value) {
  return h("div", {}, h("dt", {}, name), h("dd", {}, count(value)));
}
