export { Tbeditor } from './tbeditor.js';
