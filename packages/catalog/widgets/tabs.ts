import { selectedIndex } from '../shared.js';
import { flag, flagOn, length, type WidgetSpec } from '../spec.js';
import { containerWidget, labelImageWidget, zulWidget } from './zul.js';

export const tabbox = {
  className: 'zul.tab.Tabbox',
  tag: 'tabbox',
  extends: zulWidget,
  properties: {
    mold: { type: 'enum', values: ['default', 'accordion'], default: 'default' },
    /** The side of the tabs. `horizontal` is `top`, and `vertical` is `left`. */
    orient: {
      type: 'enum',
      values: ['top', 'bottom', 'left', 'right', 'horizontal', 'vertical'],
      default: 'top',
    },
    /** Tabs that do not fit scroll. Where false, they wrap. */
    tabscroll: flagOn,
    /** It is as tall as its tallest panel, whichever is shown. */
    maximalHeight: flag,
    /** The room between the sections of an accordion. */
    panelSpacing: length,
    selectedIndex,
  },
  /** `reference` is the tab, and `items` a list of it alone. */
  events: { onSelect: { widgets: ['items', 'reference'] } },
  children: ['tabs', 'tabpanels', 'toolbar'],
} as const satisfies WidgetSpec;

export const tabs = {
  className: 'zul.tab.Tabs',
  tag: 'tabs',
  extends: zulWidget,
  parents: ['tabbox'],
  children: ['tab'],
  single: true,
} as const satisfies WidgetSpec;

export const tab = {
  className: 'zul.tab.Tab',
  tag: 'tab',
  extends: labelImageWidget,
  properties: { selected: flag, closable: flag, disabled: flag },
  events: {
    onSelect: {
      data: { selected: 'boolean' },
      widgets: ['items', 'reference'],
      state: { selected: 'selected' },
    },
    onClose: {},
  },
  text: 'label',
  parents: ['tabs'],
  children: ['caption'],
} as const satisfies WidgetSpec;

export const tabpanels = {
  className: 'zul.tab.Tabpanels',
  tag: 'tabpanels',
  extends: zulWidget,
  parents: ['tabbox'],
  children: ['tabpanel'],
  single: true,
} as const satisfies WidgetSpec;

export const tabpanel = {
  className: 'zul.tab.Tabpanel',
  tag: 'tabpanel',
  lazy: true,
  extends: containerWidget,
  parents: ['tabpanels'],
} as const satisfies WidgetSpec;
