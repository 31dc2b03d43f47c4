import { navbar } from '../../catalog/widgets/navigation.js';
import {
  defineWidget,
  descendantsOf,
  html,
  slot,
  withSpec,
  type Markup,
  type WidgetKeyEvent,
} from '../../core/toolkit.js';
import { ZulWidget } from '../base/zul-widget.js';
import { itemForKey } from '../behaviour/roving-focus.js';
import { Nav } from './nav.js';
import { Navitem } from './navitem.js';

/** The links of an application, in a row or a column, of which one is the current page. */
export class Navbar extends withSpec(ZulWidget, navbar) {
  static {
    defineWidget(navbar, this);
  }

  getSelectedItem(): Navitem | null {
    return (
      [...descendantsOf(this)].find(
        (each): each is Navitem => each instanceof Navitem && each.isSelected(),
      ) ?? null
    );
  }

  setSelectedItem(item: Navitem | null): this {
    if (item) item.setSelected(true);
    else this.getSelectedItem()?.setSelected(false);
    return this;
  }

  override propertyChanged_(name: string): void {
    super.propertyChanged_(name);
    if (name !== 'orient' && name !== 'collapsed') return;
    for (const each of descendantsOf(this))
      if (each instanceof Nav || each instanceof Navitem) each.repaint_();
  }

  override states_() {
    return [this.getOrient(), this.isCollapsed() && 'collapsed'];
  }

  override draw_(): Markup {
    return html`<nav${this.rootAttrs_()}><ul${this.partAttrs_('cave', 'list')}>${slot()}</ul></nav>`;
  }

  /** Tab reaches every entry. The arrows are a shortcut. */
  override doKeyDown_(event: WidgetKeyEvent): void {
    const entries = [...descendantsOf(this)].filter((each) => each instanceof Nav || each instanceof Navitem);
    const next = itemForKey(
      event,
      entries,
      entries.find((entry) => entry === event.target),
      {
        orient: 'both',
        isEnabled: (entry) => entry.isRealVisible() && !entry.get('disabled'),
      },
    );
    if (!next) return super.doKeyDown_(event);
    next.focus();
    event.stop();
  }
}
