// @ts-check
import { h } from "../kit/dom.js";
import { icon } from "../kit/icons.js";
import { avatar, meter } from "../kit/parts.js";
import { label } from "../kit/words.js";
import { conditionOf, flags, freshnessOf, postureOf, stressOf } from "../resident/status.js";
/** @import { Child, Spec } from "../kit/dom.js" */
/** @import { Home } from "../live/home.js" */
/** @import { Resident, Tone } from "../types.js" */

/** @param {Home} home @param {Resident} resident @returns {Spec} */
export function tile(home, resident) {
  const [stress, condition, posture] = [stressOf(home, resident), conditionOf(resident), postureOf(resident)];
  const freshness = freshnessOf(home, resident);
  const look = [resident.priority, freshness.tone === "medium" && "stale", resident.presence !== "present" && "absent"];
  return h("li.tile", { key: resident.id, class: look.filter(Boolean).join(" ") },
    h("div.who", {},
      avatar(resident.name),
      h("div", {}, h("h3", {}, h("a", { href: home.href("residents", resident.id) }, resident.name)), h("p", {}, label(resident.room))),
      h("div.flags", {}, flags(resident))),
    h("dl.measures", {},
      measure("Stress", stress, [stress.figure, stress.score !== undefined && meter(stress.score, stress.tone)]),
      measure("NEWS2", condition, condition.figure),
      measure("Posture", posture, posture.picture ? icon(posture.picture) : "–")),
    h("p.freshness", { class: freshness.tone }, icon(freshness.picture), h("span", {}, freshness.words)));
}

/** @param {string} name @param {{ tone: Tone, words: string }} status @param {Child} figure @returns {Spec} */
function measure(name, { tone, words }, figure) {
  return h("div", { class: tone }, h("dt", {}, name), h("dd.figure", {}, figure), h("dd.verdict", {}, words));
}
