/** Where ZK's client reads and writes numbers otherwise than Java does, and a ZK server counts on it. */
import type { WithOriginals } from '../core/classes/override.js';
import type { Widget } from '../core/toolkit.js';
import { formatNumber } from '../values/index.js';
import { NumberInputWidget } from '../widgets/numbers/number-input-widget.js';

/** The server gets all typed decimals: the format rounds only the text. */
function formatOptions(this: WithOriginals<NumberInputWidget>) {
  return { ...this.$formatOptions_(), keepsDigits: true };
}

/** A negative subpattern is a whole format, with its own grouping and decimals. */
function coerceToString(this: WithOriginals<NumberInputWidget>, value: unknown): string {
  const format = /^[^']*;(.*[#0].*)$/.exec(this.getFormat())?.[1];
  if (!format || !(Number(value) < 0)) return this.$coerceToString_(value);
  const size = typeof value === 'number' ? -value : `${value}`.slice(1);
  return formatNumber(size, { ...this.formatOptions_(), format });
}

export function adaptNumbers(widget: Widget): void {
  if (widget instanceof NumberInputWidget)
    widget.setOverrides({ formatOptions_: formatOptions, coerceToString_: coerceToString });
}
