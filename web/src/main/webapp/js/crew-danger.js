/** The warning to a crew that a new threat has reached a segment where it is out. */
import { byId, setText } from './dom.js';
import { showWhileMuted, sound } from './siren.js';

/**
 * @typedef {object} Danger one segment's newest threat
 * @property {string} id the segment's
 * @property {string} name
 * @property {number} at_ms when the threat came, by the server's clock; 0 if none is known
 * @property {boolean} lasts whether the ground shakes, or a wave is on its way
 * @property {boolean} [unread]
 */

const VIBRATION_MS = [600, 300];
/** After a silence this long, a later threat may be another earthquake's. */
const GAP_MS = 5000;

/** Stays until it is read, even if the threat came and went while the phone had no connection. */
export class DangerWarning {
  /** @type {Danger[]} */
  #dangers;
  #heardAtMs = -Infinity;
  #key;

  /** @param {string} user */
  constructor(user) {
    this.#key = `crew dangers ${user}`;
    this.#dangers = JSON.parse(localStorage.getItem(this.#key) ?? '[]');
    byId('danger-read').addEventListener('click', () => this.#show(this.#dangers.map((danger) => ({ ...danger, unread: false }))));
    showWhileMuted(byId('muted'));
    this.#show(this.#dangers);
  }

  /**
   * @param {Danger[]} dangers
   * @param {boolean} whole whether they are known to be all
   */
  hear(dangers, whole) {
    const heardThroughout = performance.now() - this.#heardAtMs < GAP_MS;
    this.#heardAtMs = performance.now();
    const present = dangers.map((danger) => {
      const before = this.#dangers.find(({ id }) => id === danger.id);
      // The earthquake that called the crew out is no news, and neither is one that goes on shaking.
      const isNew = before
        ? danger.at_ms !== 0 && danger.at_ms !== before.at_ms && !(before.lasts && heardThroughout)
        : danger.lasts;
      return { ...danger, at_ms: danger.at_ms || (before?.at_ms ?? 0), unread: isNew || before?.unread };
    });
    const gone = this.#dangers.filter(({ id, unread }) => (unread || !whole) && !dangers.some((danger) => danger.id === id));
    this.#show([...present, ...gone.map((danger) => ({ ...danger, lasts: false }))]);
  }

  /** @param {Danger[]} dangers */
  #show(dangers) {
    this.#dangers = dangers;
    const shown = dangers.filter(({ lasts, unread }) => lasts || unread);
    const unread = dangers.some((danger) => danger.unread);
    byId('danger').hidden = shown.length === 0;
    byId('danger-read').hidden = !unread;
    setText(byId('danger-headline'), byId('danger').dataset[shown.some(({ lasts }) => lasts) ? 'now' : 'past'] ?? '');
    setText(byId('danger-segments'), shown.map(({ name }) => name).join(', '));
    sound(unread);
    if (unread && navigator.userActivation?.hasBeenActive) {
      navigator.vibrate?.(VIBRATION_MS);
    }
    localStorage.setItem(this.#key, JSON.stringify(dangers));
  }
}
