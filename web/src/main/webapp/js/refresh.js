/** Keeps a page's parts current, and judges each by the age of what is drawn. */
import { isLost, onLoss, onPulse } from './connection.js';

/** @typedef {import('./connection.js').Pulse} Pulse */

const STALE_AFTER_MS = 5000;
/** Replacing a button between its press and its release would swallow the click. */
const CLICK_MS = 1000;

/** @type {Set<unknown>} */
const staleParts = new Set();
const changes = new EventTarget();
let pressedAtMs = -Infinity;

addEventListener('pointerdown', () => (pressedAtMs = performance.now()));
for (const end of ['pointerup', 'pointercancel']) {
  addEventListener(end, () => (pressedAtMs = -Infinity));
}

/** Whether something that is drawn has been out of date for too long. */
export function isStale() {
  return staleParts.size > 0;
}

/** Whether the page shows the present. */
export function isCurrent() {
  return !isLost() && !isStale();
}

/** @param {() => void} listener runs whenever a part was drawn, or its age was judged */
export function onFreshness(listener) {
  changes.addEventListener('change', listener);
  onLoss(listener);
}

/**
 * Draws a part again whenever a pulse shows it to be out of date, until that succeeds.
 * @param {(pulse: Pulse) => unknown} version changes when the part must be drawn again
 * @param {() => Promise<unknown>} draw
 * @returns {() => Promise<void>} does not wait for the next pulse
 */
export function keepCurrent(version, draw) {
  /** @type {Pulse | undefined} */
  let newest;
  /** @type {unknown} */
  let drawn;
  let currentAtMs = performance.now();
  let busy = false;

  function judge() {
    if (performance.now() - currentAtMs > STALE_AFTER_MS) {
      staleParts.add(draw);
    } else {
      staleParts.delete(draw);
    }
    changes.dispatchEvent(new Event('change'));
  }

  async function catchUp() {
    const askedAtMs = performance.now();
    if (!newest || version(newest) === drawn || busy || askedAtMs - pressedAtMs < CLICK_MS) {
      return;
    }
    const wanted = version(newest);
    busy = true;
    drawn = await draw().then(() => wanted, () => undefined);
    busy = false;
    currentAtMs = drawn === undefined ? currentAtMs : askedAtMs;
    judge();
  }

  onPulse((pulse) => {
    newest = pulse;
    if (!busy && version(pulse) === drawn) {
      currentAtMs = performance.now();
    }
    judge();
    catchUp();
  });
  return catchUp;
}
