import { box } from '../../catalog/widgets/boxes.js';
import {
  childrenOf,
  defineWidget,
  html,
  parse,
  withSpec,
  type Desktop,
  type Omitted,
  type Widget,
} from '../../core/toolkit.js';
import { Layout } from './layout.js';
import { Splitter } from './splitter.js';

/** The CSS keyword for any of the names of a place. */
function placeIn(text: string): string {
  if (/center|middle/.test(text)) return 'center';
  return /end|right|bottom/.test(text) ? 'end' : '';
}

const separatorAfter = (owner: Widget, child: Widget) =>
  html`<span id="${child.uuid}-chdex2" class="${owner.$s('separator')}"></span>`.text;

/** A row or a column: a flex container, or a grid where `widths` or `heights` give the sizes. */
export class Box extends withSpec(Layout, box) {
  static {
    defineWidget(box, this);
    this.prototype.sharedParts_ = { real: '', frame: '' };
  }

  isVertical(): boolean {
    return this.getOrient() === 'vertical';
  }

  override hasName_(name: string): boolean {
    return name === 'box' || name === (this.isVertical() ? 'vbox' : 'hbox') || super.hasName_(name);
  }

  override childClass_(): false {
    return false;
  }

  override encloseChildHTML_(child: Widget, out?: string[]): string | undefined {
    const markup = child.redrawHTML_() + (child.nextSibling ? separatorAfter(this, child) : '');
    return out ? void out.push(markup) : markup;
  }

  override insertChildHTML_(child: Widget, before: Widget | null, desktop: Desktop): void {
    super.insertChildHTML_(child, before, desktop);
    const first = before ? child : child.previousSibling;
    if (first && !first.$n('chdex2')) first.domBounds_()?.[1].after(parse(separatorAfter(this, first)));
  }

  override removeChildHTML_(child: Widget): void {
    (child.nextSibling ? child : child.previousSibling)?.$n('chdex2')?.remove();
    super.removeChildHTML_(child);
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
      this.isWrap() && 'wrap',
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
    const spacing = this.getSpacing().replace('auto', '0px');
    return (
      grid +
      (spacing && `--z-box-spacing:${spacing};`) +
      (pack && `justify-content:${pack};`) +
      super.domStyle_(no)
    );
  }

  override propertyChanged_(name: string): void {
    super.propertyChanged_(name);
    if (name === 'orient' || name === 'zclass') this.rerender();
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
