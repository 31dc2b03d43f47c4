import { paging } from '../../catalog/widgets/mesh.js';
import {
  activeElement,
  attributes,
  defineWidget,
  html,
  raw,
  withSpec,
  type Markup,
  type WidgetDomEvent,
  type WidgetKeyEvent,
  type WidgetPointerEvent,
} from '../../core/toolkit.js';
import { message, pageRange, Pages } from '../../values/index.js';
import { ZulWidget } from '../base/zul-widget.js';

export const FOLLOWERS = /* @__PURE__ */ Symbol();

/** A mesh whose pages a bar turns, although it did not make the bar. */
export interface PageFollower {
  isBound(): boolean;
  barChanged(): void;
}

const pagesOf = (bar: Paging) => new Pages(bar.getPageSize(), bar._activePage, () => bar.getTotalSize());

const STEPS: Record<string, number> = {
  ArrowUp: 1,
  ArrowDown: -1,
  PageDown: 1,
  PageUp: -1,
  Home: -Infinity,
  End: Infinity,
};

export class Paging extends withSpec(ZulWidget, paging) {
  /** @internal */
  declare [FOLLOWERS]?: Set<PageFollower>;

  static {
    defineWidget(paging, this);
    this.prototype.sharedParts_ = { info: 'detail' };
  }

  getPageCount(): number {
    return pagesOf(this).count;
  }

  override getActivePage(): number {
    return pagesOf(this).active;
  }

  /** Goes to a page as the user does. */
  turnTo_(wanted: number): void {
    const activePage = pagesOf(this).clamp(wanted);
    const hadFocus = this.$n()?.contains(activeElement());
    if (activePage === this.getActivePage() || this.isDisabled()) return this.afterPaint_();
    this.setActivePage(activePage);
    // The button that led to the first or last page is now disabled.
    if (hadFocus && activeElement()?.matches(':disabled,body'))
      this.$n(activePage ? 'previous' : 'next')?.focus();
    this.fire('onPaging', { activePage });
  }

  override propertyChanged_(name: string): void {
    super.propertyChanged_(name);
    for (const follower of this[FOLLOWERS] ?? [])
      if (follower.isBound()) follower.barChanged();
      else this[FOLLOWERS]?.delete(follower);
  }

  override states_() {
    return [this.getMold() === 'os' && 'os', this.isDisabled() && 'disabled'];
  }

  override draw_(): Markup {
    const [page, count] = [this.getActivePage(), this.getPageCount()];
    const disabled = this.isDisabled();
    const button = (name: 'first' | 'previous' | 'next' | 'last', to: number) => {
      const own = {
        'aria-label': message(`${name}Page`),
        value: to,
        disabled: disabled || to === page || to < 0 || to >= count,
      };
      return html`<button type="button"${this.partAttrs_(name, 'button', 'icon', name)}${attributes(own)}></button>`;
    };
    const label = message('pageOf', page + 1, count);
    const field = html`<input${this.partAttrs_('real', 'input')}${this.controlAttrs_({ 'aria-label': label, disabled })}
      inputmode="numeric" autocomplete="off" size="${`${count}`.length}"><span class="${this.$s('text')}">/ ${count}</span>`;
    const own = { role: 'group', 'aria-label': label, hidden: this.isAutohide() && count < 2 };
    return html`<div${this.rootAttrs_(own, { control: true })}>
      ${button('first', 0)}${button('previous', page - 1)}
      ${this.getMold() === 'os' ? this.drawNumbers_() : field}
      ${button('next', page + 1)}${button('last', count - 1)}
      ${this.isDetailed() && html`<span${this.partAttrs_('detail', 'info')} role="status" dir="ltr">${raw(this.infoText_())}</span>`}
    </div>`;
  }

  /** The HTML that says which items show. */
  infoText_(): string {
    const total = this.getTotalSize();
    const [start, end] = pageRange(this.getActivePage(), this.getPageSize(), total);
    // Code that reads the text expects ZK's brackets.
    return `<span hidden>[ </span>${Math.min(total, start + 1)} - ${end} / ${total}<span hidden> ]</span>`;
  }

  drawNumbers_(): Markup[] {
    const [page, count] = [this.getActivePage(), this.getPageCount()];
    const length = Math.min(count, this.getPageIncrement());
    const first = Math.max(0, Math.min(page - (length >> 1), count - length));
    return Array.from({ length }, (_, step) => {
      const to = first + step;
      const own = { value: to, 'aria-current': to === page && 'page', disabled: this.isDisabled() };
      return html`<button type="button"${this.partAttrs_(`page${to}`, 'button')}${attributes(own)}>${to + 1}</button>`;
    });
  }

  override afterPaint_(): void {
    const field = this.$n<HTMLInputElement>('real');
    if (field) field.value = `${this.getActivePage() + 1}`;
  }

  /** Text that is no number leaves the page as it is. */
  takeTyped_(step = 0): void {
    const typed = parseInt(this.$n<HTMLInputElement>('real')?.value ?? '');
    this.turnTo_((isNaN(typed) ? this.getActivePage() : typed - 1) + step);
  }

  override doClick_(event: WidgetPointerEvent): void {
    const button = event.domTarget.closest('button');
    if (button) this.turnTo_(+button.value);
    super.doClick_(event);
  }

  override doKeyDown_(event: WidgetKeyEvent): void {
    const step = event.key === 'Enter' ? 0 : event.shiftKey ? undefined : STEPS[event.key];
    if (event.domTarget !== this.$n('real') || step === undefined) return super.doKeyDown_(event);
    this.takeTyped_(step);
    event.stop();
  }

  override doBlur_(event: WidgetDomEvent): void {
    if (event.domTarget === this.$n('real')) this.takeTyped_();
    super.doBlur_(event);
  }
}
