/**
 * Every page's requests to the server. One that fails, hangs or comes too late says so, leaves its
 * button working, and holds up no other.
 */
import { isLost, onLoss } from './connection.js';
import { address, byId } from './dom.js';
import { clearUnsent, showUnsent } from './unsent.js';

/**
 * @typedef {'unsent' | 'expired' | 'unconfirmed'} Failure an unconfirmed request may have arrived
 * @typedef {{status: number, responseXML?: Document, pfArgs?: Record<string, string|boolean>,
 *     abort: () => void, always: (handler: () => void) => void}} Exchange jQuery's view of a request
 */

/** Longer than the server itself waits for the outcome of an order. */
const PATIENCE_MS = 25_000;
const PATIENCE_WITHOUT_CONNECTION_MS = 3000;
const LOAD_PATIENCE_MS = 10_000;

const $ = Reflect.get(window, '$');
const PrimeFaces = Reflect.get(window, 'PrimeFaces');
let reloading = false;

/**
 * @param {Exchange} exchange one that has ended
 * @returns {Failure | null}
 */
export function failureOf({ status, responseXML: answer }) {
  if (!answer?.querySelector('partial-response')) {
    return status >= 400 && status < 500 ? 'unsent' : 'unconfirmed';
  }
  const error = answer.querySelector('error-name')?.textContent;
  // No action redirects: only the login does, for a request that it has turned away.
  if (error?.includes('ViewExpired') || answer.querySelector('redirect')) {
    return 'expired';
  }
  return error ? 'unconfirmed' : null;
}

/**
 * Has the server draw something, by one of the page's `p:remoteCommand`s. Rejects if it was not drawn.
 * @param {string} name
 * @param {Record<string, string|number>} [parameters]
 * @returns {Promise<void>}
 */
export async function remote(name, parameters = {}) {
  // A request sent before PrimeFaces is ready lacks the page's nonce, and its scripts are blocked.
  await new Promise((ready) => $(ready));
  const values = Object.entries(parameters).map(([key, value]) => ({ name: key, value }));
  const failure = failureOf((await Reflect.get(window, name)(values)).jqXHR);
  // A second reload would cancel the first, and a page that is slow to come would never arrive.
  if (failure === 'expired' && !reloading) {
    reloading = true;
    location.reload();
  }
  if (failure) {
    throw new Error(`${name}: ${failure}`);
  }
}

/**
 * @param {string} path relative to the console's root
 * @param {number} [patienceMs]
 * @param {Record<string, string>} [headers]
 * @returns {Promise<Response>}
 */
export async function load(path, patienceMs = LOAD_PATIENCE_MS, headers = {}) {
  const response = await fetch(address(path), { headers, signal: AbortSignal.timeout(patienceMs) });
  if (!response.ok) {
    throw new Error(`${path} answered ${response.status}`);
  }
  return response;
}

/**
 * PrimeFaces runs `oncomplete` after a failure too. There it would close a dialog as if saved, open
 * one on the row before, or throw, which stops the queue of requests for good.
 */
function completeOnlyWhatSucceeded() {
  const send = PrimeFaces.ajax.Request.send;
  PrimeFaces.ajax.Request.send = function (/** @type {{ext?: object}} */ request) {
    [request, request.ext].forEach(guardCompletion);
    return send.call(this, request);
  };
}

/** @param {{oncomplete?: Function} | undefined} callbacks */
function guardCompletion(callbacks) {
  const complete = callbacks?.oncomplete;
  if (complete) {
    callbacks.oncomplete = function (/** @type {Exchange} */ exchange, /** @type {string} */ status, /** @type {unknown[]} */ ...more) {
      try {
        if (status === 'success' && !failureOf(exchange)) {
          complete.call(this, exchange, status, ...more);
        }
      } catch (defect) {
        reportError(defect);
      }
    };
  }
}

/**
 * Follows a request that a person made.
 * @param {Exchange} exchange
 * @param {{source: string|Element, data: unknown, timeout: number}} settings
 */
function follow(exchange, settings) {
  const source = typeof settings.source === 'string' ? document.getElementById(settings.source) : settings.source;
  const what = source?.closest('[data-request]')?.getAttribute('data-request')
    ?? (source?.matches('button, a') ? source.textContent?.trim() : null);
  const offline = !navigator.onLine;
  clearUnsent();
  if (settings.data instanceof FormData) {
    settings.timeout = 0; // An upload takes as long as it takes.
  }

  /** @type {number | undefined} */
  let givingUp;
  const giveUpSoon = () => (givingUp ??= setTimeout(() => {
    givingUp = undefined;
    if (isLost()) {
      exchange.abort();
    }
  }, PATIENCE_WITHOUT_CONNECTION_MS));
  const stopListening = onLoss(giveUpSoon);
  giveUpSoon();

  exchange.always(() => {
    stopListening();
    clearTimeout(givingUp);
    const failure = failureOf(exchange);
    if (failure) {
      // An upload's `oncomplete` always runs. Its `args` is the exchange, or the text of the error.
      exchange.pfArgs = { failed: true };
      const kind = offline && exchange.status === 0 ? 'unsent' : failure;
      const words = byId('unsent').dataset;
      showUnsent((words[kind] ?? '').replace('{0}', () => what || (words.something ?? '')), source, kind === 'expired');
      setTimeout(enableAgain, 0, source);
    }
  });
}

/**
 * PrimeFaces disables a button for the time of its request, and enables it only on an answer.
 * @param {Element | null} source
 */
function enableAgain(source) {
  const button = source?.matches('.ui-state-loading') ? PrimeFaces.getWidgetById(source.id) : null;
  if (button) {
    PrimeFaces.buttonEndAjaxDisabled(button, button.jq);
  }
}

$.ajaxSetup({ timeout: PATIENCE_MS });
completeOnlyWhatSucceeded();
// PrimeFaces would leave for the error page, and take what was typed with it.
PrimeFaces.ajax.Utils.handleError = () => {};
// Requests in the background are not announced. What they fail to draw shows by its age.
$(document).on('pfAjaxSend', (/** @type {unknown} */ event, /** @type {Exchange} */ exchange, /** @type {never} */ settings) => follow(exchange, settings));
