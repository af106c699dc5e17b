// @ts-check
import { h } from "../kit/dom.js";
import { icon } from "../kit/icons.js";
import { button } from "../kit/parts.js";
import { label, span, withNames } from "../kit/words.js";
import { acknowledge, decide, resolve, shelve } from "./answers.js";
/** @import { Child, Spec } from "../kit/dom.js" */
/** @import { Home } from "../live/home.js" */
/** @import { Alert } from "../types.js" */

/** @param {Home} home @param {Alert[]} alerts @returns {Spec} */
export function alertList(home, alerts) {
  return h("ul.alerts", {}, alerts.map((alert) => row(home, alert)));
}

/** How it stands, in a few words. @param {Home} home @param {Alert} alert @returns {string} */
export function standing(home, alert) {
  const by = alert.by ? ` by ${alert.by}` : "";
  return [
    alert.status === "open" && `Waiting for the ${label(alert.notify).toLowerCase()}`,
    alert.status === "acknowledged" && `Acknowledged${by}`,
    alert.status === "shelved" && `Shelved${by}${alert.due ? ` until ${home.when(alert.due)}` : ""}`,
    alert.count > 1 && `${alert.count} times`,
    alert.cleared && "its cause has gone",
    alert.note && `“${alert.note}”`,
  ].filter(Boolean).join(" · ");
}

/** @param {Home} home @param {Alert} alert @returns {Spec} */
function row(home, alert) {
  const [text, id] = [withNames(alert.message, alert), `alert-${alert.id}`];
  return h("li.alert", { key: alert.id, class: `${alert.priority} ${alert.status}`, tabindex: -1 },
    h("p.priority", {}, icon(alert.priority), label(alert.priority)),
    h("div.what", {},
      h("p.message", { id }, alert.name ? h("a", { href: home.href("residents", alert.resident ?? "") }, text) : text),
      h("p.standing", {}, alert.status !== "open" && icon(alert.status === "shelved" ? "clock" : "check"), standing(home, alert))),
    h("p.age", {}, h("strong", {}, span(home.secondsSince(alert.raised))), h("span", {}, `since ${home.when(alert.raised)}`)),
    home.may("give-care") && h("div.answers", {}, answers(home, alert, id)));
}

/** @param {Home} home @param {Alert} alert @param {string} describedBy @returns {Child} */
function answers(home, alert, describedBy) {
  /** @type {(text: string, act: (home: Home, alert: Alert) => unknown, look: string) => Spec} */
  const answer = (text, act, look) =>
    button(text, () => act(home, alert), { class: look, "data-guard": `${alert.id} ${text}`, "aria-describedby": describedBy });
  const [isOpen, asksApproval] = [alert.status === "open", alert.cause === "medicine.approval"];
  return [
    !asksApproval && answer("Shelve", shelve, "quiet"),
    !asksApproval && answer("Resolve", resolve, isOpen ? "quiet" : "last"),
    asksApproval && home.may("approve-medicine") && [
      answer("Decline", () => decide(home, alert, "decline"), "quiet"),
      answer("Approve", () => decide(home, alert, "approve"), isOpen ? "" : "last"),
    ],
    isOpen && answer("Acknowledge", acknowledge, "last"),
  ];
}
