/** `dist/zk-zuml.js`. It follows `dist/zk.js`, which loads it on demand. */
import { createParser } from './parser.js';

declare const zk: { zuml: { install_(create: typeof createParser): void } };

zk.zuml.install_(createParser);
