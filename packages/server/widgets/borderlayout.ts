import { childWithTag } from '../components/relatives.js';
import { BorderlayoutBase } from './generated/borderlayout.generated.js';
import type { LayoutRegion } from './layout-region.js';

export class Borderlayout extends BorderlayoutBase {
  getNorth(): LayoutRegion | null {
    return childWithTag<LayoutRegion>(this, 'north');
  }
  getSouth(): LayoutRegion | null {
    return childWithTag<LayoutRegion>(this, 'south');
  }
  getWest(): LayoutRegion | null {
    return childWithTag<LayoutRegion>(this, 'west');
  }
  getEast(): LayoutRegion | null {
    return childWithTag<LayoutRegion>(this, 'east');
  }
  getCenter(): LayoutRegion | null {
    return childWithTag<LayoutRegion>(this, 'center');
  }

  /** Does nothing, as the browser lays the regions out by itself. Pages written for ZK call it. */
  resize(): void {}
}
