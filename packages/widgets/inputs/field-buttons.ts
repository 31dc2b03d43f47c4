/** The markup of an input that has buttons beside its text, such as a combobox, a datebox or a spinner. */
import {
  attributes,
  html,
  raw,
  type Attributes,
  type Content,
  type Markup,
  type WidgetPointerEvent,
} from '../../core/toolkit.js';
import { inputOf } from './input-node.js';
import type { InputWidget } from './input-widget.js';

/** The id of a sub-node, with the class that styles it in all fields and the widget's own. */
export function fieldPart(widget: InputWidget, name: string, kind: string, ...more: string[]): Markup {
  const own = [kind, ...more].map((each) => widget.$s(each)).join(' ');
  return attributes({ id: `${widget.uuid}-${name}`, class: `z-field-${kind} ${own}` });
}

/** The root with the `real` input, which has `inputAttrs_`. `after` is its buttons, and perhaps a popup. */
export function fieldWithButtons(widget: InputWidget, after: Content): Markup {
  return html`<span${widget.rootAttrs_(undefined, { control: true })}>
    <input${fieldPart(widget, 'real', 'input')}${widget.controlAttrs_()}${raw(widget.textAttrs_())}>${after}
  </span>`;
}

/**
 * The `btn` that opens a popup. It is no tab stop, as the input's keys do the same. Its `icon` is a chevron,
 * unless the widget's CSS sets `--z-field-mark` or `iconSclass` is given.
 */
export function fieldButton(
  widget: InputWidget,
  label: string,
  more: Attributes = {},
  iconSclass = '',
): Markup {
  const mark = iconSclass
    ? html` id="${widget.uuid}-icon" class="${widget.$s('icon')} ${iconSclass}"`
    : fieldPart(widget, 'icon', 'icon');
  const all = { type: 'button', tabindex: -1, 'aria-label': label, disabled: widget.isDisabled(), ...more };
  return html`<button${fieldPart(widget, 'btn', 'button')}${attributes(all)}>
    <i${mark}></i>
  </button>`;
}

/** Whether a pointer event is on the sub-node `name`, or inside it. */
export function isOnPart(widget: InputWidget, event: WidgetPointerEvent, name = 'btn'): boolean {
  return !!widget.$n(name)?.contains(event.domTarget);
}

/** For `doMouseDown_`: a press on `btn` puts the focus into the input, and does not take it from there. */
export function keepFocusInInput(widget: InputWidget, event: WidgetPointerEvent): void {
  if (!isOnPart(widget, event)) return;
  event.domEvent.preventDefault();
  inputOf(widget).focus();
}
