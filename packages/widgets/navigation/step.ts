import { step } from '../../catalog/widgets/navigation.js';
import { defineWidget, html, withSpec, type Markup, type WidgetPointerEvent } from '../../core/toolkit.js';
import { optionalMessage } from '../../values/optional-messages.js';
import { icon } from '../base/label-image-widget.js';
import { ZulWidget } from '../base/zul-widget.js';
import type { Stepbar } from './stepbar.js';

const isStepbar = (widget: unknown): widget is Stepbar =>
  widget instanceof ZulWidget && widget.spec_.tags.includes('stepbar');

export class Step extends withSpec(ZulWidget, step) {
  static {
    defineWidget(step, this);
  }

  getStepbar(): Stepbar | null {
    return isStepbar(this.parent) ? this.parent : null;
  }

  /** In a linear stepbar, each step before the active one is complete too. */
  override isComplete(): boolean {
    const bar = this.getStepbar();
    return this._complete || (!!bar?.isLinear() && this.getChildIndex() < bar.getActiveIndex());
  }

  override states_() {
    return [
      this.getStepbar()?.getActiveStep() === this && 'active',
      this.isComplete() && 'complete',
      this.isError() && 'error',
    ];
  }

  override draw_(): Markup {
    const bar = this.getStepbar();
    const state = this.isError() ? 'step.error' : this.isComplete() && 'step.complete';
    const classes = this.getIconSclass();
    const content = html`<span${this.partAttrs_('icon', 'icon')} aria-hidden="true">${classes && icon(classes)}</span>
      <span${this.partAttrs_('title', 'title')}>${this.getTitle()}</span>
      ${state && html`<span class="${this.$s('state')}">(${optionalMessage(state)})</span>`}`;
    const own = this.partAttrs_('content', 'content');
    return html`<li${this.rootAttrs_({ 'aria-current': bar?.getActiveStep() === this && 'step' })}>
      ${bar?.isLinear() ? html`<span${own}>${content}</span>` : html`<button type="button"${own}>${content}</button>`}
    </li>`;
  }

  override doClick_(event: WidgetPointerEvent, popupOnly?: boolean): void {
    const bar = this.getStepbar();
    if (bar && !bar.isLinear() && this.$n('content')?.contains(event.domTarget))
      bar.goTo_(this.getChildIndex());
    super.doClick_(event, popupOnly);
  }
}
