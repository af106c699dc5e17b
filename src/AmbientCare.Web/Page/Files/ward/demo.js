// @ts-check
import { h } from "../kit/dom.js";
import { button, card, note } from "../kit/parts.js";
import { toast } from "../kit/toast.js";
import { label } from "../kit/words.js";
/** @import { Child } from "../kit/dom.js" */
/** @import { Home } from "../live/home.js" */
/** @import { Resident } from "../types.js" */

/** Each state's button, and what then happens. @type {Record<string, [string, string] | undefined>} */
const WORDS = {
  stressed: ["Get stressed", "gets upset. Their score climbs over a few simulated minutes, once their usual level is known"],
  unwell: ["Get unwell", "is coming down with a fever, which their next observations will show"],
  rising: ["Rise", "starts to get up"],
  fallen: ["Fall", "falls"],
  calling: ["Call", "presses the call button"],
  calm: ["Recover", "calms down and gets well"],
  lying: ["Lie down", "lies down"],
};

/** @param {Home} home @returns {(residents: Resident[]) => Child} */
export function demoControls(home) {
  let chosen = "";
  const onchange = (/** @type {{ target: HTMLSelectElement }} */ event) => (chosen = event.target.value);

  return (residents) => {
    const states = home.overview.data?.demo;
    const people = residents.toSorted((one, other) => one.id.localeCompare(other.id));
    /** @returns {Resident | undefined} */
    const subject = () => people.find((person) => person.id === chosen) ?? people[0];
    return states && people.length > 0 && card("Demo", null, h("div.fields", {},
      h("label.field", {}, h("span", {}, "Simulated resident"), h("select", { onchange },
        people.map((person) => h("option", { key: person.id, value: person.id, selected: person === subject() }, person.name)))),
      h("div.buttons", {}, states.map((state) => button(WORDS[state]?.[0] ?? label(state), () => become(home, subject(), state)))),
      note("The platform is not told: it must notice from their sensors. Simulated staff answer alerts until you use these.")));
  };
}

/** @param {Home} home @param {Resident | undefined} resident @param {string} state @returns {Promise<void>} */
async function become(home, resident, state) {
  try {
    await home.post(`/demo/residents/${resident?.id}/${state}`);
    toast(`${resident?.name} ${WORDS[state]?.[1] ?? `is ${state}`}.`);
  } catch (problem) {
    toast(/** @type {Error} */ (problem).message, "high");
  }
}
