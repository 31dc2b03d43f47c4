import { quote, textOf } from '../../../protocol/index.js';
import { declareLayer } from '../../classes/object.js';
import {
  attribute,
  attributes,
  html,
  raw,
  slot,
  SLOT_START,
  type Attributes,
  type Markup,
} from '../../dom/markup.js';
import { warn } from '../../errors.js';
import { drawnAttributes, type ClientAttributes } from '../client-attributes.js';
import { ownMarkup } from '../own-markup.js';
import { drawOrDefer } from '../passes.js';
import type { Skipper } from '../skipper.js';
import type { Widget } from '../widget.js';
import { TreeLayer } from './tree.js';

export type Mold = (this: Widget, out: string[], skipper?: Skipper | null) => void;
export type Molds = Record<string, Mold>;

/** What `domAttrs_`, `domClass_` and `domStyle_` are to leave out. `control` leaves out `controlAttrs_`. */
export type Omitted = Partial<
  Record<
    | 'id'
    | 'domClass'
    | 'zclass'
    | 'sclass'
    | 'domStyle'
    | 'style'
    | 'width'
    | 'height'
    | 'left'
    | 'top'
    | 'zIndex'
    | 'visible'
    | 'tooltiptext'
    | 'tabindex'
    | 'control',
    boolean | number
  >
>;

const moldsByClass = new WeakMap<object, Molds>();
const belongsToControl = (name: string) => /^(aria-|role$|autofocus$|accesskey$)/.test(name);

/** The default mold: the markup of `draw_`, with the children in its slots. */
function fillSlots(this: Widget, out: string[], skipper?: Skipper | null): void {
  const text = (this.drawn_ = ownMarkup(this));
  let done = 0;
  for (let start; (start = text.indexOf(SLOT_START, done)) >= 0;) {
    const end = text.indexOf('-->', start);
    out.push(text.slice(done, start));
    this.drawChildren_(out, text.slice(start + SLOT_START.length, end), skipper);
    done = end + 3;
  }
  out.push(done ? text.slice(done) : text);
}

const flexClass = (name: string, share: string) =>
  share ? ` z-${name}${share === 'min' ? '-min' : ''}` : '';
const flexStyle = (name: string, share: string) =>
  share && +share && +share !== 1 ? `--z-${name}:${share};` : '';

/** How a widget becomes markup. */
export class DrawingLayer extends TreeLayer {
  declare uuid: string;
  /** The tag, as in the selector `@name`. */
  declare widgetName: string;
  /** What the page added through `attributes`. */
  declare domExtraAttrs: ClientAttributes | null;
  /** @internal The last result of `draw_`. Absent where a `redraw` or mold of the app's drew the widget. */
  declare drawn_: string | undefined;

  /** Ways to draw by the value of `mold`. Each class has its own, and inherits the rest. */
  static get molds(): Molds {
    let molds = moldsByClass.get(this);
    if (!molds)
      moldsByClass.set(this, (molds = Object.create(Object.getPrototypeOf(this).molds ?? null) as Molds));
    return molds;
  }

  static set molds(molds: Molds) {
    Object.assign(this.molds, molds);
  }

  static {
    declareLayer(this);
    this.prototype.domExtraAttrs = null;
    this.molds.default = fillSlots;
  }

  molds_(): Molds {
    return (this.constructor as typeof DrawingLayer).molds;
  }

  /** Pushes the widget's HTML, its children's too, onto `out`. */
  redraw(this: Widget, out: string[], skipper?: Skipper | null): void {
    const name = this.getMold();
    const molds = this.molds_();
    if (!molds[name] && !this.spec_.properties.get('mold')!.values) {
      warn(`${this.widgetName} has no mold ${quote(name)}, and is drawn in the default one.`);
    }
    (molds[name] ?? molds.default!).call(this, out, skipper);
  }

  redrawHTML_(this: Widget, skipper?: Skipper | null): string {
    const out: string[] = [];
    if (skipper) this.redraw(out, skipper);
    else drawOrDefer(this, out);
    return out.length === 1 ? out[0]! : out.join('');
  }

