/**
 * The segments or tasks that a dispatcher has ticked, each with what was seen of it then. The
 * choice outlasts every drawing of the board, a reload and a new login.
 */
export class Choice {
  /** @type {Map<string, string>} the boxes' `data-seen`, by id */
  #seen;
  #kind;
  #key;

  /** @param {string} kind the `data-pick` of its boxes */
  constructor(kind) {
    this.#kind = kind;
    this.#key = JSON.stringify(['choice', document.documentElement.dataset.user, kind]);
    this.#seen = new Map(JSON.parse(sessionStorage.getItem(this.#key) ?? '[]'));
  }

  /** What is ticked and on the board, in the board's order. */
  get items() {
    return this.#boxes().filter(({ value }) => this.#seen.has(value)).map(({ value: id }) => ({ id, seen: this.#seen.get(id) }));
  }

  /**
   * @param {HTMLInputElement} box
   * @param {boolean} chosen
   */
  set(box, chosen) {
    if (chosen) {
      this.#seen.set(box.value, box.dataset.seen ?? '');
    } else {
      this.#seen.delete(box.value);
    }
    this.#keep();
  }

  /**
   * Ticks the boxes that match, and no others. One that was ticked keeps what was seen then.
   * @param {(box: HTMLInputElement) => boolean} matches
   */
  only(matches) {
    this.#seen = new Map(this.#boxes().filter(matches).map(({ value, dataset }) => [value, this.#seen.get(value) ?? dataset.seen ?? '']));
    this.#keep();
  }

  /** @param {string[]} ids */
  forget(ids) {
    ids.forEach((id) => this.#seen.delete(id));
    this.#keep();
  }

  /**
   * Ticks the boxes of a board that was just drawn, and marks the rows that have changed.
   * @param {boolean} whole whether the board is known to list everything
   */
  show(whole) {
    const boxes = this.#boxes();
    if (whole) {
      this.forget([...this.#seen.keys()].filter((id) => !boxes.some(({ value }) => value === id)));
    }
    for (const box of boxes) {
      box.checked = this.#seen.has(box.value);
      box.closest('tr')?.classList.toggle('changed', box.checked && this.#seen.get(box.value) !== box.dataset.seen);
    }
  }

  #boxes() {
    return /** @type {HTMLInputElement[]} */ ([...document.querySelectorAll(`input[data-pick='${this.#kind}']`)]);
  }

  #keep() {
    sessionStorage.setItem(this.#key, JSON.stringify([...this.#seen]));
  }
}
