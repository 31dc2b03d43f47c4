import { text, type WidgetSpec } from '../spec.js';
import { inputWidget } from './inputs.js';

export const tbeditor = {
  className: 'zkmax.inp.Tbeditor',
  tag: 'tbeditor',
  extends: inputWidget,
  properties: {
    /** HTML, of which only harmless formatting stays. */
    value: text,
    /** A map whose `btns` lists the buttons of the toolbar. */
    config: { type: 'json' },
  },
} as const satisfies WidgetSpec;
