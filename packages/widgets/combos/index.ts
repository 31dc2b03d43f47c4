export { Bandbox } from './bandbox.js';
export { Bandpopup } from './bandpopup.js';
export { ComboWidget } from './combo-widget.js';
export { Combobox } from './combobox.js';
export { Comboitem } from './comboitem.js';
