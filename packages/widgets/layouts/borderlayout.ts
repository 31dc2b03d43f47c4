import { borderlayout } from '../../catalog/widgets/layouts.js';
import { childrenOf, defineWidget, fireSized, withSpec, type Omitted } from '../../core/toolkit.js';
import { ZulWidget } from '../base/zul-widget.js';
import { LayoutRegion } from './layout-region.js';

/** A grid of three by three tracks, whose sizes the regions give. */
export class Borderlayout extends withSpec(ZulWidget, borderlayout) {
  static {
    defineWidget(borderlayout, this);
  }

  get north(): LayoutRegion | undefined {
    return this.region_('north');
  }

  get south(): LayoutRegion | undefined {
    return this.region_('south');
  }

  get west(): LayoutRegion | undefined {
    return this.region_('west');
  }

  get east(): LayoutRegion | undefined {
    return this.region_('east');
  }

  get center(): LayoutRegion | undefined {
    return this.region_('center');
  }

  /** Fires the size watches of its descendants. */
  resize(): void {
    fireSized(this);
  }

  region_(position: string): LayoutRegion | undefined {
    return childrenOf(this).find(
      (child): child is LayoutRegion => child instanceof LayoutRegion && child.getPosition() === position,
    );
  }

  override domStyle_(no?: Omitted): string {
    const tracks = (
      before: LayoutRegion | undefined,
      share: string | undefined,
      after: LayoutRegion | undefined,
    ) => `${before?.track_() ?? 0} minmax(0,${Number(share) || 1}fr) ${after?.track_() ?? 0}`;
    const { north, south, west, east, center } = this;
    return `grid-template:${tracks(north, center?.getVflex(), south)}/${tracks(west, center?.getHflex(), east)};${super.domStyle_(no)}`;
  }

  override onChildAdded_(): void {
    this.repaint_();
  }

  override onChildRemoved_(): void {
    this.repaint_();
  }
}
