import type { SetOptions } from '../../catalog/base.js';
import { inputgroup } from '../../catalog/widgets/choices.js';
import { defineWidget, html, slot, withSpec, type Markup, type Widget } from '../../core/toolkit.js';
import { ZulWidget } from '../base/zul-widget.js';

export class Inputgroup extends withSpec(ZulWidget, inputgroup) {
  static {
    defineWidget(inputgroup, this);
  }

  override getVertical(): boolean {
    return this.isVertical();
  }

  override isVertical(): boolean {
    return this.getOrient() === 'vertical';
  }

  override setVertical(vertical: boolean | null, options?: SetOptions): this {
    return this.setOrient(vertical ? 'vertical' : 'horizontal', options);
  }

  override states_() {
    return [this.isVertical() && 'vertical'];
  }

  override childClass_({ spec_ }: Widget): string | false {
    return spec_.tag === 'label' && 'z-inputgroup-text';
  }

  override draw_(): Markup {
    return html`<span${this.rootAttrs_({ role: 'group' })}>${slot()}</span>`;
  }
}
