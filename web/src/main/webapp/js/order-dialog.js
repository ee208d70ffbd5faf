/**
 * The dialog that stops and releases. The server draws the segment's state into it. What is typed,
 * and which state was read, stay here, so that no drawing changes either.
 */
import { byId, setText } from './dom.js';
import { OrderDrafts } from './order-drafts.js';
import { isCurrent, onFreshness } from './refresh.js';
import { failureOf } from './requests.js';
import { clearUnsentInDialog, showUnsent } from './unsent.js';

/** @typedef {import('./order-drafts.js').Seen} Seen */

const $ = Reflect.get(window, '$');
/** @param {string} name */
const widget = (name) => Reflect.get(window, 'PF')(name);
/** @param {string} id */
const field = (id) => /** @type {HTMLInputElement} */ (byId(`order:${id}`));

export class OrderDialog {
  #drafts = new OrderDrafts();
  #mayOrder = document.getElementById('order-actions') !== null;
  #segment = '';
  /** Counts the times that a segment was chosen. A state drawn for an earlier one is never shown. */
  #opening = 0;
  /** @type {Seen | null} the state that the dispatcher has read, which is all that a release answers */
  #seen = null;
  /** @type {string | null} the objections that the step of overruling was opened on */
  #overruling = null;
  #redraw;

