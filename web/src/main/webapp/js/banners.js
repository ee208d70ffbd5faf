/** The alarm, the lost connection and the standing warnings, at the top of every page. */
import { onLoss, onPulse } from './connection.js';
import { byId, element, remote, setText } from './dom.js';
import { showWhileMuted, sound } from './siren.js';

/** @type {import('./connection.js').Pulse['alarm']} */
let alarm = drawnAlarm();
/** @type {'opening' | 'live' | 'lost'} */
let connection = 'opening';
let lossSilenced = false;
let shownNotices = '';

/** The alarm that the server drew into the page. */
function drawnAlarm() {
  const raised = byId('alarm').dataset.raised;
  const text = (/** @type {string} */ id) => byId(id).textContent ?? '';
  return raised ? { raised, headline: text('alarm-headline'), detail: text('alarm-detail') } : null;
}

function show() {
  const lost = connection === 'lost';
  const unacknowledged = alarm !== null && alarm.raised !== sessionStorage.getItem('silenced');
  document.body.dataset.connection = connection;
  byId('lost').hidden = !lost;
  byId('silence-loss').hidden = lossSilenced;
  byId('alarm').hidden = alarm === null;
  byId('acknowledge').hidden = !unacknowledged;
  setText(byId('alarm-headline'), alarm?.headline ?? '');
  setText(byId('alarm-detail'), alarm?.detail ?? '');
  sound(lost ? !lossSilenced : unacknowledged);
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
    remote('acknowledgeAlarm', { raised: alarm.raised });
  } else {
    sessionStorage.setItem('silenced', alarm.raised);
    show();
  }
}

export function watchForAlarms() {
  onPulse((pulse) => {
    alarm = pulse.alarm;
    connection = 'live';
    lossSilenced = false;
    show();
    showNotices(pulse.notices);
  });
  onLoss(() => {
    connection = 'lost';
    show();
  });
  byId('acknowledge').addEventListener('click', acknowledge);
  byId('silence-loss').addEventListener('click', () => {
    lossSilenced = true;
    show();
  });
  showWhileMuted(byId('muted'));
  show();
}
