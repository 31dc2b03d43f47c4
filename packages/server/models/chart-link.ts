import { ChartModel, pointsOf, type ChartPoint } from '../../values/chart-models.js';
import type { Steps } from '../../zuml/index.js';
import { awaited } from '../engine/awaited.js';
import type { Component } from '../engine/component.js';
import { AbstractListModel, type ListDataListener } from './list-model.js';
import { ModelLink } from './model-link.js';

/** A chart model as the list of its points, for one link. */
class PointList extends AbstractListModel<ChartPoint | undefined> {
  private forward = () => {};

  constructor(private readonly source: ChartModel) {
    super();
  }

  getSize(): number {
    return this.source.getPoints().length;
  }
  getElementAt(index: number): ChartPoint | undefined {
    return this.source.getPoints()[index];
  }
  override addListDataListener(listener: ListDataListener): void {
    this.source.listeners.add((this.forward = () => listener({ type: 'reset' })));
  }
  override removeListDataListener(): void {
    this.source.listeners.delete(this.forward);
  }
}

/** Gives a chart the points of its model after each change. */
export class ChartLink extends ModelLink {
  /** The model that it follows. Plain data is not followed. */
  source: ChartModel | AbstractListModel | undefined;

  constructor(
    owner: Component,
    private readonly show: (points: ChartPoint[]) => void,
  ) {
    super(owner);
  }

  follow(given: unknown): void {
    this.source = given instanceof ChartModel || given instanceof AbstractListModel ? given : undefined;
    if (!(given instanceof AbstractListModel)) this.show(pointsOf(given));
    this.setModel(this.source instanceof ChartModel ? new PointList(this.source) : (this.source ?? null));
  }

  protected note(): void {}

  protected *update(): Steps {
    const { model, version } = this;
    if (!model) return;
    const rows = yield* awaited(model.range(0, yield* awaited(model.count())));
    if (version === this.version) this.show(pointsOf(rows));
  }
}
