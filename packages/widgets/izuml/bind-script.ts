/** `dist/zk-bind.js`. It follows `dist/zk-zuml.js`, which loads it on demand and lends it the package `zuml`. */
import type { CreateBinding } from './binding.js';
import { createBinding } from './widget-binder.js';

declare const zk: { zuml: { installBinder_(create: CreateBinding): void } };

zk.zuml.installBinder_(createBinding);
