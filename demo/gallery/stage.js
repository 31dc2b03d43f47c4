// The playground's stage. It is a page of its own, so that a modal window or a style covers nothing else.
import { linesOfJson } from './json-lines.js';
import { forBrowser } from './page-markup.js';
import { jsonText } from './source-text.js';
import { nodeOf, noteCode, ownEventsOf, withDescendants } from './widget-json.js';
import { markupOf } from './widget-markup.js';

/** The properties that hold another widget's id. */
const REFERENCES = ['popup', 'context', 'tooltip', 'for', 'radiogroup', 'sends'];

/** The parser, and the widgets that `zk.js` does not hold. */
const PACKAGES = 'zk.zuml zkex.layout zkmax.inp zkmax.layout zkmax.nav zkmax.slider zkmax.wgt';

const holder = document.querySelector('.stage');
let desktop;
/** The last mount that worked. */
let shown;

function readMarkup(text) {
  const { markup, notes } = forBrowser(text);
  const roots = [zk.zuml.Parser.create(null, markup) ?? []].flat();
  for (const widget of roots.flatMap(withDescendants))
    if (widget.id && !widget._on?.length) widget.setOn(ownEventsOf(widget));
  const nodes = roots.map(nodeOf);
  const translate = () => jsonText(nodes.length === 1 ? nodes[0] : { roots: nodes });
  return { mount: { roots }, again: { roots: nodes }, notes, translate };
}

function readJson(text) {
  const top = text.trimStart()[0] === '[' ? 'roots' : 'roots[0]';
  const lines = linesOfJson(text, top);
  const json = JSON.parse(text);
  const mount = json?.roots ? json : { roots: [json].flat() };
  /** The engine's messages start with a path, and may name a key after it. */
  function place(message) {
    const [, path = '', key] = /^([^\s:]+): (?:\S+ has no property "(.*?)")?/.exec(message) ?? [];
    const full = json?.roots ? `${top}.${path}` : path;
    const line = lines.get(`${full}.${key}`) ?? lines.get(full);
    return line ? `json:${line}: ${message}` : message;
  }
  return { mount, again: mount, notes: [], place, translate: () => markupOf(mount.roots) };
}

function danglingReferences(form, text) {
  return withDescendants(desktop).flatMap((widget) =>
    REFERENCES.flatMap((name) => {
      const id =
        widget.spec_.properties.has(name) && /^[\w-]+(?=\s*(,|$))/.exec(widget[`_${name}`] ?? '')?.[0];
      if (!id || widget.$f(id, true) || document.getElementById(id)) return [];
      const offset = text.search(new RegExp(`\\b${name}"?\\s*[=:]\\s*["']${id}\\b`));
      const line = offset < 0 ? '' : `${form}:${text.slice(0, offset).split('\n').length}: `;
      return `${line}${name}: no widget has the id "${id}".`;
    }),
  );
}

function mountOnStage(mount, onMessage) {
  // The old widgets may hold uuids that the new ones want.
  desktop?.unmount();
  desktop = zk.mount(holder, { ...mount, url: new URL('au', location.href).href });
  const { channel } = desktop;
  const { transport } = channel;
  channel.transport = async (request, delivery) => {
    onMessage('request', request);
    const messages = await transport(request, delivery);
    for (const message of messages) onMessage('reply', message);
    return messages;
  };
}

/**
 * Shows a text's widgets. After a mistake the last good ones stay, and the result has no `translate`, which gives the
 * text in the other form. `onMessage` hears each request and reply.
 */
function show(form, text, onMessage) {
  const { warn } = console;
  const problems = [];
  let source;
  // Further lines of a message quote the text, which the editor shows already.
  const report = (message) => problems.push((source?.place?.(message) ?? message).split('\n')[0]);
  console.warn = (message) => report(String(message).replace(/^zfuse: /, ''));
  try {
    source = form === 'json' ? readJson(text) : readMarkup(text);
    mountOnStage(source.mount, onMessage);
    shown = source.again;
    problems.push(...danglingReferences(form, text));
    return { problems, notes: source.notes, translate: source.translate };
  } catch (error) {
    report(error.message);
    console.warn = () => {};
    if (desktop?.signal.aborted) mountOnStage(shown, onMessage);
    return { problems, notes: [] };
  } finally {
    console.warn = warn;
  }
}

noteCode();
window.stage = new Promise((resolve) => zk.load(PACKAGES, () => resolve({ show })));
