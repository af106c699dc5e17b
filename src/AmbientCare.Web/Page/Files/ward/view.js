// @ts-check
import { alertList } from "../alerts/list.js";
import { h } from "../kit/dom.js";
import { icon } from "../kit/icons.js";
import { more, note, searchBox } from "../kit/parts.js";
import { count } from "../kit/words.js";
import { STALE_MS } from "../live/home.js";
import { demoControls } from "./demo.js";
import { floorPlan } from "./plan.js";
import { tile } from "./tile.js";
/** @import { Child, Spec } from "../kit/dom.js" */
/** @import { Feed } from "../live/feed.js" */
/** @import { Home } from "../live/home.js" */
/** @import { Alert, FloorPlan, Listing, Resident, View } from "../types.js" */

/** @param {Home} home @returns {View} */
export function wardView(home) {
  const wanted = { alerts: 20, residents: 48, search: "" };
  /** @type {Feed<Listing<Alert>>} */
  const alerts = home.feed("/alerts", () => ({ limit: wanted.alerts }));
  /** @type {Feed<Listing<Resident>>} */
  const residents = home.feed("/residents", () => ({ order: "attention", limit: wanted.residents, search: wanted.search }));
  /** @type {Feed<FloorPlan>} */
  const plan = home.feed("/floor-plan", () => ({ around: residents.data?.items[0]?.room ?? "" }));
  const demo = demoControls(home);

  /** @returns {Spec} */
  function alertSection() {
    const list = alerts.data;
    return h("section.ward-alerts", { "aria-label": "Alerts", tabindex: -1 },
      h("div.heading", {}, h("h2", {}, "Alerts", list && list.total > 0 && h("span.tally", {}, count(list.total)))),
      list?.total === 0 ? allClear(home, alerts) : alertList(home, list?.items ?? []),
      more(list, (limit) => (wanted.alerts = limit)));
  }

  /** @returns {Spec} */
  function residentSection() {
    const list = residents.data;
    return h("section.ward-residents", { "aria-label": "Residents", tabindex: -1 },
      h("div.heading", {},
        h("h2", {}, "Residents", h("span.tally", {}, count(home.overview.data?.residents ?? 0))),
        searchBox("Name or room", (text) => (wanted.search = text))),
      h("ul.tiles", {}, list?.items.map((resident) => tile(home, resident))),
      list?.items.some((one) => one.vitals?.missing.length) && note("A NEWS2 score with + lacks some signs, and may be higher."),
      list?.total === 0 && note(wanted.search ? "Nobody has that name or room." : "The home file lists nobody."),
      more(list, (limit) => (wanted.residents = limit)));
  }

  return {
    title: "Ward",
    tab: "ward",
    feeds: [alerts, residents, plan],
    render: () => h("div.ward", {},
      h("h1.unseen", {}, "Ward"),
      alertSection(),
      residentSection(),
      h("div.ward-side", {}, plan.data && floorPlan(plan.data), demo(residents.data?.items ?? []))),
  };
}

/** An empty list is good news only while alerts could reach it. @param {Home} home @param {Feed<Listing<Alert>>} alerts
 * @returns {Child} */
function allClear(home, alerts) {
  const current = !alerts.problem && alerts.ageMs <= STALE_MS;
  return current && home.link() === "live" && !home.overview.data?.faults.some((fault) => fault.part === "broker")
    ? h("p.all-clear.good", {}, icon("good"), "No open alerts.")
    : h("p.all-clear.plain", {}, icon("unplugged"), "There were no open alerts, but a new one would not show.");
}
