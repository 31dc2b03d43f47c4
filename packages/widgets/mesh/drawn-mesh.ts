import {
  declareLayer,
  html,
  slot,
  type Attributes,
  type Markup,
  type Omitted,
  type Widget,
} from '../../core/toolkit.js';
import { message } from '../../values/index.js';
import type { Frozen } from './frozen.js';
import { ModelMesh } from './model-mesh.js';
import { Paging } from './paging.js';

export type Roles = Record<'body' | 'row' | 'cell', string | undefined>;

const TABLE: Roles = { body: 'table', row: 'row', cell: 'cell' };

/** @layer The part of `MeshWidget` that is its own markup. One element scrolls, and head and foot stick in it. */
export abstract class DrawnMesh extends ModelMesh {
  declare frozen: Frozen | null | undefined;

  static {
    declareLayer(this);
  }

  roles_(): Roles {
    return TABLE;
  }

  /** How many rows high it is to be, or 0. */
  heightInRows_(): number {
    return 0;
  }

  override getCaveNode(): HTMLElement | null {
    return this.$n('rows');
  }

  override getScrollNode_(): HTMLElement | null {
    return this.$n('body');
  }

  override slotOf_(child: Widget): string {
    if (child instanceof Paging) return (child.side_ ?? this._pagingPosition) === 'top' ? 'top' : 'bottom';
    const { tag = '', properties } = child.spec_;
    if (properties.has('sizable')) return 'head';
    if (/^(list|tree)?foot$/.test(tag)) return 'foot';
    return tag === 'frozen' || child.isFloating_() ? 'bottom' : '';
  }

  override domClass_(no?: Omitted): string {
    return `${super.domClass_(no)} z-mesh${this.inPagingMold() ? ' z-mesh-paged' : ''}`;
  }

  /** @internal What it shows below the rows. */
  status_(): Markup | false {
    return false;
  }

  bodyAttrs_(): Attributes {
    const scrolls =
      this._height || this._vflex || this.heightInRows_() || this._totalSize >= 0 || this.frozen;
    return { tabindex: scrolls ? 0 : null };
  }

  override draw_(): Markup {
    const { body, row, cell } = this.roles_();
    const part = (name: string, kind = name, role?: string | false) =>
      html` id="${this.uuid}-${name}" class="${this.$s(kind)} z-mesh-${kind}"${role && html` role="${role}"`}`;
    const group = row === 'row' && 'rowgroup';
    const failure = html`<div${part('failure')} role="alert">${message('loadFailed')}
      <button type="button" id="${this.uuid}-retry" class="z-button">${message('retry')}</button></div>`;
    const empty = html`<div${part('empty', 'emptybody', row)} aria-disabled="true">
      <div${part('empty-content', 'emptybody-content', cell)}>${this.getEmptyMessage()}</div></div>`;
    return html`<div${this.rootAttrs_(undefined, { control: true })}>
      <div${part('top', 'paging-top')}>${slot('top')}</div>
      <div${part('body')}${this.controlAttrs_({ role: body, ...this.bodyAttrs_() })}>
        <div${part('head', 'header', group)}>${slot('head')}</div>
        <div${part('cave')}><div${part('rows', 'strip', group)}>${slot()}</div></div>
        ${this.getEmptyMessage() && empty}
        <div${part('foot', 'footer', group)}>${slot('foot')}</div>
      </div>
      ${this._loadFailed && failure}${this.status_()}
      <div${part('bottom', 'paging-bottom')}>${slot('bottom')}</div>
    </div>`;
  }
}
