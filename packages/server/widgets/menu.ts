import type { Component } from '../engine/component.js';
import { AuInvoke } from '../engine/responses.js';
import { MenuBase } from './generated/menu.generated.js';

export class Menu extends MenuBase {
  getMenupopup(): Component | null {
    return this.firstChild;
  }

  isTopmost(): boolean {
    return this.parent?.spec.tag !== 'menupopup';
  }

  open(): void {
    this.response('menu', new AuInvoke(this, 'open', { sendOnOpen: false }));
  }
}
