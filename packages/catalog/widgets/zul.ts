import { widget } from '../root.js';
import { media, text, type WidgetSpec } from '../spec.js';

/** `reference` in its data is the widget that had the focus. */
const key = {
  widgets: ['reference'],
  data: {
    keyCode: 'int',
    key: 'string',
    altKey: 'boolean',
    ctrlKey: 'boolean',
    shiftKey: 'boolean',
    metaKey: 'boolean',
  },
} as const;

export const zulWidget = {
  className: 'zul.Widget',
  extends: widget,
  properties: { ctrlKeys: text },
  events: { onOK: key, onCancel: key, onCtrlKey: key, onFocus: {}, onBlur: {} },
} as const satisfies WidgetSpec;

export const containerWidget = {
  className: 'zul.ContainerWidget',
  extends: zulWidget,
} as const satisfies WidgetSpec;

export const labelImageWidget = {
  className: 'zul.LabelImageWidget',
  extends: zulWidget,
  properties: { label: text, iconSclass: text, image: media, hoverImage: media },
} as const satisfies WidgetSpec;
