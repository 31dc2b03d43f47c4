import { flag, flagOn, text, type WidgetSpec } from '../spec.js';
import { containerWidget, labelImageWidget } from './zul.js';

export const caption = {
  className: 'zul.wgt.Caption',
  tag: 'caption',
  extends: labelImageWidget,
  parents: ['window', 'groupbox'],
  single: true,
} as const satisfies WidgetSpec;

export const groupbox = {
  className: 'zul.wgt.Groupbox',
  tag: 'groupbox',
  extends: containerWidget,
  properties: {
    mold: { type: 'enum', values: ['default', '3d'], default: 'default' },
    title: text,
    open: flagOn,
    closable: flagOn,
    contentStyle: text,
    contentSclass: text,
  },
  events: { onOpen: { data: { open: 'boolean' }, state: { open: 'open' } } },
} as const satisfies WidgetSpec;

export const window = {
  className: 'zul.wnd.Window',
  tag: 'window',
  extends: containerWidget,
  properties: {
    mode: {
      type: 'enum',
      values: ['embedded', 'overlapped', 'popup', 'highlighted', 'modal'],
      default: 'embedded',
    },
    title: text,
    border: { type: 'enum', values: ['none', 'normal', 'false', 'true'], default: 'none' },
    closable: flag,
    contentStyle: text,
    contentSclass: text,
  },
  events: { onClose: {} },
  idSpace: true,
} as const satisfies WidgetSpec;
