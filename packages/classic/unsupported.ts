import { attributes, html, slot, Widget, type Markup } from '../core/toolkit.js';

const LOOK = 'display:block;padding:.25em .5em;border:1px dashed;font-size:.875em';

/** Stands in for a widget of a class that we lack. Its children still work. */
export class Unsupported extends Widget {
  /** The class that the server named. */
  declare missing: string;

  override getZclass(): string {
    return 'z-unsupported';
  }

  override draw_(): Markup {
    const label = html`<span role="note"${attributes({ style: LOOK })}>${this.missing} is not supported</span>`;
    return html`<div${this.rootAttrs_()}>${label}${slot()}</div>`;
  }
}
