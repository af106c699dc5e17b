// @ts-check
// The page's two sounds. A browser keeps a page silent until it has been tapped, which `soundIsBlocked` lets the page say.

/** Each note is its start in seconds and its pitch in hertz. A high alert has the three-and-two rhythm of medical alarms. */
const TUNES = {
  high: { everyMs: 4000, notes: [[0, 880], [0.2, 880], [0.4, 880], [0.85, 1109], [1.05, 1109]] },
  "cut-off": { everyMs: 15_000, notes: [[0, 523], [0.3, 392]] },
};
const NOTE_SECONDS = 0.17;

const audio = new AudioContext();
let playedAt = -Infinity;

/** @returns {boolean} */
export function soundIsBlocked() {
  return audio.state !== "running";
}

/** @param {() => void} changed @returns {void} */
export function watchSound(changed) {
  audio.onstatechange = changed;
  for (const gesture of ["click", "keydown"]) addEventListener(gesture, () => soundIsBlocked() && audio.resume(), true);
  audio.resume();
}

/** Called on every beat, it repeats the tune for as long as there is a reason. @param {keyof typeof TUNES | undefined} reason
 * @returns {void} */
export function setAlarm(reason) {
  if (!reason) playedAt = -Infinity;
  if (!reason || soundIsBlocked() || performance.now() - playedAt < TUNES[reason].everyMs) return;
  playedAt = performance.now();
  play(reason);
}

/** @param {keyof typeof TUNES} tune @returns {void} */
export function play(tune) {
  for (const [offset = 0, frequency] of TUNES[tune].notes) {
    const [tone, volume] = [new OscillatorNode(audio, { type: "triangle", frequency }), new GainNode(audio, { gain: 0 })];
    const start = audio.currentTime + offset;
    volume.gain.setValueAtTime(0, start).linearRampToValueAtTime(0.6, start + 0.02).linearRampToValueAtTime(0, start + NOTE_SECONDS);
    tone.connect(volume).connect(audio.destination);
    tone.start(start);
    tone.stop(start + NOTE_SECONDS);
  }
}
