import { onOpen } from '../shared.js';
import { flag, flagOn, text, type WidgetSpec } from '../spec.js';
import { containerWidget, labelImageWidget } from './zul.js';

export const caption = {
  className: 'zul.wgt.Caption',
  tag: 'caption',
  extends: labelImageWidget,
  parents: ['window', 'panel', 'groupbox', 'tab', 'north', 'south', 'west', 'east', 'center'],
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
  events: { onOpen },
} as const satisfies WidgetSpec;

const bounds = { left: 'length', top: 'length', width: 'length', height: 'length' } as const;

/** What windows and panels share. */
export const frame = {
  className: 'zul.wnd.Frame',
  extends: containerWidget,
  properties: {
    title: text,
    closable: flag,
    sizable: flag,
    maximizable: flag,
    maximized: flag,
    minimizable: flag,
    /** A minimized widget is hidden. The app offers the way back. */
    minimized: flag,
    /** The least width in pixels that the user can resize it to. */
    minwidth: { type: 'int', default: 200, min: 0 },
    /** The least height in pixels that the user can resize it to. */
    minheight: { type: 'int', default: 100, min: 0 },
  },
  events: {
    onClose: {},
    onMove: { data: bounds, state: { left: 'left', top: 'top' } },
    onSize: { data: bounds, state: { width: 'width', height: 'height' } },
    onZIndex: { data: { zIndex: 'int' }, state: { zIndex: 'zIndex' } },
    onMaximize: {
      data: { left: 'length', top: 'length', width: 'length', height: 'length', maximized: 'boolean' },
      state: { maximized: 'maximized' },
    },
    onMinimize: {
      data: { left: 'length', top: 'length', width: 'length', height: 'length', minimized: 'boolean' },
      state: { minimized: 'minimized' },
    },
  },
} as const satisfies WidgetSpec;

export const window = {
  className: 'zul.wnd.Window',
  tag: 'window',
  extends: frame,
  properties: {
    mode: {
      type: 'enum',
      values: ['embedded', 'overlapped', 'popup', 'highlighted', 'modal'],
      default: 'embedded',
    },
    border: { type: 'enum', values: ['none', 'normal', 'false', 'true'], default: 'none' },
    contentStyle: text,
    contentSclass: text,
    /**
     * Where it floats: `center`, `left`, `right`, `top` or `bottom` in the viewport, or two such as
     * `right,top`. With `parent`, `left` and `top` count from the parent. `nocenter` leaves a modal in place.
     */
    position: text,
    /** Whether it casts a shadow while it floats. */
    shadow: flagOn,
  },
  events: { onOpen: { data: { open: 'boolean' }, state: { open: 'visible' } } },
  idSpace: true,
} as const satisfies WidgetSpec;

export const panel = {
  className: 'zul.wnd.Panel',
  tag: 'panel',
  extends: frame,
  properties: {
    border: {
      type: 'enum',
      values: ['none', 'normal', 'rounded', 'rounded+', 'false', 'true'],
      default: 'none',
    },
    open: flagOn,
    collapsible: flag,
    /** It floats above the page, at `left` and `top`. */
    floatable: flag,
    /** The user can move it while it floats. */
    movable: flag,
  },
  events: { onOpen },
  children: ['caption', 'panelchildren', 'toolbar'],
} as const satisfies WidgetSpec;

export const panelchildren = {
  className: 'zul.wnd.Panelchildren',
  tag: 'panelchildren',
  extends: containerWidget,
  parents: ['panel'],
  single: true,
} as const satisfies WidgetSpec;
