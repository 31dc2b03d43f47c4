/** The entry `zfuse/widgets`. A bundle holds only the classes that it uses. */
export * from './classes.js';
export type { Messages } from '../values/index.js';
export { setLocale } from './language/modules.js';
export { setMessages } from './language/page-texts.js';
