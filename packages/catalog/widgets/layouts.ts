import { widget } from '../root.js';
import { onOpen } from '../shared.js';
import { flag, flagOn, length, text, type WidgetSpec } from '../spec.js';
import { div } from './basics.js';
import { containerWidget, zulWidget } from './zul.js';

export const borderlayout = {
  className: 'zul.layout.Borderlayout',
  tag: 'borderlayout',
  extends: zulWidget,
  children: ['north', 'south', 'west', 'east', 'center'],
} as const satisfies WidgetSpec;

export const layoutRegion = {
  className: 'zul.layout.LayoutRegion',
  extends: containerWidget,
  properties: {
    /** The height of north and south, and the width of west and east. The center takes what they leave. */
    size: length,
    title: text,
    border: { type: 'enum', values: ['normal', 'none', '0'], default: 'normal' },
    /** The content fills the region. */
    flex: flag,
    autoscroll: flag,
    /** The user can drag its inner edge. */
    splittable: flag,
    /** The least size in pixels that the user can drag it to. */
    minsize: { type: 'int', default: 0, min: 0 },
    /** The greatest size in pixels that the user can drag it to. */
    maxsize: { type: 'int', default: 2000, min: 0 },
    collapsible: flag,
    /** Where false, a collapsible region has no buttons that open and close it. */
    closable: flagOn,
    open: flagOn,
    /** A click on the collapsed region shows it over the center. */
    slidable: flagOn,
    /** It is collapsed, and shown over the center. */
    slide: flag,
    /** Pixels around it: `top,left,right,bottom`. */
    margins: text,
    /** The margins while it is collapsed. */
    cmargins: text,
  },
  events: {
    onOpen,
    onSlide: { data: { slide: 'boolean' }, state: { slide: 'slide' } },
    onSize: { data: { width: 'length', height: 'length', size: 'length' }, state: { size: 'size' } },
  },
  parents: ['borderlayout'],
  single: true,
} as const satisfies WidgetSpec;

export const north = {
  className: 'zul.layout.North',
  tag: 'north',
  extends: layoutRegion,
} as const satisfies WidgetSpec;

export const south = {
  className: 'zul.layout.South',
  tag: 'south',
  extends: layoutRegion,
} as const satisfies WidgetSpec;

export const west = {
  className: 'zul.layout.West',
  tag: 'west',
  extends: layoutRegion,
} as const satisfies WidgetSpec;

export const east = {
  className: 'zul.layout.East',
  tag: 'east',
  extends: layoutRegion,
} as const satisfies WidgetSpec;

export const center = {
  className: 'zul.layout.Center',
  tag: 'center',
  extends: layoutRegion,
} as const satisfies WidgetSpec;

export const absolutelayout = {
  className: 'zul.layout.Absolutelayout',
  tag: 'absolutelayout',
  extends: zulWidget,
  children: ['absolutechildren'],
} as const satisfies WidgetSpec;

export const absolutechildren = {
  className: 'zul.layout.Absolutechildren',
  tag: 'absolutechildren',
  extends: zulWidget,
  /** `x` and `y` are pixels from the top left corner of the layout. */
  properties: { x: { type: 'int', default: 0 }, y: { type: 'int', default: 0 } },
  parents: ['absolutelayout'],
} as const satisfies WidgetSpec;

export const anchorlayout = {
  className: 'zul.layout.Anchorlayout',
  tag: 'anchorlayout',
  extends: zulWidget,
  children: ['anchorchildren'],
} as const satisfies WidgetSpec;

export const anchorchildren = {
  className: 'zul.layout.Anchorchildren',
  tag: 'anchorchildren',
  extends: zulWidget,
  /** `anchor` is a width and a height, each a percentage of the layout's or pixels added to it: `50% -100`. */
  properties: { anchor: text },
  parents: ['anchorlayout'],
} as const satisfies WidgetSpec;

export const idspace = {
  className: 'zul.wgt.Idspace',
  tag: 'idspace',
  extends: div,
  idSpace: true,
} as const satisfies WidgetSpec;

/** An ID space without an element: its children are laid out by its parent. */
export const nodom = {
  className: 'zul.wgt.Nodom',
  tag: 'nodom',
  extends: widget,
  idSpace: true,
} as const satisfies WidgetSpec;
