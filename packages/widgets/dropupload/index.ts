export { Dropupload } from './dropupload.js';
