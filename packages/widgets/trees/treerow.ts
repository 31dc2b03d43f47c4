import { treerow } from '../../catalog/widgets/trees.js';
import {
  defineWidget,
  raw,
  withSpec,
  type Attributes,
  type Markup,
  type Omitted,
  type Widget,
} from '../../core/toolkit.js';
import { ROW_STATE } from '../mesh/mesh-row.js';
import { ifTagged, meshOf } from '../mesh/relatives.js';
import { RowWidget } from '../mesh/row-widget.js';
import type { Tree } from './tree.js';
import type { Treechildren } from './treechildren.js';
import type { Treeitem } from './treeitem.js';

/** The cells of a treeitem. Its element has the classes, style and attributes of both. */
export class Treerow extends withSpec(RowWidget, treerow) {
  declare parent: Treeitem | null;

  static {
    defineWidget(treerow, this);
  }

  getTree(): Tree | null {
    return ifTagged(meshOf(this), 'tree');
  }

  getLevel(): number {
    return this.parent?.getLevel() ?? 0;
  }

  getLinkedTreechildren(): Treechildren | null {
    return this.parent?.treechildren ?? null;
  }

  override lead_(): Markup | false {
    return this.parent?.lead_() ?? false;
  }

  override states_() {
    return this.parent?.states_() ?? [];
  }

  override lineAttrs_(): Attributes {
    return this.parent?.lineAttrs_() ?? super.lineAttrs_();
  }

  override domClass_(no?: Omitted): string {
    const own = super.domClass_(no);
    const item = this.parent?.domClass_({ zclass: true }).replace(/ ?z-mesh-row$/, '');
    return item ? `${own} ${item}` : own;
  }

  override domStyle_(no?: Omitted): string {
    return (this.parent?.domStyle_(no) ?? '') + super.domStyle_(no);
  }

  override rootAttrs_(more?: Attributes, no?: Omitted): Markup {
    const item = this.parent?.domAttrs_({ id: true, domClass: true, domStyle: true }) ?? '';
    return raw(super.rootAttrs_(more, no).text + item);
  }

  /** The item remembers what has been put on this row's element. */
  override bind_(...args: Parameters<Widget['bind_']>): void {
    this.parent?.[ROW_STATE]?.forgetMarks();
    super.bind_(...args);
  }

  override cellChanged_(): void {
    this.parent?.cellChanged_();
  }

  override afterPaint_(): void {
    this.parent?.afterPaint_();
  }
}
