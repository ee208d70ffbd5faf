/** What runs on every page behind the login. */
import { watchForAlarms } from './banners.js';
import { runClock } from './clock.js';
import './fields.js';
import './menus.js';

watchForAlarms();
runClock();
document.getElementById('reload')?.addEventListener('click', () => location.reload());
