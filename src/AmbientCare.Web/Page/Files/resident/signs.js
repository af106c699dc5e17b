// @ts-check

/** The signs of a chart, in its order. A trend's axis covers at least the `usual` range.
 * @type {{ sign: string, name: string, unit: string, usual?: [number, number], words?: string[] }[]} */
export const SIGNS = [
  { sign: "respiration", name: "Breathing", unit: "a minute", usual: [10, 22] },
  { sign: "spo2", name: "SpO₂", unit: "%", usual: [92, 100] },
  { sign: "oxygen", name: "Air or oxygen", unit: "", words: ["Air", "Oxygen"] },
  { sign: "systolic", name: "Systolic", unit: "mmHg", usual: [100, 160] },
  { sign: "diastolic", name: "Diastolic", unit: "mmHg", usual: [60, 100] },
  { sign: "heart-rate", name: "Pulse", unit: "a minute", usual: [50, 100] },
  { sign: "consciousness", name: "Consciousness", unit: "", words: ["Alert", "Confused", "Voice", "Pain", "Unresponsive"] },
  { sign: "temperature", name: "Temperature", unit: "°C", usual: [36, 38] },
];

/** @param {string} sign @returns {string} */
export function nameOf(sign) {
  return SIGNS.find((known) => known.sign === sign)?.name ?? sign;
}

/** @param {string} sign @param {number} value @returns {string} */
export function reading(sign, value) {
  const known = SIGNS.find((one) => one.sign === sign);
  return known?.words?.[value] ?? `${value.toFixed(sign === "temperature" ? 1 : 0)} ${known?.unit ?? ""}`.trim();
}
