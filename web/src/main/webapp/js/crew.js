/** The page for crews. It asks the server every second, which outlives a poor connection better than a socket. */
import { DangerWarning } from './crew-danger.js';
import { Outbox } from './crew-outbox.js';
import { ReportForm } from './crew-report-form.js';
import { address, byId, element, setText } from './dom.js';

/**
 * @typedef {{id: string, version: number, title: string, details: string[], place: string,
 *     badges: {level: string, text: string}[]}} Task
 * @typedef {{user: string, team: string, exercise: boolean, known: boolean, tasks: Task[],
 *     dangers: import('./crew-danger.js').Danger[]}} Sheet
 */

const ASK_MS = 1000;
const PATIENCE_MS = 8000;
const OFFLINE_AFTER_MS = 5000;
const COPY = 'crew';
const RECEIPTS_SHOWN = 2;

const user = document.documentElement.dataset.user ?? '';
const SHEET = `crew sheet ${user}`;

/** @type {{sheet: Sheet | null, tag: string, atMs: number}} the last that the server said */
let heard = JSON.parse(localStorage.getItem(SHEET) ?? 'null') ?? { sheet: null, tag: '', atMs: 0 };
let answeredAtMs = performance.now();
let unreachable = false;

const warning = new DangerWarning(user);
const outbox = new Outbox(user, showWork);
await outbox.open();
const form = new ReportForm(outbox, user);

/**
 * Draws a list only if it has changed, so that no button is replaced under a finger.
 * @template T
 * @param {string} id
 * @param {T[]} items
 * @param {(item: T) => HTMLElement} draw
 */
function showList(id, items, draw) {
  const key = JSON.stringify(items);
  if (Reflect.get(byId(id), 'drawn') !== key) {
    Reflect.set(byId(id), 'drawn', key);
    byId(id).replaceChildren(...items.map(draw));
  }
}

/** @param {Task & {reported: boolean}} task */
function taskCard(task) {
  const words = byId('tasks').dataset;
  const badges = task.reported ? [...task.badges, { level: '', text: words.reported ?? '' }] : task.badges;
  const card = element('li', 'panel',
    element('h3', '', task.title),
    element('p', '', ...badges.map(({ level, text }) => element('span', `badge ${level}`, text))),
    ...task.details.map((detail) => element('p', '', detail)),
    element('p', 'muted', Object.assign(element('a', '', task.place), { href: `geo:${task.place.replace(' ', '')}` })));
  card.dataset.task = task.id;
  if (words.report) {
    const button = element('button', task.reported ? '' : 'primary', words.report);
    button.addEventListener('click', () => form.open(task));
    card.append(button);
  }
  return card;
}

/** @param {Omit<import('./crew-outbox.js').Report, 'photos'>} report */
function reportCard(report) {
  const words = byId('outbox').dataset;
  const state = report.user === user || report.state !== 'waiting' ? words[report.state] : `${words.others} ${report.user}`;
  const card = element('li', 'panel',
    element('p', '', element('strong', '', `${report.title}: ${report.passed ? words.passed : words.failed}`)),
    element('p', '', `${state} ${report.answer ?? ''}`),
    element('p', 'note muted', report.state === 'sent' ? '' : report.note));
  card.dataset.state = report.state;
  return card;
}

function showWork() {
  const made = outbox.reports
    .filter((report) => report.state === 'waiting' || (report.state !== 'draft' && report.user === user))
    .map(({ photos, ...rest }) => rest);
  const receipts = made.filter(({ state }) => state === 'sent').slice(0, RECEIPTS_SHOWN);
  const tasks = heard.sheet?.tasks ?? [];
  // A refusal stays until the task has been reported on again.
  const shown = made.filter((report) => report.state === 'waiting' || receipts.includes(report)
    || (report.state === 'refused' && made.find(({ task }) => task === report.task) === report));
  byId('outbox').hidden = shown.length === 0;
  byId('unkept').hidden = !outbox.atRisk;
  byId('no-tasks').hidden = heard.sheet === null || tasks.length > 0;
  showList('reports', shown, reportCard);
  showList('tasks', tasks.map((task) => ({
    ...task,
    reported: made.some((report) => report.task === task.id && report.state === 'waiting'),
  })), taskCard);
}

function showSheet() {
  const { sheet } = heard;
  if (sheet) {
    setText(byId('team'), sheet.team);
    byId('exercise').hidden = !sheet.exercise;
    byId('unknown').hidden = sheet.known;
    form.follow(sheet.tasks);
  }
  showWork();
}

function showConnection() {
  const silent = unreachable || performance.now() - answeredAtMs > OFFLINE_AFTER_MS;
  byId('offline').hidden = !silent || !byId('expired').hidden;
  const since = new Date(heard.atMs).toLocaleTimeString(document.documentElement.lang, { timeStyle: 'short', hourCycle: 'h23' });
  setText(byId('offline-since'), heard.atMs ? `(${since} –)` : '');
}

async function ask() {
  const url = address('data/crew');
  url.searchParams.set('known', heard.tag);
  const response = await fetch(url, { signal: AbortSignal.timeout(PATIENCE_MS) });
  byId('expired').hidden = response.status !== 401;
  const tag = response.headers.get('Sheet-Tag');
  if (!response.ok || tag === null) {
    throw new Error(`The server answered ${response.status}`);
  }
  /** @type {Sheet} */
  const sheet = response.status === 204 ? heard.sheet : await response.json();
  if (sheet.user !== user) {
    // The copy is the earlier user's page.
    await window.caches?.delete(COPY);
    location.reload();
    // No further question may cancel the reload.
    await new Promise(() => {});
  }
  heard = { sheet, tag, atMs: Date.now() };
  answeredAtMs = performance.now();
  warning.hear(sheet.dangers, sheet.known);
  showSheet();
  localStorage.setItem(SHEET, JSON.stringify(heard));
}

async function keepAsking() {
  const before = answeredAtMs;
  await ask().catch(() => {});
  unreachable = answeredAtMs === before;
  showConnection();
  setTimeout(keepAsking, ASK_MS);
}

/** Keeps the page and its scripts for crew-worker.js. Browsers allow that only under TLS, or on localhost. */
async function keepCopy() {
  await navigator.serviceWorker.register(address('js/crew-worker.js'), { scope: address('crew.xhtml').href });
  const parts = performance.getEntriesByType('resource').map(({ name }) => name).filter((name) => /\.(css|js)$/.test(name));
  const requests = [...new Set([address('crew.xhtml').href, address('img/icon.svg').href, ...parts])];
  await (await caches.open(COPY)).addAll(requests.map((url) => new Request(url, { redirect: 'error' })));
  await navigator.serviceWorker.ready;
  document.body.dataset.copied = 'true';
}

byId('leave').addEventListener('submit', () => {
  localStorage.removeItem(SHEET);
  window.caches?.delete(COPY);
});
addEventListener('beforeunload', (event) => outbox.atRisk && event.preventDefault());
setInterval(showConnection, ASK_MS);
showSheet();
keepAsking();
// Without the copy, a reload needs the server. The reports are kept all the same.
keepCopy().catch(() => {});
