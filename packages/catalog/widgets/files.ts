import { count, flag, flagOn, text, type WidgetSpec } from '../spec.js';
import { zulWidget } from './zul.js';

export const dropupload = {
  className: 'zkmax.wgt.Dropupload',
  tag: 'dropupload',
  extends: zulWidget,
  properties: {
    /** In KiB. With 0 the server's own limit applies, and with -1 none. */
    maxsize: { type: 'int', default: 0, min: -1 },
    /** The most files in one drop. 0 and -1 mean any number. */
    maxFileCount: { ...count, min: -1 },
    /** Types such as `image/*` and extensions such as `.pdf`, between commas. */
    accept: text,
    /** When it shows: always (`none`), or while files are dragged over the `browser` or the widget with this id. With `self`, only its content waits for them. */
    detection: { type: 'string', default: 'none' },
    /** Takes the place of the built-in prompt. */
    content: { type: 'html' },
    /** The id of a widget that it covers while files are dragged. */
    anchor: text,
    /** Files always arrive as they were sent. */
    native: flag,
    name: text,
    disabled: flag,
  },
  events: { onUpload: { files: 'upload' }, onMaxFileCountExceed: { data: { count: 'int' } } },
  text: 'content',
  children: [],
} as const satisfies WidgetSpec;

export const signature = {
  className: 'zkmax.wgt.Signature',
  tag: 'signature',
  extends: zulWidget,
  properties: {
    penColor: { type: 'string', default: '#1c2230' },
    penSize: { type: 'number', default: 2, min: 0.1 },
    /** The colour of the paper, which the saved image has too. */
    backgroundColor: { type: 'string', default: '#ffffff' },
    toolbarVisible: flagOn,
    undoLabel: text,
    saveLabel: text,
    clearLabel: text,
    name: text,
    disabled: flag,
  },
  /** `onSave` brings a PNG image, as `onUpload` brings a file. */
  events: { onSave: { files: 'upload' }, onClear: {} },
  children: [],
} as const satisfies WidgetSpec;
