import { jsonText, showSource } from './source-text.js';
import { nodeOf, sendOwnEvents } from './widget-json.js';

const PAUSE = 250;
const MOST_MESSAGES = 100;
const [editor, problem, stage, log] = ['textarea', '#problem', '.stage', '[role=log]'].map((selector) =>
  document.querySelector(selector),
);

const texts = { markup: editor.value, json: '' };
let form = 'markup';
let desktop;
let shown;
let timer;

function record(direction, message) {
  const entry = Object.assign(document.createElement('pre'), { className: direction });
  showSource(entry, 'json', jsonText(message, Infinity));
  entry.prepend(Object.assign(document.createElement('b'), { textContent: direction }));
  log.append(entry);
  if (log.childElementCount > MOST_MESSAGES) log.firstChild.remove();
  log.scrollTop = log.scrollHeight;
}

function tapWire({ channel }) {
  const { transport } = channel;
  channel.transport = async (request, delivery) => {
    record('request', request);
    const messages = await transport(request, delivery);
    for (const message of messages) record('reply', message);
    return messages;
  };
}

function mountOf(text) {
  if (form === 'json') {
    const json = JSON.parse(text);
    return json?.roots ? json : { roots: [json].flat() };
  }
  const roots = [zk.zuml.Parser.create(null, text) ?? []].flat();
  roots.forEach(sendOwnEvents);
  const nodes = roots.map(nodeOf);
  texts.json = jsonText(nodes.length === 1 ? nodes[0] : { roots: nodes });
  return { roots };
}

/** After a mistake the last good widgets stay. */
function run() {
  clearTimeout(timer);
  texts[form] = editor.value;
  problem.value = '';
  try {
    const mount = mountOf(editor.value);
    // The old widgets may hold uuids that the new ones want.
    desktop?.unmount();
    desktop = zk.mount(stage, { ...mount, url: 'au' });
    shown = form === 'json' ? mount : { roots: mount.roots.map(nodeOf) };
  } catch (error) {
    problem.value = error.message;
    if (!desktop?.signal.aborted) return;
    desktop = zk.mount(stage, { ...shown, url: 'au' });
  } finally {
    editor.ariaInvalid = !!problem.value;
  }
  tapWire(desktop);
}

editor.addEventListener('input', () => {
  clearTimeout(timer);
  timer = setTimeout(run, PAUSE);
});
document.querySelector('.source .segments').addEventListener('change', ({ target }) => {
  // Markup makes the JSON anew only once it has been edited.
  if (editor.value !== texts[form]) run();
  form = target.value;
  const { json } = texts;
  editor.value = texts[form];
  run();
  texts.json = json;
});
document.querySelector('.wire button').addEventListener('click', () => log.replaceChildren());

zk.setErrorHandler((error) => (problem.value = error?.message ?? error));
await new Promise((resolve) => zk.load('zk.zuml', resolve));
run();
document.querySelector('main').dataset.ready = '';
