// @ts-check
import { span } from "../kit/words.js";
import { Feed } from "./feed.js";
import { request } from "./http.js";
/** @import { CloudEvent, Overview, Session } from "../types.js" */

export const STALE_MS = 4000;
/** Longer than a home takes to move to another node. */
const SOUND_WHEN_CUT_OFF_MS = 30_000;
const MOST_OTHER_HOMES = 20;
const NUDGE_GAP_MS = 200;

/** The home on show: its clock, what the user may do in it, and how well it is being heard. */
export class Home {
  /** @type {EventSource | undefined} */
  #stream;
  /** @type {Map<string, Intl.DateTimeFormat>} */
  #formats = new Map();
  #nudgedAt = 0;

  /** @param {string} id @param {Feed<Session>} session @param {() => void} redraw @param {() => void} refresh */
  constructor(id, session, redraw, refresh) {
    this.id = id;
    this.session = session;
    this.redraw = redraw;
    this.refresh = refresh;
    /** @type {Feed<Overview>} */
    this.overview = this.feed("");
    /** @type {Feed<Overview>[]} */
    this.others = (session.data?.homes ?? []).filter((one) => one.home !== id && one.permissions.includes("see-ward"))
      .slice(0, MOST_OTHER_HOMES).map((one) => new Feed(() => `/api/v1/homes/${one.home}`, redraw, { everyMs: 3000, costly: true }));
    this.feeds = [this.overview, ...this.others];
  }

  /**
   * @template T
   * @param {string} path @param {() => Record<string, string | number>} query @param {{ everyMs?: number, costly?: boolean }} [options]
   * @returns {Feed<T>}
   */
  feed(path, query = () => ({}), options) {
    const search = () => new URLSearchParams(Object.entries(query()).map(([name, value]) => [name, String(value)]));
    return new Feed(() => `/api/v1/homes/${this.id}${path}?${search()}`, this.redraw, options);
  }

  /** @param {string} path @param {object} [body] @returns {Promise<{ events: CloudEvent[] }>} */
  async post(path, body) {
    try {
      return await request("POST", `/api/v1/homes/${this.id}${path}`, { body });
    } finally {
      this.refresh();
    }
  }

  /** @param {string[]} parts @returns {string} */
  href(...parts) {
    return ["#", this.id, ...parts].join("/");
  }

  /** @param {string} permission @returns {boolean} */
  may(permission) {
    return this.session.data?.homes.some((one) => one.home === this.id && one.permissions.includes(permission)) ?? false;
  }

  /** @returns {"live" | "lost" | "away" | "signed-out"} */
  link() {
    const { problem, ageMs } = this.overview;
    if (problem) return problem.status === 401 || problem.status === 403 ? "signed-out" : problem.isAway ? "away" : "lost";
    return ageMs > STALE_MS ? "lost" : "live";
  }

  /** @returns {"high" | "cut-off" | undefined} */
  alarm() {
    if (this.overview.data?.alerts.unansweredHigh) return "high";
    const deaf = this.overview.data?.faults.some((fault) => fault.part === "broker");
    return deaf || this.overview.ageMs > SOUND_WHEN_CUT_OFF_MS ? "cut-off" : undefined;
  }

  /** The stream brings alerts at once. A hidden tab does without, since a browser allows one address only six connections.
   * @returns {void} */
  listen() {
    if (document.hidden || this.link() !== "live" || this.#stream?.readyState === EventSource.CLOSED) return this.leave();
    if (this.#stream || !this.overview.data) return;
    this.#stream = new EventSource(`/api/v1/homes/${this.id}/events/stream?type=alert.*,platform.*`);
    this.#stream.onmessage = () => {
      if (performance.now() - this.#nudgedAt < NUDGE_GAP_MS) return;
      this.#nudgedAt = performance.now();
      this.refresh();
    };
  }

  /** @returns {void} */
  leave() {
    this.#stream?.close();
    this.#stream = undefined;
  }

  /** The platform's time in milliseconds, whatever this device's clock says. @returns {number} */
  now() {
    return Date.parse(this.overview.data?.time ?? "") + this.overview.ageMs;
  }

  /** @param {string} time @returns {number} */
  secondsSince(time) {
    return (this.now() - Date.parse(time)) / 1000;
  }

  /** @param {string} time @returns {string} */
  ago(time) {
    return this.secondsSince(time) < 20 ? "just now" : `${span(this.secondsSince(time))} ago`;
  }

  /** The time of day in the home's zone, with the date unless it is today. @param {string | number} time @returns {string} */
  when(time) {
    return this.day(time) === this.day(this.now()) ? this.clock(time) : `${this.day(time)}, ${this.clock(time)}`;
  }

  /** @param {string | number} time @returns {string} */
  clock(time) {
    return this.format(time, { hour: "2-digit", minute: "2-digit" });
  }

  /** @param {string | number} time @returns {string} */
  day(time) {
    return this.format(time, { weekday: "short", day: "numeric", month: "short" });
  }

  /** @param {string | number} time @param {Intl.DateTimeFormatOptions} parts @returns {string} */
  format(time, parts) {
    const options = { ...parts, timeZone: this.overview.data?.timezone };
    const key = JSON.stringify(options);
    const format = this.#formats.get(key) ?? new Intl.DateTimeFormat("en-GB", options);
    this.#formats.set(key, format);
    return format.format(new Date(time));
  }
}
