/** The map that the pages share: the console's own coastline, and the railway's shape. */
import { element } from './dom.js';
import * as L from './leaflet.js';
import { load } from './requests.js';

/**
 * @typedef {[number, number]} Place degrees north and east
 * @typedef {{id: string, name: string, line: string, path: Place[]}} Segment
 * @typedef {{id: string, name: string, place: Place}} Station
 * @typedef {{segments: Segment[], stations: Station[]}} Railway
 */

/** @type {[Place, Place]} */
const JAPAN = [[31, 129], [45.5, 146]];

/**
 * @param {number[]} steps
 * @param {number} stepsPerDegree
 * @returns {Place[]}
 */
function ring(steps, stepsPerDegree) {
  /** @type {Place[]} */
  const places = [];
  for (let i = 0, north = 0, east = 0; i < steps.length; i += 2) {
    north += steps[i];
    east += steps[i + 1];
    places.push([north / stepsPerDegree, east / stepsPerDegree]);
  }
  return places;
}

/**
 * @param {L.Map} map
 * @param {string} layer the name of its pane, and its class
 * @param {number} zIndex
 */
export async function drawCoast(map, layer, zIndex) {
  /** @type {{steps_per_degree: number, rings: number[][]}} */
  const coast = await (await load('img/coast.json')).json();
  map.createPane(layer).style.zIndex = String(zIndex);
  const shapes = coast.rings.map((steps) => [ring(steps, coast.steps_per_degree)]);
  const renderer = L.svg({ pane: layer, padding: 0.6 });
  L.polygon(shapes, { renderer, className: layer, interactive: false, smoothFactor: 0.4 }).addTo(map);
}

/**
 * @param {HTMLElement} container with the zoom buttons' titles as `data-zoom-in` and `data-zoom-out`
 * @returns {L.Map} fires `coast` when it has drawn the coast, or failed to
 */
export function createMap(container) {
  const map = L.map(container, { zoomSnap: 0.1, minZoom: 2, maxZoom: 13, zoomAnimation: false, zoomControl: false });
  map.fitBounds(JAPAN);
  L.control.zoom({ zoomInTitle: container.dataset.zoomIn, zoomOutTitle: container.dataset.zoomOut }).addTo(map);
  L.control.scale({ imperial: false }).addTo(map);
  map.attributionControl.setPrefix('Leaflet').addAttribution('Natural Earth');
  new ResizeObserver(() => map.invalidateSize()).observe(container);
  drawCoast(map, 'land', 200).finally(() => map.fire('coast'));
  return map;
}

/** @returns {Promise<Railway>} */
export async function loadRailway() {
  return (await load('data/railway')).json();
}

/**
 * @param {L.Map} map
 * @param {Place[]} places
 * @param {number} [maxZoom]
 */
export function frame(map, places, maxZoom = 9) {
  if (places.length > 0) {
    map.fitBounds(L.latLngBounds(places).pad(0.08), { maxZoom, animate: false });
  }
}

/**
 * Leaflet reads a string as markup, so a name is handed over as an element.
 * @template {L.Layer} T
 * @param {T} layer
 * @param {string} name
 * @returns {T}
 */
export function named(layer, name) {
  return layer.bindTooltip(element('span', '', name), { sticky: true });
}
