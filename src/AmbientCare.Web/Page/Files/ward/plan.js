// @ts-check
// The home file gives a room only its centre, so each is drawn as large as its neighbours allow.
import { h } from "../kit/dom.js";
import { icon } from "../kit/icons.js";
import { note } from "../kit/parts.js";
import { count, label } from "../kit/words.js";
import { doingWords } from "../equipment/words.js";
/** @import { Spec } from "../kit/dom.js" */
/** @import { FloorPlan, Room, Vehicle } from "../types.js" */

const MOST_ROOMS_ACROSS = 24;
const USUAL_ROOM_METRES = 5;

/** @typedef {{ columns: number, rows: number, at: (place: { x: number, y: number }) => Record<string, string> }} Grid */

/** @param {FloorPlan} plan @returns {Spec} */
export function floorPlan({ rooms, vehicles, totalRooms }) {
  const grid = gridOf(rooms);
  return h("section", { "aria-label": "Floor plan" },
    h("div.heading", {}, h("h2", {}, "Floor plan")),
    h("div.card.plan-card", {},
      h("div.plan-window", { tabindex: 0, role: "group", "aria-label": "Rooms" },
        h("div.plan", { style: { "--columns": `${grid.columns}`, "--rows": `${grid.rows}` } },
          rooms.map((room) => drawRoom(room, grid)),
          vehicles.map((vehicle) => drawVehicle(vehicle, vehicles, grid)))),
      h("ul.fleet", {}, vehicles.map((vehicle) => h("li", { key: vehicle.id },
        h("span.vehicle", { class: lookOf(vehicle) }, icon(vehicle.kind)),
        h("strong", {}, vehicle.id),
        vehicle.online ? doingWords(vehicle.doing) ?? `In ${label(vehicle.room)}` : "Offline"))),
      totalRooms > rooms.length && note(`The ${rooms.length} of ${count(totalRooms)} rooms nearest to the first resident in the list.`)));
}

/** @param {Room[]} rooms @returns {Grid} */
function gridOf(rooms) {
  const [xs, ys] = [rooms.map((room) => room.x), rooms.map((room) => room.y)];
  const [left, top] = [Math.min(...xs), Math.max(...ys)];
  const [across, down] = [Math.max(...xs) - left, top - Math.min(...ys)];
  const gaps = rooms.flatMap((one) => rooms.map((other) => Math.max(Math.abs(one.x - other.x), Math.abs(one.y - other.y))));
  const nearest = Math.min(...gaps.filter((gap) => gap > 0));
  const metres = Number.isFinite(nearest) ? Math.max(nearest, Math.max(across, down) / MOST_ROOMS_ACROSS) : USUAL_ROOM_METRES;
  const [columns, rows] = [across / metres + 1, down / metres + 1];
  /** @type {(offset: number, cells: number) => string} */
  const share = (offset, cells) => `${(100 * Math.min(Math.max(offset / metres + 0.5, 0.2), cells - 0.2)) / cells}%`;
  return { columns, rows, at: ({ x, y }) => ({ left: share(x - left, columns), top: share(top - y, rows) }) };
}

/** @param {Room} room @param {Grid} grid @returns {Spec} */
function drawRoom(room, grid) {
  return h("div.room", { key: room.id, class: room.priority ?? (room.names.length ? "" : "empty"), style: grid.at(room) },
    h("span", {}, label(room.id), room.priority && [icon(room.priority), h("span.unseen", {}, `, ${room.priority} alert`)]),
    h("strong", {}, room.names.join(", ")));
}

/** Those at one place stand side by side. @param {Vehicle} vehicle @param {Vehicle[]} all @param {Grid} grid @returns {Spec} */
function drawVehicle(vehicle, all, grid) {
  const together = all.filter((other) => other.x === vehicle.x && other.y === vehicle.y);
  const style = { ...grid.at(vehicle), "--beside": `${together.indexOf(vehicle) - (together.length - 1) / 2}` };
  return h("span.vehicle", { key: vehicle.id, class: lookOf(vehicle), title: vehicle.id, style }, icon(vehicle.kind));
}

/** @param {Vehicle} vehicle @returns {string} */
function lookOf(vehicle) {
  return !vehicle.online ? "offline" : vehicle.doing ? "busy" : "";
}
