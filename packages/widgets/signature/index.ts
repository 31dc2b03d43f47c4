export { Signature } from './signature.js';
