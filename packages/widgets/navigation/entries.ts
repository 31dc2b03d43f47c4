/** What navs and navitems share. */
import { closest, html, raw, type Attributes, type Markup, type Widget } from '../../core/toolkit.js';
import type { LabelImageWidget } from '../base/label-image-widget.js';

type Entry = LabelImageWidget & { getBadgeText(): string };

const hasTag = (widget: Widget | null, tag: string) => !!widget?.spec_.tags.includes(tag);

export const navbarOf = (entry: Widget): Widget | null => closest(entry, (each) => hasTag(each, 'navbar'));

export const isTopLevel = (entry: Widget): boolean => hasTag(entry.parent, 'navbar');

/** The attributes of an entry's link or button. A collapsed bar shows the label as a tooltip. */
export function controlAttributes(entry: Entry): Attributes {
  const hidesLabel = isTopLevel(entry) && !!entry.parent?.get('collapsed');
  return {
    id: `${entry.uuid}-real`,
    class: `z-option z-nav-entry ${entry.$s('content')}`,
    title: hidesLabel && entry.getLabel(),
  };
}

export function drawEntry(entry: Entry): Markup {
  const picture = entry.domImage_() + entry.domIcon_();
  const [initial] = entry.getLabel();
  const badge = entry.getBadgeText();
  return html`${picture ? raw(picture) : html`<span class="z-nav-initial" aria-hidden="true">${initial}</span>`}
    <span class="z-nav-label ${entry.$s('text')}">${raw(entry.domLabel_())}</span>
    ${badge && html`<span class="z-nav-badge ${entry.$s('info')}">${badge}</span>`}`;
}
