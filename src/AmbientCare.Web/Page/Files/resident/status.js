// @ts-check
// How a resident is, in the same words on the ward, on their own page and in the handover.
import { chip } from "../kit/parts.js";
import { count, label } from "../kit/words.js";
/** @import { Child } from "../kit/dom.js" */
/** @import { Home } from "../live/home.js" */
/** @import { Resident, Tone } from "../types.js" */

/** A score comes twice a minute. An older one than this says nothing about now. */
const STRESS_LASTS_SECONDS = 180;

/** @type {Record<string, [Tone, string] | undefined>} */
const URGENCIES = {
  routine: ["good", "Routine"], assess: ["low", "Assess"], review: ["medium", "Review"], urgent: ["high", "Urgent"],
  emergency: ["high", "Emergency"],
};

/** @param {Home} home @param {Resident} resident @returns {{ tone: Tone, figure: string, words: string, score?: number }} */
export function stressOf(home, { stress, stressTime, presence, pause }) {
  const current = stressTime && home.secondsSince(stressTime) < STRESS_LASTS_SECONDS && presence === "present" && !pause;
  if (!current || typeof stress?.score !== "number") return { tone: "plain", figure: "–", words: "No score" };
  const tone = stress.level === "high" ? "medium" : stress.level === "medium" ? "low" : "good";
  return { tone, figure: `${Math.round(stress.score)}`, words: label(stress.level ?? ""), score: stress.score };
}

/** A plus marks a score that missing signs could raise.
 * @param {Resident} resident @returns {{ tone: Tone, figure: string, words: string }} */
export function conditionOf({ vitals }) {
  if (!vitals) return { tone: "plain", figure: "–", words: "No signs" };
  const [tone, words] = URGENCIES[vitals.urgency] ?? ["medium", label(vitals.urgency)];
  return { tone, figure: `${vitals.score}${vitals.missing.length ? "+" : ""}`, words };
}

/** @param {Resident} resident @returns {{ tone: Tone, picture?: string, words: string }} */
export function postureOf({ posture, inBed, presence }) {
  if (presence !== "present") return { tone: "plain", picture: "leave", words: presence === "away" ? "Away" : "In hospital" };
  if (posture === "fallen") return { tone: "high", picture: posture, words: "Fallen" };
  if (inBed && posture !== "sitting" && posture !== "walking") return { tone: "plain", picture: "lying", words: "In bed" };
  // The tilt of the trunk is the same sitting and standing.
  if (posture === "sitting") return { tone: "plain", picture: posture, words: "Upright" };
  return { tone: "plain", picture: posture, words: label(posture ?? "unknown") };
}

/** @param {Home} home @param {Resident} resident @returns {{ tone: Tone, picture: string, words: string }} */
export function freshnessOf(home, { presence, awayUntil, pause, heard, staleSensors }) {
  if (presence !== "present") {
    return { tone: "plain", picture: "leave", words: `Not monitored${awayUntil ? ` until ${home.when(awayUntil)}` : " while away"}` };
  }
  if (pause) return { tone: "low", picture: "pause", words: `Paused until ${home.when(pause.until)}: ${pause.reason}` };
  if (staleSensors.length) return { tone: "medium", picture: "unplugged", words: `Stale: nothing usable from ${staleSensors.join(", ")}` };
  return heard
    ? { tone: "plain", picture: "pulse", words: `Data ${home.ago(heard)}` }
    : { tone: "plain", picture: "clock", words: "No data yet" };
}

/** @param {Resident} resident @returns {Child} */
export function flags({ priority, openAlerts, irregularRhythm }) {
  return [priority && chip(priority, count(openAlerts, "alert")), irregularRhythm && chip("low", "Irregular", "pulse")];
}
