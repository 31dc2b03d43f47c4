import { length, type WidgetSpec } from '../spec.js';
import { zulWidget } from './zul.js';

export const layout = {
  className: 'zul.box.Layout',
  extends: zulWidget,
  properties: { spacing: length },
} as const satisfies WidgetSpec;

export const hlayout = {
  className: 'zul.box.Hlayout',
  tag: 'hlayout',
  extends: layout,
  /** Without `valign`, the children's first lines of text line up. */
  properties: { valign: { type: 'enum', values: ['', 'top', 'middle', 'bottom'] } },
} as const satisfies WidgetSpec;

export const vlayout = {
  className: 'zul.box.Vlayout',
  tag: 'vlayout',
  extends: layout,
} as const satisfies WidgetSpec;
