import type { SetOptions } from '../../catalog/index.js';
import { ZfuseError } from '../../protocol/index.js';
import type { Component } from '../engine/component.js';
import { currentPage } from '../engine/context.js';
import type { Desktop } from '../engine/desktop.js';
import { Suspension } from '../engine/suspension.js';
import { WindowBase } from './generated/window.generated.js';

/** In a closed container or an unselected tab, the browser shows neither a window nor its mask. */
function isFoldedAway(component: Component): boolean {
  for (let up = component.holder; up; up = up.holder) if (up.hidesChildren()) return true;
  return false;
}

export class Window extends WindowBase {
  static readonly EMBEDDED = 'embedded';
  static readonly OVERLAPPED = 'overlapped';
  static readonly POPUP = 'popup';
  static readonly HIGHLIGHTED = 'highlighted';
  static readonly MODAL = 'modal';

  declare private modalEnd?: Suspension<void>;

  override setMode(mode: WindowBase['mode'] | null, options?: SetOptions): this {
    const before = this._mode;
    this.assignProperty('mode', mode, options);
    if (before !== this._mode) this.restack();
    return this;
  }

  /**
   * Shows it as a modal window. Awaiting the result suspends the handler until it is closed or hidden. One
   * with neither parent nor page, as when it is new or was closed, goes onto the running handler's page.
   */
  doModal(): Suspension<void> {
    if (!this.parent && !this.page) this.setPage(currentPage(`${this} doModal`));
    const { desktop } = this;
    if (!desktop) {
      const message = `doModal cannot show ${this}, as the ${this.root} around it is on no page.`;
      throw new ZfuseError(
        'not-attached',
        `${message} Add that to a page first, or detach the window from it.`,
      );
    }
    this.showAs('modal');
    return (this.modalEnd ??= new Suspension(desktop, this));
  }
  /** Looks and blocks like a modal window, with nothing to await. */
  doHighlighted(): void {
    this.showAs('highlighted');
  }
  doOverlapped(): void {
    this.showAs('overlapped');
  }
  doPopup(): void {
    this.showAs('popup');
  }
  doEmbedded(): void {
    this.showAs('embedded');
  }

  inModal(): boolean {
    return this._mode === 'modal';
  }
  inHighlighted(): boolean {
    return this._mode === 'highlighted';
  }
  inOverlapped(): boolean {
    return this._mode === 'overlapped';
  }
  inPopup(): boolean {
    return this._mode === 'popup';
  }
  inEmbedded(): boolean {
    return this._mode === 'embedded';
  }

  override blocksInput(): boolean {
    return (this.inModal() || this.inHighlighted()) && !this.clientControlled && !isFoldedAway(this);
  }
  protected override floats(): boolean {
    return !this.inEmbedded();
  }
  override afterClone(original: this): void {
    super.afterClone(original);
    this.modalEnd &&= undefined;
  }

  private showAs(mode: WindowBase['mode']): void {
    this.setMode(mode);
    this.setVisible(true);
  }

  protected override restack(desktop?: Desktop | null): void {
    super.restack(desktop);
    if (this.page && this._visible && this.inModal()) return;
    this.modalEnd?.resolve();
    this.modalEnd &&= undefined;
  }
}
