// @ts-check
// What staff can do about an alert. Acknowledging takes one tap; whatever ends or quietens it says first which alert that is.
import { input, openForm, select } from "../kit/form.js";
import { rememberedName, signature, signed } from "../kit/signature.js";
import { toast } from "../kit/toast.js";
import { capital, span, withNames } from "../kit/words.js";
/** @import { Home } from "../live/home.js" */
/** @import { Alert } from "../types.js" */

const SHELF_MINUTES = [5, 15, 30, 60, 120, 240, 480];

/** @param {Home} home @param {Alert} alert @returns {Promise<void>} */
export async function acknowledge(home, alert) {
  try {
    await home.post(`/alerts/${alert.id}/acknowledge`, { by: rememberedName(home) });
    toast(`Acknowledged: ${withNames(alert.message, alert)}`);
  } catch (problem) {
    toast(`Not acknowledged. ${/** @type {Error} */ (problem).message}`, "high");
  }
}

/** @param {Home} home @param {Alert} alert @returns {void} */
export function resolve(home, alert) {
  openForm({
    title: "Resolve this alert",
    intro: withNames(alert.message, alert),
    fields: [input("What was done (optional)", "note", { maxlength: 2000 }), signature(home, false)],
    submit: "Resolve",
    send: (values) => home.post(`/alerts/${alert.id}/resolve`, signed(values)).then(() => "Resolved."),
  });
}

/** @param {Home} home @param {Alert} alert @returns {void} */
export function shelve(home, alert) {
  const longest = Math.floor(alert.longestShelfMinutes);
  const minutes = [...SHELF_MINUTES.filter((length) => length < longest), longest];
  openForm({
    title: "Shelve this alert",
    intro: `${withNames(alert.message, alert)} It sounds again when the time is up.`,
    fields: [
      select("For", "for", minutes.map((length) => [`${length}m`, span(60 * length)])),
      input("Why (optional)", "note", { maxlength: 2000 }),
      signature(home, false),
    ],
    submit: "Shelve",
    send: (values) => home.post(`/alerts/${alert.id}/shelve`, signed(values)).then(() => "Shelved."),
  });
}

/** @param {Home} home @param {Alert} alert @param {"approve" | "decline"} verb @returns {void} */
export function decide(home, alert, verb) {
  openForm({
    title: `${capital(verb)} ${alert.detail} for ${alert.name}`,
    intro: verb === "approve" ? "A robot will bring one dose, if the care plan's limits still allow it." : "No dose will be sent.",
    fields: [input("Note (optional)", "note", { maxlength: 2000 }), signature(home, verb === "approve")],
    submit: capital(verb),
    send: (values) => home.post(`/alerts/${alert.id}/${verb}`, signed(values)).then(() => `${capital(verb)}d.`),
  });
}
