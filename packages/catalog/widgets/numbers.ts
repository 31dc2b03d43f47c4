import { flagOn, text, type WidgetSpec } from '../spec.js';
import { inputWidget } from './inputs.js';

export const formatWidget = {
  className: 'zul.inp.FormatWidget',
  extends: inputWidget,
  properties: {
    /** A pattern in Java's syntax, such as `#,##0.00` or `yyyy-MM-dd`. */
    format: text,
    /** Such as `de-DE` or `de_DE`. The page's, when absent. */
    locale: text,
  },
} as const satisfies WidgetSpec;

export const numberInputWidget = {
  className: 'zul.inp.NumberInputWidget',
  extends: formatWidget,
  properties: {
    /** One of Java's rounding modes, by name (`HALF_UP`) or number. `HALF_EVEN`, when absent. */
    rounding: { type: 'json' },
  },
} as const satisfies WidgetSpec;

const int32 = { type: 'int', min: -2147483648, max: 2147483647 } as const;

export const intbox = {
  className: 'zul.inp.Intbox',
  tag: 'intbox',
  extends: numberInputWidget,
  properties: { value: int32 },
} as const satisfies WidgetSpec;

export const longbox = {
  className: 'zul.inp.Longbox',
  tag: 'longbox',
  extends: numberInputWidget,
  properties: { value: { type: 'long' } },
} as const satisfies WidgetSpec;

export const doublebox = {
  className: 'zul.inp.Doublebox',
  tag: 'doublebox',
  extends: numberInputWidget,
  properties: { value: { type: 'number' } },
} as const satisfies WidgetSpec;

export const decimalbox = {
  className: 'zul.inp.Decimalbox',
  tag: 'decimalbox',
  extends: numberInputWidget,
  properties: {
    value: { type: 'decimal' },
    /** The decimals to which typed numbers are rounded. As many as were typed, when absent. */
    scale: { type: 'int', min: 0, max: 500 },
  },
} as const satisfies WidgetSpec;

export const spinner = {
  className: 'zul.inp.Spinner',
  tag: 'spinner',
  extends: numberInputWidget,
  properties: { value: int32, step: { type: 'int', default: 1 }, buttonVisible: flagOn },
} as const satisfies WidgetSpec;

export const doublespinner = {
  className: 'zul.inp.Doublespinner',
  tag: 'doublespinner',
  extends: numberInputWidget,
  properties: { value: { type: 'number' }, step: { type: 'number', default: 1 }, buttonVisible: flagOn },
} as const satisfies WidgetSpec;
