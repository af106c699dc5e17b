// @ts-check

const AWAY = "urn:ambientcare:problem:home-away";

/** Why a request failed. Its status is 0 if the platform did not answer. */
export class Problem extends Error {
  /** @param {number} status @param {{ type?: string, title?: string, detail?: string }} details */
  constructor(status, details) {
    super(details.detail ?? details.title ?? `The platform answered with status ${status}.`);
    this.status = status;
    this.isAway = details.type === AWAY;
  }
}

/**
 * @template T
 * @param {string} method @param {string} path @param {{ body?: object, patienceMs?: number }} options
 * @returns {Promise<T>}
 */
export async function request(method, path, { body, patienceMs = 10_000 } = {}) {
  const headers = body ? { "Content-Type": "application/json" } : undefined;
  let response, text;
  try {
    response = await fetch(path, { method, headers, body: body && JSON.stringify(body), signal: AbortSignal.timeout(patienceMs) });
    text = await response.text();
  } catch {
    throw new Problem(0, { detail: "The platform did not answer. Look again before you repeat this." });
  }
  const isJson = response.headers.get("Content-Type")?.includes("json");
  if (response.status === 200 && !isJson) throw new Problem(0, { detail: "Something other than the platform answered." });
  const json = isJson ? JSON.parse(text) : {};
  if (!response.ok) throw new Problem(response.status, json);
  return json;
}
