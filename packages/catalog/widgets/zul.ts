import { widget } from '../root.js';
import { media, text, type WidgetSpec } from '../spec.js';

const popupReference = { type: 'string', feature: 'popup' } as const;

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
  properties: {
    /** The keys that fire `onCtrlKey`, as in `^s@1#f8`: `^` is Ctrl, `@` Alt, `$` Shift and `%` Meta. */
    ctrlKeys: text,
    /** The popup that a click opens: its id, then options, as in `help, position=after_start, type=toggle`. */
    popup: popupReference,
    /** The popup that the right button, the menu key or a long press opens, written as `popup` is. */
    context: popupReference,
    /** The popup that the mouse or the keyboard's focus shows, written as `popup` is, also with `delay=`. */
    tooltip: popupReference,
  },
  events: { onOK: key, onCancel: key, onCtrlKey: key, onFocus: {}, onBlur: {} },
} as const satisfies WidgetSpec;

export const containerWidget = {
  className: 'zul.ContainerWidget',
  extends: zulWidget,
} as const satisfies WidgetSpec;

export const labelImageWidget = {
  className: 'zul.LabelImageWidget',
  extends: zulWidget,
  properties: {
    label: text,
    /** The classes of an icon, such as `z-icon-search`. */
    iconSclass: { type: 'string', feature: 'icons' },
    image: media,
    /** Takes the place of `image` under the pointer. */
    hoverImage: media,
  },
} as const satisfies WidgetSpec;
