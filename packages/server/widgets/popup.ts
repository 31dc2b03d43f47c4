import { Component } from '../engine/component.js';
import { dataEntry, type Event } from '../engine/event.js';
import { AuInvoke } from '../engine/responses.js';
import { isHidden } from '../events/admission.js';
import { PopupBase } from './generated/popup.generated.js';

const TRIGGERS = ['popup', 'context', 'tooltip'];

/** Being open is no part of what is drawn: a popup that is drawn again has lost its place, and is closed. */
export class Popup extends PopupBase {
  /** Who has opened it. A browser's word for that lifts no guard. */
  declare private openedBy?: 'server' | 'browser';

  /** Opens it beside a component, by default at the pointer, or at a point of the page. */
  open(reference?: Component | null, position?: string): void;
  open(x: number | string, y: number | string): void;
  open(first?: Component | number | string | null, second?: number | string): void {
    const place =
      first instanceof Component
        ? [first, null, second ?? 'at_pointer']
        : first == null
          ? []
          : [null, [first, second]];
    this.response('popup', new AuInvoke(this, 'open', ...place));
    this.openedBy = this.page ? 'server' : undefined;
  }

  close(): void {
    this.response('popup', new AuInvoke(this, 'close'));
    this.openedBy = undefined;
  }

  isOpen(): boolean {
    return !!this.openedBy;
  }

  override isVisible(): boolean {
    return this.isOpen();
  }

  override setVisible(visible: boolean | null): this {
    if (String(visible) === 'true') this.open();
    else if (this.openedBy) this.close();
    return this;
  }

  override service(event: Event): Event | null {
    if (event.name !== 'onOpen') return super.service(event);
    const isOpen = dataEntry(event, 'open') === true;
    this.openedBy = isOpen ? (this.openedBy ?? 'browser') : undefined;
    return event;
  }

  /** It is drawn anew, and so closed. */
  override onPageAttached(): void {
    this.openedBy &&= undefined;
  }

  override isConcealed(): boolean {
    return false;
  }

  /** @internal */
  override canBeOpened(tried: Set<Component>): boolean {
    if (this.openedBy === 'server') return true;
    if (tried.has(this)) return false;
    tried.add(this);
    const names = [this.id, `uuid(${this.uuid})`].filter(Boolean);
    const opensIt = (trigger: Component) =>
      TRIGGERS.some((name) => names.includes(String(trigger.heldValueOf(name)).replace(/,.*/s, '').trim()));
    return !!this.desktop?.getComponents().some((one) => opensIt(one) && !isHidden(one, tried));
  }

  override awaitsEvent(name: string): boolean {
    return name === 'onOpen' && this.isOpen();
  }

  /** A dropdown is out of reach whenever its owner is. */
  override floatsAboveModals(): boolean {
    return !/^(menu|combobutton)$/.test(this.parent?.spec.tag ?? '');
  }
}
