// Orders the chunks of one file so that gzip finds more repeats. It looks back only 32 KiB, so alike code must be near.
import { deflateRawSync } from 'node:zlib';

/** Characters before a chunk that count as near. */
const NEAR = 20_000;

/** Roughly what is left of the code after minifying. */
const essenceOf = (code) =>
  code.replace(/\/\*[^]*?\*\/|\/\/.*|^(import|export) .*/gm, '').replace(/\s+/g, ' ');

const sizeOf = (text, before) =>
  deflateRawSync(text, before ? { dictionary: Buffer.from(before) } : {}).length;

/** `chunks` maps each name to `{code, imports}`. Each chunk comes after its imports, and else as soon as it gains most. */
export function orderForGzip(chunks) {
  const texts = new Map([...chunks].map(([name, { code }]) => [name, essenceOf(code)]));
  const alone = new Map([...texts].map(([name, text]) => [name, sizeOf(text)]));
  const order = [];
  let before = '';
  while (order.length < chunks.size) {
    const isReady = ([name, { imports }]) =>
      !order.includes(name) && imports.every((each) => order.includes(each));
    const [[next]] = [...chunks]
      .filter(isReady)
      .map(([name]) => [name, sizeOf(texts.get(name), before) / alone.get(name)])
      .sort(([, one], [, other]) => one - other);
    order.push(next);
    before = (before + texts.get(next)).slice(-NEAR);
  }
  return order;
}
