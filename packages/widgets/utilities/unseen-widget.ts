import { declareLayer } from '../../core/classes/object.js';
import { html, Widget, type Markup } from '../../core/toolkit.js';

/** The base of widgets that show nothing. A `<template>` may stand anywhere, in a table too. */
export class UnseenWidget extends Widget {
  static {
    declareLayer(this);
  }

  override draw_(): Markup {
    return html`<template${this.rootAttrs_()}></template>`;
  }
}
