/** The arrow keys and the pair of buttons of spinners and timeboxes. A step is typing: it commits on leaving. */
import {
  attributes,
  html,
  onceUnbound,
  type Markup,
  type WidgetKeyEvent,
  type WidgetPointerEvent,
} from '../../core/toolkit.js';
import { getOwn } from '../../protocol/index.js';
import { message } from '../../values/index.js';
import { fieldPart, fieldWithButtons, isOnPart } from '../inputs/field-buttons.js';
import type { InputWidget } from '../inputs/input-widget.js';

export interface SteppedField extends InputWidget {
  /** Changes the text by so many steps up, or down if negative. */
  stepText_(steps: number): void;
}

const KEY_STEPS = { ArrowUp: 1, ArrowDown: -1, PageUp: 10, PageDown: -10 };
const HOLD_DELAY = 450;
const REPEAT_DELAY = 60;

/** Calls `action` again and again once the pointer has been down for a while. */
function repeatWhileHeld(widget: SteppedField, button: HTMLElement, action: () => void): void {
  let timer = setTimeout(function repeat() {
    timer = setTimeout(repeat, REPEAT_DELAY);
    action();
  }, HOLD_DELAY);
  const listeners = new AbortController();
  const withdraw = onceUnbound(widget, stop);
  function stop() {
    clearTimeout(timer);
    listeners.abort();
    withdraw();
  }
  for (const type of ['pointerup', 'pointercancel', 'pointerleave'])
    button.addEventListener(type, stop, { signal: listeners.signal });
}

/** The fields whose press has stepped by being held, so that its click must not. */
const held = new WeakSet<SteppedField>();

function step(field: SteppedField, steps: number): void {
  if (field.isDisabled() || field.isReadonly()) return;
  field.stepText_(steps);
  field.doInput_();
}

const stepsAt = (field: SteppedField, event: WidgetPointerEvent) =>
  +isOnPart(field, event, 'btn-up') - +isOnPart(field, event, 'btn-down');

export function fieldWithSteps(field: SteppedField): Markup {
  const disabled = field.isDisabled() || field.isReadonly();
  const button = (way: string, label: string) => {
    const more = attributes({ type: 'button', tabindex: -1, 'aria-label': label, disabled });
    return html`<button${fieldPart(field, `btn-${way}`, 'step', 'icon', way)}${more}></button>`;
  };
  const separator = html`<span class="${field.$s('separator')}"></span>`;
  const pair = [button('up', message('increase')), separator, button('down', message('decrease'))];
  const buttons = html`<span${fieldPart(field, 'btn', 'button')}>${pair}</span>`;
  return fieldWithButtons(field, !!field.get('buttonVisible') && buttons);
}

/** For `doPointerDown_`. */
export function stepWhileHeld(field: SteppedField, event: WidgetPointerEvent): void {
  const steps = event.which === 1 && stepsAt(field, event);
  held.delete(field);
  if (!steps) return;
  repeatWhileHeld(field, event.domTarget, () => {
    held.add(field);
    field.focus();
    step(field, steps);
  });
}

/** For `doClick_`. */
export function stepByClick(field: SteppedField, event: WidgetPointerEvent): void {
  const steps = stepsAt(field, event);
  // Assistive technology clicks without a press, and only a field with the focus can be left.
  if (!held.delete(field) && steps && field.focus()) step(field, steps);
}

/** For `afterKeyDown_`. */
export function stepByKey(field: SteppedField, event: WidgetKeyEvent): void {
  const steps = getOwn(KEY_STEPS, event.key);
  if (!steps || event.stopped || event.altKey || event.ctrlKey || event.metaKey || event.shiftKey) return;
  step(field, steps);
  event.stop();
}
