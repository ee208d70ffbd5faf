/** The clock in the railway's zone, and the countdowns. Both stand still without a connection. */
import { isLost, onPulse, serverNow } from './connection.js';
import { byId, setText } from './dom.js';

const TICK_MS = 200;
const OLD_AFTER_MS = 60_000;

/**
 * An element with `data-until` counts the seconds to that time, and then says `data-passed`.
 */
export function showCountdowns() {
  for (const countdown of document.querySelectorAll('[data-until]')) {
    if (countdown instanceof HTMLElement) {
      const leftS = Math.ceil((Number(countdown.dataset.until) - serverNow()) / 1000);
      countdown.classList.toggle('passed', leftS <= 0);
      setText(countdown, leftS > 0 ? `${leftS} ${countdown.dataset.unit}` : (countdown.dataset.passed ?? ''));
    }
  }
}

export function runClock() {
  /** @type {number | undefined} */
  let offsetS;
  onPulse(({ zone }) => {
    offsetS = zone.offset_s;
    setText(byId('clock-zone'), zone.name);
  });
  setInterval(() => {
    if (offsetS !== undefined && !isLost()) {
      setText(byId('clock-time'), new Date(serverNow() + 1000 * offsetS).toISOString().slice(11, 19));
      showCountdowns();
    }
    // A page that does not update itself says when it was drawn, and louder once that is long ago.
    document.getElementById('drawn')?.classList.toggle('old', performance.now() > OLD_AFTER_MS);
  }, TICK_MS);
}
