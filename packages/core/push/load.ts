import type * as commands from './push.js';

/** An app's bundle holds the code of push apart, and fetches it at first use. */
export const withPush = (use: (loaded: typeof commands) => void): Promise<void> | void =>
  import('./push.js').then(use);
