// @ts-check
import { alertList } from "../alerts/list.js";
import { h } from "../kit/dom.js";
import { icon } from "../kit/icons.js";
import { avatar, card, chip, more, note, segments } from "../kit/parts.js";
import { label } from "../kit/words.js";
import { actions } from "./actions.js";
import { helpsCard, medicineCard, sensorCard, stressCard, vitalsCard } from "./cards.js";
import { flags, freshnessOf, postureOf } from "./status.js";
import { timeline } from "./timeline.js";
import { trendCharts } from "./trends.js";
/** @import { Child, Spec } from "../kit/dom.js" */
/** @import { Feed } from "../live/feed.js" */
/** @import { Home } from "../live/home.js" */
/** @import { Alert, Chart, CloudEvent, Listing, Trends, View } from "../types.js" */

/** @param {Home} home @param {string} id @returns {View} */
export function residentView(home, id) {
  const [path, wanted] = [`/residents/${encodeURIComponent(id)}`, { span: "hour", events: 60 }];
  /** @type {Feed<Chart>} */
  const chart = home.feed(path);
  /** @type {Feed<Listing<Alert>>} */
  const alerts = home.feed("/alerts", () => ({ resident: id }));
  /** @type {Feed<Listing<CloudEvent>>} */
  const events = home.feed(`${path}/timeline`, () => ({ limit: wanted.events }), { everyMs: 2000 });
  /** @type {Feed<Trends>} */
  const lastHour = home.feed(`${path}/trends`, () => ({ span: "hour" }), { everyMs: 3000 });
  /** @type {Feed<Trends>} */
  const longer = home.feed(`${path}/trends`, () => ({ span: wanted.span }), { everyMs: 60_000, costly: true });
  const trends = () => (wanted.span === "hour" ? lastHour : longer);

  /** @param {Chart} known @returns {Child} */
  function page(known) {
    const spans = segments("Span", [["hour", "Hour"], ["day", "Day"], ["week", "Week"]], wanted.span, (span) => (wanted.span = span));
    const drawn = trends().data;
    return [
      heading(home, known),
      h("section", { "aria-label": "Alerts", tabindex: -1 }, !!alerts.data?.total && alertList(home, alerts.data.items)),
      h("div.columns", {},
        h("div.stack", {},
          stressCard(home, known), vitalsCard(home, known), medicineCard(home, known), helpsCard(home, known), sensorCard(home, known)),
        h("div.stack", {},
          card("Trends", spans, drawn ? trendCharts(home, drawn) : note("Loading…")),
          card("Timeline", null,
            events.data ? timeline(home, known.resident, events.data.items) : note("Loading…"),
            more(events.data, (limit) => (wanted.events = limit))))),
    ];
  }

  return {
    title: "Resident",
    tab: "ward",
    get feeds() {
      return [chart, alerts, events, trends()];
    },
    render: () => [
      h("a.back", { href: home.href("ward") }, icon("back"), "Ward"),
      chart.problem?.status === 404 ? h("h1", {}, "This home has no such resident.") : chart.data && page(chart.data),
    ],
  };
}

/** @param {Home} home @param {Chart} chart @returns {Spec} */
function heading(home, chart) {
  const { resident } = chart;
  const [posture, freshness] = [postureOf(resident), freshnessOf(home, resident)];
  return h("div.person", {},
    avatar(resident.name),
    h("div.identity", {},
      h("h1", {}, resident.name),
      h("p.chips", {},
        h("span", {}, label(resident.room)),
        posture.picture && chip(posture.tone, posture.words, posture.picture),
        chip(freshness.tone, freshness.words, freshness.picture),
        flags(resident),
        chart.needs.map((need) => chip("plain", label(need), "handrail")))),
    home.may("give-care") && h("div.buttons", { tabindex: -1 }, actions(home, chart)));
}
