import { sliderbuttons } from '../../catalog/widgets/pickers.js';
import { defineWidget, html, withSpec, type Markup } from '../../core/toolkit.js';
import { ZulWidget } from '../base/zul-widget.js';
import { RangeTrack } from './range-track.js';

/** One range of a multislider. */
export class Sliderbuttons extends withSpec(ZulWidget, sliderbuttons) {
  static {
    defineWidget(sliderbuttons, this);
  }

  override draw_(): Markup {
    const track = this.parent;
    return html`<div${this.rootAttrs_({ role: 'group' })}>${track instanceof RangeTrack && track.drawRange_(this)}</div>`;
  }
}
