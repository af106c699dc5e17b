// @ts-check
// A worker, because a browser slows a hidden tab's own timers to one a minute, and a hidden tab must still sound.
setInterval(() => postMessage(null), 250);
