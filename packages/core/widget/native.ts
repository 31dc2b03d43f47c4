import { rootSpecs } from '../../catalog/base.js';
import { quote, textOf, ZfuseError } from '../../protocol/index.js';
import { attributes, html, raw, slot, type Markup } from '../dom/markup.js';
import { storeProperty } from './properties.js';
import { RangeWidget } from './range.js';
import { defineWidget, withSpec } from './registry.js';

const VOID_TAG = /^(area|base|br|col|embed|hr|img|input|link|meta|source|track|wbr)$/i;
/** The parser reads no entity inside these. */
const RAW_TEXT_TAG = /^(style|script)$/i;

/** `zk.Native`: plain HTML among widgets. */
export class Native extends withSpec(RangeWidget, rootSpecs.native) {
  static {
    defineWidget(rootSpecs.native, this);
  }

  override setTag(tag: string | null): this {
    if (!tag || /^[a-z][\w:.-]*$/i.test(tag)) return storeProperty(this, 'tag', tag);
    throw new ZfuseError('bad-tag', `native.tag: ${quote(tag)} is not the name of an element.`);
  }

  override getZclass(): string {
    return this._zclass;
  }

  /** An element that has an id of the page's choosing cannot have the uuid too. */
  override isRange_(): boolean {
    return !this._tag || !!(this.domExtraAttrs?.id || this._prolog || this._epilog);
  }

  override draw_(): Markup {
    const { _tag: tag, _text: text } = this;
    const content = html`${RAW_TEXT_TAG.test(tag) ? raw(text.replaceAll('</', '<\\/')) : text}${slot()}`;
    const start = html`<${tag}${attributes({ id: textOf(this.domExtraAttrs?.id) })}${this.rootAttrs_({}, { id: this.isRange_() })}>`;
    const element = VOID_TAG.test(tag) ? start : html`${start}${content}</${tag}>`;
    return html`${raw(this._prolog)}${tag ? element : content}${raw(this._epilog)}`;
  }

  /** A textarea's content is only its default once the user has typed. */
  override propertyChanged_(name: string): void {
    super.propertyChanged_(name);
    const node = name === 'text' && this.desktop && this.$n();
    if (node instanceof HTMLTextAreaElement) node.value = this._text;
  }

  /** A marker inside these would show as text. */
  override drawChildren_(...args: Parameters<RangeWidget['drawChildren_']>): void {
    if (!/^(textarea|title|style|script)$/i.test(this._tag)) super.drawChildren_(...args);
  }
}
