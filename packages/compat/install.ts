/** The names of ZK's client that the built-in widgets can do without. */
import { $package } from '../core/packages/loading.js';
import { addToBaseWidget } from './base-widget.js';
import { addConstraints } from './constraints.js';
import { addToContainers } from './containers.js';
import { addDragging } from './dragging.js';
import { addEffects } from './effects.js';
import { addToEngine } from './engine.js';
import { addFormats } from './formats.js';
import { addGeometry } from './geometry.js';
import { addToInputs } from './inputs.js';
import { addToJQuery } from './jquery.js';
import { addPopupHooks } from './popups.js';
import { addToRequests } from './requests.js';
import { addToSelectMold } from './select-mold.js';

let isInstalled = false;

export function installCompat(): void {
  if (isInstalled) return;
  isInstalled = true;
  addToEngine();
  addToJQuery();
  addGeometry();
  addToRequests();
  addToBaseWidget();
  addDragging();
  addPopupHooks();
  addToInputs();
  addConstraints();
  addToContainers();
  addToSelectMold();
  addFormats();
  addEffects();
  $package('zk.compat');
}
