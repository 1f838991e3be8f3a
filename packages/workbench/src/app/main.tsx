import { render } from 'preact';
import './shell/theme.css';
import './shell/shell.css';
import './controls/controls.css';
import { listenToGamepads } from './controls/gamepad';
import { isServed } from './files/disk';
import { App } from './shell/app';

const root = document.getElementById('app');
if (root) render(<App />, root);
listenToGamepads();

// Offline use is a bonus: where a browser refuses service workers, the page still works.
if (!isServed) navigator.serviceWorker?.register('./service-worker.js').catch(() => undefined);
