/**
 * The restart board. The server draws its lists again and again. What is ticked and typed stays
 * here, so that no drawing changes either.
 */
import { byId, setText } from './dom.js';
import { isCurrent, keepCurrent, onFreshness } from './refresh.js';
import { failureOf, remote } from './requests.js';
import { Choice } from './restart-choice.js';

/** Estimates move with time alone, and photographs are stored a moment after their report. */
const REFRESH_MS = 5000;

const $ = Reflect.get(window, '$');
/** By the id of the form that acts on them. */
const choices = { speed: new Choice('speed'), work: new Choice('work') };
const forms = [...document.querySelectorAll('form.action')];

/** @param {Element} form */
const fieldsOf = (form) => /** @type {HTMLInputElement[]} */ ([...form.querySelectorAll('.kept, .kept input')]).filter(({ name }) => name);
/** @param {Element} form */
const draftKey = (form) => JSON.stringify(['restart', document.documentElement.dataset.user, form.id]);

/** @param {Element} form */
function keepDraft(form) {
  sessionStorage.setItem(draftKey(form), JSON.stringify(Object.fromEntries(
    fieldsOf(form).map((field) => [field.id, field.type === 'radio' ? field.checked : field.value]))));
}

/** @param {Element} form */
function restoreDraft(form) {
  const draft = JSON.parse(sessionStorage.getItem(draftKey(form)) ?? '{}');
  for (const field of fieldsOf(form).filter(({ id }) => id in draft)) {
    Object.assign(field, field.type === 'radio' ? { checked: draft[field.id] } : { value: draft[field.id] });
  }
}

function show() {
  const known = byId('restart-state').dataset.known === 'true';
  for (const [id, choice] of Object.entries(choices)) {
    choice.show(known);
    if (document.getElementById(id)) {
      setText(byId(`${id}-count`), String(choice.items.length));
      /** @type {HTMLInputElement} */ (byId(`${id}:chosen`)).value = JSON.stringify(choice.items);
      byId(`${id}-buttons`).toggleAttribute('disabled', !known || !isCurrent());
    }
  }
}

/**
 * Forgets what was carried out. A note stays if anything was refused, or more was typed meanwhile.
 * @param {import('./requests.js').Exchange} exchange
 * @param {HTMLFormElement} form
 */
function awaitOutcome(exchange, form) {
  const note = /** @type {HTMLInputElement} */ (byId(`${form.id}:note`));
  const sent = note.value;
  // PrimeFaces reads the answer after this handler has run.
  exchange.always(() => queueMicrotask(() => {
    const { settled = '[]', done } = failureOf(exchange) ? {} : exchange.pfArgs ?? {};
    Reflect.get(choices, form.id)?.forget(JSON.parse(String(settled)));
    if (done && note.value === sent) {
      note.value = '';
      // The next release must choose its speed itself.
      form.querySelector('input[type=radio]')?.click();
      keepDraft(form);
    }
    show();
  }));
}

byId('content').addEventListener('change', ({ target }) => {
  if (target instanceof HTMLInputElement && target.dataset.pick) {
    Reflect.get(choices, target.dataset.pick).set(target, target.checked);
    show();
  }
});

byId('content').addEventListener('click', ({ target }) => {
  const { tick, where = '', segment, raise, seen } = (target instanceof HTMLElement ? target.dataset : {});
  if (tick) {
    Reflect.get(choices, tick).only((/** @type {HTMLElement} */ box) => box.dataset[where] === 'true'
      && (segment === undefined || box.dataset.segment === segment));
    show();
  } else if (raise) {
    /** @type {HTMLInputElement} */ (byId('speed:chosen')).value = JSON.stringify([{ id: raise, seen }]);
    byId('speed:raiseOne').click();
  }
});

for (const form of forms) {
  restoreDraft(form);
  form.addEventListener('input', () => keepDraft(form));
  // Enter in a field would press the form's first button, which releases.
  form.addEventListener('keydown', (event) => {
    if (/** @type {KeyboardEvent} */ (event).key === 'Enter' && event.target instanceof HTMLInputElement) {
      event.preventDefault();
    }
  });
}
document.getElementById('speed:limit')?.addEventListener('input', () => byId('speed:speed:1').click());

// PrimeFaces announces its requests through jQuery alone.
$(document).on('pfAjaxSend', (/** @type {unknown} */ event, /** @type {never} */ exchange, /** @type {{source: string}} */ { source }) => {
  const form = document.getElementById(source)?.closest('form.action');
  if (form instanceof HTMLFormElement) {
    awaitOutcome(exchange, form);
  }
});

// A list that was drawn again gets its ticks back before the browser shows it.
const drawings = new MutationObserver(show);
document.querySelectorAll('#content, .list-and-form').forEach((parent) => drawings.observe(parent, { childList: true }));
onFreshness(show);
show();
keepCurrent(
  (pulse) => [pulse.revision, pulse.railway_revision, Math.floor(pulse.monotonic_ms / REFRESH_MS)].join(),
  () => remote('refreshRestart'));
// The forms stay in sight beneath the banners, however many of those there are.
new ResizeObserver(([{ target }]) => byId('content').style.setProperty('--masthead', `${target.clientHeight}px`))
  .observe(/** @type {Element} */ (document.querySelector('.masthead')));
