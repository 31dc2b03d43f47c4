// Asks the server for each example as JSON, mounts that, and shows it.
import { bodyOf, jsonText, showSource } from './source-text.js';

const withoutUuids = (node) => ({ ...node, uuid: undefined, children: node.children?.map(withoutUuids) });

/** The server sends client code in a script, which registers it. The JSON on show has it as text, so that it runs elsewhere. */
const registered = new Map();
const { register } = zk;
zk.register = (name, factory) => (registered.set(name, factory), register(name, factory));

function withSourceText(key, value) {
  if (!registered.has(value?.$ref)) return value;
  const code = registered.get(value.$ref)(...value.args);
  if (/^on[A-Z]/.test(key)) return bodyOf(code);
  return typeof code === 'function' ? { $code: key === 'content' ? bodyOf(code) : String(code) } : code;
}

/** A server names its own locale for each widget that has none. Without it, they follow the gallery's switch. */
function releaseLocale(node, markup) {
  if (!markup.includes(`locale="${node.locale}"`)) delete node.locale;
  for (const child of node.children ?? []) releaseLocale(child, markup);
}

async function show(example) {
  const [stage, markup, json] = example.querySelectorAll('.stage, .markup, .json');
  showSource(markup, 'markup', markup.textContent);
  try {
    const response = await fetch(example.dataset.src, { headers: { Accept: 'application/json' } });
    if (!response.ok) throw new Error(`${response.url} answered ${response.status}: see the server's log.`);
    const mount = await response.json();
    for (const root of mount.roots) releaseLocale(root, markup.textContent);
    const sent = JSON.stringify(mount.roots.map(withoutUuids));
    await zk.mount(stage, mount).ready;
    const roots = JSON.parse(sent, withSourceText);
    showSource(json, 'json', jsonText(roots.length > 1 ? { roots } : roots[0]));
  } catch (error) {
    stage.textContent = error.message;
    console.error(error);
  }
}

const main = document.querySelector('main');
const [first, ...rest] = main.querySelectorAll('[data-src]');
await new Promise((resolve) => zk.afterLoad(resolve));
// The first answer brings the session's cookie, which the others must share.
await show(first);
await Promise.all(rest.map(show));
main.dataset.ready = '';
