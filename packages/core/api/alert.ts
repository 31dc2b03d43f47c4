import { getOwn } from '../../protocol/index.js';
import { showAlert, type AlertOptions } from '../dialogs/dialog.js';
import { attempt } from '../errors.js';
import { texts } from '../notices/texts.js';

export interface AlertSettings {
  title?: string;
  /** `QUESTION`, `EXCLAMATION`, `INFORMATION` or `ERROR`. */
  icon?: string;
  /** What each button does, by its name, such as `YES`; or only the name of one. */
  button?: string | Record<string, (() => unknown) | boolean | null>;
}

const TYPES: Record<string, AlertOptions['type']> = { ERROR: 'error', EXCLAMATION: 'warning' };

/** `jq.alert`. Resolves when the dialog has closed. */
export async function alert(message: unknown, settings?: AlertSettings): Promise<void> {
  const { icon = '', button } = settings ?? {};
  const actions = Object.entries(typeof button === 'string' ? { [button]: null } : (button ?? {}));
  if (!actions.length) actions.push(['OK', null]);
  const buttons = actions.map(([name]) => getOwn<string>(texts, name.toLowerCase()) ?? name);
  const answer = await showAlert(String(message), { type: getOwn(TYPES, icon), ...settings, buttons });
  const action = actions[answer]?.[1];
  if (typeof action === 'function') attempt(action);
}
