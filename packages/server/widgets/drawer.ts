import type { SetOptions } from '../../catalog/index.js';
import type { Desktop } from '../engine/desktop.js';
import type { Page } from '../engine/page.js';
import { isHidden } from '../events/admission.js';
import { putOnTop, removeFromStack } from '../events/window-stack.js';
import { DrawerBase } from './generated/drawer.generated.js';

export class Drawer extends DrawerBase {
  open(): void {
    this.setVisible(true);
  }

  close(): void {
    this.setVisible(false);
  }

  isOpen(): boolean {
    return this._visible;
  }

  override setVisible(visible: boolean | null, options?: SetOptions): this {
    const was = this._visible;
    this.assignProperty('visible', visible, options);
    if (was !== this._visible) this.restack(this.desktop);
    return this;
  }

  override blocksInput(): boolean {
    return this._mask && !this.clientControlled;
  }

  override awaitsEvent(name: string): boolean {
    return name === 'onOpen' && this._autodrop && !(this.holder && isHidden(this.holder));
  }

  override onPageAttached(page: Page, oldPage: Page | null): void {
    super.onPageAttached(page, oldPage);
    this.restack(page.desktop);
  }

  override onPageDetached(oldPage: Page): void {
    super.onPageDetached(oldPage);
    this.restack(oldPage.desktop);
  }

  private restack(desktop: Desktop | null): void {
    if (!desktop) return;
    removeFromStack(desktop, this);
    if (this.page && this._visible) putOnTop(desktop, this);
  }
}
