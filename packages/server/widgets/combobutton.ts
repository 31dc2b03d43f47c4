import type { Component } from '../engine/component.js';
import { CombobuttonBase } from './generated/combobutton.generated.js';

export class Combobutton extends CombobuttonBase {
  getDropdown(): Component | null {
    return this.firstChild;
  }

  close(): void {
    this.setOpen(false);
  }

  override awaitsEvent(name: string): boolean {
    return name === 'onOpen' && this._open;
  }
}
