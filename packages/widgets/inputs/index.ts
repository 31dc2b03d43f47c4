export { InputWidget } from './input-widget.js';
export { Textbox } from './textbox.js';
