import { window as spec } from '../../catalog/widgets/windows.js';
import { builtIn, described, html, type Markup, type WidgetPointerEvent } from '../../core/toolkit.js';
import { message } from '../../values/index.js';
import { CaptionedWidget } from './captioned-widget.js';

export class Window extends described(CaptionedWidget, spec) {
  static {
    builtIn(this);
  }

  /** Fires `onClose`. The window goes, unless a listener stops the event or the server is to decide. */
  close(): void {
    if (!this.fire('onClose').stopped && !this.isListen('onClose', { asapOnly: true })) this.detach();
  }

  override states_() {
    return [this.getMode(), /none|false/.test(this.getBorder()) && 'noborder'];
  }

  override draw_(): Markup {
    const label = this.labelId_();
    const close = html`<button type="button"${this.partAttrs_('close', 'icon', 'close')} aria-label="${message('close')}"></button>`;
    const header = html`<div${this.partAttrs_('cap', 'header')}>
      ${this.drawHeading_()}
      <div${this.partAttrs_('icons', 'icons')}>${this.isClosable() && close}</div>
    </div>`;
    return html`<div${this.rootAttrs_({ role: label && 'group', 'aria-labelledby': label })}>
      ${(label || this.isClosable()) && header}
      ${this.drawContent_(this.getContentSclass(), this.getContentStyle())}
    </div>`;
  }

  override doClick_(event: WidgetPointerEvent): void {
    if (event.domTarget === this.$n('close')) this.close();
    else super.doClick_(event);
  }
}
