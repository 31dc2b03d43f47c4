import { progressmeter } from '../../catalog/widgets/media.js';
import { attributes, defineWidget, html, withSpec, type Markup } from '../../core/toolkit.js';
import { message } from '../../values/index.js';
import { ZulWidget } from '../base/zul-widget.js';

export class Progressmeter extends withSpec(ZulWidget, progressmeter) {
  static {
    defineWidget(progressmeter, this);
  }

  override states_() {
    return [this.isIndeterminate() && 'indeterminate'];
  }

  override draw_(): Markup {
    const value = this.isIndeterminate() ? null : this.getValue();
    const label = this.getTooltiptext() || message('processing');
    return html`<span${this.rootAttrs_({ role: 'progressbar', 'aria-valuenow': value, 'aria-label': label })}>
      <span${this.partAttrs_('img', 'image')}${attributes({ style: value !== null && `width:${value}%` })}></span>
    </span>`;
  }
}
