export { Decimalbox } from './decimalbox.js';
export { Doublebox } from './doublebox.js';
export { Doublespinner } from './doublespinner.js';
export { FormatWidget } from './format-widget.js';
export { Intbox } from './intbox.js';
export { Longbox } from './longbox.js';
export { NumberInputWidget } from './number-input-widget.js';
export { Spinner } from './spinner.js';
