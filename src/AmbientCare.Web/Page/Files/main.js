// @ts-check
// Starts the page, follows the address, and on every beat refreshes what is due and draws it.
import { setAlarm, watchSound } from "./live/alarm.js";
import { Feed } from "./live/feed.js";
import { Home } from "./live/home.js";
import { patch } from "./kit/dom.js";
import { steadily } from "./kit/steady.js";
import { shell } from "./shell/shell.js";
import { applyTheme } from "./shell/theme.js";
import { auditView } from "./audit/view.js";
import { equipmentView } from "./equipment/view.js";
import { handoverView } from "./handover/view.js";
import { residentView } from "./resident/view.js";
import { wardView } from "./ward/view.js";
/** @import { Session, View } from "./types.js" */

/** @type {Map<string, (home: Home, id: string) => View>} */
const VIEWS = new Map([
  ["ward", wardView], ["residents", residentView], ["equipment", equipmentView], ["handover", handoverView], ["audit", auditView],
]);

const SPARE_BEAT_MS = 250;

const root = /** @type {HTMLElement} */ (document.getElementById("app"));
/** @type {Feed<Session>} */
const session = new Feed(() => "/api/v1/session", draw, { everyMs: 30_000 });
/** @type {Home | undefined} */
let home;
/** @type {View | undefined} */
let view;

/** The address is `#/{home}/{view}/{id}`. @returns {void} */
function navigate() {
  const [, wanted, name = "ward", id = ""] = location.hash.split("/");
  const homes = session.data?.homes.filter((one) => one.permissions.includes("see-ward")) ?? [];
  const chosen = homes.find((one) => one.home === wanted) ?? homes[0];
  if (!chosen) return;
  if (home?.id !== chosen.home) {
    home?.leave();
    home = new Home(chosen.home, session, draw, refresh);
  }
  view = (VIEWS.get(name) ?? wardView)(home, id);
  beat();
}

/** @returns {Feed<unknown>[]} */
function feeds() {
  return [...(home?.feeds ?? []), ...(view?.feeds ?? [])];
}

/** Something is known to have changed, so nothing waits for its turn. @returns {void} */
function refresh() {
  for (const feed of feeds()) feed.hurry();
}

/** @returns {void} */
function beat() {
  for (const feed of [session, ...feeds()]) feed.tick();
  home?.listen();
  draw();
}

/** @returns {void} */
function draw() {
  if (!view && session.data?.homes.some((one) => one.permissions.includes("see-ward"))) return navigate();
  const unanswered = home?.overview.data?.alerts.unanswered;
  const trouble = home?.link() === "live" ? (unanswered ? `(${unanswered}) ` : "") : "Not live · ";
  document.title = home && view ? `${trouble}${view.title} · ${home.id}` : "AmbientCare";
  setAlarm(home?.alarm());
  if (!document.hidden) steadily(() => patch(root, shell(session, home, view)));
}

applyTheme();
watchSound(draw);
addEventListener("hashchange", () => {
  navigate();
  scrollTo(0, 0);
  document.querySelector("main")?.focus({ preventScroll: true });
});
document.addEventListener("visibilitychange", beat);
addEventListener("online", refresh);
const metronome = new Worker("/page/live/metronome.js");
metronome.onmessage = beat;
// Without a beat, the page would stand still and go on saying that it is live.
metronome.onerror = () => setInterval(beat, SPARE_BEAT_MS);
// Edge and Chrome put a quiet background tab to sleep unless it holds a lock. Only HTTPS and localhost have locks.
navigator.locks?.request("awake", { mode: "shared" }, () => new Promise(() => {}));
beat();
