export { Inputgroup } from './inputgroup.js';
export { Radio } from './radio.js';
export { Radiogroup } from './radiogroup.js';
export { Rating } from './rating.js';
export { Selectbox } from './selectbox.js';
export { Slider } from './slider.js';
