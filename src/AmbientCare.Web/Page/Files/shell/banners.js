// @ts-check
// Every reason not to trust the page as it stands. Each banner goes by itself when its cause does.
import { h } from "../kit/dom.js";
import { icon } from "../kit/icons.js";
import { button } from "../kit/parts.js";
import { capital, count, label } from "../kit/words.js";
import { play, soundIsBlocked } from "../live/alarm.js";
/** @import { Child, Spec } from "../kit/dom.js" */
/** @import { Home } from "../live/home.js" */
/** @import { Tone, View } from "../types.js" */

const SLOW_MS = 4000;

/** @type {Record<string, [Tone, string, string] | undefined>} */
const FAULTS = {
  broker: ["high", "Sensors and call buttons cannot be heard.", "The message broker is down. Look in on the residents."],
  "broker-access": ["high", "The broker refuses some messages.", "Alerts or commands may not arrive."],
  store: ["high", "Nothing can be saved.", "Alerts still show here, but no device is commanded and your answers may be lost."],
  "home-file": ["medium", "A change to the home file was refused.", "The earlier one is still in use."],
};

/** @param {Home} home @param {View} view @returns {Child} */
export function banners(home, view) {
  return [home.link() === "live" ? [faults(home), gaps(view), elsewhere(home)] : cutOff(home), soundIsBlocked() && blocked()];
}

/** @param {Tone} tone @param {string} picture @param {string} headline @param {string} text @param {Child} [action] @returns {Spec} */
function banner(tone, picture, headline, text, action) {
  return h("div.banner", { class: tone, key: headline }, icon(picture), h("p", {}, h("strong", {}, headline), ` ${text}`), action);
}

/** @param {Home} home @returns {Spec} */
function cutOff(home) {
  const time = home.overview.data?.time;
  const since = `${time ? `This is how things stood at ${home.when(time)}. ` : ""}New alerts will not show.`;
  switch (home.link()) {
    case "signed-out":
      return banner("high", "leave", "You are signed out.", since,
        h("a.button", { href: `/sign-in?next=${encodeURIComponent(`/${location.hash}`)}` }, "Sign in"));
    case "away":
      return banner("high", "unplugged", "The home is away.", `It is starting, or moving to another server. ${since} Trying again…`);
    default:
      return banner("high", "unplugged", "Connection lost.", `${since} Trying again…`);
  }
}

/** @param {Home} home @returns {Child} */
function faults(home) {
  const { faults = [], shedding = false } = home.overview.data ?? {};
  return [
    faults.map(({ part, reason }) => {
      const [tone, headline, text] = FAULTS[part] ?? ["medium", `A part of the platform has failed: ${part}.`, ""];
      return banner(tone, tone, headline, reason && part !== "broker" && part !== "store" ? `${text} ${capital(reason)}` : text);
    }),
    shedding && banner("medium", "medium", "The platform is overloaded.",
      "It is dropping readings, so scores may be missing and a fall could be. Call buttons still work."),
  ];
}

/** @param {View} view @returns {Child} */
function gaps(view) {
  const failed = view.feeds.find((feed) => feed.problem && feed.problem.status !== 404)?.problem;
  const slow = view.feeds.some((feed) => feed.overdueMs > SLOW_MS);
  return (failed || slow)
    && banner("medium", "clock", "Part of this page is out of date.", failed?.status ? failed.message : "Trying again…");
}

/** @param {Home} home @returns {Child} */
function elsewhere(home) {
  return home.others.map(({ data }) => data && data.alerts.unansweredHigh > 0 && banner(
    "medium", "bell", `${label(data.id)} needs someone.`, `It has ${count(data.alerts.unansweredHigh, "unanswered high alert")}.`,
    h("a.button", { href: `#/${data.id}` }, "Go there")));
}

/** @returns {Spec} */
function blocked() {
  return banner("medium", "muted", "Sound is blocked.", "High alerts will be silent.", button("Turn on sound", () => play("cut-off")));
}
