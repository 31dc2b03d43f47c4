import { count, flag, text, type WidgetSpec } from '../spec.js';
import { zulWidget } from './zul.js';

/** Each concrete input declares the type of its own `value`. */
export const inputWidget = {
  className: 'zul.inp.InputWidget',
  extends: zulWidget,
  properties: {
    name: text,
    disabled: flag,
    readonly: flag,
    cols: count,
    maxlength: count,
    inplace: flag,
    instant: flag,
    placeholder: text,
    inputAttributes: { type: 'json' },
    /** Rules as text, or a function. */
    constraint: { type: 'code' },
    errorMessage: text,
    errorboxSclass: text,
    errorboxIconSclass: text,
  },
  events: {
    onChange: { data: { value: 'json', start: 'int' }, state: { value: 'value' } },
    onChanging: { data: { value: 'string', start: 'int' }, latestOnly: true },
    /** The user left text that is not valid. `message` is empty once the text is valid again. */
    onError: { data: { value: 'string', message: 'string' }, state: { message: 'errorMessage' } },
  },
  formValue: 'value',
  children: [],
} as const satisfies WidgetSpec;

export const textbox = {
  className: 'zul.inp.Textbox',
  tag: 'textbox',
  extends: inputWidget,
  properties: {
    value: text,
    type: { type: 'enum', values: ['text', 'password', 'email', 'tel', 'url', 'search'], default: 'text' },
    multiline: flag,
    rows: { type: 'int', default: 1, min: 1 },
    tabbable: flag,
    submitByEnter: flag,
  },
} as const satisfies WidgetSpec;
