/** The notice that something asked of the server was not done, or may not have been. */
import { byId, element, setText } from './dom.js';

/** Holds the notice while an expired page is loaded again, or its user logs in again. */
const CARRIED = 'unsent';

/** @type {HTMLElement | undefined} */
let copyInDialog;

export function clearUnsent() {
  byId('unsent').hidden = true;
  copyInDialog?.remove();
  sessionStorage.removeItem(CARRIED);
}

/**
 * @param {string} text
 * @param {Element | null} [source] the control that asked; its dialog may cover the top of the page
 * @param {boolean} [expired] whether the page must be loaded again first
 */
export function showUnsent(text, source = null, expired = false) {
  clearUnsent();
  setText(byId('unsent-text'), text);
  byId('unsent-reload').hidden = !expired;
  byId('unsent').hidden = false;
  copyInDialog = element('p', 'notice warn unsent', text);
  source?.closest('.ui-dialog-content')?.prepend(copyInDialog);
  if (expired) {
    sessionStorage.setItem(CARRIED, text);
  }
}

/** The notice stays at the top of the page, but leaves a dialog that turns to something else. */
export function clearUnsentInDialog() {
  copyInDialog?.remove();
}

const carried = sessionStorage.getItem(CARRIED);
if (carried) {
  showUnsent(carried);
  if (!document.documentElement.dataset.login) {
    sessionStorage.setItem(CARRIED, carried);
  }
}
byId('unsent-close').addEventListener('click', clearUnsent);
byId('unsent-reload').addEventListener('click', () => location.reload());
