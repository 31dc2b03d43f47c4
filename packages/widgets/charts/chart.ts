import { chart } from '../../catalog/widgets/charts.js';
import {
  attributes,
  defineWidget,
  html,
  nodeOf,
  onceUnbound,
  withSpec,
  type Callbacks,
  type Desktop,
  type Markup,
  type Skipper,
  type WidgetDomEvent,
  type WidgetKeyEvent,
  type WidgetPointerEvent,
} from '../../core/toolkit.js';
import { ChartModel, pointsOf, type ChartPoint } from '../../values/chart-models.js';
import { optionalMessage } from '../../values/optional-messages.js';
import { ZulWidget } from '../base/zul-widget.js';
import { itemForKey } from '../behaviour/roving-focus.js';
import { pageLocale } from '../language/page-locale.js';
import { Plot, type PlotTheme } from './plot.js';

const SERIES_COLORS = 8;
/** The most rows in the table. The arrow keys reach the other points. */
const MOST_ROWS = 500;

/** Reads the colours that the stylesheet gives to the children of `swatches`. */
function themeOf(swatches: HTMLElement): PlotTheme {
  const { color, fontFamily, fontSize, direction, backgroundColor, borderTopColor } =
    getComputedStyle(swatches);
  return {
    series: [...swatches.children].map((swatch) => getComputedStyle(swatch).color),
    text: color,
    line: borderTopColor,
    surface: backgroundColor,
    font: { family: fontFamily, size: parseFloat(fontSize) },
    isRtl: direction === 'rtl',
  };
}

/** A chart on a canvas, with the same data in a table for screen readers. */
export class Chart extends withSpec(ZulWidget, chart) {
  declare points_: ChartPoint[] | undefined;
  declare plot_: Plot | undefined;
  /** The index of the point that the keys are on. */
  declare cursor_: number | undefined;
  declare leaveModel_: (() => void) | undefined;

  static {
    defineWidget(chart, this);
  }

  override setModel(model: unknown): this {
    this.points_ = pointsOf(model);
    this._model = model ?? null;
    this.followModel_();
    this.propertyChanged_('model');
    return this;
  }

  /** A model holds the widget only while that is in the page. Changes in a row lead to one drawing. */
  followModel_(): void {
    const model = this._model;
    this.leaveModel_?.();
    if (!(model instanceof ChartModel) || !this.desktop) return;
    const listener = () => {
      model.listeners.delete(listener);
      queueMicrotask(() => this._model === model && this.setModel(model));
    };
    model.listeners.add(listener);
    this.leaveModel_ = () => model.listeners.delete(listener);
  }

  override states_() {
    return [this.getType()];
  }

  override draw_(): Markup {
    if (!this.desktop && this._model instanceof ChartModel) this.points_ = pointsOf(this._model);
    const points = this.points_ ?? [];
    const name = this.getTitle() || optionalMessage('chart.label');
    const numbers = new Intl.NumberFormat(pageLocale() || undefined, { maximumFractionDigits: 10 });
    const hasSeries = points.some(({ series }) => series);
    const rows = points
      .slice(0, MOST_ROWS)
      .map(
        ({ series, category, value }) =>
          html`<tr><th scope="row">${hasSeries && `${series}: `}${category}</th><td>${value !== null && numbers.format(value)}</td></tr>`,
      );
    const active = points[this.cursor_ ?? -1];
    const control = this.controlAttrs_({ role: 'application', tabindex: 0, 'aria-label': name });
    return html`<figure${this.rootAttrs_(undefined, { control: true })}>
      <figcaption${this.partAttrs_('title', 'title')}${attributes({ hidden: !this.getTitle() })}>${this.getTitle()}</figcaption>
      <div${this.partAttrs_('real', 'plot')}${control}><canvas id="${this.uuid}-canvas" aria-hidden="true"></canvas></div>
      <div class="${this.$s('data')}">
        <span${this.partAttrs_('swatches', 'swatches')}>${Array.from({ length: SERIES_COLORS }, () => html`<i></i>`)}</span>
        <span role="status">${active && `${active.series} ${active.category}: ${active.value ?? ''}`}</span>
        <table aria-label="${name}">
          <thead><tr><th scope="col">${this.getXAxis() || optionalMessage('chart.category')}</th><th scope="col">${this.getYAxis() || optionalMessage('chart.value')}</th></tr></thead>
          <tbody>${rows}</tbody>
        </table>
      </div>
    </figure>`;
  }

  override afterPaint_(): void {
    // A DOM without canvases, as in an application's unit tests, has the table alone.
    if (typeof CanvasRenderingContext2D === 'undefined') return;
    const settings = {
      type: this.getType(),
      points: this.points_ ?? [],
      xAxis: this.getXAxis(),
      yAxis: this.getYAxis(),
      showLegend: this.isShowLegend(),
      showTooltip: this.isShowTooltiptext(),
      isHorizontal: this.getOrient() === 'horizontal',
      isStacked: this.isStacked(),
      locale: pageLocale() || undefined,
    };
    this.plot_ ??= new Plot(nodeOf(this, 'canvas'));
    this.plot_.show(settings, themeOf(nodeOf(this, 'swatches')));
    if (this.cursor_ !== undefined) this.plot_.highlight(settings.points[this.cursor_]);
  }

  override bind_(desktop?: Desktop, skipper?: Skipper | null, after?: Callbacks): void {
    super.bind_(desktop, skipper, after);
    this.followModel_();
    // The swatches have a transition, which is how a change of theme shows.
    nodeOf(this, 'swatches').addEventListener('transitionend', () => this.desktop && this.afterPaint_());
    onceUnbound(this, () => {
      this.leaveModel_?.();
      this.plot_?.destroy();
      this.plot_ = undefined;
    });
  }

  clickPoint_(point: ChartPoint | undefined): void {
    if (point) this.fire('onClick', { ...point, index: this.points_?.indexOf(point) });
  }

  override doClick_(event: WidgetPointerEvent): void {
    const click = event.domEvent.originalEvent;
    if (click) this.clickPoint_(this.plot_?.pointAt(click));
    super.doClick_(event, true);
  }

  override doKeyDown_(event: WidgetKeyEvent): void {
    const points = this.points_ ?? [];
    const active = points[this.cursor_ ?? -1];
    const next = itemForKey(event, points, active, { orient: 'both' });
    if (next) {
      this.cursor_ = points.indexOf(next);
      this.repaint_();
    } else if (active && (event.key === 'Enter' || event.key === ' ')) this.clickPoint_(active);
    else return super.doKeyDown_(event);
    event.stop();
  }

  override doBlur_(event: WidgetDomEvent): void {
    this.cursor_ = undefined;
    this.plot_?.highlight(undefined);
    super.doBlur_(event);
  }
}
