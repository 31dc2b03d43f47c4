import type { SetOptions } from '../../catalog/base.js';
import { rangeTrack } from '../../catalog/widgets/pickers.js';
import {
  attributes,
  defineWidget,
  html,
  nodeOf,
  storeProperty,
  trackDrag,
  withSpec,
  type Content,
  type Markup,
  type Widget,
  type WidgetKeyEvent,
  type WidgetPointerEvent,
} from '../../core/toolkit.js';
import { getOwn } from '../../protocol/index.js';
import { optionalMessage } from '../../values/optional-messages.js';
import { marksOf, snapped } from '../../values/picked-values.js';
import { ZulWidget } from '../base/zul-widget.js';
import { logicalKey } from '../behaviour/roving-focus.js';
import { pageLocale } from '../language/page-locale.js';

const ENDS = ['startValue', 'endValue'] as const;
type End = (typeof ENDS)[number];

/** A widget with two handles. */
export interface Range extends Widget {
  getStartValue(): number;
  getEndValue(): number;
}

/** One that jQuery's `trigger` made up has no event of the browser's. */
const isPointerEvent = (event: Event | undefined): event is PointerEvent => !!event && 'pointerId' in event;

const MOST_MARKS = 100;
const numberText = (value: number) =>
  value.toLocaleString(pageLocale() || undefined, { maximumFractionDigits: 9 });

/** The track of a rangeslider or a multislider, which moves the handles of its ranges. */
export class RangeTrack extends withSpec(ZulWidget, rangeTrack) {
  static {
    defineWidget(rangeTrack, this);
  }

  ranges_(): Range[] {
    return [];
  }

  drawRanges_(): Content {
    return '';
  }

  /** Tells of a range that the user has changed. */
  announce_(range: Range): void {
    range.fire('onRangeValueChange', { startValue: range.getStartValue(), endValue: range.getEndValue() });
  }

  override setMarks(marks: unknown, options?: SetOptions): this {
    return storeProperty(this, 'marks', marksOf(marks), options);
  }

  /** Where the handles are: on the track and in order, whatever code has set. */
  endsOf_(range: Range): Record<End, number> {
    const startValue = snapped(this, range.getStartValue());
    return { startValue, endValue: Math.max(startValue, snapped(this, range.getEndValue())) };
  }

  shareOf_(value: number): string {
    return `${((value - this.getMin()) / (this.getMax() - this.getMin() || 1)) * 100}%`;
  }

  drawRange_(range: Range): Content {
    const ends = this.endsOf_(range);
    const [name, disabled] = [this.getName(), this.isDisabled()];
    const handles = ENDS.map((end) => {
      const [value, isStart] = [ends[end], end === 'startValue'];
      const own = attributes({
        id: `${range.uuid}-${end}`,
        style: `--z-at:${this.shareOf_(value)}`,
        tabindex: !disabled && (this.getTabindex() ?? 0),
        'aria-label': optionalMessage(isStart ? 'range.start' : 'range.end'),
        'aria-valuenow': value,
        'aria-valuetext': marksOf(this.getMarks())?.[value],
        'aria-valuemin': isStart ? this.getMin() : ends.startValue,
        'aria-valuemax': isStart ? ends.endValue : this.getMax(),
        'aria-orientation': this.getOrient(),
        'aria-disabled': disabled && 'true',
      });
      return html`<span class="z-range-handle" role="slider"${own}><span class="z-range-tip">${numberText(value)}</span></span>
        ${name && html`<input type="hidden"${attributes({ name, value, disabled })}>`}`;
    });
    const style = `--z-at:${this.shareOf_(ends.startValue)};--z-to:${this.shareOf_(ends.endValue)}`;
    return [html`<span class="z-range-area"${attributes({ style })}></span>`, handles];
  }

  marks_(): [value: number, label: string][] {
    const [min, max, scale] = [this.getMin(), this.getMax(), this.getMarkScale()];
    const given = marksOf(this.getMarks());
    if (given)
      return Object.entries(given).flatMap(([at, label]) => (+at >= min && +at <= max ? [[+at, label]] : []));
    const length = scale && Math.min(MOST_MARKS, Math.floor((max - min) / scale + 1e-9)) + 1;
    return Array.from({ length }, (_, index) => [min + index * scale, numberText(min + index * scale)]);
  }

