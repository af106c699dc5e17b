// @ts-check
// What staff record about a resident. Each form's title names them, so that nothing goes on the wrong chart.
import { h } from "../kit/dom.js";
import { input, openForm, select } from "../kit/form.js";
import { button } from "../kit/parts.js";
import { signature, signed } from "../kit/signature.js";
import { SIGNS } from "./signs.js";
/** @import { Child } from "../kit/dom.js" */
/** @import { Home } from "../live/home.js" */
/** @import { Chart, CloudEvent, Medicine, Resident } from "../types.js" */

/** @param {Home} home @param {Chart} chart @returns {Child} */
export function actions(home, chart) {
  const { resident } = chart;
  if (resident.presence !== "present") return button("Mark as back", () => markBack(home, resident), { class: "primary", icon: "check" });
  return [
    button("Enter observations", () => observe(home, chart), { class: "primary", icon: "pulse" }),
    resident.pause
      ? button("Resume monitoring", () => resume(home, resident), { icon: "play" })
      : button("Pause monitoring", () => pause(home, resident), { icon: "pause" }),
    button("Mark as away", () => markAway(home, resident), { icon: "leave" }),
  ];
}

/** @param {Home} home @param {Resident} resident @returns {void} */
export function rate(home, resident) {
  openForm({
    title: `Rate the stress of ${resident.name}`,
    intro: "As they or you judge it now. Ratings teach the score what stress looks like in this person.",
    fields: [
      input("From 0 (at ease) to 100 (very distressed)", "value", { type: "number", min: 0, max: 100, required: true }),
      signature(home, false),
    ],
    submit: "Save rating",
    send: async (values) => {
      const [rated] = await ask(home, resident, "rating", { ...values, value: Number(values.value) });
      return `Rating saved. ${rated?.data.reason ?? ""}`;
    },
  });
}

/** @param {Home} home @param {Resident} resident @param {Medicine} medicine @returns {void} */
export function recordDose(home, resident, { item, notBefore }) {
  openForm({
    title: `Record ${item} given to ${resident.name}`,
    intro: notBefore
      ? `Their care plan allows no more before ${home.when(notBefore)}. If it has been given, record it all the same, and tell a nurse.`
      : "It counts towards their limits, and any robot that is bringing it is called back.",
    fields: [minutesAgo(), signature(home, true)],
    submit: "Record dose",
    send: ({ ago, by }) => ask(home, resident, "dose", { item, by, time: timeOf(home, ago) }).then(() => "Dose recorded."),
  });
}

/** @param {Home} home @param {Resident} resident @returns {void} */
export function recordComfort(home, resident) {
  openForm({
    title: `Record comfort given to ${resident.name}`,
    intro: "Say when it began. What followed is compared with their episodes of stress without it.",
    fields: [
      select("What was done", "action", [["visit", "A visit"], ["music", "Music"], ["light", "Softer light"]]),
      minutesAgo(),
      signature(home, false),
    ],
    submit: "Record",
    send: ({ ago, ...values }) => ask(home, resident, "comfort", { ...values, time: timeOf(home, ago) }).then(() => "Recorded."),
  });
}

/** @param {Home} home @param {Chart} chart @returns {void} */
function observe(home, { resident, noConsent }) {
  const fields = SIGNS.map(({ sign, name, unit, words }) => {
    const disabled = noConsent.includes(sign);
    const text = disabled ? `${name} (no consent)` : unit ? `${name} (${unit})` : name;
    /** @type {(word: string, i: number) => [string, string]} */
    const choice = (word, i) => [sign === "oxygen" ? `${i === 1}` : word.charAt(0), word];
    return words
      ? select(text, sign, [["", "Not taken"], ...words.map(choice)], { disabled })
      : input(text, sign, { inputmode: "decimal", pattern: "\\s*[0-9]+([.,][0-9]+)?\\s*", title: "A number", disabled });
  });
  openForm({
    title: `Observations of ${resident.name}`,
    intro: "Leave empty what you did not take.",
    fields: h("div.pairs", {}, fields, minutesAgo(), signature(home, true)),
    submit: "Save observations",
    send: async ({ ago, by, consciousness, oxygen, ...numbers }) => {
      const measured = Object.entries(numbers).map(([sign, value]) => [sign, Number(value.replace(",", "."))]);
      const signs = { ...Object.fromEntries(measured), consciousness, oxygen: oxygen && oxygen === "true" };
      const events = await ask(home, resident, "observations", { ...signs, by, time: timeOf(home, ago) });
      return `Saved. ${events.find((event) => event.type === "condition.assessed")?.data.summary ?? ""}`;
    },
  });
}

/** @param {Home} home @param {Resident} resident @returns {void} */
function pause(home, resident) {
  /** @type {[string, string][]} */
  const lengths = [["15m", "15 minutes"], ["30m", "30 minutes"], ["1h", "1 hour"], ["2h", "2 hours"], ["4h", "4 hours"], ["8h", "8 hours"]];
  openForm({
    title: `Pause monitoring of ${resident.name}`,
    intro: "A fall will not be noticed meanwhile. Their call button still works, and monitoring resumes by itself.",
    fields: [select("For", "for", lengths), input("Why", "reason", { required: true }), signature(home, true)],
    submit: "Pause",
    send: (values) => ask(home, resident, "pause", values).then(() => "Monitoring is paused."),
  });
}

/** @param {Home} home @param {Resident} resident @returns {void} */
function resume(home, resident) {
  openForm({
    title: `Resume monitoring of ${resident.name}`,
    fields: signature(home, false),
    submit: "Resume",
    send: (values) => ask(home, resident, "resume", values).then(() => "Monitoring has resumed."),
  });
}

/** @param {Home} home @param {Resident} resident @returns {void} */
function markAway(home, resident) {
  openForm({
    title: `Mark ${resident.name} as away`,
    intro: "Nothing is watched for them meanwhile, but their call button still works.",
    fields: [
      select("Where", "value", [["away", "Out of the home"], ["hospital", "In hospital"]]),
      select("Back", "for", [["", "When staff say so"], ["2h", "In 2 hours"], ["4h", "In 4 hours"], ["8h", "In 8 hours"]]),
      signature(home, false),
    ],
    submit: "Mark as away",
    send: (values) => ask(home, resident, "presence", values).then(() => "Marked as away."),
  });
}

/** @param {Home} home @param {Resident} resident @returns {void} */
function markBack(home, resident) {
  openForm({
    title: `Mark ${resident.name} as back`,
    intro: "Monitoring starts again. Put their sensors on.",
    fields: signature(home, false),
    submit: "Mark as back",
    send: (values) => ask(home, resident, "presence", { ...values, value: "present" }).then(() => "Marked as back."),
  });
}

/** @param {Home} home @param {Resident} resident @param {string} what @param {Record<string, unknown> & { by?: string }} body
 * @returns {Promise<CloudEvent[]>} */
async function ask(home, resident, what, body) {
  return (await home.post(`/residents/${resident.id}/${what}`, signed(body))).events;
}

/** @returns {Child} */
function minutesAgo() {
  return input("Minutes ago", "ago", { type: "number", min: 0, max: 24 * 60, placeholder: "Just now" });
}

/** @param {Home} home @param {string | undefined} minutes @returns {string | undefined} */
function timeOf(home, minutes) {
  return Number(minutes) > 0 ? new Date(home.now() - 60_000 * Number(minutes)).toISOString() : undefined;
}
