/** Keeps an alert's page current. The server draws its parts again, and only what differs is changed. */
import { showCountdowns } from './clock.js';
import { byId } from './dom.js';
import { keepCurrent } from './refresh.js';
import { load } from './requests.js';
import { showShakingMap } from './shaking-map.js';

/**
 * Seconds between two drawings, by how far the alert has got. The record has the waveforms, which take longer.
 * @type {Record<string, Record<string, number>>}
 */
const PACE_S = {
  now: { 'under-way': 1, active: 3, ended: 15 },
  record: { 'under-way': 3, active: 5, ended: 15 },
};
/** With every trigger drawn, the record may hold hundreds of waveforms. */
const ALL_STATIONS_PACE_S = 30;
const PATIENCE_MS = 30_000;

/**
 * Makes a node like another. Whatever stays the same keeps its focus, its selection and its listeners.
 * @param {ChildNode} shown
 * @param {ChildNode} fresh
 */
function patch(shown, fresh) {
  if (shown.isEqualNode(fresh)) {
    return;
  }
  if (!(shown instanceof Element && fresh instanceof Element) || shown.tagName !== fresh.tagName) {
    shown.replaceWith(fresh);
    return;
  }
  shown.getAttributeNames().filter((name) => !fresh.hasAttribute(name)).forEach((name) => shown.removeAttribute(name));
  for (const { name, value } of fresh.attributes) {
    if (shown.getAttribute(name) !== value) {
      shown.setAttribute(name, value);
    }
  }
  const [before, after] = [[...shown.childNodes], [...fresh.childNodes]];
  before.slice(after.length).forEach((node) => node.remove());
  after.forEach((node, i) => (i < before.length ? patch(before[i], node) : shown.append(node)));
}

/**
 * Rejects if the answer lacks the part, as it does while the database is down.
 * @param {string} part
 */
async function draw(part) {
  const response = await load(`alert.xhtml${location.search}`, PATIENCE_MS, { 'Page-Part': part });
  const page = new DOMParser().parseFromString(await response.text(), 'text/html');
  for (const shown of document.querySelectorAll(`[data-part=${part}]`)) {
    const fresh = page.getElementById(shown.id);
    if (!fresh) {
      throw new Error(`The answer has no #${shown.id}`);
    }
    [shown, fresh].forEach((side) => side.querySelectorAll('script').forEach((script) => script.remove()));
    patch(shown, fresh);
  }
  showCountdowns();
  showShakingMap();
}

/** @param {string} part */
function paceS(part) {
  return part === 'record' && new URLSearchParams(location.search).get('stations') === 'all'
    ? ALL_STATIONS_PACE_S
    : PACE_S[part][byId('shaking-heading').dataset.pace ?? 'under-way'];
}

export function followAlert() {
  showShakingMap();
  for (const part of Object.keys(PACE_S)) {
    keepCurrent((pulse) => Math.floor(pulse.monotonic_ms / 1000 / paceS(part)), () => draw(part));
  }
}
