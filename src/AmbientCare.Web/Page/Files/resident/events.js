// @ts-check
// Puts an event into words. A type that is not listed here is told from its name and its data.
import { capital, label } from "../kit/words.js";
import { nameOf, reading } from "./signs.js";
/** @import { Home } from "../live/home.js" */
/** @import { CloudEvent, Data, Tone } from "../types.js" */

/** @typedef {{ title: string, detail?: string, tone?: Tone, stage?: string }} Telling */

const MOST_FIELDS = 5;

/** @type {Record<string, ((data: Data, event: CloudEvent, home: Home) => Telling) | undefined>} */
const TELLINGS = {
  "resident.called": () => ({ title: "Called for help", tone: "high" }),
  "resident.fell": (data) => ({ title: "Fell", detail: `An impact of ${data.impactG.toFixed(1)} g.`, tone: "high" }),
  "resident.rising": (data) => ({ title: "Started to get up", detail: `${label(data.cue)}.`, tone: "low" }),
  "resident.left-bed": () => ({ title: "Left the bed" }),
  "resident.in-bed": () => ({ title: "In bed" }),
  "resident.moved": (_, event) => ({ title: `Went to ${event.room}` }),
  "resident.away": (data) => ({ title: `Marked as ${data.presence === "hospital" ? "in hospital" : "away"}${by(data)}` }),
  "resident.back": (data) => ({ title: `Back${data.by ? `, marked${by(data)}` : ""}` }),
  "monitoring.paused": (data, _, home) => ({ title: `Monitoring paused${by(data)} until ${home.when(data.until)}`, detail: data.reason }),
  "monitoring.resumed": (data) => ({ title: `Monitoring resumed${by(data)}` }),
  "stress.high": (data) => ({ title: "Stress became high", detail: data.reason, tone: "medium" }),
  "stress.eased": (data) => ({ title: "Stress eased", detail: data.reason, tone: "good" }),
  "stress.rated": (data) =>
    ({ title: `Stress ${"rating" in data ? `rated ${data.rating}` : "ratings reset"}${by(data)}`, detail: data.reason }),
  "comfort.given": (data) => ({ title: `Comfort given${by(data)}`, detail: label(data.action) }),
  "rhythm.irregular": () => ({ title: "Heart rhythm became irregular", tone: "low" }),
  "rhythm.regular": () => ({ title: "Heart rhythm is regular again", tone: "good" }),
  "pressure.dropped": (data) =>
    ({ title: "Blood pressure fell on getting up", detail: `Systolic ${data.resting} to ${data.systolic} mmHg.`, tone: "medium" }),
  "qrst.unusual": (data) => ({ title: "The shape of the heartbeat is worth a review", detail: data.reason, tone: "low" }),
  "condition.worsened": (data) => ({ title: "Condition worsened", detail: data.summary, tone: "medium" }),
  "condition.recovered": (data) => ({ title: "Condition recovered", detail: data.summary, tone: "good" }),
  "condition.observed": (data) => ({ title: `Observations taken${by(data)}`, detail: signs(data.signs) }),
  "condition.recorded": (data) => ({ title: "A late observation", detail: signs({ [data.sign]: data.value }) }),
  "medicine.given": (data) => data.source === "unknown"
    ? { title: `${data.item} may have been given`, detail: "It counts as given.", tone: "medium" }
    : { title: `${data.item} given by ${data.source === "hand" ? data.by ?? "hand" : "a robot"}`, tone: "good" },
  "medicine.withheld": (data) => ({ title: `${data.item} was not sent`, detail: `${capital(data.reason)}.`, tone: "low" }),
  "rule.fired": (data) => ({ stage: "Rule", title: label(data.rule) }),
  "rule.undone": (data) => ({ stage: "Rule", title: `${label(data.rule)}, undone` }),
  "command.issued": (data, event) => ({ stage: "Command", title: `${event.subject}: ${data.action}`, detail: args(data.args) }),
  "command.done": (data, event) => ({ stage: "Outcome", title: `${event.subject}: ${data.action} done`, tone: "good" }),
  "command.failed": (data, event) =>
    ({ stage: "Outcome", title: `${event.subject}: ${data.action} ${data.outcome}`, detail: data.reason, tone: "medium" }),
  "alert.raised": (data) => ({ stage: "Alert", title: `${label(data.priority)} alert`, detail: data.message, tone: data.priority }),
  "alert.escalated": (data) => ({ stage: "Alert", title: `Escalated to the ${data.notify}`, tone: data.priority }),
  "alert.cleared": () => ({ stage: "Alert", title: "Its cause has gone" }),
  "alert.acknowledged": (data) => ({ stage: "Staff", title: `Acknowledged${by(data)}`, detail: data.note }),
  "alert.shelved": (data) => ({ stage: "Staff", title: `Shelved${by(data)}`, detail: data.note }),
  "alert.resolved": (data) => ({ stage: "Outcome", title: `${label(data.outcome)}${by(data)}`, detail: data.note, tone: "good" }),
};

/** @param {Home} home @param {CloudEvent} event @returns {Telling} */
export function describe(home, event) {
  const { type, subject, resident, data } = event;
  return TELLINGS[type]?.(data, event, home)
    ?? { title: label(type) + (subject === resident ? "" : `: ${subject}`), detail: data.summary ?? data.reason ?? fields(data) };
}

/** @param {Data} data @returns {string} */
function by(data) {
  return data.by ? ` by ${data.by}` : "";
}

/** @param {Record<string, number>} values @returns {string} */
function signs(values) {
  return Object.entries(values).map(([sign, value]) => `${nameOf(sign)}: ${reading(sign, value)}`).join(" · ");
}

/** Whose timeline it is, and where they are, goes without saying. @param {Data} given @returns {string} */
function args(given) {
  return fields({ ...given, resident: undefined, room: undefined, command: undefined });
}

/** @param {Data} data @returns {string} */
function fields(data) {
  return Object.entries(data).filter(([, value]) => ["string", "number"].includes(typeof value)).slice(0, MOST_FIELDS)
    .map(([key, value]) => `${key.replace(/[A-Z]/g, " $&").toLowerCase()} ${typeof value === "number" ? +value.toFixed(2) : value}`)
    .join(", ");
}
