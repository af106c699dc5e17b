// @ts-check
import { standing } from "../alerts/list.js";
import { h } from "../kit/dom.js";
import { button, card, chip, note, segments, table } from "../kit/parts.js";
import { count, label, withNames } from "../kit/words.js";
import { conditionOf, freshnessOf, postureOf, stressOf } from "../resident/status.js";
import { alertLoad, responseTimes } from "./figures.js";
/** @import { Child, Spec } from "../kit/dom.js" */
/** @import { Feed } from "../live/feed.js" */
/** @import { Home } from "../live/home.js" */
/** @import { Alert, Handover, Listing, ResidentShift, View } from "../types.js" */

/** @param {Home} home @returns {View} */
export function handoverView(home) {
  let hours = 12;
  /** @type {Feed<Handover>} */
  const handover = home.feed("/handover", () => ({ hours }), { everyMs: 10_000, costly: true });
  return {
    title: "Handover",
    tab: "handover",
    feeds: [handover],
    render: () => [
      h("div.heading", {},
        h("div", {}, h("h1", {}, "Shift handover"), handover.data && period(home, handover.data)),
        h("div.buttons", {},
          segments("Length of the shift", [[8, "8 h"], [12, "12 h"], [24, "24 h"]], hours, (chosen) => (hours = chosen)),
          button("Print", () => print(), { class: "primary", icon: "print" }))),
      handover.data && [
        openAlerts(home, handover.data.openAlerts),
        residents(home, handover.data.residents),
        responseTimes(handover.data.responseTimes),
        alertLoad(home, handover.data.load),
        h("p.signatures", {}, h("span", {}, "Handed over by"), h("span", {}, "Taken over by")),
      ],
    ],
  };
}

/** @param {Home} home @param {Handover} handover @returns {Spec} */
function period(home, { from, to, truncated }) {
  /** @type {(time: string) => string} */
  const inFull = (time) => home.format(time, { dateStyle: "medium", timeStyle: "short" });
  const shortened = truncated ? " The shift had too many events to read them all, so this is its later part." : "";
  return note(`${label(home.id)}, ${inFull(from)} to ${inFull(to)} (${home.overview.data?.timezone}).${shortened}`);
}

/** @param {Home} home @param {Listing<Alert>} alerts @returns {Spec} */
function openAlerts(home, alerts) {
  return card("Still open", null, !alerts.total ? note("No alert is open.") : table(
    ["Alert", "Priority", "Since", "Standing"],
    alerts.items.map((alert) => ({
      key: alert.id,
      cells: [withNames(alert.message, alert), chip(alert.priority, label(alert.priority)), home.when(alert.raised), standing(home, alert)],
    }))), rest(alerts));
}

/** @param {Home} home @param {Listing<ResidentShift>} shifts @returns {Spec} */
function residents(home, shifts) {
  return card("Residents", null, table(["Resident", "Condition", "Stress", "Now", "In this shift"], shifts.items.map((shift) => {
    const { resident } = shift;
    const [stress, freshness] = [stressOf(home, resident), freshnessOf(home, resident)];
    return {
      key: resident.id,
      cells: [
        [h("a", { href: home.href("residents", resident.id) }, resident.name), note(label(resident.room))],
        [resident.vitals?.summary ?? conditionOf(resident).words, resident.irregularRhythm && ", irregular rhythm"],
        stress.score === undefined ? stress.words : `${stress.figure}, ${stress.words.toLowerCase()}`,
        [postureOf(resident).words, freshness.picture !== "pulse" && note(freshness.words)],
        happenings(home, shift),
      ],
    };
  })), rest(shifts));
}

/** @param {Home} home @param {ResidentShift} shift @returns {Child} */
function happenings(home, { falls, calls, stressEpisodes, doses }) {
  const lines = [
    falls > 0 && h("p", {}, h("strong", {}, count(falls, "fall"))),
    calls > 0 && h("p", {}, count(calls, "call")),
    stressEpisodes > 0 && h("p", {}, `${count(stressEpisodes, "episode")} of stress`),
    ...doses.map(({ item, time, source }) =>
      h("p", {}, `${item} at ${home.when(time)}, ${source === "unknown" ? "unconfirmed" : `by ${source}`}`)),
  ].filter(Boolean);
  return lines.length ? lines : note("No calls, falls or doses");
}

/** @param {Listing<unknown>} list @returns {Child} */
function rest({ items, total }) {
  return total > items.length && note(`These are the ${items.length} of ${count(total)} that most need attention.`);
}
