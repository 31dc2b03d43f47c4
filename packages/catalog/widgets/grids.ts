import { align, onOpen, valign } from '../shared.js';
import { count, flag, flagOn, text, type WidgetSpec } from '../spec.js';
import { columnMenuWidget, footerWidget, meshWidget, sortWidget } from './mesh.js';
import { zulWidget } from './zul.js';

export const grid = {
  className: 'zul.grid.Grid',
  tag: 'grid',
  extends: meshWidget,
  properties: {
    /** Makes it as high as this many rows. */
    visibleRows: count,
  },
  children: ['columns', 'auxhead', 'rows', 'foot', 'frozen', 'paging'],
} as const satisfies WidgetSpec;

export const columns = {
  className: 'zul.grid.Columns',
  tag: 'columns',
  extends: columnMenuWidget,
  parents: ['grid'],
  children: ['column'],
  single: true,
} as const satisfies WidgetSpec;

export const column = {
  className: 'zul.grid.Column',
  tag: 'column',
  extends: sortWidget,
  parents: ['columns'],
} as const satisfies WidgetSpec;

export const rows = {
  className: 'zul.grid.Rows',
  tag: 'rows',
  extends: zulWidget,
  parents: ['grid'],
  children: ['row'],
  single: true,
} as const satisfies WidgetSpec;

export const row = {
  className: 'zul.grid.Row',
  tag: 'row',
  extends: zulWidget,
  properties: {
    align,
    valign,
    nowrap: flag,
    /** How many columns each child takes, such as `1,2`. */
    spans: text,
  },
  parents: ['rows'],
} as const satisfies WidgetSpec;

export const group = {
  className: 'zkex.grid.Group',
  tag: 'group',
  extends: row,
  properties: { label: text, open: flagOn },
  events: { onOpen },
} as const satisfies WidgetSpec;

export const groupfoot = {
  className: 'zkex.grid.Groupfoot',
  tag: 'groupfoot',
  extends: row,
  properties: { label: text },
} as const satisfies WidgetSpec;

export const detail = {
  className: 'zkex.grid.Detail',
  tag: 'detail',
  extends: zulWidget,
  properties: { open: flag, contentStyle: text, contentSclass: text },
  events: { onOpen },
  parents: ['row'],
  single: true,
} as const satisfies WidgetSpec;

export const foot = {
  className: 'zul.grid.Foot',
  tag: 'foot',
  extends: zulWidget,
  parents: ['grid'],
  children: ['footer'],
  single: true,
} as const satisfies WidgetSpec;

export const footer = {
  className: 'zul.grid.Footer',
  tag: 'footer',
  extends: footerWidget,
  parents: ['foot'],
} as const satisfies WidgetSpec;
