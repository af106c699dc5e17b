// @ts-check
// Ids, numbers and lengths of time as staff would say them.

/** `medicine.approval` and `room-1` become `Medicine approval` and `Room 1`. @param {string} id @returns {string} */
export function label(id) {
  return capital(id.replace(/[-_.]+/g, " "));
}

/** @param {string} text @returns {string} */
export function capital(text) {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** @param {number} number @param {string} [noun] @returns {string} */
export function count(number, noun) {
  return number.toLocaleString("en-GB") + (noun ? ` ${noun}${number === 1 ? "" : "s"}` : "");
}

/** @param {number} seconds @returns {string} */
export function span(seconds) {
  const minutes = Math.floor(seconds / 60);
  if (minutes < 1) return `${Math.max(0, Math.floor(seconds))} s`;
  if (minutes < 60) return `${minutes} min`;
  if (minutes < 48 * 60) return `${Math.floor(minutes / 60)} h${minutes % 60 ? ` ${minutes % 60} min` : ""}`;
  return `${Math.floor(minutes / (24 * 60))} days`;
}

/** Messages hold ids. This puts the resident's name and the room's label in their place.
 * @param {string} message @param {{ resident?: string, name?: string, room?: string }} about @returns {string} */
export function withNames(message, { resident, name, room }) {
  let named = false;
  return message.replace(/[A-Za-z0-9](?:[\w.-]*[A-Za-z0-9])?/g, (word) => {
    // An id may also be an ordinary word, which then comes later in the sentence.
    if (word !== resident || named || !name) return word === room ? label(room) : word;
    named = true;
    return name;
  });
}
