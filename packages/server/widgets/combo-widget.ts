import { ComboWidgetBase } from './generated/combo-widget.generated.js';

export class ComboWidget extends ComboWidgetBase {
  /** @ts-expect-error -- ZK's method has the name of the property, which `isOpen` and `setOpen` serve. */
  override open(): void {
    this.setOpen(true, { force: true });
  }
  close(): void {
    this.setOpen(false, { force: true });
  }

  /** Read-only keeps the user from typing, and not from the popup. */
  override restrictionOn(name: string): string | undefined {
    return name === 'onOpen' || name === 'onError' ? undefined : super.restrictionOn(name);
  }
}
