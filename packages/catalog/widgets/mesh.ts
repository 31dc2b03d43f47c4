import { align, span, valign } from '../shared.js';
import { count, flag, flagOn, text, type WidgetSpec } from '../spec.js';
import { labelImageWidget, zulWidget } from './zul.js';

const pageSize = { type: 'int', default: 20, min: 1 } as const;
const onPaging = { data: { activePage: 'int' }, state: { activePage: 'activePage' } } as const;

export const meshWidget = {
  className: 'zul.mesh.MeshWidget',
  extends: zulWidget,
  properties: {
    mold: { type: 'enum', values: ['default', 'paging'], default: 'default' },
    emptyMessage: text,
    /** The class of every second row, in place of `<zclass>-odd`. */
    oddRowSclass: text,
    /** Columns without a width are at least as wide as their content. */
    sizedByContent: flag,
    /** Who gets the room that the columns leave: `true` for all, or the index of one. */
    span: text,
    pagingPosition: { type: 'enum', values: ['top', 'bottom', 'both'], default: 'bottom' },
    pageSize,
    activePage: count,
    /** The page size follows the height. */
    autopaging: flag,
    /** The id of a `paging` elsewhere, which then turns the pages. */
    paginal: text,
    /** An array, a source with `count` and `range`, or `"server"` for range requests. */
    model: { type: 'json' },
    /** In the browser: the node of a model's row, with `{field}` in its texts, or a function of the item. */
    rowTemplate: { type: 'json' },
    /** Columns as data. They bring sorting, filters, groups, editing and export, and need no head or template. */
    fields: { type: 'json' },
    /** With `fields`: the columns' order and widths, the sort, the filters and the groups. */
    viewState: { type: 'json' },
    /** With `fields`: what the bar above the rows offers. */
    tools: { type: 'string', default: 'search columns export' },
    /** Where the rows are only a part of all: how many there are in all. */
    totalSize: { type: 'int', default: -1, min: -1, managed: true },
    /** The index of the first row of that part. */
    offset: { type: 'int', default: 0, min: 0, managed: true },
    /** The index of the one row that stays outside that part, since it has the focus. */
    keptIndex: { type: 'int', default: -1, min: -1, managed: true },
    /** Shows that rows could not be loaded, with a button to try again. */
    loadFailed: { type: 'boolean', managed: true },
  },
  events: {
    onPaging,
    onPageSize: { data: { size: 'int' }, state: { size: 'pageSize' }, automatic: true },
    onDataLoading: { data: { offset: 'int', limit: 'int' }, widgets: ['kept'], automatic: true },
    onViewChange: { data: { viewState: 'json' }, state: { viewState: 'viewState' } },
    onQuery: { data: { id: 'int', request: 'json' }, automatic: true },
    onEdit: { data: { id: 'int', request: 'json' } },
    onCellEdit: {
      data: { key: 'json', field: 'string', value: 'json', old: 'json', item: 'json', refuse: 'json' },
    },
    onCellsChange: { data: { changes: 'json' } },
    onRange: { data: { offset: 'int', limit: 'int', sort: 'string', ascending: 'boolean' } },
  },
} as const satisfies WidgetSpec;

export const headWidget = {
  className: 'zul.mesh.HeadWidget',
  extends: zulWidget,
  properties: { sizable: flag },
  events: {
    onColSize: { data: { index: 'int', width: 'length', widths: 'json' }, widgets: ['column'], state: {} },
  },
} as const satisfies WidgetSpec;

export const columnMenuWidget = {
  className: 'zul.mesh.ColumnMenuWidget',
  extends: headWidget,
  properties: {
    /** `auto` gives each column a menu to sort and to hide columns; an id names a menupopup of your own. */
    menupopup: { type: 'string', default: 'none' },
    /** Whether that menu can hide columns. */
    columnshide: flagOn,
  },
  events: { onColVisible: { widgets: ['column', 'hidden'], state: {} } },
} as const satisfies WidgetSpec;

export const headerWidget = {
  className: 'zul.mesh.HeaderWidget',
  extends: labelImageWidget,
  properties: { align, valign },
} as const satisfies WidgetSpec;

export const sortWidget = {
  className: 'zul.mesh.SortWidget',
  extends: headerWidget,
  properties: {
    /** `auto`, `auto(field)`, `client`, `client(number)`, or `server` to leave it to `onSort`. */
    sort: { type: 'string', default: 'none' },
    /** How to sort upwards, where not as `sort` says. */
    sortAscending: { type: 'string', default: 'none' },
    sortDescending: { type: 'string', default: 'none' },
    /** What the column shows. Setting it sorts nothing. */
    sortDirection: { type: 'enum', values: ['natural', 'ascending', 'descending'], default: 'natural' },
  },
  events: { onSort: { data: { ascending: 'boolean' } } },
} as const satisfies WidgetSpec;

export const footerWidget = {
  className: 'zul.mesh.FooterWidget',
  extends: labelImageWidget,
  properties: { span, align, valign },
} as const satisfies WidgetSpec;

export const auxhead = {
  className: 'zul.mesh.Auxhead',
  tag: 'auxhead',
  extends: headWidget,
  parents: ['grid', 'listbox', 'tree'],
  children: ['auxheader'],
} as const satisfies WidgetSpec;

export const auxheader = {
  className: 'zul.mesh.Auxheader',
  tag: 'auxheader',
  extends: headerWidget,
  properties: { colspan: span, rowspan: span },
  parents: ['auxhead'],
} as const satisfies WidgetSpec;

export const frozen = {
  className: 'zul.mesh.Frozen',
  tag: 'frozen',
  extends: zulWidget,
  properties: {
    /** How many columns stay while the others scroll. */
    columns: count,
    /** How many of the others are scrolled out of sight. */
    start: count,
  },
  parents: ['grid', 'listbox', 'tree'],
  children: [],
  single: true,
} as const satisfies WidgetSpec;

export const paging = {
  className: 'zul.mesh.Paging',
  tag: 'paging',
  extends: zulWidget,
  properties: {
    /** `os` shows page numbers in place of a field. */
    mold: { type: 'enum', values: ['default', 'os'], default: 'default' },
    totalSize: count,
    pageSize,
    activePage: count,
    /** How many page numbers the `os` mold shows. */
    pageIncrement: { type: 'int', default: 10, min: 1 },
    /** Shows which items the page has. */
    detailed: flag,
    /** Hides it while there is one page. */
    autohide: flag,
    disabled: flag,
  },
  events: { onPaging },
  children: [],
} as const satisfies WidgetSpec;
