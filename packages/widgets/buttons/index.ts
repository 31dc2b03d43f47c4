export { A } from './a.js';
export { Button } from './button.js';
export { Checkbox } from './checkbox.js';
