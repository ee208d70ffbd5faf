/** What runs on every page behind the login. */
import { watchForAlarms } from './banners.js';
import { runClock } from './clock.js';
import './fields.js';

watchForAlarms();
runClock();
document.getElementById('print')?.addEventListener('click', () => print());
