/** The WebSocket over which the server pushes its pulse, at least twice a second. */
import { address } from './dom.js';

/**
 * @typedef {object} Pulse
 * @property {number} at the server's clock, in milliseconds since 1970
 * @property {number} monotonic_ms the server's other clock, which never steps
 * @property {{name: string, offset_s: number}} zone the railway's
 * @property {number} revision changes with the holds, orders and alerts
 * @property {number} railway_revision changes with the segments and stations
 * @property {{raised: string, headline: string, detail: string} | null} alarm what awaits acknowledgement
 * @property {{level: string, text: string}[]} notices
 * @property {import('./live-map.js').Scene | null} scene sent only to a page with a live map
 */

const SILENCE_LIMIT_MS = 2500;
/** Two computers' clocks run apart by less than this share. */
const DRIFT = 0.001;
const RETRY_MS = 1500;
const KEEP_SESSION_MS = 5 * 60_000;

/** One listener's failure does not keep the news from the others. */
const news = new EventTarget();
let clockOffsetMs = Date.now() - performance.now();
let lost = false;
let leaving = false;

/** @param {(pulse: Pulse) => void} listener */
export function onPulse(listener) {
  news.addEventListener('pulse', (event) => listener(/** @type {CustomEvent<Pulse>} */ (event).detail));
}

/**
 * @param {() => void} listener
 * @returns {() => void} ends the listening
 */
export function onLoss(listener) {
  news.addEventListener('loss', listener);
  return () => news.removeEventListener('loss', listener);
}

export function isLost() {
  return lost;
}

/** The server's clock, in milliseconds since 1970. The browser's own may be wrong, or be set. */
export function serverNow() {
  return performance.now() + clockOffsetMs;
}

function reportLoss() {
  if (!leaving) {
    lost = true;
    news.dispatchEvent(new Event('loss'));
  }
}

/**
 * A slow link delivers pulses steadily, but old.
 * @returns {(pulse: Pulse) => boolean} whether a pulse took much longer than one socket's quickest
 */
function lateness() {
  let quickestMs = Infinity;
  return (pulse) => {
    const nowMs = performance.now();
    const tookMs = nowMs * (1 - DRIFT) - pulse.monotonic_ms;
    quickestMs = Math.min(quickestMs, tookMs);
    return tookMs - quickestMs > SILENCE_LIMIT_MS;
  };
}

/**
 * Keeps an unattended screen's session alive, and goes to the login page once the login has ended.
 * After a restart or a takeover the login has a new session, in which the page must be drawn again.
 */
async function touchSession() {
  const response = await fetch(address('data/railway'), { method: 'HEAD', signal: AbortSignal.timeout(5000) })
    .catch(() => null);
  const session = response?.ok ? response.headers.get('Session-Start') : null;
  const replaced = session !== null && session !== document.documentElement.dataset.sessionStart;
  if (response?.status === 401 || response?.redirected || replaced) {
    location.reload();
  }
  return response?.ok === true;
}

async function reconnect() {
  do {
    await new Promise((resume) => setTimeout(resume, RETRY_MS));
  } while (!(await touchSession()));
  connect();
}

function connect() {
  const url = address('push');
  url.protocol = url.protocol.replace('http', 'ws');
  url.searchParams.set('language', document.documentElement.lang);
  url.searchParams.set('scene', String(document.getElementById('live-map') !== null));
  const socket = new WebSocket(url);
  const isLate = lateness();

  // A cut cable closes nothing, so silence counts as a loss, and a long one gets a new socket.
  let silence = setTimeout(reportLoss, SILENCE_LIMIT_MS);
  let patience = setTimeout(abandon, 4 * SILENCE_LIMIT_MS);
  function abandon() {
    clearTimeout(silence);
    clearTimeout(patience);
    socket.onmessage = socket.onclose = null;
    socket.close();
    reportLoss();
    reconnect();
  }
  socket.onclose = abandon;
  socket.onmessage = (message) => {
    /** @type {Pulse} */
    const pulse = JSON.parse(message.data);
    if (isLate(pulse)) {
      return;
    }
    clearTimeout(silence);
    clearTimeout(patience);
    silence = setTimeout(reportLoss, SILENCE_LIMIT_MS);
    patience = setTimeout(abandon, 4 * SILENCE_LIMIT_MS);
    leaving = lost = false;
    clockOffsetMs = pulse.at - performance.now();
    news.dispatchEvent(new CustomEvent('pulse', { detail: pulse }));
  };
}

addEventListener('pagehide', () => (leaving = true));
addEventListener('pageshow', (event) => event.persisted && location.reload());
setInterval(touchSession, KEEP_SESSION_MS);
connect();
