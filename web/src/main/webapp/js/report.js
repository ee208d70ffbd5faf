/** An alert's page: it keeps itself current, and prints as a report with every station drawn. */
import { followAlert } from './alert-updates.js';
import { mapComplete } from './shaking-map.js';

const PRINT = '#print';

followAlert();

document.getElementById('print')?.addEventListener('click', () => {
  const allStations = document.getElementById('all-stations');
  if (allStations instanceof HTMLAnchorElement) {
    location.assign(new URL(PRINT, allStations.href));
  } else {
    print();
  }
});

if (location.hash === PRINT) {
  history.replaceState(null, '', location.pathname + location.search);
  addEventListener('load', () => mapComplete().then(() => print()));
}
