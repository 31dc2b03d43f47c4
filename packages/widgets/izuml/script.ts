/** `dist/zk-zuml.js`. It follows `dist/zk.js`, which loads it on demand. */
import * as shared_ from '../../zuml/index.js';
import { installBinding, type CreateBinding } from './binding.js';
import type { Engine } from './engine.js';
import { createParser, type Parser } from './parser.js';

declare const zk: {
  zuml: { install_(create: (engine: Engine) => Parser): void };
  loadScript(url: string): Promise<unknown>;
};

const script = document.currentScript;
const binderUrl = new URL('zk-bind.js', (script instanceof HTMLScriptElement && script.src) || location.href)
  .href;

zk.zuml.install_((engine) => {
  Object.assign(zk.zuml, {
    shared_,
    installBinder_: (create: CreateBinding) => installBinding(engine, create),
  });
  return createParser(engine, () => zk.loadScript(binderUrl));
});
