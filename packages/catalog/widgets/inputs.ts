import { inputType } from '../shared.js';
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
    /** Looks like a label until it is pointed at or focused. */
    inplace: flag,
    /** Commits whenever the typing pauses. */
    instant: flag,
    placeholder: text,
    /** Further attributes of the `<input>`: a map, or text such as `spellcheck=false;autocorrect=off`. */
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
    onSelection: { data: { start: 'int', end: 'int', selectedText: 'string' }, latestOnly: true },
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
    type: inputType,
    multiline: flag,
    rows: { type: 'int', default: 1, min: 1 },
    /** Tab types a tab. Escape and then Tab leaves the field. */
    tabbable: flag,
    /** In a multiline box Enter is `onOK`, and Shift+Enter starts a line. */
    submitByEnter: flag,
  },
  events: {
    /** Where it is listened for, Enter empties the box at once, and this event carries the text that it held. */
    onSend: { data: { value: 'string' } },
  },
} as const satisfies WidgetSpec;
