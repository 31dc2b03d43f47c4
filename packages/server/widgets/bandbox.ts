import type { Component } from '../engine/component.js';
import { BandboxBase } from './generated/bandbox.generated.js';

export class Bandbox extends BandboxBase {
  /** Its bandpopup. */
  getDropdown(): Component | null {
    return this.firstChild;
  }
}
