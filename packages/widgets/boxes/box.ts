import { box } from '../../catalog/widgets/boxes.js';
import { childrenOf, defineWidget, withSpec, type Omitted, type Widget } from '../../core/toolkit.js';
import { Layout } from './layout.js';
import { Splitter } from './splitter.js';

/** The CSS keyword for any of the names of a place. */
function placeIn(text: string): string {
  if (/center|middle/.test(text)) return 'center';
  return /end|right|bottom/.test(text) ? 'end' : '';
}

/** A row or a column: a flex container, or a grid where `widths` or `heights` give the sizes. */
export class Box extends withSpec(Layout, box) {
  static {
    defineWidget(box, this);
  }

  isVertical(): boolean {
    return this.getOrient() === 'vertical';
  }

  /** The root serves as the sub-node `real`. */
  override $n<Found extends HTMLElement = HTMLElement>(name?: string): Found | null {
    return super.$n(name === 'real' ? undefined : name);
  }

  override getZclass(): string {
    return this._zclass || (this.isVertical() ? 'z-vbox' : 'z-hbox');
  }

  override showsChild_(child: Widget): boolean {
    return ![child.previousSibling, child.nextSibling].some(
      (each) => each instanceof Splitter && each.hidden_() === child,
    );
  }

  override states_() {
    const align = this.getAlign();
    return [
      placeIn(align) || (/stretch|baseline/.test(align) && align),
      this.getPack().includes('stretch') && 'spread',
      !this.isSizedByContent() && 'even',
    ];
  }

  sizes_(): string {
    return this.isVertical() ? this.getHeights() : this.getWidths();
  }

  /** A grid track for each child that takes room. */
  tracks_(): string {
    const sizes = this.sizes_().split(',');
    const trackOf = (child: Widget) => {
      const size = child instanceof Splitter ? '' : sizes.shift()?.trim();
      const share = +(this.isVertical() ? child.getVflex() : child.getHflex());
      if (!child.isVisible() || !this.showsChild_(child)) return '';
      if (size) return `minmax(0,${+size ? `${size}px` : size})`;
      return share ? `minmax(0,${share}fr)` : child instanceof Splitter ? 'max-content' : 'auto';
    };
    return childrenOf(this).map(trackOf).join(' ');
  }

  override domStyle_(no?: Omitted): string {
    const pack = placeIn(this.getPack());
    const grid =
      this.sizes_() &&
      `display:grid;grid-template-${this.isVertical() ? 'rows' : 'columns'}:${this.tracks_()};`;
    return grid + (pack && `justify-content:${pack};`) + super.domStyle_(no);
  }

  override propertyChanged_(name: string): void {
    super.propertyChanged_(name);
    if (name === 'orient')
      for (const child of childrenOf(this)) if (child instanceof Splitter) child.repaint_();
  }

  override onChildAdded_(): void {
    this.onChildVisible_();
  }

  override onChildRemoved_(): void {
    this.onChildVisible_();
  }

  override onChildVisible_(): void {
    if (this.sizes_()) this.repaint_();
  }
}
