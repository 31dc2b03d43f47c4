import { menuitem } from '../../catalog/widgets/menus.js';
import { defineWidget, withSpec, type Markup, type WidgetPointerEvent } from '../../core/toolkit.js';
import { isInertUrl } from '../../protocol/index.js';
import { autodisable } from '../buttons/autodisable.js';
import { followUpload, uploads } from '../upload/optional.js';
import { MenuEntry } from './menu-entry.js';
import { closeMenus } from './menu-navigation.js';

const isCheckable = (item: Menuitem) => item.isCheckmark() || item.isChecked() || item.isAutocheck();

export class Menuitem extends withSpec(MenuEntry, menuitem) {
  static {
    defineWidget(menuitem, this);
  }

  override states_() {
    return [this.isDisabled() && 'disabled', isCheckable(this) && 'checkable', this.isChecked() && 'checked'];
  }

  override draw_(): Markup {
    const href = !this.isDisabled() && !isInertUrl(this.getHref()) && this.getHref();
    return this.drawEntry_({
      href,
      target: href && this.getTarget(),
      ...(isCheckable(this) && { role: 'menuitemcheckbox', 'aria-checked': `${this.isChecked()}` }),
    });
  }

  override afterPaint_(): void {
    followUpload(this);
  }

  override doClick_(event: WidgetPointerEvent): void {
    if (this.isDisabled()) return;
    closeMenus(this, () => {
      if (this.isAutocheck()) {
        this.setChecked(!this.isChecked());
        this.fire('onCheck', { checked: this.isChecked() });
      }
      this.fireX(event);
    });
    if (event.stopped) return;
    uploads.api?.choose(this);
    // A disabled item has no `href`, and the browser has yet to follow it.
    if (this.getHref()) setTimeout(() => this.desktop && autodisable(this, this.getAutodisable()));
    else autodisable(this, this.getAutodisable());
    super.doClick_(event, true);
  }
}
