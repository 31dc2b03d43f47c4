import { onOpen, selectedIndex, span } from '../shared.js';
import { count, flag, flagOn, media, text, type WidgetSpec } from '../spec.js';
import { columnMenuWidget, footerWidget, meshWidget, sortWidget } from './mesh.js';
import { labelImageWidget, zulWidget } from './zul.js';

export const selectWidget = {
  className: 'zul.sel.SelectWidget',
  extends: meshWidget,
  properties: {
    /** Makes it as high as this many rows. */
    rows: count,
    multiple: flag,
    checkmark: flag,
    selectedIndex,
    /** Where the rows are only a part of all: how many selected items have no row. */
    selectedOutside: { type: 'int', default: 0, min: 0, managed: true },
    /** A form around it submits the `value` of each selected item under this name. */
    name: text,
    /** A click on one of these elements selects nothing. `*` is any but the check mark. */
    nonselectableTags: { type: 'string', default: 'button,input,textarea,select,a' },
  },
  events: {
    onSelect: {
      data: { range: 'json', selected: 'boolean', clearFirst: 'boolean', values: 'json', allBut: 'json' },
      widgets: ['items', 'reference'],
      state: {},
    },
    onCheckSelectAll: { data: { checked: 'boolean' } },
  },
} as const satisfies WidgetSpec;

export const itemWidget = {
  className: 'zul.sel.ItemWidget',
  extends: zulWidget,
  properties: {
    /** The label of the first cell, which is made where there is none. */
    label: text,
    image: media,
    value: { type: 'json' },
    selected: flag,
    disabled: flag,
    selectable: flagOn,
  },
} as const satisfies WidgetSpec;

export const listbox = {
  className: 'zul.sel.Listbox',
  tag: 'listbox',
  extends: selectWidget,
  properties: {
    mold: { type: 'enum', values: ['default', 'paging', 'select'], default: 'default' },
    disabled: flag,
  },
  children: ['listhead', 'auxhead', 'listitem', 'listfoot', 'frozen', 'paging'],
} as const satisfies WidgetSpec;

export const listhead = {
  className: 'zul.sel.Listhead',
  tag: 'listhead',
  extends: columnMenuWidget,
  parents: ['listbox'],
  children: ['listheader'],
  single: true,
} as const satisfies WidgetSpec;

export const listheader = {
  className: 'zul.sel.Listheader',
  tag: 'listheader',
  extends: sortWidget,
  properties: {
    /** Shortens the labels of the column's cells. */
    maxlength: count,
  },
  parents: ['listhead'],
} as const satisfies WidgetSpec;

export const listitem = {
  className: 'zul.sel.Listitem',
  tag: 'listitem',
  extends: itemWidget,
  parents: ['listbox'],
  children: ['listcell'],
} as const satisfies WidgetSpec;

export const listgroup = {
  className: 'zkex.sel.Listgroup',
  tag: 'listgroup',
  extends: listitem,
  properties: { open: flagOn, selectable: flag },
  events: { onOpen },
} as const satisfies WidgetSpec;

export const listgroupfoot = {
  className: 'zkex.sel.Listgroupfoot',
  tag: 'listgroupfoot',
  extends: listitem,
  properties: { selectable: flag },
} as const satisfies WidgetSpec;

export const listcell = {
  className: 'zul.sel.Listcell',
  tag: 'listcell',
  extends: labelImageWidget,
  properties: {
    colspan: span,
    /** The same as `colspan`. */
    span,
  },
  parents: ['listitem'],
} as const satisfies WidgetSpec;

export const listfoot = {
  className: 'zul.sel.Listfoot',
  tag: 'listfoot',
  extends: zulWidget,
  parents: ['listbox'],
  children: ['listfooter'],
  single: true,
} as const satisfies WidgetSpec;

export const listfooter = {
  className: 'zul.sel.Listfooter',
  tag: 'listfooter',
  extends: footerWidget,
  parents: ['listfoot'],
} as const satisfies WidgetSpec;
