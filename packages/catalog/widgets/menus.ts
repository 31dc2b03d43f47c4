import { dir, onOpen, orient } from '../shared.js';
import { flag, text, url, type WidgetSpec } from '../spec.js';
import { button } from './buttons.js';
import { labelImageWidget, zulWidget } from './zul.js';

const onCheck = { data: { checked: 'boolean' }, state: { checked: 'checked' } } as const;

export const popup = {
  className: 'zul.wgt.Popup',
  tag: 'popup',
  lazy: true,
  extends: zulWidget,
  properties: {
    /** Whether it is open. */
    visible: flag,
  },
  events: {
    /** `reference` is the widget for which it opened. */
    onOpen: { data: { open: 'boolean' }, state: { open: 'visible' }, widgets: ['reference'] },
  },
} as const satisfies WidgetSpec;

export const menupopup = {
  className: 'zul.menu.Menupopup',
  tag: 'menupopup',
  extends: popup,
  children: ['menu', 'menuitem', 'menuseparator'],
} as const satisfies WidgetSpec;

export const menubar = {
  className: 'zul.menu.Menubar',
  tag: 'menubar',
  extends: zulWidget,
  properties: {
    orient,
    /** Items that do not fit scroll, where they would otherwise wrap. */
    scrollable: flag,
    /** Menus open and close as the mouse comes and goes. */
    autodrop: flag,
  },
  children: ['menu', 'menuitem', 'menuseparator'],
} as const satisfies WidgetSpec;

export const menu = {
  className: 'zul.menu.Menu',
  tag: 'menu',
  extends: labelImageWidget,
  properties: {
    disabled: flag,
    /** What drops down where the menu has no `menupopup`. */
    content: { type: 'html' },
  },
  children: ['menupopup'],
  parents: ['menubar', 'menupopup'],
} as const satisfies WidgetSpec;

export const menuitem = {
  className: 'zul.menu.Menuitem',
  tag: 'menuitem',
  extends: labelImageWidget,
  properties: {
    disabled: flag,
    /** Keeps room for a check mark. */
    checkmark: flag,
    checked: flag,
    /** A click turns `checked` on and off. */
    autocheck: flag,
    /** For the app's own use. */
    value: text,
    href: url,
    target: text,
    autodisable: text,
    upload: { type: 'string', uploadSettings: true, feature: 'upload' },
  },
  events: { onCheck, onUpload: { files: 'upload' } },
  children: [],
  parents: ['menubar', 'menupopup'],
} as const satisfies WidgetSpec;

export const menuseparator = {
  className: 'zul.menu.Menuseparator',
  tag: 'menuseparator',
  extends: zulWidget,
  children: [],
  parents: ['menubar', 'menupopup'],
} as const satisfies WidgetSpec;

export const combobutton = {
  className: 'zul.wgt.Combobutton',
  tag: 'combobutton',
  extends: button,
  properties: {
    mold: { type: 'enum', values: ['default', 'toolbar'], default: 'default' },
    /** The dropdown opens and closes as the mouse comes and goes. */
    autodrop: flag,
    open: flag,
  },
  events: { onOpen },
  children: ['popup', 'menupopup'],
} as const satisfies WidgetSpec;

export const toolbar = {
  className: 'zul.wgt.Toolbar',
  tag: 'toolbar',
  extends: zulWidget,
  properties: {
    /** `panel` has no background and no line. */
    mold: { type: 'enum', values: ['default', 'panel'], default: 'default' },
    align: { type: 'enum', values: ['start', 'center', 'end'], default: 'start' },
    orient,
    /** Children that do not fit go into a popup, where they would otherwise wrap. */
    overflowPopup: flag,
    /** The icon of the button that opens that popup. */
    overflowPopupIconSclass: text,
  },
} as const satisfies WidgetSpec;

export const toolbarbutton = {
  className: 'zul.wgt.Toolbarbutton',
  tag: 'toolbarbutton',
  extends: labelImageWidget,
  properties: {
    /** With `toggle`, a click turns `checked` on and off. */
    mode: { type: 'enum', values: ['default', 'toggle'], default: 'default' },
    checked: flag,
    disabled: flag,
    dir,
    orient,
    href: url,
    target: text,
    autodisable: text,
    upload: { type: 'string', uploadSettings: true, feature: 'upload' },
  },
  events: { onCheck, onUpload: { files: 'upload' } },
  text: 'label',
  children: [],
} as const satisfies WidgetSpec;
