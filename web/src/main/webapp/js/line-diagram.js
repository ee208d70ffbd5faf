/** The lines drawn straight, with one button a segment and the trains above them. */
import { element } from './dom.js';

/**
 * @typedef {import('./base-map.js').Segment} Segment
 * @typedef {import('./base-map.js').Place} Place
 */

/**
 * The stops at a segment's two ends, where its name gives them.
 * @param {Segment} segment
 */
function ends({ name }) {
  const stops = name.split(' – ');
  return stops.length === 2 ? stops : null;
}

/**
 * Roughly how far along its segment a place is, from 0 to 1.
 * @param {Place[]} path
 * @param {Place} place
 */
function along(path, [north, east]) {
  const [fromStart, toEnd] = [path[0], path[path.length - 1]].map(([n, e]) => Math.hypot(n - north, e - east));
  return fromStart / (fromStart + toEnd) || 0;
}

/**
 * @param {Segment} segment
 * @param {Segment|undefined} next
 */
function labels(segment, next) {
  const stops = ends(segment);
  if (stops === null) {
    return [element('span', 'label middle', segment.name)];
  }
  const start = element('span', 'label', stops[0]);
  return next && ends(next)?.[0] === stops[1] ? [start] : [start, element('span', 'label last', stops[1])];
}

export class LineDiagram {
  /** @type {Map<string, {segment: Segment, button: HTMLElement, trains: HTMLElement}>} */
  #cells = new Map();
  #container;

  /** @param {HTMLElement} container with the states' names as `data-stopped`, `data-running` and so on */
  constructor(container) {
    this.#container = container;
  }

  /** @param {import('./base-map.js').Railway} railway */
  draw({ segments }) {
    this.#cells.clear();
    const lines = [...new Set(segments.map(({ line }) => line))];
    this.#container.replaceChildren(...lines.map((name) => {
      const cells = segments.filter(({ line }) => line === name).map((segment, i, all) => this.#cell(segment, all[i + 1]));
      return element('div', 'line', element('h3', '', name), element('div', 'cells', ...cells));
    }));
  }

  /** @param {import('./live-map.js').Scene} scene */
  show({ known, stopped, restricted, owing, unprotected, trains }) {
    const marked = Object.entries({ stopped, restricted: Object.keys(restricted), owing, unprotected });
    for (const [id, cell] of this.#cells) {
      const found = marked.filter(([, ids]) => ids.includes(id)).map(([state]) => state);
      const states = found.length > 0 ? found : [known ? 'running' : 'unknown'];
      const limit = Object.hasOwn(restricted, id) ? String(restricted[id]) : '';
      const label = `${cell.segment.name}: ${states.map((state) => this.#container.dataset[state]).join(', ')}${limit && ` (${limit} km/h)`}`;
      if (cell.button.title !== label) {
        cell.button.dataset.state = states[0];
        cell.button.dataset.limit = limit;
        cell.button.title = cell.button.ariaLabel = label;
      }
      cell.trains.replaceChildren();
    }
    for (const train of trains) {
      const cell = this.#cells.get(train.segment ?? '');
      if (cell) {
        const sign = element('span', train.held ? 'train held' : 'train');
        sign.style.left = `${100 * along(cell.segment.path, train.place)}%`;
        sign.title = train.name;
        cell.trains.append(sign);
      }
    }
  }

  /**
   * @param {Segment} segment
   * @param {Segment|undefined} next
   */
  #cell(segment, next) {
    const button = element('button', '');
    const trains = element('div', 'trains');
    const names = labels(segment, next);
    button.dataset.segment = segment.id;
    this.#cells.set(segment.id, { segment, button, trains });
    return element('div', next && names.length > 1 ? 'cell before-gap' : 'cell', trains, button, ...names);
  }
}
