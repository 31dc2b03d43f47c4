import { onOpen, orient } from '../shared.js';
import { count, flag, flagOn, text, url, type WidgetSpec } from '../spec.js';
import { labelImageWidget, zulWidget } from './zul.js';

const ENTRIES = ['nav', 'navitem', 'navseparator'] as const;
const HOLDERS = ['navbar', 'nav'] as const;

export const navbar = {
  className: 'zkmax.nav.Navbar',
  tag: 'navbar',
  extends: zulWidget,
  properties: {
    orient,
    /** The top level shows only its icons. */
    collapsed: flag,
    /** Opening a nav closes the others beside it. */
    autoclose: flagOn,
  },
  /** `reference` is the navitem, and `items` a list of it alone. */
  events: { onSelect: { widgets: ['items', 'reference'] } },
  children: ENTRIES,
} as const satisfies WidgetSpec;

export const nav = {
  className: 'zkmax.nav.Nav',
  tag: 'nav',
  extends: labelImageWidget,
  properties: { badgeText: text, open: flag },
  events: { onOpen },
  parents: HOLDERS,
  children: ENTRIES,
} as const satisfies WidgetSpec;

export const navitem = {
  className: 'zkmax.nav.Navitem',
  tag: 'navitem',
  extends: labelImageWidget,
  properties: { badgeText: text, selected: flag, href: url, target: text, disabled: flag },
  text: 'label',
  parents: HOLDERS,
  children: [],
} as const satisfies WidgetSpec;

export const navseparator = {
  className: 'zkmax.nav.Navseparator',
  tag: 'navseparator',
  extends: zulWidget,
  parents: HOLDERS,
  children: [],
} as const satisfies WidgetSpec;

export const stepbar = {
  className: 'zkmax.wgt.Stepbar',
  tag: 'stepbar',
  extends: zulWidget,
  properties: {
    activeIndex: count,
    /** The steps before the active one are complete, and only code moves on. Where false, the user may click any step. */
    linear: flagOn,
    orient,
    /** Each title stands below its mark. */
    wrappedLabels: flag,
    /** The steps, in place of children: a list of titles, or of maps with the properties of a step. */
    model: { type: 'json' },
  },
  events: { onChange: { data: { activeIndex: 'int' }, state: { activeIndex: 'activeIndex' } } },
  children: ['step'],
} as const satisfies WidgetSpec;

export const step = {
  className: 'zkmax.wgt.Step',
  tag: 'step',
  extends: zulWidget,
  properties: {
    title: text,
    /** The classes of an icon, which takes the place of the number. */
    iconSclass: labelImageWidget.properties.iconSclass,
    complete: flag,
    error: flag,
  },
  text: 'title',
  parents: ['stepbar'],
  children: [],
} as const satisfies WidgetSpec;
