// @ts-check
// Usage: node robot.js BROKER_URL SERIAL
const { AgvController, VirtualAgvAdapter } = require("vda-5050-lib");

/** @type {string[]} */
const [brokerUrl, serialNumber] = process.argv.slice(2);

/** @type {import("vda-5050-lib").ClientOptions} */
const client = { interfaceName: "uagv", vdaVersion: "2.0.0", transport: { brokerUrl } };

/** @type {import("vda-5050-lib").VirtualAgvAdapterOptions} */
const vehicle = { timeLapse: 20, tickRate: 50, initialBatteryCharge: 60 };

const robot = new AgvController(
  { manufacturer: "acme", serialNumber },
  client,
  { agvAdapterType: VirtualAgvAdapter, publishVisualizationInterval: 0 },
  vehicle,
);

robot.start().then(() => console.log("started"));
