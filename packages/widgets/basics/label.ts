import { label } from '../../catalog/widgets/basics.js';
import {
  afterPass,
  defineWidget,
  html,
  raw,
  shorten,
  withSpec,
  zWatch,
  type Markup,
  type Widget,
} from '../../core/toolkit.js';
import { escapeHtml } from '../../protocol/index.js';
import { ZulWidget } from '../base/zul-widget.js';

function pointAtField(this: Label): void {
  const field = this.$f<Widget>(this.getFor());
  const control = field?.$n('real') ?? field?.$n();
  if (control) this.$n()?.setAttribute('for', control.id);
  else this.$n()?.removeAttribute('for');
}

export class Label extends withSpec(ZulWidget, label) {
  static {
    defineWidget(label, this);
  }

  getEncodedText(): string {
    return escapeHtml(shorten(this.getValue(), this.getMaxlength()));
  }

  override states_() {
    return [this.isPre() ? 'pre' : this.isMultiline() && 'multiline'];
  }

  override draw_(): Markup {
    const text = raw(this.getEncodedText());
    return this.getFor()
      ? html`<label${this.rootAttrs_()}>${text}</label>`
      : html`<span${this.rootAttrs_()}>${text}</span>`;
  }

  /** The field may be bound after the label, or be replaced by a later reply. */
  override afterPaint_(): void {
    if (!this.getFor()) return;
    zWatch.listen({ onResponse: [this, pointAtField] });
    afterPass(() => this.desktop && pointAtField.call(this));
  }
}
