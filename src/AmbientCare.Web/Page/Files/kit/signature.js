// @ts-check
// Where nobody signs in, a form asks who is filling it in, and the tab remembers the answer.
import { input } from "./form.js";
/** @import { Child } from "./dom.js" */
/** @import { Home } from "../live/home.js" */

/** @param {Home} home @returns {string | undefined} */
export function rememberedName(home) {
  return home.session.data?.account ? undefined : sessionStorage.getItem("by") ?? undefined;
}

/** @param {Home} home @param {boolean} required @returns {Child} */
export function signature(home, required) {
  return !home.session.data?.account && input(`Your name${required ? "" : " (optional)"}`, "by", { required, value: rememberedName(home) });
}

/** @template {{ by?: string }} T @param {T} values @returns {T} */
export function signed(values) {
  if (values.by) sessionStorage.setItem("by", values.by);
  return values;
}
