/** What `button` and `toolbarbutton` share, although neither extends the other. */
import { go, type Widget, type WidgetPointerEvent } from '../../core/toolkit.js';
import { uploads } from '../upload/optional.js';
import { autodisable } from './autodisable.js';

type Texts = Record<`get${'Dir' | 'Orient' | 'Href' | 'Target' | 'Autodisable' | 'Upload'}`, () => string>;
type AnyButton = Widget & Texts & { isDisabled(): boolean };

export function buttonStates(button: AnyButton): (string | false)[] {
  return [
    button.isDisabled() && 'disabled',
    button.getDir() === 'reverse' && 'reverse',
    button.getOrient() === 'vertical' && 'vertical',
  ];
}

/** Fires the click and, unless a listener stops it, does `first` and all else that follows. Returns whether it did. */
export function pressButton(button: AnyButton, event: WidgetPointerEvent, first?: () => void): boolean {
  if (button.isDisabled() || button.fireX(event).stopped) return false;
  first?.();
  uploads.api?.choose(button);
  autodisable(button, button.getAutodisable());
  if (button.getHref()) go(button.getHref(), button.getTarget());
  return true;
}
