import { layoutRegion } from '../../catalog/widgets/layouts.js';
import { declareLayer, described } from '../../core/toolkit.js';
import { clamp, type Gesture } from '../behaviour/movable.js';
import { extentOf, growthOf } from '../behaviour/resizable.js';
import { CaptionedWidget } from '../windows/captioned-widget.js';

/** The thickness of `.z-bar`. */
const BAR = 8;

/** How much room a region of a border layout takes, and how the user changes that. */
export class RegionBox extends described(CaptionedWidget, layoutRegion) {
  /** How much of the room of region and center the region had when it was last measured. */
  declare share_: number | undefined;

  static {
    declareLayer(this);
  }

  /** `north`, `south`, `west`, `east` or `center`. */
  getPosition(): string {
    return this.spec_.tags.at(-1)!;
  }

  isVertical_(): boolean {
    return /north|south/.test(this.getPosition());
  }

  isCollapsed_(): boolean {
    return !this.isOpen() && this.getPosition() !== 'center';
  }

  hasBar_(): boolean {
    return this.isSplittable() && this.isOpen() && this.getPosition() !== 'center';
  }

  size_(): string {
    return this.getSize() || (this.isVertical_() ? this.getHeight() : this.getWidth());
  }

  /** In the order of CSS. */
  margins_(): [top: number, right: number, bottom: number, left: number] {
    const given = (this.isCollapsed_() ? this.getCmargins() : this.getMargins())
      .split(',')
      .map((each) => parseInt(each) || 0);
    const [top = 0, left = top, right = left, bottom = top] = given;
    return [top, right, bottom, left];
  }

  /** Its track in the layout's grid: its size, and its margins and bar besides. */
  track_(): string {
    if (!this.isVisible()) return '0';
    const isVertical = this.isVertical_();
    const [top, right, bottom, left] = this.margins_();
    const around = (isVertical ? top + bottom : left + right) + (this.hasBar_() ? BAR : 0);
    const size = this.isCollapsed_() ? 'var(--z-control-height)' : this.size_();
    const share = +(isVertical ? this.getVflex() : this.getHflex());
    return `minmax(0,${/\d|var/.test(size) ? `calc(${size} + ${around}px)` : share ? `${share}fr` : 'auto'})`;
  }

  override propertyChanged_(name: string): void {
    super.propertyChanged_(name);
    this.parent?.repaint_();
  }

  /** Its size in pixels, and the most that it could have with the center's room added. */
  extents_(): [own: number, room: number] {
    const isVertical = this.isVertical_();
    const style = getComputedStyle(this.parent!.$n()!);
    const middle = style.getPropertyValue(`grid-template-${isVertical ? 'rows' : 'columns'}`).split(' ')[1];
    const own = extentOf(this.$n('real')!, isVertical);
    return [own, own + (parseFloat(middle!) || 0)];
  }

  measure_(): void {
    const [own, room] = this.extents_();
    this.share_ = own / room;
    this.repaint_();
  }

  gesture_(): Gesture {
    const [own, room] = this.extents_();
    const original = this.getSize();
    const growth = growthOf(this.$n('real')!, this.$n('split')!, this.isVertical_());
    return {
      move: (dx, dy) => {
        const change = growth(dx, dy);
        this.setSize(
          change
            ? Math.round(clamp(own + change, this.getMinsize(), Math.min(this.getMaxsize(), room)))
            : original,
        );
      },
      end: () => {
        if (this.getSize() === original) return;
        const { offsetWidth, offsetHeight } = this.$n('real')!;
        this.measure_();
        this.fire('onSize', { width: `${offsetWidth}px`, height: `${offsetHeight}px`, size: this.getSize() });
      },
    };
  }
}
