// @ts-check
import { request } from "./http.js";
/** @import { Problem } from "./http.js" */

/** With the metronome's beat, this keeps what is shown under a second old. */
const LIVE_MS = 600;
const RETRY_MS = 1000;
const SLOW_PATIENCE_MS = 25_000;

/**
 * The latest answer from one address, asked again and again. It keeps that answer through a failure, and says how old it is.
 * @template T
 */
export class Feed {
  /** @type {T | undefined} */
  data;
  /** @type {Problem | undefined} */
  problem;
  #answeredAt = performance.now();
  #dueAt = 0;
  #asked = "";
  /** @type {number | undefined} */
  #waitingSince;
  #path;
  #changed;
  #options;

  /**
   * @param {() => string} path Asked at once whenever it changes.
   * @param {() => void} changed
   * @param {{ everyMs?: number, costly?: boolean }} options What is costly to work out is never hurried, and is waited for longer.
   */
  constructor(path, changed, options = {}) {
    this.#path = path;
    this.#changed = changed;
    this.#options = options;
  }

  /** @returns {number} */
  get ageMs() {
    return performance.now() - this.#answeredAt;
  }

  /** How long an answer that should be quick has been awaited. @returns {number} */
  get overdueMs() {
    return this.#options.costly ? 0 : performance.now() - (this.#waitingSince ?? Infinity);
  }

  /** @returns {void} */
  hurry() {
    if (this.#options.costly) return;
    this.#dueAt = 0;
    this.tick();
  }

  /** @returns {Promise<void>} */
  async tick() {
    const path = this.#path();
    if (this.#waitingSince !== undefined || (path === this.#asked && performance.now() < this.#dueAt)) return;
    [this.#waitingSince, this.#asked, this.#dueAt] = [performance.now(), path, performance.now() + (this.#options.everyMs ?? LIVE_MS)];
    try {
      this.data = await request("GET", path, { patienceMs: this.#options.costly ? SLOW_PATIENCE_MS : undefined });
      [this.problem, this.#answeredAt] = [undefined, performance.now()];
    } catch (problem) {
      [this.problem, this.#dueAt] = [/** @type {Problem} */ (problem), performance.now() + RETRY_MS];
    }
    this.#waitingSince = undefined;
    this.#changed();
  }
}
