/** The names that the pages, packages and replies of a ZK server call. */
import { installCompat } from '../compat/install.js';
import { ElementWrapper } from '../core/api/wrapper.js';
import { ensurePackage } from '../core/packages/namespace.js';
import { Widget, zAu, zk } from '../core/toolkit.js';
import { serverUrl } from './addresses.js';
import { installCommands } from './commands.js';
import { openDesktop } from './desktop.js';
import { takeContent } from './markup.js';
import { mountTree, runPageCommands } from './mounting.js';
import { addMolds, beginPackage, load, markLoaded } from './packages.js';
import { polling } from './polling.js';
import { adaptUploads } from './uploads.js';

/** `zkopt`: the delay of the busy notice, whether to keep the desktop on leaving, and error pages by status. */
function setOptions({ pd, kd, eu }: { pd?: number; kd?: boolean; eu?: Record<number, string> }): void {
  if (pd !== undefined) zk.procDelay = pd;
  if (kd !== undefined) Object.assign(zk, { keepDesktop: kd });
  if (eu) zAu.setErrorURI(eu);
}

/** The label of a message box calls this. ZK's client sizes the box here, which our style sheet does. */
function describeMessagebox(label: Widget): void {
  label.$o()?.setAttributes({ role: 'alertdialog', 'aria-describedby': label.uuid });
}

export function exposeClassicGlobals(): void {
  installCompat();
  installCommands();
  adaptUploads();
  Object.assign(globalThis, {
    zkx: mountTree,
    zkmx: mountTree,
    // These bracket a series of `zkx`, each of which counts as mounting by itself.
    zkmb: zk.$void,
    zkme: zk.$void,
    zkac: (...list: string[]) => runPageCommands(list),
    zkdt: openDesktop,
    zkdh: zk.addDataHandler,
    zkopt: setOptions,
    zkpi: beginPackage,
    zkreg: Widget.register,
    zkmld: addMolds,
  });
  Object.assign(zk, {
    load,
    setLoaded: markLoaded,
    ajaxURI: (path: string, options?: { au?: boolean }) =>
      serverUrl(path, options?.au ? 'update' : 'context'),
  });
  Object.assign(zAu, { doCmds: (_desktop: string, list: string[]) => runPageCommands(list) });
  Object.assign(ensurePackage('zk.cpsp'), polling);
  ensurePackage('zul.wnd').Messagebox = { onBind: describeMessagebox };
  Object.assign(ElementWrapper.prototype, {
    detachChildren(this: ElementWrapper) {
      return takeContent(this.jq[0]);
    },
  });
}
