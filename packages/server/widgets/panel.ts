import type { SetOptions } from '../../catalog/index.js';
import { wrongType } from '../../protocol/index.js';
import { childWithTag, is } from '../components/relatives.js';
import type { Component } from '../engine/component.js';
import { PanelBase } from './generated/panel.generated.js';

export class Panel extends PanelBase {
  static {
    this.prototype.permissions = { ...this.prototype.permissions, onOpen: 'collapsible' };
  }

  override setFloatable(floatable: boolean | null, options?: SetOptions): this {
    const was = this._floatable;
    this.assignProperty('floatable', floatable, options);
    if (was !== this._floatable) this.restack();
    return this;
  }

  getPanelchildren(): Component | null {
    return childWithTag(this, 'panelchildren');
  }
  getTopToolbar(): Component | null {
    return this.toolbars().above[0] ?? null;
  }
  getBottomToolbar(): Component | null {
    return this.toolbars().below[0] ?? null;
  }
  getFootToolbar(): Component | null {
    return this.toolbars().below[1] ?? null;
  }

  /** Adds a toolbar above the content (`tbar`), right below it (`bbar`) or at the foot (`fbar`). */
  addToolbar(name: 'tbar' | 'bbar' | 'fbar', toolbar: Component): boolean {
    if (!/^[tbf]bar$/.test(name)) throw wrongType('The place of a toolbar', '"tbar", "bbar" or "fbar"', name);
    const places = { tbar: this.firstChild, bbar: this.getBottomToolbar(), fbar: null };
    return this.insertBefore(toolbar, places[name]);
  }

  protected override floats(): boolean {
    return this._floatable;
  }

  private toolbars(): Record<'above' | 'below', Component[]> {
    const parts = this.children.toArray().filter(({ spec }) => !spec.tags.includes('caption'));
    const content = parts.findIndex((part) => is(part, 'panelchildren'));
    return content < 0
      ? { above: parts, below: [] }
      : { above: parts.slice(0, content), below: parts.slice(content + 1) };
  }
}
