import { iframe } from '../../catalog/widgets/utilities.js';
import { defineWidget, html, withSpec, type Markup, type Omitted } from '../../core/toolkit.js';
import { isInertUrl } from '../../protocol/index.js';
import { alignmentStyle } from '../base/alignment.js';
import { ZulWidget } from '../base/zul-widget.js';

const SCROLLING = { auto: null, yes: 'yes', true: 'yes', no: 'no', false: 'no' };

/** Its `tooltiptext` is the title that screen readers announce. */
export class Iframe extends withSpec(ZulWidget, iframe) {
  static {
    defineWidget(iframe, this);
  }

  override domStyle_(no?: Omitted): string {
    return alignmentStyle(this.getAlign()) + super.domStyle_(no);
  }

  override draw_(): Markup {
    const src = !isInertUrl(this.getSrc()) && this.getSrc();
    return html`<iframe${this.rootAttrs_({ src, name: this.getName(), scrolling: SCROLLING[this.getScrolling()] })}></iframe>`;
  }
}
