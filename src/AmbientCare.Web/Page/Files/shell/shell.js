// @ts-check
// What stands around every view: the bar, the tabs and the banners.
import { h } from "../kit/dom.js";
import { icon } from "../kit/icons.js";
import { note } from "../kit/parts.js";
import { toast } from "../kit/toast.js";
import { count, label } from "../kit/words.js";
import { play, soundIsBlocked } from "../live/alarm.js";
import { request } from "../live/http.js";
import { banners } from "./banners.js";
import { switchTheme } from "./theme.js";
/** @import { Child, Spec } from "../kit/dom.js" */
/** @import { Feed } from "../live/feed.js" */
/** @import { Home } from "../live/home.js" */
/** @import { Session, View } from "../types.js" */

/** @param {Feed<Session>} session @param {Home | undefined} home @param {View | undefined} view @returns {Child} */
export function shell(session, home, view) {
  if (!home || !view) {
    const why = session.problem?.message ?? (session.data ? "This account has no ward to see. Ask an administrator." : "Loading…");
    return h("main", {}, h("h1", {}, "AmbientCare"), note(why));
  }
  return [
    h("button.skip", { type: "button", onclick: () => document.querySelector("main")?.focus() }, "Skip to the content"),
    h("header.top", {},
      h("div.bar", {}, brand(home), tabs(home, view), h("div.tools", {}, unanswered(home), link(home), tools(home))),
      h("div.banners", { role: "alert" }, banners(home, view))),
    h("main", { tabindex: -1, class: home.link() === "live" ? "" : "outdated" },
      home.overview.data ? h("div.view", { key: location.hash }, content(view)) : h("h1.unseen", {}, "Loading")),
  ];
}

/** A view that fails must not leave its last picture standing, nor stop the bar and the banners. @param {View} view @returns {Child} */
function content(view) {
  try {
    return view.render();
  } catch (error) {
    reportError(error);
    return h("h1", {}, "This page could not be drawn. Reload it, and tell an administrator if that does not help.");
  }
}

/** @param {Home} home @returns {Spec} */
function brand(home) {
  const homes = home.session.data?.homes.filter((one) => one.permissions.includes("see-ward")) ?? [];
  const onchange = (/** @type {{ target: HTMLSelectElement }} */ event) => (location.hash = `#/${event.target.value}`);
  return h("div.brand", {}, h("img", { src: "/page/icon.svg", alt: "AmbientCare", width: 32, height: 32 }), homes.length < 2
    ? h("strong", {}, label(home.id))
    : h("select", { "aria-label": "Home", key: home.id, onchange },
      homes.map((one) => h("option", { value: one.home, selected: one.home === home.id }, label(one.home)))));
}

/** @param {Home} home @param {View} view @returns {Spec} */
function tabs(home, view) {
  const names = ["ward", "equipment", "handover", ...(home.may("administer") ? ["audit"] : [])];
  return h("nav.tabs", { "aria-label": "Pages" }, names.map((name) =>
    h("a", { href: home.href(name), "aria-current": name === view.tab && "page" }, icon(name), label(name))));
}

/** On every page, so that nobody misses a call while reading a chart. @param {Home} home @returns {Spec} */
function unanswered(home) {
  const { unanswered = 0, unansweredHigh = 0 } = home.overview.data?.alerts ?? {};
  return h("div", { "aria-live": "assertive", "aria-atomic": "true" }, unanswered > 0 &&
    h("a.unanswered", { href: home.href("ward"), class: unansweredHigh ? "high" : "medium", onclick: () => scrollTo(0, 0) },
      icon(unansweredHigh ? "high" : "bell"), count(unanswered), h("span.wide", {}, " unanswered"),
      unansweredHigh > 0 && h("span.unseen", {}, `, ${unansweredHigh} of high priority`)));
}

/** @param {Home} home @returns {Spec} */
function link(home) {
  const live = home.link() === "live";
  return h("p.link", { class: live ? "good" : "high", title: home.overview.data?.timezone },
    h("span.dot", {}), h("span", {}, live ? "Live" : "Not live"),
    home.overview.data && live && h("time", {}, home.clock(home.now())));
}

/** @param {Home} home @returns {Child} */
function tools(home) {
  const account = home.session.data?.account;
  const roles = home.session.data?.homes.find((one) => one.home === home.id)?.roles ?? [];
  return [
    tool("Test the sound", soundIsBlocked() ? "muted" : "sound", () => play("high")),
    tool("Switch between light and dark", "theme", switchTheme),
    account && h("p.account", {}, h("strong", {}, account), h("span", {}, roles.map(label).join(", "))),
    account && tool(`Sign out ${account}`, "leave", signOut),
  ];
}

/** @param {string} name @param {string} picture @param {() => unknown} onclick @returns {Spec} */
function tool(name, picture, onclick) {
  return h("button.tool", { type: "button", key: name, "aria-label": name, title: name, onclick }, icon(picture));
}

/** @returns {Promise<void>} */
async function signOut() {
  try {
    await request("DELETE", "/api/v1/session");
    location.assign("/sign-in");
  } catch (problem) {
    toast(`You may still be signed in. ${/** @type {Error} */ (problem).message}`, "high");
  }
}
