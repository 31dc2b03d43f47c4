/** The arrow keys and the pair of buttons of spinners and timeboxes. A step is typing: it commits on leaving. */
import { declareLayer } from '../../core/classes/object.js';
import type { Statics } from '../../core/classes/types.js';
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
import { fieldPart, fieldWithButtons, isOnPart, keepFocusInInput } from '../inputs/field-buttons.js';
import type { FormatWidget } from './format-widget.js';

export interface Stepping {
  /** Changes the text by so many steps up, or down if negative. */
  stepText_(steps: number): void;
}

type WithSteps<Base extends typeof FormatWidget> = Statics<Base> & {
  new (): InstanceType<Base> & Stepping;
  prototype: InstanceType<Base> & Stepping;
};

const KEY_STEPS = { ArrowUp: 1, ArrowDown: -1, PageUp: 10, PageDown: -10 };
const HOLD_DELAY = 450;
const REPEAT_DELAY = 60;

/** Calls `action` again and again once the pointer has been down for a while. */
function repeatWhileHeld(widget: FormatWidget, button: HTMLElement, action: () => void): void {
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

/** `base` with the buttons and the keys. The class that extends it says in `stepText_` what a step is. */
export function stepping<Base extends typeof FormatWidget>(base: Base): WithSteps<Base> {
  class SteppingLayer extends (base as typeof FormatWidget) implements Stepping {
    /** The press has stepped by being held, so its click must not. */
    declare wasHeld_: boolean | undefined;

    stepText_(_steps: number): void {}

    step_(steps: number): void {
      if (this.isDisabled() || this.isReadonly()) return;
      this.stepText_(steps);
      this.doInput_();
    }

    stepsAt_(event: WidgetPointerEvent): number {
      return +isOnPart(this, event, 'btn-up') - +isOnPart(this, event, 'btn-down');
    }

    override draw_(): Markup {
      const disabled = this.isDisabled() || this.isReadonly();
      const button = (way: string, label: string) => {
        const more = attributes({ type: 'button', tabindex: -1, 'aria-label': label, disabled });
        return html`<button${fieldPart(this, `btn-${way}`, 'step', 'icon', way)}${more}></button>`;
      };
      const pair = [button('up', message('increase')), button('down', message('decrease'))];
      const buttons = html`<span${fieldPart(this, 'btn', 'button')}>${pair}</span>`;
      return fieldWithButtons(this, !!this.get('buttonVisible') && buttons);
    }

    override doPointerDown_(event: WidgetPointerEvent): void {
      const steps = event.which === 1 && this.stepsAt_(event);
      this.wasHeld_ = false;
      if (steps) {
        repeatWhileHeld(this, event.domTarget, () => {
          this.wasHeld_ = true;
          this.focus();
          this.step_(steps);
        });
      }
      super.doPointerDown_(event);
    }

    override doMouseDown_(event: WidgetPointerEvent): void {
      keepFocusInInput(this, event);
      super.doMouseDown_(event);
    }

    override doClick_(event: WidgetPointerEvent): void {
      const steps = this.stepsAt_(event);
      // Assistive technology clicks without a press, and only a field with the focus can be left.
      if (steps && !this.wasHeld_ && this.focus()) this.step_(steps);
      this.wasHeld_ = false;
      super.doClick_(event);
    }

    override afterKeyDown_(event: WidgetKeyEvent): void {
      super.afterKeyDown_(event);
      const steps = getOwn(KEY_STEPS, event.key);
      if (!steps || event.stopped || event.altKey || event.ctrlKey || event.metaKey || event.shiftKey) return;
      this.step_(steps);
      event.stop();
    }
  }
  declareLayer(SteppingLayer);
  return SteppingLayer as never;
}
