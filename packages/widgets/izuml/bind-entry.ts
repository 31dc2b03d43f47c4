/** The entry `zfuse/bind`: markup with data binding in the browser. `zfuse/zuml` alone fetches the binder on demand. */
import { installBinding, type BrowserBindUtils } from './binding.js';
import { engine } from './engine.js';
import { createBinding } from './widget-binder.js';

export const BindUtils: BrowserBindUtils = installBinding(engine, createBinding).BindUtils;

export type { Converter, FormStatus, ValidationContext, Validator } from '../../bind/index.js';
export { zkbind, type ClientBinder } from '../../core/api/zkbind.js';
export { Parser } from './entry.js';
