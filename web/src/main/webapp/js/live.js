/** The Live page. */
import { loadRailway } from './base-map.js';
import { showCountdowns } from './clock.js';
import { onPulse } from './connection.js';
import { byId } from './dom.js';
import { LineDiagram } from './line-diagram.js';
import { LiveMap } from './live-map.js';
import { OrderDialog } from './order-dialog.js';
import { keepCurrent } from './refresh.js';
import { remote } from './requests.js';

/** Held trains and the like also change with time alone. */
const REFRESH_MS = 30_000;

const dialog = new OrderDialog(() => refreshBoard());
const drawings = [new LiveMap(byId('live-map'), (segment) => dialog.open(segment)), new LineDiagram(byId('diagram'))];
/** @type {import('./live-map.js').Scene | null} */
let scene = null;

function showScene() {
  drawings.forEach((drawing) => scene && drawing.show(scene));
}

onPulse((pulse) => {
  scene = pulse.scene;
  showScene();
});

keepCurrent((pulse) => pulse.railway_revision, async () => {
  const [railway] = await Promise.all([loadRailway(), remote('refreshSegments').then(() => dialog.showChoice())]);
  drawings.forEach((drawing) => drawing.draw(railway));
  showScene();
});

// One request draws the board and the dialog's state, so that the two cannot disagree.
const refreshBoard = keepCurrent(
  (pulse) => [pulse.revision, pulse.railway_revision, Math.floor(pulse.monotonic_ms / REFRESH_MS), dialog.wanted.opening].join(),
  () => remote('refreshBoard', dialog.wanted));

// A redrawn board gets its countdowns and its scrolling back before the browser shows it.
/** @type {Map<string, number>} */
const scrolled = new Map();
byId('content').addEventListener('scroll', ({ target }) => {
  if (target instanceof Element && target.closest('#board')) {
    scrolled.set(target.id, target.scrollTop);
  }
}, { capture: true });
new MutationObserver(() => {
  showCountdowns();
  scrolled.forEach((top, id) => document.getElementById(id)?.scrollTo({ top }));
}).observe(byId('content'), { childList: true });

document.addEventListener('click', ({ target }) => {
  const segment = target instanceof Element ? target.closest('button[data-segment]')?.getAttribute('data-segment') : null;
  if (typeof segment === 'string') {
    dialog.open(segment);
  }
});
