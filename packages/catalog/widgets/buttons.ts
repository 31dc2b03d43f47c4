import { dir, orient } from '../shared.js';
import { flag, text, url, type WidgetSpec } from '../spec.js';
import { labelImageWidget } from './zul.js';

export const a = {
  className: 'zul.wgt.A',
  tag: 'a',
  extends: labelImageWidget,
  properties: { disabled: flag, dir, href: url, target: text, autodisable: text },
} as const satisfies WidgetSpec;

export const button = {
  className: 'zul.wgt.Button',
  tag: 'button',
  extends: labelImageWidget,
  properties: {
    disabled: flag,
    dir,
    orient,
    type: { type: 'enum', values: ['button', 'submit', 'reset'], default: 'button' },
    href: url,
    target: text,
    /** The ids to disable from a click until the reply, such as `self, cancel`. One after `+` stays disabled. */
    autodisable: text,
    /** Makes it choose and send files, as in `true,maxsize=300,multiple=true,accept=image/*`. `maxsize` is in KiB. */
    upload: { type: 'string', uploadSettings: true, feature: 'upload' },
    /** The id of a textbox that a click sends, as Enter in it does. See its `onSend`. */
    sends: text,
  },
  events: { onUpload: { files: 'upload' } },
  text: 'label',
  children: [],
} as const satisfies WidgetSpec;

export const fileupload = {
  className: 'zul.wgt.Fileupload',
  tag: 'fileupload',
  extends: button,
  properties: { upload: { type: 'string', default: 'true', uploadSettings: true, feature: 'upload' } },
} as const satisfies WidgetSpec;

export const checkbox = {
  className: 'zul.wgt.Checkbox',
  tag: 'checkbox',
  extends: labelImageWidget,
  properties: {
    mold: { type: 'enum', values: ['default', 'switch', 'toggle', 'tristate'], default: 'default' },
    disabled: flag,
    checked: flag,
    indeterminate: flag,
    name: text,
    /** What it stands for. A form sends it as text. */
    value: { type: 'json' },
    autodisable: text,
  },
  events: {
    onCheck: {
      data: { checked: 'boolean', indeterminate: 'boolean' },
      state: { checked: 'checked', indeterminate: 'indeterminate' },
    },
  },
  formValue: 'checked',
  children: [],
} as const satisfies WidgetSpec;
