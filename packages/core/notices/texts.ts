import { ENGINE_TEXTS } from '../../protocol/index.js';

/** `zk.texts`: what the engine itself says to users. Assign to translate or reword. */
export const texts = { ...ENGINE_TEXTS };
