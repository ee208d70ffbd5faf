/** Draws a whole catalogue on one canvas. */
import { SHAPES, depthClass, penFor, radiusPx } from './hypocentre-symbols.js';
import * as L from './leaflet.js';

/** Latitude, longitude, depth and magnitude, as big-endian 32-bit floats. */
const RECORD_BYTES = 16;
/** Of the symbols whose centres share a square this wide, only the largest is drawn. */
const CELL_PX = 12;
/** The more of the squares are taken, the fainter the symbols, so that the map shows through. */
const ALPHA = { sparse: 0.7, full: 0.3 };

export class HypocentreLayer {
  /** @type {{x: number, y: number, shape: number, radius: number}[]} projected at zoom 0, largest first */
  #symbols = [];
  #canvas = document.createElement('canvas');
  #map;

  /** @param {L.Map} map */
  constructor(map) {
    this.#map = map;
    this.#canvas.className = 'hypocentres';
    const pane = map.createPane('hypocentres');
    pane.style.zIndex = '300';
    pane.append(this.#canvas);
    map.on('moveend resize', () => this.draw());
  }

  /** @param {ArrayBuffer} records */
  show(records) {
    const view = new DataView(records);
    this.#symbols = Array.from({ length: records.byteLength / RECORD_BYTES }, (_, index) => {
      const field = (/** @type {number} */ n) => view.getFloat32(index * RECORD_BYTES + 4 * n);
      const { x, y } = this.#map.project([field(0), field(1)], 0);
      return { x, y, shape: depthClass(field(2)), radius: radiusPx(field(3)) };
    }).sort((a, b) => b.radius - a.radius);
    this.#canvas.dataset.count = String(this.#symbols.length);
    this.draw();
  }

  draw() {
    const { x: width, y: height } = this.#map.getSize();
    const corner = this.#map.containerPointToLayerPoint([0, 0]);
    const origin = corner.add(this.#map.getPixelOrigin());
    const scale = 2 ** this.#map.getZoom();
    const columns = Math.ceil(width / CELL_PX);
    const taken = new Uint8Array(columns * Math.ceil(height / CELL_PX));
    const pen = penFor(this.#canvas, width, height);
    L.DomUtil.setPosition(this.#canvas, corner);
    pen.lineWidth = 0.8;
    const drawn = [];
    for (const symbol of this.#symbols) {
      const x = symbol.x * scale - origin.x;
      const y = symbol.y * scale - origin.y;
      const cell = Math.floor(y / CELL_PX) * columns + Math.floor(x / CELL_PX);
      if (x >= 0 && x < width && y >= 0 && y < height && !taken[cell]) {
        taken[cell] = 1;
        drawn.push({ ...symbol, x, y });
      }
    }
    pen.globalAlpha = ALPHA.sparse + (ALPHA.full - ALPHA.sparse) * (drawn.length / taken.length);
    for (const { shape, x, y, radius } of drawn) {
      pen.beginPath();
      SHAPES[shape](pen, x, y, radius);
      pen.stroke();
    }
  }
}
