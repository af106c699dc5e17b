// @ts-check
// The shapes that the API answers with, as far as the page uses them. Only the type checker reads this file.
/** @import { Feed } from "./live/feed.js" */
/** @import { Child } from "./kit/dom.js" */

/** @typedef {{ title: string, tab: string, feeds: Feed<unknown>[], render: () => Child }} View */
/** @typedef {"high" | "medium" | "low" | "technical"} Priority */
/** @typedef {Priority | "good" | "plain"} Tone */
/** @template T @typedef {{ items: T[], next: string | null, total: number }} Listing */
/** @typedef {{ account?: string | null, homes: { home: string, roles: string[], permissions: string[] }[] }} Session */
/**
 * @typedef {{ id: string, timezone: string, time: string, night: boolean, residents: number, shedding: boolean, demo?: string[],
 *   alerts: { open: number, unanswered: number, unansweredHigh: number }, faults: { part: string, reason?: string }[] }} Overview
 */
/**
 * @typedef {{ id: string, priority: Priority, status: "open" | "acknowledged" | "shelved", cause: string, message: string,
 *   raised: string, count: number, notify: string, cleared: boolean, longestShelfMinutes: number, detail?: string,
 *   resident?: string, name?: string, room?: string, due?: string, by?: string, note?: string }} Alert
 */
/** @typedef {{ score: number | null, level?: "low" | "medium" | "high", reason: string, reasons: string[] }} Stress */
/** @typedef {{ sign: string, value: number, points: number, time: string }} VitalSign */
/** @typedef {{ score: number, urgency: string, summary: string, time: string, signs: VitalSign[], missing: string[] }} Vitals */
/**
 * @typedef {{ id: string, name: string, room: string, presence: "present" | "away" | "hospital", awayUntil?: string,
 *   pause?: { until: string, reason: string, by: string }, stress?: Stress, stressTime?: string, stressed: boolean, vitals?: Vitals,
 *   irregularRhythm: boolean, posture?: string, inBed?: boolean, heard?: string, staleSensors: string[], openAlerts: number,
 *   priority?: Priority }} Resident
 */
/**
 * @typedef {{ item: string, for: string, approval: string, maxPerDay: number, givenIn24Hours: number, lastGiven?: string,
 *   notBefore?: string }} Medicine
 */
/** @typedef {{ action: string, with: number, without: number, verdict: string, summary: string }} Help */
/**
 * @typedef {{ resident: Resident, needs: string[], medicine: Medicine[], sensors: Sensor[], noConsent: string[], helps: Help[],
 *   coverage: { what: string, isCovered: boolean, detail: string }[] }} Chart
 */
/**
 * @typedef {{ id: string, signals: string[], health: string, batteryLow: boolean, battery?: number, heard?: string,
 *   resident?: string, name?: string, room?: string }} Sensor
 */
/** @typedef {{ action: string, room?: string }} Doing */
/**
 * @typedef {{ id: string, kind: string, room: string, online: boolean, batteryLow: boolean, doing?: Doing,
 *   state: { available?: boolean, battery?: number, gripped?: boolean, brightness?: number, celsius?: number, play?: string,
 *   open?: number } }} Device
 */
/** @typedef {{ id: string, x: number, y: number, names: string[], priority?: Priority }} Room */
/** @typedef {{ id: string, kind: string, x: number, y: number, room: string, online: boolean, doing?: Doing }} Vehicle */
/** @typedef {{ rooms: Room[], vehicles: Vehicle[], totalRooms: number }} FloorPlan */
/** @typedef {{ time: string, mean: number, min: number, max: number }} Point */
/** @typedef {{ from: string, to: string, stepSeconds: number, series: Record<string, Point[] | undefined> }} Trends */
/** @typedef {{ id: string, type: string, subject: string, time: string, resident?: string, room?: string, data: Data }} CloudEvent */
/** @typedef {Record<string, any>} Data Its shape depends on the event's type, and later versions add types. */
/** @typedef {{ count: number, medianSeconds: number, longestSeconds: number }} Waits */
/**
 * @typedef {{ priority: Priority, alerts: number, escalated: number, stillUnanswered: number, clearedUnanswered: number,
 *   toAnswer?: Waits, toResolve?: Waits }} ResponseTimes
 */
/**
 * @typedef {{ soundings: number, meanPerTenMinutes: number, mostInTenMinutes: number,
 *   hours: { from: string, soundings: number, high: number }[], causes: { cause: string, soundings: number }[] }} AlertLoad
 */
/**
 * @typedef {{ resident: Resident, calls: number, falls: number, stressEpisodes: number,
 *   doses: { item: string, time: string, source: string }[] }} ResidentShift
 */
/**
 * @typedef {{ from: string, to: string, truncated: boolean, openAlerts: Listing<Alert>, residents: Listing<ResidentShift>,
 *   responseTimes: ResponseTimes[], load: AlertLoad }} Handover
 */
export {};
