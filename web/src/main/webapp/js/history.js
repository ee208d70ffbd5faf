/** The Epicentre history page. */
import { createMap, drawCoast, frame, loadRailway, named } from './base-map.js';
import { byId } from './dom.js';
import { HypocentreLayer } from './hypocentre-layer.js';
import { drawLegend } from './hypocentre-symbols.js';
import * as L from './leaflet.js';
import { load } from './requests.js';
import { showUnsent } from './unsent.js';

/** A whole catalogue is some megabytes. */
const PATIENCE_MS = 60_000;

const map = createMap(byId('history-map'));
const hypocentres = new HypocentreLayer(map);
const searched = L.circle([0, 0], { radius: 0, className: 'searched', interactive: false });
/** @type {string | undefined} */
let shownFilter;

/** @param {string} id */
function field(id) {
  return /** @type {HTMLInputElement} */ (byId(id));
}

/** The server keeps the filter and the place that was asked about, and writes them into the page. */
async function follow() {
  const { latitude, longitude, radiusKm } = byId('answer-place').dataset;
  if (latitude && longitude) {
    searched.setLatLng([Number(latitude), Number(longitude)]).setRadius(1000 * Number(radiusKm)).addTo(map);
  }
  const filter = byId('matches').dataset.filter ?? '';
  if (filter !== shownFilter) {
    shownFilter = filter;
    const records = await load(`data/hypocentres?${filter}`, PATIENCE_MS).then((answer) => answer.arrayBuffer()).catch(() => null);
    if (filter === shownFilter) {
      // The earlier filter's symbols must not pass for this one's.
      hypocentres.show(records ?? new ArrayBuffer(0));
      if (!records) {
        shownFilter = undefined;
        showUnsent(byId('unsent').dataset.unloaded ?? '');
      }
    }
  }
}

map.on('click', ({ latlng }) => {
  const { lat, lng } = latlng.wrap();
  field('question:latitude').value = lat.toFixed(3);
  field('question:longitude').value = lng.toFixed(3);
  byId('question:ask').click();
});
document.addEventListener('themechange', () => {
  drawLegend();
  hypocentres.draw();
});
// PrimeFaces announces its updates through jQuery alone.
Reflect.get(window, '$')(document).on('pfAjaxUpdated', follow);

drawLegend();
follow();
// Both lie above the hypocentres, the railway on a casing that clears its way through them.
drawCoast(map, 'coast', 350);
const { segments } = await loadRailway();
L.polyline(segments.map(({ path }) => path), { className: 'casing', interactive: false }).addTo(map);
segments.forEach(({ name, path }) => named(L.polyline(path, { className: 'track' }), name).addTo(map));
frame(map, segments.flatMap(({ path }) => path));
