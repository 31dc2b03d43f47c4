import { wrongType } from '../../protocol/index.js';
import { pointsOf } from '../../values/chart-models.js';
import { dataEntry, type Event } from '../engine/event.js';
import type { Page } from '../engine/page.js';
import { ChartLink } from '../models/chart-link.js';
import { ChartBase } from './generated/chart.generated.js';

/** The property `model` holds the points as they are now, which is what is sent and stored. */
export class Chart extends ChartBase {
  declare private link?: ChartLink;

  override getModel(): unknown {
    return this.link?.source ?? this._model;
  }

  override setModel(model: unknown): this {
    (this.link ??= new ChartLink(this, (points) => this.storeProperty('model', points))).follow(model);
    return this;
  }

  /** The model may have changed since the click, so the point is found by its names. */
  override service(event: Event): Event | null {
    if (event.name !== 'onClick') return super.service(event);
    const [series, category, at] = ['series', 'category', 'index'].map((name) => dataEntry(event, name));
    const points = pointsOf(this._model);
    const matches = points.filter((point) => point.series === series && point.category === category);
    const point = matches.find((each) => each === points[Number(at)]) ?? matches[0];
    if (!point) throw wrongType('category', 'that of a point of the model', category);
    Object.assign(Object(event.data), point, { index: points.indexOf(point) });
    return event;
  }

  override onPageAttached(page: Page, oldPage: Page | null): void {
    if (page !== oldPage) this.link?.connect();
  }
  override onPageDetached(): void {
    this.link?.connect();
  }
  override afterClone(original: this): void {
    this.link = undefined;
    this.setModel(original.getModel());
  }
}
