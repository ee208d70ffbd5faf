/**
 * A crew's reports, kept in the browser from the first letter until the server has answered. Each
 * has an id of its own, by which the server knows one that it has had before.
 */
import { address } from './dom.js';

/**
 * @typedef {object} Report
 * @property {string} id
 * @property {string} user whose login it is sent under
 * @property {string} task
 * @property {number} version the task's, when the inspector last saw it
 * @property {string} title
 * @property {boolean | null} passed
 * @property {string} name
 * @property {string} note
 * @property {string[]} photos as data URLs
 * @property {number} madeMs
 * @property {'draft' | 'waiting' | 'sent' | 'refused'} state
 * @property {string} [answer] the server's words
 */

const STORE = 'reports';
const RETRY_MS = 3000;
const PATIENCE_MS = 20_000;
/** A request gets time for its size at this speed, of 40 kbit/s. */
const SLOWEST_BYTES_MS = 5;
const ANSWERED_KEPT_MS = 24 * 3600_000;

/**
 * @template T
 * @param {IDBRequest<T>} request
 * @returns {Promise<T>}
 */
function resultOf(request) {
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
}

/** crypto.randomUUID() is missing on a page that came without TLS. */
export function newReportId() {
  return [...crypto.getRandomValues(new Uint8Array(16))].map((byte) => byte.toString(16).padStart(2, '0')).join('');
}

export class Outbox {
  /** @type {Map<string, Report>} */
  #reports = new Map();
  /** @type {Set<string>} the reports that are on their way */
  #sending = new Set();
  /** @type {Set<string>} the reports that the browser would not store */
  #unkept = new Set();
  /** @type {IDBDatabase | undefined} */
  #database;
  #user;
  #changed;

  /**
   * @param {string} user
   * @param {() => void} changed
   */
  constructor(user, changed) {
    this.#user = user;
    this.#changed = changed;
  }

  /** Takes up what an earlier page left, and goes on sending it. */
  async open() {
    try {
      const opening = indexedDB.open('crew', 1);
      opening.onupgradeneeded = () => opening.result.createObjectStore(STORE, { keyPath: 'id' });
      this.#database = await resultOf(opening);
      for (const report of await resultOf(this.#database.transaction(STORE).objectStore(STORE).getAll())) {
        if (report.state !== 'waiting' && Date.now() - report.madeMs > ANSWERED_KEPT_MS) {
          this.#database.transaction(STORE, 'readwrite').objectStore(STORE).delete(report.id);
        } else {
          this.#reports.set(report.id, report);
        }
      }
    } catch {
      // Reports are then held in memory, and `atRisk` says so.
    }
    setInterval(() => this.send(), RETRY_MS);
    addEventListener('online', () => this.send());
    this.send();
  }

  /** Newest first. */
  get reports() {
    return [...this.#reports.values()].sort((one, other) => other.madeMs - one.madeMs);
  }

  /** Whether closing the page would lose a report. */
  get atRisk() {
    return [...this.#unkept].some((id) => this.#reports.get(id)?.state !== 'sent');
  }

  /** @param {Report} report */
  async keep(report) {
    this.#reports.set(report.id, report);
    try {
      const writing = /** @type {IDBDatabase} */ (this.#database).transaction(STORE, 'readwrite', { durability: 'strict' });
      writing.objectStore(STORE).put(report);
      await new Promise((written, failed) => Object.assign(writing, { oncomplete: written, onabort: failed }));
      this.#unkept.delete(report.id);
    } catch {
      this.#unkept.add(report.id);
    }
    this.#changed();
  }

  /** Sends each task's reports in the order of their making. A large one holds up no other task's. */
  send() {
    const waiting = this.reports.filter(({ state, user }) => state === 'waiting' && user === this.#user);
    for (const report of new Map(waiting.map((each) => [each.task, each])).values()) {
      if (!this.#sending.has(report.id)) {
        this.#sending.add(report.id);
        // Whatever went wrong, it waits for the next round.
        this.#deliver(report).catch(() => {}).finally(() => this.#sending.delete(report.id));
      }
    }
  }

  /** @param {Report} report */
  async #deliver(report) {
    const { id, user, task, version, passed, name, note } = report;
    const photos = report.photos.map((url) => url.slice(url.indexOf(',') + 1));
    const body = JSON.stringify({ id, user, task, version, passed, name, note, photos });
    const response = await fetch(address('data/crew'), {
      method: 'POST',
      headers: { 'Content-Type': 'application/json' },
      body,
      signal: AbortSignal.timeout(PATIENCE_MS + Math.round(body.length / SLOWEST_BYTES_MS)),
    });
    /** @type {{report?: string, counted: boolean, text: string}} */
    const receipt = await response.json();
    // Only the server's own receipt ends the sending, and not the page of a proxy or a hotspot.
    if (response.ok && receipt.report === id) {
      await this.keep(receipt.counted
        ? { ...report, state: 'sent', photos: [] }
        : { ...report, state: 'refused', answer: receipt.text });
    }
  }
}
