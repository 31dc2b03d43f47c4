import type { WidgetKeyEvent } from '../../core/toolkit.js';
import { getOwn, quote, ZfuseError } from '../../protocol/index.js';

const MODIFIERS = { '^': 'ctrlKey', '@': 'altKey', $: 'shiftKey', '%': 'metaKey' } as const;
const NAMED: Record<string, number> = {
  bak: 8,
  tab: 9,
  space: 32,
  pgup: 33,
  pgdn: 34,
  end: 35,
  home: 36,
  left: 37,
  up: 38,
  right: 39,
  down: 40,
  ins: 45,
  del: 46,
};

export interface Shortcut {
  modifiers: string;
  keyCode: number;
}

/** Reads `^k@j#f8$#up`: `^` is Ctrl, `@` Alt, `$` Shift, `%` Meta, and `#` starts the name of a key. */
export function parseCtrlKeys(keys: string): Shortcut[] {
  return [...keys.toLowerCase().matchAll(/([\^@$%]*)(?:#f(\d\d?)|#([a-z]+)|([^\s,]))/g)].map(
    ([all, modifiers = '', f, name, key = '']) => {
      const isLetter = /[a-z\d]/.test(key) && modifiers;
      const keyCode = f
        ? +f >= 1 && +f <= 24 && 111 + +f
        : name
          ? getOwn(NAMED, name)
          : isLetter && key.toUpperCase().charCodeAt(0);
      if (keyCode) return { modifiers, keyCode };
      throw new ZfuseError('bad-keys', `${quote(all)} is not a key such as "^s", "@1", "#f8" or "$#up".`);
    },
  );
}

export function isPressed({ modifiers, keyCode }: Shortcut, event: WidgetKeyEvent): boolean {
  const isHeldAsAsked = ([sign, flag]: [string, (typeof MODIFIERS)['$' | '^' | '@' | '%']]) =>
    event[flag] === modifiers.includes(sign);
  return event.keyCode === keyCode && Object.entries(MODIFIERS).every(isHeldAsAsked);
}
