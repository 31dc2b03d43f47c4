/** The entry `zfuse/widgets`. A bundle holds only the classes that it uses. */
export * from './classes.js';
