import { cardlayout } from '../../catalog/widgets/panes.js';
import {
  activeElement,
  defineWidget,
  html,
  nodeOf,
  partOf,
  slot,
  trackDrag,
  withSpec,
  zWatch,
  type Markup,
  type Widget,
  type WidgetKeyEvent,
  type WidgetPointerEvent,
} from '../../core/toolkit.js';
import { ZulWidget } from '../base/zul-widget.js';
import { itemForKey } from '../behaviour/roving-focus.js';

/** The attribute of the one child that CSS lets show. */
const SHOWN = 'data-z-card';
/** Pixels that a finger must travel to change the card. */
const SWIPE = 48;

const shownIn = partOf((): { card?: Widget | null } => ({}));

/** Shows one of its children at a time. */
export class Cardlayout extends withSpec(ZulWidget, cardlayout) {
  static {
    defineWidget(cardlayout, this);
  }

  /** Shows the next card, and fires `onSelect`. Returns false at the last one. */
  next(): boolean {
    return select(this, this.getSelectedIndex() + 1);
  }

  /** Shows the card before, and fires `onSelect`. Returns false at the first one. */
  previous(): boolean {
    return select(this, this.getSelectedIndex() - 1);
  }

  override propertyChanged_(name: string): void {
    super.propertyChanged_(name);
    if (name === 'selectedIndex') showCard(this);
  }

  override onChildAdded_(): void {
    showCard(this);
  }

  override onChildRemoved_(): void {
    showCard(this);
  }

  override showsChild_(child: Widget): boolean {
    return child === shownIn(this).card;
  }

  override states_() {
    return [this.getOrient(), this.isSwipeable() && 'swipeable'];
  }

  override draw_(): Markup {
    return html`<div${this.rootAttrs_({ role: 'group', tabindex: this.isSwipeable() ? 0 : -1 })}>${slot()}</div>`;
  }

  override doKeyDown_(event: WidgetKeyEvent): void {
    const indexes =
      event.target === this && this.isSwipeable()
        ? Array.from({ length: this.nChildren }, (_, index) => index)
        : [];
    const index = itemForKey(event, indexes, this.getSelectedIndex(), {
      orient: this.getOrient(),
      wrap: false,
    });
    if (index === undefined) return super.doKeyDown_(event);
    select(this, index);
    event.stop();
  }

  /** The swipe is tracked last, so that a slider or a splitter in the card keeps its own drag. */
  override doPointerDown_(event: WidgetPointerEvent): void {
    const press = event.domEvent.originalEvent;
    let distance = 0;
    if (
      this.isSwipeable() &&
      Reflect.get(press ?? {}, 'pointerType') === 'touch' &&
      !event.domTarget.closest('input,textarea')
    ) {
      const direction = getComputedStyle(nodeOf(this)).direction === 'rtl' ? -1 : 1;
      trackDrag(press, {
        move: (dx, dy) => (distance = this.getOrient() === 'vertical' ? dy : dx * direction),
        end: (lifted) =>
          lifted && Math.abs(distance) > SWIPE && select(this, this.getSelectedIndex() - Math.sign(distance)),
      });
    }
    super.doPointerDown_(event);
  }
}

function select(layout: Cardlayout, index: number): boolean {
  if (index < 0 || index >= layout.nChildren || index === layout.getSelectedIndex()) return false;
  layout.setSelectedIndex(index).fire('onSelect', { index });
  return true;
}

function showCard(layout: Cardlayout): void {
  const shown = shownIn(layout);
  const [before, card] = [shown.card, layout.getChildAt(layout.getSelectedIndex())];
  if (card === before) return;
  const hadFocus = !!before?.desktop && !!before.$n()?.contains(activeElement());
  if (before?.desktop) zWatch.fireDown('onHide', before);
  shown.card = card;
  before?.setAttributes({ [SHOWN]: null });
  card?.setAttributes({ [SHOWN]: 'shown' });
  if (card?.desktop) zWatch.fireDown('onShow', card);
  if (hadFocus && !card?.focus()) layout.focus();
}