  /** @param {() => void} redraw has the server draw what `wanted` says */
  constructor(redraw) {
    this.#redraw = redraw;
    onFreshness(() => this.#show());
    // PrimeFaces announces its changes and requests through jQuery alone.
    $(document).on('change', '#order\\:segment_input', () => this.#turnTo(field('segment_input').value));
    $(document).on('pfAjaxSend', (/** @type {unknown} */ event, /** @type {never} */ exchange, /** @type {{source: string}} */ { source }) => {
      if (document.getElementById(source)?.closest('#order-actions')) {
        this.#awaitOutcome(exchange, byId(source));
      }
    });
    if (this.#mayOrder) {
      byId('order-typed').addEventListener('input', () => this.#keepDraft());
      byId('order:read').addEventListener('click', () => this.#takeAsRead());
      byId('order:askOverrule').addEventListener('click', () => this.#offerOverruling(this.#state()?.overrulable ?? null));
      byId('order:back').addEventListener('click', () => this.#offerOverruling(null));
    }
  }

  /** The parameters of the request that draws the state. */
  get wanted() {
    return { segment: this.#segment, opening: this.#opening };
  }

  /** @param {string} segment empty to have one chosen from the list */
  open(segment) {
    if (segment !== this.#segment || !widget('orderDialog').isVisible()) {
      this.#turnTo(segment);
      this.showChoice();
    }
    widget('orderDialog').show();
    byId(this.#mayOrder && segment ? 'order:note' : 'order:segment_label').focus();
  }

  /** Sets the list to the dialog's segment, as is needed after the list was drawn again. */
  showChoice() {
    widget('orderSegment').selectValue('');
    widget('orderSegment').selectValue(this.#segment);
  }

  /** @param {string} segment */
  #turnTo(segment) {
    const draft = this.#drafts.of(segment);
    this.#segment = segment;
    this.#opening++;
    this.#seen = draft.seen;
    this.#overruling = null;
    clearUnsentInDialog();
    if (this.#mayOrder) {
      field('note').value = draft.note;
      field('inspection').value = draft.inspection;
      setText(byId('order-refusal'), '');
    }
    this.#show();
    this.#redraw();
  }

  /** What the server says of the segment, unless that is not to be had or is out of date. */
  #state() {
    const { dataset } = byId('order-state');
    return isCurrent() && dataset.opening === String(this.#opening) ? dataset : null;
  }

  #show() {
    const state = this.#state();
    const chosen = this.#segment !== '';
    byId('order:state').hidden = state === null;
    byId('order-asking').hidden = !chosen || state !== null || !isCurrent();
    byId('order-unknown').hidden = !chosen || isCurrent();
    if (this.#mayOrder) {
      byId('order-typed').hidden = !chosen;
      byId('order-actions').hidden = !chosen;
      this.#showActions(state);
    }
  }

  /** @param {DOMStringMap | null} state */
  #showActions(state) {
    if (state?.known === 'true' && this.#seen === null) {
      this.#seen = { version: state.version ?? '', holds: state.holds ?? '' };
      this.#keepDraft();
    }
    const releasable = Boolean(state?.releaseLabel);
    const worse = releasable && this.#seen !== null && isWorse(state, this.#seen);
    if (worse || state?.overrulable !== this.#overruling) {
      this.#overruling = null;
    }
    const overruling = this.#overruling !== null;
    field('asked').value = this.#segment;
    field('version').value = this.#seen?.version ?? '';
    field('holds').value = this.#seen?.holds ?? '';
    field('overruled').value = this.#overruling ?? '';

    byId('order').classList.toggle('overruling', overruling);
    byId('order-worse').hidden = !worse;
    byId('order-inspection').hidden = !releasable && !field('inspection').value && document.activeElement !== field('inspection');
    setText(byId('order-inspection-label'), state?.inspectionLabel ?? byId('order-inspection').dataset.label ?? '');
    byId('order-releases').hidden = !releasable;
    byId('order-releases').toggleAttribute('disabled', worse);
    byId('order:release').hidden = overruling;
    byId('order:askOverrule').hidden = overruling || !state?.overrulable;
    byId('order:overrule').hidden = byId('order:back').hidden = !overruling;
    byId('order:stop').classList.toggle('quiet', state?.stopped === 'true');
    byId('order:stop').classList.toggle('danger', state?.stopped !== 'true');
    this.#label('stop', state?.stopLabel ?? byId('order-actions').dataset.stopLabel);
    this.#label('release', state?.releaseLabel);
    this.#label('overrule', byId('order:overrule').textContent);
  }

  /**
   * Labels a button, and names its request for the notice that it was not sent.
   * @param {string} id
   * @param {string | null | undefined} label
   */
  #label(id, label) {
    const button = byId(`order:${id}`);
    const name = field('segment_input').querySelector(`[value="${CSS.escape(this.#segment)}"]`)?.textContent;
    setText(/** @type {Element} */ (button.querySelector('.ui-button-text')), label ?? '');
    button.dataset.request = `${label} (${name ?? this.#segment})`;
  }

  #takeAsRead() {
    this.#seen = null;
    setText(byId('order-refusal'), '');
    this.#show();
    field('note').focus();
  }

  /** @param {string | null} objections */
  #offerOverruling(objections) {
    this.#overruling = objections;
    setText(byId('order-refusal'), '');
    this.#show();
    byId('order-scroller').scrollTo({ top: 0 });
    field('note').focus();
  }

  #keepDraft() {
    this.#drafts.keep(this.#segment, { note: field('note').value, inspection: field('inspection').value, seen: this.#seen });
  }

  /**
   * @param {import('./requests.js').Exchange} exchange
   * @param {HTMLElement} button
   */
  #awaitOutcome(exchange, button) {
    const { segment, opening } = this.wanted;
    const { request } = button.dataset;
    const sent = this.#drafts.of(segment);
    setText(byId('order-refusal'), '');
    // PrimeFaces reads the answer after this handler has run.
    exchange.always(() => queueMicrotask(() => {
      const { done, refusal } = failureOf(exchange) ? {} : exchange.pfArgs ?? {};
      const stillOpen = opening === this.#opening && widget('orderDialog').isVisible();
      if (done && this.#drafts.forget(segment, sent) && segment === this.#segment) {
        widget('orderDialog').hide();
        this.#turnTo('');
      } else if (refusal && stillOpen) {
        setText(byId('order-refusal'), String(refusal));
      } else if (refusal) {
        showUnsent(`${request}: ${refusal}`);
      }
    }));
  }
}

/**
 * @param {DOMStringMap | null} state
 * @param {Seen} seen
 */
function isWorse(state, seen) {
  const read = seen.holds.split(' ');
  return state?.version !== seen.version || (state.holds ?? '').split(' ').some((hold) => hold && !read.includes(hold));
}
