import { widget } from '../root.js';
import { flag, flagOn, text, type WidgetSpec } from '../spec.js';
import { zulWidget } from './zul.js';

/** The frame of an application. Children other than its header and side bar are its content. */
export const appshell = {
  className: 'zkmax.layout.Appshell',
  tag: 'appshell',
  extends: zulWidget,
  properties: { title: text },
} as const satisfies WidgetSpec;

export const appheader = {
  className: 'zkmax.layout.Appheader',
  tag: 'appheader',
  extends: zulWidget,
  parents: ['appshell'],
  single: true,
} as const satisfies WidgetSpec;

export const appsidebar = {
  className: 'zkmax.layout.Appsidebar',
  tag: 'appsidebar',
  extends: zulWidget,
  parents: ['appshell'],
  single: true,
} as const satisfies WidgetSpec;

export const drawer = {
  className: 'zkmax.wgt.Drawer',
  tag: 'drawer',
  extends: zulWidget,
  properties: {
    /** It is open. */
    visible: flag,
    title: text,
    position: { type: 'enum', values: ['left', 'right', 'top', 'bottom'], default: 'right' },
    /** It keeps the user from the page beneath. */
    mask: flagOn,
    /** It has a close button. Escape and a click beside it always close it. */
    closable: flag,
    /** It opens when the mouse reaches its edge of the window. */
    autodrop: flag,
  },
  events: { onOpen: { data: { open: 'boolean' }, state: { open: 'visible' } } },
} as const satisfies WidgetSpec;

/** Shows the page of the current address inside a shell, and follows the application's links without a reload. */
export const outlet = {
  className: 'zkmax.layout.Outlet',
  tag: 'outlet',
  extends: zulWidget,
  /** `base` is the path below which links are the application's. */
  properties: { base: { ...text, managed: true } },
  events: { onNavigate: { data: { url: 'string' } } },
  single: true,
} as const satisfies WidgetSpec;

/** While it is `active`, the user is asked before they leave the page. */
export const leaveguard = {
  className: 'zkmax.layout.Leaveguard',
  tag: 'leaveguard',
  extends: widget,
  /** `message` replaces the usual question. A browser has its own for a reload or another site. */
  properties: { active: flag, message: text },
  children: [],
  active: true,
} as const satisfies WidgetSpec;
