/** The entry `zfuse/zuml`: markup in the browser. Import the widgets that it names, or `zfuse/widgets/all`. */
import { zk } from '../../core/index.js';
import { installBinding } from './binding.js';
import { engine } from './engine.js';
import { createParser, type Parser as MarkupParser } from './parser.js';

export const Parser: MarkupParser = createParser(engine, async () =>
  installBinding(engine, (await import('./widget-binder.js')).createBinding),
);
export type { Made } from './parser.js';
export { MarkupError } from '../../zuml/index.js';

zk.$package('zk.zuml').Parser = Parser;
