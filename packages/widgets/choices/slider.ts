import { slider } from '../../catalog/widgets/choices.js';
import {
  attributes,
  defineWidget,
  html,
  nodeOf,
  trackDrag,
  withSpec,
  type Callbacks,
  type Desktop,
  type Markup,
  type Skipper,
  type WidgetKeyEvent,
  type WidgetPointerEvent,
} from '../../core/toolkit.js';
import { ZulWidget } from '../base/zul-widget.js';
import { restoreOnReset } from '../inputs/form-reset.js';
import { hiddenRange, takeVerticalStep } from './hidden-range.js';

export class Slider extends withSpec(ZulWidget, slider) {
  /** Where the thumb is during a drag. */
  declare dragged_: number | undefined;

  static {
    defineWidget(slider, this);
  }

  isVertical(): boolean {
    return this.getOrient() === 'vertical';
  }

  isDecimal(): boolean {
    return this.getMode() === 'decimal';
  }

  inScaleMold(): boolean {
    return this.getMold() === 'scale';
  }

  inSphereMold(): boolean {
    return this.getMold() === 'sphere';
  }

  /** Held within the limits when it is read, so that they may be set in any order. */
  override getCurpos(): number {
    return Math.max(this.getMinpos(), Math.min(this._curpos, this.getMaxpos()));
  }

  stepSize_(): number {
    const step = this.getStep();
    return this.isDecimal() ? (step > 0 ? step : 0.1) : Math.max(1, Math.round(step));
  }

  /** The nearest position that the user can choose: an end, or a whole number of steps from the start. */
  snap_(position: number): number {
    const [min, max, step] = [this.getMinpos(), this.getMaxpos(), this.stepSize_()];
    const stepped = +(min + Math.round((position - min) / step) * step).toFixed(10);
    return Math.max(min, position >= max ? max : Math.min(stepped, max));
  }

  override states_() {
    const mold = this.getMold();
    return [this.getOrient(), mold !== 'default' && mold, this.isDisabled() && 'disabled'];
  }

  override draw_(): Markup {
    const [min, max, step] = [this.getMinpos(), this.getMaxpos(), this.stepSize_()];
    const value = this.dragged_ ?? this.getCurpos();
    const text = this.getSlidingtext().replaceAll('{0}', String(value));
    const range = hiddenRange(this, {
      name: this.getName(),
      min,
      max,
      // The browser would round a value that lies between two steps.
      step: +((value - min) / step).toFixed(6) % 1 ? 'any' : step,
      value,
      disabled: this.isDisabled(),
      'aria-valuetext': text !== String(value) && text,
      'aria-orientation': this.isVertical() && 'vertical',
    });
    const title = this.dragged_ === undefined && !this.getTooltiptext() && text;
    const style = `--z-slider-share:${max > min ? (100 * (value - min)) / (max - min) : 0}%`;
    return html`<span${this.rootAttrs_({}, { control: true })}>
      ${range}
      <span${this.partAttrs_('inner', 'center')}${attributes({ style })}>
        <span${this.partAttrs_('area', 'area')}></span>
        <span${this.partAttrs_('btn', 'button')}${attributes({ title })}>
          ${this.dragged_ !== undefined && text && html`<span class="${this.$s('popup')}">${text}</span>`}
        </span>
      </span>
    </span>`;
  }

  override afterPaint_(): void {
    nodeOf<HTMLInputElement>(this, 'real').value = String(this.dragged_ ?? this.getCurpos());
  }

  /** Moves the thumb for the user, and fires `onScroll` if that is a change. */
  slideTo_(position: number): void {
    this.moveTo_(this.snap_(position));
  }

  moveTo_(pos: number): void {
    const before = this.getCurpos();
    this.setCurpos(pos, { force: true });
    if (pos !== before) this.fire('onScroll', { pos });
  }

  /** The position, unrounded, that lies under a pointer. */
  positionAt_({ clientX, clientY }: PointerEvent): number {
    const track = nodeOf(this, 'inner');
    const { left, right, top, width, height } = track.getBoundingClientRect();
    const along = getComputedStyle(track).direction === 'rtl' ? right - clientX : clientX - left;
    const share = this.isVertical() ? (clientY - top) / height : along / width;
    return this.getMinpos() + (share || 0) * (this.getMaxpos() - this.getMinpos());
  }

  override doPointerDown_(event: WidgetPointerEvent): void {
    const down = event.domEvent.originalEvent as PointerEvent | undefined;
    if (this.isDisabled() || !down || down.button) return super.doPointerDown_(event);
    const [pressed, page] = [this.positionAt_(down), this.getPageIncrement()];
    const distance = pressed - this.getCurpos();
    const isOnThumb = event.domTarget === this.$n('btn');
    if (!isOnThumb) this.slideTo_(page > 0 ? this.getCurpos() + Math.sign(distance) * page : pressed);
    trackDrag(down, {
      move: (_x, _y, moved) => {
        const pos = this.desktop
          ? this.snap_(this.positionAt_(moved) - (isOnThumb ? distance : 0))
          : undefined;
        if (pos === this.dragged_) return;
        this.dragged_ = pos;
        this.repaint_();
        if (pos !== undefined) this.fire('onScrolling', { pos }, { ignorable: true });
      },
      end: (lifted) => {
        const pos = this.dragged_;
        this.dragged_ = undefined;
        if (lifted && pos !== undefined && !this.isDisabled()) this.slideTo_(pos);
        else this.repaint_();
      },
    });
  }

  override doMouseDown_(event: WidgetPointerEvent): void {
    this.focus_();
    event.stop({ dom: true });
    super.doMouseDown_(event);
  }

  override doKeyDown_(event: WidgetKeyEvent): void {
    const page = this.getPageIncrement();
    if (page > 0 && /^Page(Up|Down)$/.test(event.key)) {
      this.slideTo_(this.getCurpos() + (event.key === 'PageUp' ? page : -page));
      event.stop({ dom: true });
    }
    // Just over half a step rounds to the next one, also from between two.
    const step = takeVerticalStep(event, this.getOrient());
    if (step) this.slideTo_(this.getCurpos() + step * this.stepSize_() * 0.501);
    super.doKeyDown_(event);
  }

  override doInput_(): void {
    const [value, before, step] = [
      +nodeOf<HTMLInputElement>(this, 'real').value,
      this.getCurpos(),
      this.stepSize_(),
    ];
    // From between two steps, a key moves by less than one.
    const goesOn = Math.sign(this.snap_(value) - before) === Math.sign(value - before);
    this.slideTo_(goesOn ? value : value + (Math.sign(value - before) * step) / 2);
  }

  override bind_(desktop?: Desktop, skipper?: Skipper | null, after?: Callbacks): void {
    super.bind_(desktop, skipper, after);
    restoreOnReset(this, this.getCurpos(), (first) => this.moveTo_(first));
  }
}
