import { navitem } from '../../catalog/widgets/navigation.js';
import {
  closest,
  defineWidget,
  descendantsOf,
  html,
  withSpec,
  type Markup,
  type WidgetPointerEvent,
} from '../../core/toolkit.js';
import { isInertUrl } from '../../protocol/index.js';
import { LabelImageWidget } from '../base/label-image-widget.js';
import { controlAttributes, drawEntry, navbarOf } from './entries.js';
import { Nav } from './nav.js';

export class Navitem extends withSpec(LabelImageWidget, navitem) {
  static {
    defineWidget(navitem, this);
  }

  override propertyChanged_(name: string): void {
    super.propertyChanged_(name);
    const bar = name === 'selected' && this.isSelected() && navbarOf(this);
    for (const other of bar ? descendantsOf(bar) : [])
      if (other !== this && other instanceof Navitem) other.setSelected(false);
  }

  override states_() {
    return [this.isSelected() && 'selected', this.isDisabled() && 'disabled'];
  }

  override draw_(): Markup {
    const href = this.getHref();
    const own = { ...controlAttributes(this), 'aria-current': this.isSelected() && 'page' };
    const control =
      href && !isInertUrl(href) && !this.isDisabled()
        ? html`<a${this.controlAttrs_({ ...own, href, target: this.getTarget() })}>${drawEntry(this)}</a>`
        : html`<button type="button"${this.controlAttrs_({ ...own, disabled: this.isDisabled() })}>${drawEntry(this)}</button>`;
    return html`<li${this.rootAttrs_({}, { control: true })}>${control}</li>`;
  }

  override doClick_(event: WidgetPointerEvent, popupOnly?: boolean): void {
    if (this.isDisabled()) return;
    const opensElsewhere =
      this.getHref() && (this.getTarget() || event.ctrlKey || event.metaKey || event.shiftKey);
    if (!this.isSelected() && !opensElsewhere) {
      this.setSelected(true);
      navbarOf(this)?.fire('onSelect', { items: [this], reference: this });
    }
    super.doClick_(event, popupOnly);
    const dropdown = closest(this, (each) => each instanceof Nav && each.isDropdown_());
    if (dropdown instanceof Nav) dropdown.toggle_(false);
  }
}
