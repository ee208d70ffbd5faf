/** The form in which a crew passes or fails a task. All that is entered is kept at once, as a draft. */
import { newReportId } from './crew-outbox.js';
import { byId, element, setText } from './dom.js';
import { shrink } from './photographs.js';

/**
 * @typedef {import('./crew-outbox.js').Report} Report
 * @typedef {import('./crew.js').Task} Task
 */

const MOST_PHOTOS = 5;
const NAME = 'inspector';
/** The draft that this tab has open. */
const OPEN = 'open report';

/** @param {string} id */
const field = (id) => /** @type {HTMLInputElement} */ (byId(id));

export class ReportForm {
  /** @type {Report | null} */
  #draft = null;
  /** @type {Task[]} */
  #tasks = [];
  #shrinking = false;
  #words = byId('report').dataset;
  #outbox;
  #user;

  /**
   * @param {import('./crew-outbox.js').Outbox} outbox
   * @param {string} user
   */
  constructor(outbox, user) {
    this.#outbox = outbox;
    this.#user = user;
    byId('report').addEventListener('input', () => this.#change({
      passed: field('pass').checked ? true : field('fail').checked ? false : null,
      name: field('name').value,
      note: field('note').value,
    }));
    byId('report').addEventListener('submit', (event) => {
      event.preventDefault();
      this.#submit();
    });
    byId('photo').addEventListener('change', () => this.#addPhotos());
    byId('back').addEventListener('click', () => this.#show(null));
    byId('report-again').addEventListener('click', () => this.#change({ version: this.#task()?.version }));
    this.#show(this.#drafts().find(({ id }) => id === sessionStorage.getItem(OPEN)) ?? null);
  }

  /** @param {Task} task */
  open(task) {
    const begun = this.#drafts().find((draft) => draft.task === task.id);
    this.#show(begun ?? {
      id: newReportId(),
      user: this.#user,
      task: task.id,
      version: task.version,
      title: task.title,
      passed: null,
      name: localStorage.getItem(NAME) ?? '',
      note: '',
      photos: [],
      madeMs: Date.now(),
      state: 'draft',
    });
    byId('report-title').focus();
  }

  /** @param {Task[]} tasks as they are now */
  follow(tasks) {
    this.#tasks = tasks;
    this.#showReadiness();
  }

  #drafts() {
    return this.#outbox.reports.filter(({ state, user }) => state === 'draft' && user === this.#user);
  }

  #task() {
    return this.#tasks.find(({ id }) => id === this.#draft?.task);
  }

  /** @param {Report | null} draft */
  #show(draft) {
    this.#draft = draft;
    sessionStorage.setItem(OPEN, draft?.id ?? '');
    byId('report').hidden = draft === null;
    byId('overview').hidden = draft !== null;
    setText(byId('report-problem'), '');
    if (draft) {
      setText(byId('report-title'), draft.title);
      field('pass').checked = draft.passed === true;
      field('fail').checked = draft.passed === false;
      field('name').value = draft.name;
      field('note').value = draft.note;
    }
    this.#showPhotos();
    this.#showReadiness();
    scrollTo({ top: 0 });
  }

  /** A pass answers the task as it was seen, so it waits until new shaking has been looked at. */
  #showReadiness() {
    const task = this.#task();
    const outdated = task !== undefined && task.version !== this.#draft?.version;
    byId('report-outdated').hidden = !outdated;
    field('send').disabled = this.#shrinking || (outdated && this.#draft?.passed === true);
  }

  #showPhotos() {
    byId('photos').replaceChildren(...(this.#draft?.photos ?? []).map((src, index) => {
      const remove = Object.assign(element('button', '', this.#words.remove ?? ''), { type: 'button' });
      remove.addEventListener('click', () => {
        this.#change({ photos: this.#draft?.photos.filter((each, at) => at !== index) });
        this.#showPhotos();
      });
      return element('li', '', Object.assign(element('img', ''), { src, alt: '' }), remove);
    }));
  }

  /** @param {Partial<Report>} parts */
  #change(parts) {
    if (this.#draft) {
      this.#draft = { ...this.#draft, ...parts };
      this.#outbox.keep(this.#draft);
      this.#showReadiness();
    }
  }

  async #addPhotos() {
    const files = [...field('photo').files ?? []];
    const problems = [];
    field('photo').value = '';
    this.#setShrinking(true);
    for (const file of files) {
      const photo = await shrink(file).catch(() => null);
      const photos = this.#draft?.photos ?? [];
      if (photo && photos.length < MOST_PHOTOS) {
        this.#change({ photos: [...photos, photo] });
      } else {
        problems.push(`${file.name}: ${photo ? this.#words.tooMany : this.#words.unreadable}`);
      }
    }
    this.#setShrinking(false);
    setText(byId('report-problem'), problems.join(' '));
    this.#showPhotos();
  }

  /** @param {boolean} shrinking */
  #setShrinking(shrinking) {
    this.#shrinking = field('back').disabled = field('photo').disabled = shrinking;
    this.#showReadiness();
  }

  async #submit() {
    const draft = this.#draft;
    if (draft?.passed === false && draft.note.trim() === '') {
      setText(byId('report-problem'), this.#words.noteMissing ?? '');
    } else if (draft) {
      const kept = this.#outbox.keep({ ...draft, state: 'waiting', madeMs: Date.now() });
      this.#show(null);
      await kept;
      this.#outbox.send();
      localStorage.setItem(NAME, draft.name);
    }
  }
}
