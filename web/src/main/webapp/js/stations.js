/** The Stations page: the trace follows every second, and the table every few. */
import { keepCurrent } from './refresh.js';
import { remote } from './requests.js';

keepCurrent((pulse) => Math.floor(pulse.monotonic_ms / 1000), () => remote('refreshTrace'));
keepCurrent((pulse) => Math.floor(pulse.monotonic_ms / 5000), () => remote('refreshHealth'));
