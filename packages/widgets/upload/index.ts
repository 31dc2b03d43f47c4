export { Fileupload } from './fileupload.js';
