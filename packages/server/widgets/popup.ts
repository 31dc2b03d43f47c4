import { getOwn } from '../../protocol/index.js';
import { Component } from '../components/component.js';
import { AuInvoke } from '../engine/responses.js';
import type { Event } from '../events/event.js';
import { PopupBase } from '../generated/popup.generated.js';

/** Being open is no part of what is drawn: a popup that is drawn again has lost its place, and is closed. */
export class Popup extends PopupBase {
  declare private shown?: boolean;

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
    this.shown = !!this.page;
  }

  close(): void {
    this.response('popup', new AuInvoke(this, 'close'));
    this.shown = false;
  }

  isOpen(): boolean {
    return !!this.shown;
  }

  override isVisible(): boolean {
    return this.isOpen();
  }

  override setVisible(visible: boolean | null): this {
    if (String(visible) === 'true') this.open();
    else if (this.shown) this.close();
    return this;
  }

  override service(event: Event): Event | null {
    if (event.name !== 'onOpen') return super.service(event);
    this.shown = getOwn(event.data as Record<string, unknown>, 'open') === true;
    return event;
  }

  override isConcealed(): boolean {
    return false;
  }

  override awaitsEvent(name: string): boolean {
    return name === 'onOpen' && this.isOpen();
  }

  /** A dropdown is out of reach whenever its owner is. */
  override floatsAboveModals(): boolean {
    return !/^(menu|combobutton)$/.test(this.parent?.spec.tag ?? '');
  }
}
