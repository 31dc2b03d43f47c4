export { Colorbox } from './colorbox.js';
export { Daterangebox } from './daterangebox.js';
export { Multislider } from './multislider.js';
export { Rangeslider } from './rangeslider.js';
export { Sliderbuttons } from './sliderbuttons.js';
export { Timepicker } from './timepicker.js';
