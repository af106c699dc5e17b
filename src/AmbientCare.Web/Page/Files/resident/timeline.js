// @ts-check
// Gathers the log into stories: what happened, the rules that it set off, their commands and alerts, and how each came out.
import { h } from "../kit/dom.js";
import { note } from "../kit/parts.js";
import { withNames } from "../kit/words.js";
import { describe } from "./events.js";
/** @import { Child, Spec } from "../kit/dom.js" */
/** @import { Home } from "../live/home.js" */
/** @import { CloudEvent, Resident } from "../types.js" */

/** @param {Home} home @param {Resident} resident @param {CloudEvent[]} newestFirst @returns {Child} */
export function timeline(home, resident, newestFirst) {
  const stories = storiesOf(newestFirst.toReversed());
  if (!stories.length) return note("Nothing has happened yet.");
  return h("ol.timeline", {}, stories.toReversed().map(([first, ...steps]) => first && story(home, resident, first, steps)));
}

/** @param {CloudEvent[]} events @returns {CloudEvent[][]} */
function storiesOf(events) {
  /** The story in which each event stands, by its id. A cause that is too old to be here still gathers its effects.
   * @type {Map<string, CloudEvent[]>} */
  const storyOf = new Map();
  for (const event of events) {
    const cause = (event.type.startsWith("command.") ? event.data.cause : event.data.event) ?? event.id;
    const story = storyOf.get(cause) ?? [];
    story.push(event);
    storyOf.set(cause, story).set(event.id, story);
  }
  return [...new Set(storyOf.values())];
}

/** Each rule has a chain of its own.
 * @param {Home} home @param {Resident} resident @param {CloudEvent} first @param {CloudEvent[]} steps @returns {Spec} */
function story(home, resident, first, steps) {
  /** @type {(text: string, event: CloudEvent) => string} */
  const named = (text, event) => withNames(text, { resident: resident.id, name: resident.name, room: event.room });
  const { tone = "plain", title, detail } = describe(home, first);
  return h("li.story", { key: first.id, class: tone },
    h("time", {}, home.when(first.time)),
    h("div", {},
      h("p", {}, h("strong", {}, named(title, first))),
      detail && h("p.note", {}, named(detail, first)),
      [...Map.groupBy(steps, (event) => event.data.rule)].map(([rule, chain]) => h("ol.steps", { key: rule }, chain.map((event) => {
        const step = describe(home, event);
        return h("li", { key: event.id, class: step.tone ?? "plain" },
          h("span.stage", {}, step.stage ?? "Then"),
          h("span", {}, named([step.title, step.detail].filter(Boolean).join(" · "), event)),
          h("time", {}, home.format(event.time, { timeStyle: "medium" })));
      })))));
}