  /** The widget's own markup: one element, with `slot()` where children go. It is called after each change. */
  draw_(this: Widget): Markup {
    return html`<div${this.rootAttrs_()}>${slot()}</div>`;
  }

  /** The name of the slot that takes `child`; `''` is the cave. */
  slotOf_(_child: Widget): string {
    return '';
  }

  drawChildren_(this: Widget, out: string[], slotName: string, skipper?: Skipper | null): void {
    for (let child = this.firstChild; child; child = child.nextSibling) {
      if (this.slotOf_(child) === slotName && !skipper?.skipped(this, child)) drawOrDefer(child, out);
    }
  }

  override getZclass(): string {
    return this._zclass || `z-${this.widgetName}`;
  }

  /** The class of a part or a state: `z-button-icon` for `icon`. */
  $s(name: string): string {
    return `${this.getZclass()}-${name}`;
  }

  /** The states that hold. Each adds its `$s` class to the root; entries that are not text are passed over. */
  states_(): readonly (string | false | null | undefined)[] {
    return [];
  }

  domClass_(no?: Omitted): string {
    let names = no?.zclass ? '' : this.getZclass();
    if (!no?.zclass) for (const state of this.states_()) if (state) names += ` ${this.$s(state)}`;
    const sclass = !no?.sclass && this.getSclass();
    if (sclass) names += ` ${sclass}`;
    if (this.domExtraAttrs?.class) names += ` ${textOf(this.domExtraAttrs.class)}`;
    return (names + flexClass('hflex', this._hflex) + flexClass('vflex', this._vflex)).trimStart();
  }

  domStyle_(no?: Omitted): string {
    let css = flexStyle('hflex', this._hflex) + flexStyle('vflex', this._vflex);
    if (this.domExtraAttrs?.style) css += `${textOf(this.domExtraAttrs.style)};`;
    if (!no?.style && this.getStyle()) css += `${this.getStyle()};`;
    if (!no?.width && this.getWidth()) css += `width:${this.getWidth()};`;
    if (!no?.height && this.getHeight()) css += `height:${this.getHeight()};`;
    if (!no?.left && this.getLeft()) css += `left:${this.getLeft()};`;
    if (!no?.top && this.getTop()) css += `top:${this.getTop()};`;
    if (!no?.zIndex && this._zIndex >= 0) css += `z-index:${this._zIndex};`;
    return !no?.visible && !this.isVisible() ? `${css}display:none;` : css;
  }

  domTooltiptext_(): string {
    return this.getTooltiptext();
  }

  /** The attributes of the root element, each with a space before it. */
  domAttrs_(no?: Omitted): string {
    const own =
      attribute('id', !no?.id && this.uuid) +
      attribute('class', !no?.domClass && this.domClass_(no)) +
      attribute('style', !no?.domStyle && this.domStyle_(no)) +
      attribute('title', !no?.tooltiptext && this.domTooltiptext_()) +
      attribute('tabindex', !no?.tabindex && !no?.control && this.getTabindex());
    const extra = this.domExtraAttrs;
    return extra
      ? attributes(drawnAttributes(extra, (name) => !no?.control || !belongsToControl(name))) + own
      : own;
  }

  /** `domAttrs_` for a template, with `more` attributes. Where the page sets one of them too, the page wins. */
  rootAttrs_(more?: Attributes, no?: Omitted): Markup {
    return raw(more ? this.domAttrs_(no) + attributes(more).text : this.domAttrs_(no));
  }

  /** For an inner element that takes the focus: `tabindex` and what the page says for assistive technology. */
  controlAttrs_(more: Attributes = {}): Markup {
    const own = { tabindex: this.getTabindex(), ...drawnAttributes(this.domExtraAttrs, belongsToControl) };
    return raw(attributes(own).text + attributes(more));
  }

  /** The id of the sub-node `name`, and its `$s` classes. */
  partAttrs_(name: string, ...classes: string[]): Markup {
    return attributes({ id: `${this.uuid}-${name}`, class: classes.map((each) => this.$s(each)).join(' ') });
  }
}