  override states_() {
    return [this.getOrient(), this.isDisabled() && 'disabled', this.isTooltipVisible() && 'tips'];
  }

  override domClass_(...args: Parameters<ZulWidget['domClass_']>): string {
    return `z-range ${super.domClass_(...args)}`;
  }

  override draw_(): Markup {
    const marks = this.marks_().map(
      ([value, label]) =>
        html`<span class="z-range-mark"${attributes({ style: `--z-at:${this.shareOf_(value)}` })}>${label}</span>`,
    );
    return html`<div${this.rootAttrs_({ role: 'group' }, { tabindex: true })}>
      <div id="${this.uuid}-cave" class="z-range-track">${this.drawRanges_()}</div>
      <div class="z-range-marks" aria-hidden="true">${marks}</div>
    </div>`;
  }

  override focus_(): boolean {
    const handle = this.isDisabled() ? null : this.ranges_()[0]?.$n('startValue');
    handle?.focus();
    return !!handle;
  }

  /** A handle stops at the other one. */
  move_(range: Range, end: End, wanted: number): void {
    const ends = this.endsOf_(range);
    const value = snapped(this, wanted);
    ends[end] = end === 'startValue' ? Math.min(value, ends.endValue) : Math.max(value, ends.startValue);
    for (const name of ENDS) range.set(name, ends[name]);
  }

  valueAt_({ clientX, clientY }: PointerEvent): number {
    const track = nodeOf(this, 'cave');
    const { left, top, width, height } = track.getBoundingClientRect();
    const across = (clientX - left) / width;
    const isRtl = getComputedStyle(track).direction === 'rtl';
    const share = this.getOrient() === 'vertical' ? (clientY - top) / height : isRtl ? 1 - across : across;
    return this.getMin() + share * (this.getMax() - this.getMin());
  }

  handles_() {
    return this.ranges_().flatMap((range) =>
      ENDS.map((end) => ({ range, end, value: this.endsOf_(range)[end] })),
    );
  }

  override doPointerDown_(event: WidgetPointerEvent): void {
    const press = event.domEvent.originalEvent;
    if (this.isDisabled() || !isPointerEvent(press) || press.button) return super.doPointerDown_(event);
    const at = this.valueAt_(press);
    const [nearest] = this.handles_().sort(
      (one, other) => Math.abs(one.value - at) - Math.abs(other.value - at),
    );
    if (!nearest) return;
    const { range } = nearest;
    const before = this.endsOf_(range);
    let isDragged = false;
    const moveTo = (point: PointerEvent) => {
      if (!this.desktop) return;
      const value = this.valueAt_(point);
      // Of two handles in one place, the direction says which is meant.
      const end = before.startValue === before.endValue ? ENDS[value > before.endValue ? 1 : 0] : nearest.end;
      for (const name of ENDS) range.set(name, before[name]);
      this.move_(range, end, value);
      range.$n(end)?.focus({ preventScroll: true });
    };
    const finish = (point?: PointerEvent) => {
      if (point) moveTo(point);
      else for (const name of ENDS) range.set(name, before[name]);
      if (ENDS.some((name) => this.endsOf_(range)[name] !== before[name])) this.announce_(range);
    };
    press.preventDefault();
    range.$n(nearest.end)?.focus({ preventScroll: true });
    // A press that becomes no drag is a click on the track.
    addEventListener('pointerup', (up) => !isDragged && finish(up), { once: true });
    trackDrag(press, {
      start: () => (isDragged = true),
      move: (_x, _y, point) => moveTo(point),
      end: finish,
    });
  }

  override doKeyDown_(event: WidgetKeyEvent): void {
    const handle = this.handles_().find(({ range, end }) => range.$n(end) === event.domTarget);
    const up = this.getOrient() === 'vertical' ? -1 : 1;
    const steps = getOwn(
      {
        ArrowLeft: -1,
        ArrowRight: 1,
        ArrowUp: up,
        ArrowDown: -up,
        PageUp: 10,
        PageDown: -10,
        Home: -Infinity,
        End: Infinity,
      },
      logicalKey(event),
    );
    if (!handle || !steps || event.altKey || event.ctrlKey || event.metaKey) return super.doKeyDown_(event);
    const { range, end, value } = handle;
    this.move_(range, end, value + steps * this.getStep());
    if (range.get(end) !== value) this.announce_(range);
    event.stop();
  }
}
