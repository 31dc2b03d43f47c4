import { html, type Markup, type Widget } from '../../core/toolkit.js';

/** The markup of a widget that shows nothing. A `<template>` may stand anywhere, in a table too. */
export function unseenRoot(widget: Widget): Markup {
  return html`<template${widget.rootAttrs_()}></template>`;
}
