import { capitalized } from '../catalog/base.js';
import { widgetCommands } from '../core/au/widget-commands.js';
import { membersOf } from '../core/classes/types.js';
import { report, type Widget } from '../core/toolkit.js';
import { getOwn, messageOf, quote, ZfuseError } from '../protocol/index.js';
import { connectBinder } from './binder.js';
import { isFlag, noteFlag } from './interests.js';
import { BY_TAG, COMMON, type Translation } from './property-table.js';
import { Unsupported } from './unsupported.js';
import { warnOnce } from './warnings.js';
import type { Properties } from './wire.js';

const HINT = /^(_|z?\$)/;

function translationOf({ spec_ }: Widget, name: string): Translation | undefined {
  for (const tag of spec_.tags) {
    const translation = getOwn(getOwn(BY_TAG, tag), name);
    if (translation !== undefined) return translation;
  }
  return getOwn(COMMON, name);
}

function assign(widget: Widget, name: string, value: unknown): void {
  if (typeof membersOf(widget)[`set${capitalized(name)}`] === 'function')
    widgetCommands.setAttr(widget, name, value);
  else if (widget instanceof Unsupported) return;
  else if (widget.className === widget.spec_.className) {
    if (!HINT.test(name)) warnOnce(`${widget.className} has no property ${quote(name)}.`);
  }
  // An app's own class takes any property as a field. Hints would overwrite the state of the built-in below it.
  else if (!HINT.test(name) || !(name in widget)) widget.set(name, value);
}

function translate(widget: Widget, name: string, value: unknown): Properties | void {
  const translation = translationOf(widget, name);
  if (typeof translation === 'function') return translation(value as never, widget);
  if (translation !== null) return { [translation ?? name]: value };
}

/** Sets one property as the server names it. A value that our widget refuses costs that property alone. */
export function setProperty(widget: Widget, name: string, value: unknown): void {
  if (isFlag(name)) return noteFlag(widget, name, value);
  if (name === '$ZKBINDER$') return value ? connectBinder(widget) : undefined;
  try {
    // These values are functions, to be called once the packages that they need are loaded.
    if (name === 'z$al')
      for (const [each, read] of Object.entries(value as Record<string, () => unknown>))
        setProperty(widget, each, read());
    else for (const entry of Object.entries(translate(widget, name, value) ?? {})) assign(widget, ...entry);
  } catch (error) {
    if (error instanceof ZfuseError && error.code !== 'setter-failed') warnOnce(messageOf(error));
    else report(error);
  }
}
