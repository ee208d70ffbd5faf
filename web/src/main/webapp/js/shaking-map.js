/** An alert's map: the track by its shaking, the source, the stations and the trains. */
import { createMap, frame, named } from './base-map.js';
import { byId, element } from './dom.js';
import * as L from './leaflet.js';

/**
 * @typedef {import('./base-map.js').Place} Place
 * @typedef {{latitude: number, longitude: number}} Position
 * @typedef {{reach: 'likely'|'possible'|'unlikely', km_from: number, km_to: number, peak_gal: number, path: Place[]}} Piece
 * @typedef {{track: Piece[], epicentre?: Position|null, fault: Position[], focus: Position[],
 *     stations: {name: string, position: Position, passed: boolean, reading: string}[],
 *     trains: {name: string, position: Position, held: boolean}[]}} Layers
 */

const CLOSEST_ZOOM = 11;

const section = byId('shaking');
const drawing = L.layerGroup();
/** @type {L.Map | undefined} */
let map;
/** @type {Place[]} */
let inView = [];
let drawn = '';
let movedByHand = false;
/** @type {Promise<unknown>} */
let coast = Promise.resolve();

/**
 * @param {Position} position
 * @returns {Place}
 */
function place({ latitude, longitude }) {
  return [latitude, longitude];
}

/**
 * @param {Position} position
 * @param {string} className
 * @param {number} zIndexOffset
 */
function pin(position, className, zIndexOffset) {
  const icon = L.divIcon({ className: 'pin', iconSize: [0, 0], html: element('span', className) });
  return L.marker(place(position), { icon, keyboard: false, zIndexOffset }).addTo(drawing);
}

/** A view that the reader chose is kept. */
function reframe() {
  if (map && !movedByHand) {
    frame(map, inView, CLOSEST_ZOOM);
  }
}

/** @param {boolean} printing */
function sizeForPaper(printing) {
  section.classList.toggle('printing', printing);
  map?.invalidateSize();
}

function open() {
  const container = byId('shaking-map');
  const opened = createMap(container);
  coast = new Promise((done) => opened.once('coast', done));
  // The wheel scrolls the page.
  opened.scrollWheelZoom.disable();
  opened.on('resize', reframe);
  for (const touch of ['pointerdown', 'keydown']) {
    container.addEventListener(touch, () => (movedByHand = true), { capture: true });
  }
  addEventListener('beforeprint', () => sizeForPaper(true));
  addEventListener('afterprint', () => sizeForPaper(false));
  drawing.addTo(opened);
  return opened;
}

/** @param {Layers} layers */
function draw({ track, epicentre, fault, stations, trains, focus }) {
  drawing.clearLayers();
  for (const reach of ['unlikely', 'possible', 'likely']) {
    for (const piece of track.filter((one) => one.reach === reach)) {
      const line = L.polyline(piece.path, { className: `track ${reach}` }).addTo(drawing);
      named(line, `${piece.km_from}–${piece.km_to} km: ${piece.peak_gal} gal`);
    }
  }
  section.classList.toggle('faulted', fault.length > 0);
  if (fault.length > 0) {
    L.polyline(fault.map(place), { className: 'fault', interactive: false }).addTo(drawing);
  }
  stations.forEach(({ name, position, passed, reading }) => named(pin(position, passed ? 'peak passed' : 'peak', 0), `${name} ${reading}`));
  trains.forEach(({ name, position, held }) => named(pin(position, held ? 'train held' : 'train', 500), name));
  if (epicentre) {
    pin(epicentre, 'epicentre', 1000);
  }
  inView = [
    ...[...focus, ...fault, ...(epicentre ? [epicentre] : [])].map(place),
    ...track.filter(({ reach }) => reach !== 'unlikely').flatMap(({ path }) => path),
  ];
  reframe();
}

/** Draws what the server has put into the page, if that has changed. */
export function showShakingMap() {
  const layers = byId('shaking-heading').dataset.layers ?? '';
  section.classList.toggle('mapped', layers !== '');
  if (layers !== '' && layers !== drawn) {
    map ??= open();
    draw(JSON.parse(layers));
  }
  drawn = layers;
}

/** Resolves once the map lacks nothing that is still being fetched. */
export function mapComplete() {
  return coast;
}
