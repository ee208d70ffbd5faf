/** The live map: segments, stations, trains, and each earthquake with its wave fronts. */
import { createMap, frame, named } from './base-map.js';
import { element } from './dom.js';
import * as L from './leaflet.js';

/**
 * @typedef {import('./base-map.js').Place} Place
 * @typedef {{trip: string, name: string, segment: string|null, place: Place, held: boolean}} Train
 * @typedef {{km: number, km_s: number}} Front a wave's distance from the epicentre, and its speed
 * @typedef {{id: string, place: Place, magnitude: number, uncertainty_km: number, damage_km: number,
 *     p: Front, s: Front}} Quake
 * @typedef {{known: boolean, stopped: string[], restricted: Record<string, number>,
 *     owing: string[], unprotected: string[], triggered: string[],
 *     faulty: string[], trains: Train[], quakes: Quake[]}} Scene
 */

const FRONT_LIMIT_KM = 700;
const FRAME_MS = 80;
/** Fronts stop moving this long after the last pulse. */
const COAST_S = 2;

/**
 * @param {string} className
 * @param {string} [label]
 */
function icon(className, label = '') {
  return L.divIcon({ className: 'pin', iconSize: [0, 0], html: element('span', className, element('b', '', label)) });
}

/** One earthquake's layers. */
class QuakeDrawing {
  /**
   * @param {L.Map} map
   * @param {Quake} quake
   */
  constructor(map, quake) {
    const circle = (/** @type {string} */ className) => L.circle(quake.place, { radius: 0, className, interactive: false });
    this.quake = quake;
    this.damage = circle('damage');
    this.uncertainty = circle('uncertainty');
    this.p = circle('p-front');
    this.s = circle('s-front');
    this.centre = L.marker(quake.place, { keyboard: false, interactive: false, zIndexOffset: 1000 });
    this.update(quake);
    this.layers = L.layerGroup([this.damage, this.uncertainty, this.p, this.s, this.centre]).addTo(map);
    this.damage.bringToBack();
  }

  /** @param {Quake} quake */
  update(quake) {
    this.quake = quake;
    this.centre.setLatLng(quake.place).setIcon(icon('epicentre', `M${quake.magnitude.toFixed(1)}`));
    this.damage.setLatLng(quake.place).setRadius(quake.damage_km * 1000);
    this.uncertainty.setLatLng(quake.place).setRadius(quake.uncertainty_km * 1000);
  }

  /** @param {number} elapsedS since the last update */
  advance(elapsedS) {
    for (const wave of /** @type {const} */ (['p', 's'])) {
      const km = this.quake[wave].km + this.quake[wave].km_s * elapsedS;
      this[wave].setLatLng(this.quake.place).setRadius(Math.min(km, FRONT_LIMIT_KM) * 1000);
      this[wave].getElement()?.classList.toggle('gone', km <= 0 || km > FRONT_LIMIT_KM);
      this[wave].getElement()?.classList.toggle('harmless', this.quake.damage_km === 0);
    }
  }
}

export class LiveMap {
  /** @type {Map<string, L.Polyline>} */
  #segments = new Map();
  /** @type {Map<string, L.Marker>} */
  #stations = new Map();
  /** @type {Map<string, L.Marker>} */
  #trains = new Map();
  /** @type {Map<string, QuakeDrawing>} */
  #quakes = new Map();
  /** @type {Place[]} */
  #railwayPlaces = [];
  #railway = L.layerGroup();
  #shownAtMs = 0;
  #map;
  #choose;

  /**
   * @param {HTMLElement} container
   * @param {(segment: string) => void} choose
   */
  constructor(container, choose) {
    this.#map = createMap(container);
    this.#choose = choose;
    this.#railway.addTo(this.#map);
    this.#map.on('resize', () => this.#frame());
    setInterval(() => this.#advance(), FRAME_MS);
  }

  /** @param {import('./base-map.js').Railway} railway */
  draw({ segments, stations }) {
    this.#railway.clearLayers();
    this.#segments = new Map(segments.map(({ id, name, path }) => {
      const line = L.polyline(path.length > 1 ? path : [path[0], path[0]], { className: 'track' });
      return [id, named(line, name).on('click', () => this.#choose(id)).addTo(this.#railway)];
    }));
    this.#stations = new Map(stations.map(({ id, name, place }) => {
      const marker = L.marker(place, { icon: icon('station'), keyboard: false });
      return [id, named(marker, name === id ? id : `${name} (${id})`).addTo(this.#railway)];
    }));
    this.#railwayPlaces = [...segments.flatMap(({ path }) => path), ...stations.map(({ place }) => place)];
    this.#frame();
  }

  /** @param {Scene} scene */
  show(scene) {
    mark(this.#segments, 'stopped', scene.stopped);
    mark(this.#segments, 'restricted', Object.keys(scene.restricted));
    mark(this.#segments, 'owing', scene.owing);
    mark(this.#segments, 'unprotected', scene.unprotected);
    this.#map.getContainer().classList.toggle('unknown', !scene.known);
    mark(this.#stations, 'triggered', scene.triggered);
    mark(this.#stations, 'faulty', scene.faulty);
    this.#showTrains(scene.trains);
    this.#showQuakes(scene.quakes);
  }

  /** @param {Train[]} trains */
  #showTrains(trains) {
    const gone = new Map(this.#trains);
    for (const { trip, name, place, held } of trains) {
      const marker = this.#trains.get(trip)
        ?? named(L.marker(place, { icon: icon('train'), keyboard: false, zIndexOffset: 500 }), name).addTo(this.#map);
      marker.setLatLng(place).getElement()?.classList.toggle('held', held);
      this.#trains.set(trip, marker);
      gone.delete(trip);
    }
    for (const [trip, marker] of gone) {
      marker.remove();
      this.#trains.delete(trip);
    }
  }

  /** @param {Quake[]} quakes */
  #showQuakes(quakes) {
    let reframe = false;
    for (const [id, drawing] of this.#quakes) {
      if (!quakes.some((quake) => quake.id === id)) {
        drawing.layers.remove();
        this.#quakes.delete(id);
        reframe = true;
      }
    }
    for (const quake of quakes) {
      const drawing = this.#quakes.get(quake.id);
      // A view that the dispatcher chose is kept, unless the epicentre is new or walks out of it.
      const bounds = this.#map.getBounds();
      reframe ||= !drawing || (bounds.contains(drawing.quake.place) && !bounds.contains(quake.place));
      drawing?.update(quake);
      this.#quakes.set(quake.id, drawing ?? new QuakeDrawing(this.#map, quake));
    }
    this.#shownAtMs = performance.now();
    if (reframe) {
      this.#frame();
    }
    this.#advance();
  }

  #advance() {
    const elapsedS = Math.min(COAST_S, (performance.now() - this.#shownAtMs) / 1000);
    this.#quakes.forEach((drawing) => drawing.advance(elapsedS));
  }

  #frame() {
    frame(this.#map, [...this.#railwayPlaces, ...[...this.#quakes.values()].map(({ quake }) => quake.place)]);
  }
}

/**
 * Gives a class to the layers with these ids, and to no others.
 * @param {Map<string, L.Polyline|L.Marker>} layers
 * @param {string} className
 * @param {string[]} ids
 */
function mark(layers, className, ids) {
  const marked = new Set(ids);
  layers.forEach((layer, id) => layer.getElement()?.classList.toggle(className, marked.has(id)));
}
