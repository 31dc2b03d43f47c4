import { isRecord } from '../../protocol/index.js';
import { parseNumber } from '../../values/index.js';
import type { Event } from '../engine/event.js';
import { WrongValueException } from '../engine/responses.js';
import type { FormatOptions } from './format-widget.js';
import { DecimalboxBase } from './generated/decimalbox.generated.js';

export class Decimalbox extends DecimalboxBase {
  /** The browser has rounded to the `scale`, but is not trusted to. */
  override service(event: Event): Event | null {
    const { data } = event;
    if (
      event.name === 'onChange' &&
      isRecord(data) &&
      this._scale != null &&
      /string|number/.test(typeof data.value)
    ) {
      const plain = { ...this.formatOptions(), format: '', locale: 'en' };
      const { value, error } = parseNumber(String(data.value), 'decimal', plain);
      if (error) throw new WrongValueException(this, error);
      data.value = value;
    }
    return super.service(event);
  }

  protected override formatOptions(): FormatOptions {
    return { ...super.formatOptions(), scale: this._scale };
  }
}
