// @ts-check
import { h } from "../kit/dom.js";
import { card, chip, more, note, searchBox, table } from "../kit/parts.js";
import { label } from "../kit/words.js";
import { battery, doingWords, sensorHealth } from "./words.js";
/** @import { Child } from "../kit/dom.js" */
/** @import { Feed } from "../live/feed.js" */
/** @import { Home } from "../live/home.js" */
/** @import { Device, Listing, Sensor, View } from "../types.js" */

/** @param {Home} home @returns {View} */
export function equipmentView(home) {
  const wanted = { devices: 50, sensors: 50, search: "" };
  /** @type {Feed<Listing<Device>>} */
  const devices = home.feed("/devices", () => ({ limit: wanted.devices, search: wanted.search }));
  /** @type {Feed<Listing<Sensor>>} */
  const sensors = home.feed("/sensors", () => ({ limit: wanted.sensors, search: wanted.search }), { everyMs: 2000 });
  return {
    title: "Equipment",
    tab: "equipment",
    feeds: [devices, sensors],
    render: () => [
      h("div.heading", {}, h("h1", {}, "Equipment"), searchBox("Find equipment", (text) => (wanted.search = text))),
      card("Devices", null, devices.data && deviceTable(devices.data.items), more(devices.data, (limit) => (wanted.devices = limit))),
      card("Sensors", null, sensors.data && sensorTable(home, sensors.data.items), more(sensors.data, (limit) => (wanted.sensors = limit))),
    ],
  };
}

/** @param {Device[]} devices @returns {Child} */
function deviceTable(devices) {
  return !devices.length ? note("None.") : table(["Device", "Health", "Battery", "Kind", "Room", "Now"], devices.map((device) => ({
    key: device.id,
    cells: [
      device.id,
      !device.online ? chip("high", "Offline")
        : device.state.available === false ? chip("medium", "Takes no jobs")
        : chip("good", "Online"),
      battery(device.state.battery, device.batteryLow),
      label(device.kind),
      label(device.room),
      doingWords(device.doing) ?? setting(device),
    ],
  })));
}

/** @param {Device} device @returns {string} */
function setting({ state: { gripped, brightness, celsius, play, open } }) {
  return [
    gripped && "Being held",
    brightness !== undefined && (brightness ? `On at ${brightness} %` : "Off"),
    celsius !== undefined && `Set to ${celsius} °C`,
    play && (play === "nothing" ? "Silent" : `Playing ${play}`),
    open !== undefined && `${open} % open`,
  ].filter(Boolean).join(", ");
}

/** @param {Home} home @param {Sensor[]} sensors @returns {Child} */
function sensorTable(home, sensors) {
  return !sensors.length ? note("None.") : table(["Sensor", "Health", "Battery", "Whose", "Signals", "Heard"], sensors.map((sensor) => ({
    key: sensor.id,
    cells: [
      sensor.id,
      sensorHealth(sensor),
      battery(sensor.battery, sensor.batteryLow),
      sensor.resident ? h("a", { href: home.href("residents", sensor.resident) }, sensor.name) : label(sensor.room ?? ""),
      sensor.signals.join(", "),
      sensor.heard && home.ago(sensor.heard),
    ],
  })));
}
