import { onOpen, span } from '../shared.js';
import { count, flag, flagOn, type WidgetSpec } from '../spec.js';
import { itemWidget, selectWidget } from './lists.js';
import { footerWidget, headWidget, sortWidget } from './mesh.js';
import { labelImageWidget, zulWidget } from './zul.js';

export const tree = {
  className: 'zul.sel.Tree',
  tag: 'tree',
  extends: selectWidget,
  children: ['treecols', 'auxhead', 'treechildren', 'treefoot', 'frozen', 'paging'],
} as const satisfies WidgetSpec;

export const treecols = {
  className: 'zul.sel.Treecols',
  tag: 'treecols',
  extends: headWidget,
  parents: ['tree'],
  children: ['treecol'],
  single: true,
} as const satisfies WidgetSpec;

export const treecol = {
  className: 'zul.sel.Treecol',
  tag: 'treecol',
  extends: sortWidget,
  properties: {
    /** Shortens the labels of the column's cells. */
    maxlength: count,
  },
  parents: ['treecols'],
} as const satisfies WidgetSpec;

export const treechildren = {
  className: 'zul.sel.Treechildren',
  tag: 'treechildren',
  lazy: true,
  extends: zulWidget,
  parents: ['tree', 'treeitem'],
  children: ['treeitem'],
  single: true,
} as const satisfies WidgetSpec;

export const treeitem = {
  className: 'zul.sel.Treeitem',
  tag: 'treeitem',
  active: 'selected',
  extends: itemWidget,
  properties: {
    open: flagOn,
    /** Adds to the depth that the item has among its ancestors. The items of a model are all siblings. */
    depth: count,
    /** It can be opened although it has no `treechildren`. */
    container: flag,
  },
  events: { onOpen },
  parents: ['treechildren'],
  children: ['treerow', 'treechildren'],
} as const satisfies WidgetSpec;

export const treerow = {
  className: 'zul.sel.Treerow',
  tag: 'treerow',
  extends: zulWidget,
  parents: ['treeitem'],
  children: ['treecell'],
  single: true,
} as const satisfies WidgetSpec;

export const treecell = {
  className: 'zul.sel.Treecell',
  tag: 'treecell',
  extends: labelImageWidget,
  properties: {
    colspan: span,
    /** The same as `colspan`. */
    span,
  },
  parents: ['treerow'],
} as const satisfies WidgetSpec;

export const treefoot = {
  className: 'zul.sel.Treefoot',
  tag: 'treefoot',
  extends: zulWidget,
  parents: ['tree'],
  children: ['treefooter'],
  single: true,
} as const satisfies WidgetSpec;

export const treefooter = {
  className: 'zul.sel.Treefooter',
  tag: 'treefooter',
  extends: footerWidget,
  parents: ['treefoot'],
} as const satisfies WidgetSpec;
