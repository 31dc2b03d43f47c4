import { comboitem } from '../../catalog/widgets/combos.js';
import {
  defineWidget,
  html,
  raw,
  withSpec,
  type Markup,
  type Omitted,
  type Widget,
} from '../../core/toolkit.js';
import { LabelImageWidget } from '../base/label-image-widget.js';

/** What an item needs of its combobox. */
interface ItemOwner extends Widget {
  marked_?: Comboitem;
  itemsChanged_?(): void;
}

export class Comboitem extends withSpec(LabelImageWidget, comboitem) {
  declare parent: ItemOwner | null;

  static {
    defineWidget(comboitem, this);
  }

  isChoosable_(): boolean {
    return this.isVisible() && !this.isDisabled();
  }

  override states_() {
    return [this.parent?.marked_ === this && 'selected', this.isDisabled() && 'disabled'];
  }

  override domClass_(no?: Omitted): string {
    return `${super.domClass_(no)} z-option`;
  }

  override draw_(): Markup {
    const [description, content] = [this.getDescription(), this.getContent()];
    return html`<div${this.rootAttrs_({
      role: 'option',
      'aria-selected': String(this.parent?.marked_ === this),
      'aria-disabled': this.isDisabled() && 'true',
    })}>
      ${raw(this.domImage_() + this.domIcon_())}
      <span class="${this.$s('text')}">
        ${raw(this.domLabel_())}
        ${description && html`<span class="${this.$s('inner')}">${description}</span>`}
        ${content && html`<span class="${this.$s('content')}">${raw(content)}</span>`}
      </span>
    </div>`;
  }

  override propertyChanged_(name: string): void {
    super.propertyChanged_(name);
    if (/^(label|disabled|visible)$/.test(name)) this.parent?.itemsChanged_?.();
  }
}
