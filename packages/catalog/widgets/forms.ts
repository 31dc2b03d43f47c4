import { span } from '../shared.js';
import { flag, length, text, type WidgetSpec } from '../spec.js';
import { zulWidget } from './zul.js';

/** Lines up form fields. Any other child takes a whole row. */
export const formlayout = {
  className: 'zkmax.layout.Formlayout',
  tag: 'formlayout',
  extends: zulWidget,
  properties: {
    /** The most columns. It uses fewer where they would be too narrow. */
    columns: span,
    /** Where there is no room at the `start`, labels go to the `top`. */
    labelPosition: { type: 'enum', values: ['top', 'start'], default: 'top' },
    /** The width of labels at the `start`. */
    labelWidth: length,
  },
} as const satisfies WidgetSpec;

/** A control with its label, hint and error. */
export const formfield = {
  className: 'zkmax.layout.Formfield',
  tag: 'formfield',
  extends: zulWidget,
  properties: {
    label: text,
    hint: text,
    /** Shown beside the errors of its inputs. */
    errorMessage: text,
    /** Shows the required mark. An input with the constraint `no empty` brings it by itself. */
    required: flag,
    /** It takes a whole row of its form layout. */
    wide: flag,
  },
} as const satisfies WidgetSpec;

/** A row of buttons. As the last child of a window or a drawer it is the footer, and stays in sight. */
export const buttonbar = {
  className: 'zkmax.layout.Buttonbar',
  tag: 'buttonbar',
  extends: zulWidget,
  properties: { pack: { type: 'enum', values: ['start', 'center', 'end', 'apart'], default: 'end' } },
} as const satisfies WidgetSpec;
