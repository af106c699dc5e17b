// @ts-check
import { h } from "../kit/dom.js";
import { card, more, note, searchBox, table } from "../kit/parts.js";
import { label } from "../kit/words.js";
/** @import { Child } from "../kit/dom.js" */
/** @import { Feed } from "../live/feed.js" */
/** @import { Home } from "../live/home.js" */
/** @import { CloudEvent, Listing, View } from "../types.js" */

/** @param {Home} home @returns {View} */
export function auditView(home) {
  const wanted = { limit: 100, account: "", resident: "" };
  /** @type {Feed<Listing<CloudEvent>>} */
  const trail = home.feed("/audit", () => wanted, { everyMs: 5000, costly: true });
  const filters = h("div.buttons", {},
    searchBox("An account", (text) => (wanted.account = text)), searchBox("A resident's id", (text) => (wanted.resident = text)));
  return {
    title: "Audit trail",
    tab: "audit",
    feeds: [trail],
    render: () => [
      h("div.heading", {}, h("h1", {}, "Audit trail"), filters),
      card("Who saw and did what", null,
        trail.data && entries(home, trail.data.items),
        more(trail.data, (limit) => (wanted.limit = limit))),
    ],
  };
}

/** @param {Home} home @param {CloudEvent[]} events @returns {Child} */
function entries(home, events) {
  return !events.length ? note("Nothing is recorded.") : table(
    ["When", "Who", "Kind", "What", "Resident", "From"],
    events.map(({ id, time, type, resident, data }) => ({
      key: id,
      cells: [
        home.format(time, { dateStyle: "medium", timeStyle: "medium" }),
        data.account ?? "Not signed in",
        label(type.replace("audit.", "")),
        [data.what, data.count > 1 && ` (${data.count} times)`],
        resident && h("a", { href: home.href("residents", resident) }, resident),
        data.from,
      ],
    })));
}
