/** What a dispatcher has typed for each segment and not yet sent. It outlasts a reload and a new login. */

/**
 * @typedef {{version: string, holds: string}} Seen a segment's version, and the ids of its holds
 * @typedef {{note: string, inspection: string, seen: Seen | null}} Draft with the state that it was written for
 */

export class OrderDrafts {
  #user = document.documentElement.dataset.user;

  /**
   * @param {string} segment
   * @returns {Draft}
   */
  of(segment) {
    return JSON.parse(sessionStorage.getItem(this.#key(segment)) ?? 'null') ?? { note: '', inspection: '', seen: null };
  }

  /**
   * @param {string} segment
   * @param {Draft} draft
   */
  keep(segment, draft) {
    if (draft.note || draft.inspection) {
      sessionStorage.setItem(this.#key(segment), JSON.stringify(draft));
    } else {
      sessionStorage.removeItem(this.#key(segment));
    }
  }

  /**
   * Forgets a draft that was recorded, unless more was typed meanwhile.
   * @param {string} segment
   * @param {Draft} recorded
   * @returns {boolean} whether it is gone
   */
  forget(segment, recorded) {
    const { note, inspection } = this.of(segment);
    const unchanged = note === recorded.note && inspection === recorded.inspection;
    if (unchanged) {
      sessionStorage.removeItem(this.#key(segment));
    }
    return unchanged;
  }

  /** @param {string} segment */
  #key(segment) {
    return JSON.stringify(['draft', this.#user, segment]);
  }
}
