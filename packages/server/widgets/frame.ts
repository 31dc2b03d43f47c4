import type { SetOptions } from '../../catalog/index.js';
import type { Desktop } from '../engine/desktop.js';
import type { Event } from '../engine/event.js';
import type { Page } from '../engine/page.js';
import { putOnTop, removeFromStack } from '../events/window-stack.js';
import { FrameBase } from './generated/frame.generated.js';

/** What windows and panels share. */
export class Frame extends FrameBase {
  static {
    this.prototype.permissions = {
      onClose: 'closable',
      onSize: 'sizable',
      onMaximize: 'maximizable',
      onMinimize: 'minimizable',
    };
  }

  override setMinimized(minimized: boolean | null, options?: SetOptions): this {
    const was = this._minimized;
    this.assignProperty('minimized', minimized, options);
    return was === this._minimized ? this : this.setVisible(was);
  }

  override setVisible(visible: boolean | null, options?: SetOptions): this {
    const was = this._visible;
    super.setVisible(visible, options);
    if (was !== this._visible) this.restack();
    return this._visible ? this.setMinimized(false) : this;
  }

  /** A listener keeps it open by `event.stopPropagation()`. */
  onClose(): void {
    this.detach();
  }

  /** The size that the user gave it takes the place of a share. */
  override service(event: Event): Event | null {
    if (event.name === 'onSize') for (const name of ['hflex', 'vflex']) this.updateFromClient(name, '');
    return super.service(event);
  }

  override onPageAttached(page: Page, oldPage: Page | null): void {
    super.onPageAttached(page, oldPage);
    this.restack();
  }

  override onPageDetached(oldPage: Page): void {
    super.onPageDetached(oldPage);
    this.restack(oldPage.desktop);
  }

  protected floats(): boolean {
    return false;
  }

  /** Puts it on top of its desktop's floating windows, or takes it out of them. */
  protected restack(desktop: Desktop | null = this.desktop): void {
    if (!desktop) return;
    removeFromStack(desktop, this);
    if (this.page && this._visible && this.floats()) putOnTop(desktop, this);
  }
}
