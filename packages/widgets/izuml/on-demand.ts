/** The `zk.zuml` of `dist/zk.js`, which fetches the parser when it is first used. */
import { zk } from '../../core/index.js';
import { ensurePackage } from '../../core/packages/namespace.js';
import { ownScript } from '../../core/toolkit.js';
import { engine, type Engine } from './engine.js';
import type { Parser } from './parser.js';

const NAME = 'zk.zuml';

export function offerMarkup(): void {
  const later =
    (method: keyof Parser) =>
    (...args: unknown[]): void =>
      void zk.load(NAME, () => Reflect.apply(parser[method], parser, args));
  const parser = { create: later('create'), createAt: later('createAt') };
  Object.assign(ensurePackage(NAME), {
    Parser: parser,
    install_(createParser: (given: Engine) => Parser) {
      Object.assign(parser, createParser(engine));
      zk.setLoaded(NAME);
    },
  });
  zk.setPackageSource(NAME, () => zk.loadScript(new URL('zk-zuml.js', ownScript.src || location.href).href));
}
