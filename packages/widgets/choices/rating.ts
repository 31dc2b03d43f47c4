import { rating } from '../../catalog/widgets/choices.js';
import {
  defineWidget,
  html,
  nodeOf,
  withSpec,
  type Callbacks,
  type Desktop,
  type Markup,
  type Skipper,
  type WidgetKeyEvent,
  type WidgetPointerEvent,
} from '../../core/toolkit.js';
import { message } from '../../values/index.js';
import { icon } from '../base/label-image-widget.js';
import { ZulWidget } from '../base/zul-widget.js';
import { restoreOnReset } from '../inputs/form-reset.js';
import { hiddenRange, takeVerticalStep } from './hidden-range.js';

export class Rating extends withSpec(ZulWidget, rating) {
  static {
    defineWidget(rating, this);
  }

  override getRating(): number {
    return Math.min(this._rating, this.getMax());
  }

  override states_() {
    return [this.getOrient(), this.isDisabled() && 'disabled', this.isReadonly() && 'readonly'];
  }

  override draw_(): Markup {
    const [value, max, classes] = [this.getRating(), this.getMax(), this.getIconSclass()];
    const range = hiddenRange(this, {
      name: this.getName(),
      max,
      value,
      disabled: this.isDisabled(),
      'aria-readonly': this.isReadonly() && 'true',
      'aria-valuetext': message('ratingOf', value, max),
    });
    // The default star is a filled shape of the theme's, which needs no icon set.
    const mark = classes !== rating.properties.iconSclass.default && classes && icon(classes);
    const icons = Array.from(
      { length: max },
      (_, index) =>
        html`<span class="${this.$s('icon')}${index < value && ` ${this.$s('selected')}`}">${mark}</span>`,
    );
    return html`<span${this.rootAttrs_({}, { control: true })}>${range}${icons}</span>`;
  }

  override afterPaint_(): void {
    nodeOf<HTMLInputElement>(this, 'real').value = String(this.getRating());
  }

  /** Takes the user's rating where one is allowed, and fires `onChange`. */
  rate_(value: number): void {
    const isRefused = this.isReadonly() || this.isDisabled() || (!value && !this.isCancelable());
    if (isRefused || value === this.getRating()) return this.afterPaint_();
    this.setRating(value);
    this.fire('onChange', { rating: value });
  }

  override doClick_(event: WidgetPointerEvent): void {
    const value = [...nodeOf(this).children].findIndex((child) => child.contains(event.domTarget));
    if (value > 0) {
      this.focus_();
      this.rate_(value === this.getRating() ? 0 : value);
    }
    super.doClick_(event);
  }

  override doKeyDown_(event: WidgetKeyEvent): void {
    const step = takeVerticalStep(event, this.getOrient());
    if (step) this.rate_(Math.max(0, Math.min(this.getRating() + step, this.getMax())));
    super.doKeyDown_(event);
  }

  override doInput_(): void {
    this.rate_(+nodeOf<HTMLInputElement>(this, 'real').value);
  }

  override bind_(desktop?: Desktop, skipper?: Skipper | null, after?: Callbacks): void {
    super.bind_(desktop, skipper, after);
    restoreOnReset(this, this.getRating(), (first) => this.rate_(first));
  }
}
