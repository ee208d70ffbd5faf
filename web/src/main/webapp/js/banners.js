/** The alarm, the lost connection, the stale page and the standing warnings, at the top of every page. */
import { isLost, onPulse } from './connection.js';
import { byId, element, setText } from './dom.js';
import { login } from './login.js';
import { isCurrent, isStale, onFreshness } from './refresh.js';
import { remote } from './requests.js';
import { showWhileMuted, sound } from './siren.js';

/** A viewer's silence lasts as long as that login. */
const SILENCED = `silenced ${login}`;

/** @type {import('./connection.js').Pulse['alarm']} */
let alarm = drawnAlarm();
let heard = false;
let lossSilenced = false;
let shownNotices = '';

/** The alarm that the server drew into the page. */
function drawnAlarm() {
  const raised = byId('alarm').dataset.raised;
  const text = (/** @type {string} */ id) => byId(id).textContent ?? '';
  return raised ? { raised, headline: text('alarm-headline'), detail: text('alarm-detail') } : null;
}

function show() {
  const unacknowledged = alarm !== null && alarm.raised !== sessionStorage.getItem(SILENCED);
  lossSilenced &&= !isCurrent();
  document.body.dataset.connection = isLost() ? 'lost' : heard ? 'live' : 'opening';
  document.body.classList.toggle('stale', isStale());
  byId('lost').hidden = isCurrent();
  byId('silence-loss').hidden = lossSilenced;
  byId('alarm').hidden = alarm === null;
  byId('acknowledge').hidden = !unacknowledged;
  setText(byId('alarm-headline'), alarm?.headline ?? '');
  setText(byId('alarm-detail'), alarm?.detail ?? '');
  sound((!isCurrent() && !lossSilenced) || (unacknowledged && !isLost()));
}

/** @param {import('./connection.js').Pulse['notices']} notices */
function showNotices(notices) {
  const key = JSON.stringify(notices);
  if (key !== shownNotices) {
    shownNotices = key;
    byId('notices').replaceChildren(...notices.map(({ level, text }) => element('li', level, text)));
  }
}

/** A dispatcher acknowledges for every screen; a viewer can only silence this one. */
function acknowledge() {
  if (alarm === null) {
    return;
  }
  if (byId('acknowledge').dataset.everywhere === 'true') {
    // A failure has its notice already, and the alarm goes on.
    remote('acknowledgeAlarm', { raised: alarm.raised }).catch(() => {});
  } else {
    sessionStorage.setItem(SILENCED, alarm.raised);
    show();
  }
}

export function watchForAlarms() {
  onPulse((pulse) => {
    alarm = pulse.alarm;
    heard = true;
    show();
    showNotices(pulse.notices);
  });
  onFreshness(show);
  byId('acknowledge').addEventListener('click', acknowledge);
  byId('silence-loss').addEventListener('click', () => {
    lossSilenced = true;
    show();
  });
  showWhileMuted(byId('muted'));
  show();
}
