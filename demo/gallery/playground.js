import { jsonText, showSource } from './source-text.js';

const PAUSE = 250;
const MOST_MESSAGES = 100;
/** Each example has a draft of its own, which lasts as long as the tab. */
const DRAFT_KEY = `zfuse-playground${location.search}`;
const [editor, problem, note, frame, log] = ['textarea', '#problem', '#note', 'iframe', '[role=log]'].map(
  (selector) => document.querySelector(selector),
);

const fresh = () => ({ form: 'markup', text: editor.defaultValue });
/** `other` is the same in the other form, until the text is edited. */
let draft = JSON.parse(sessionStorage.getItem(DRAFT_KEY)) ?? fresh();
let timer;

function record(direction, message) {
  const entry = Object.assign(document.createElement('pre'), { className: direction });
  showSource(entry, 'json', jsonText(message, Infinity));
  entry.prepend(Object.assign(document.createElement('b'), { textContent: direction }));
  log.append(entry);
  if (log.childElementCount > MOST_MESSAGES) log.firstChild.remove();
  log.scrollTop = log.scrollHeight;
}

function keep(next) {
  draft = next;
  if (editor.value !== draft.text) editor.value = draft.text;
  document.querySelector(`[name=form][value=${draft.form}]`).checked = true;
  sessionStorage.setItem(DRAFT_KEY, JSON.stringify(draft));
}

function showProblems(problems) {
  problem.value = problems.join('\n');
  editor.ariaInvalid = problems.length > 0;
}

async function run() {
  clearTimeout(timer);
  const { show } = await stage;
  const focused = document.activeElement;
  const result = show(draft.form, draft.text, record);
  // A modal window takes the focus as it opens.
  focused.focus({ preventScroll: true });
  showProblems(result.problems);
  note.value = result.notes.join('\n');
  return result;
}

async function switchTo(form) {
  try {
    const text = draft.other ?? (await run()).translate?.();
    if (text === undefined) throw new Error('Mend this before you switch, so that no edit is lost.');
    keep({ form, text, other: draft.text });
    await run();
  } catch (error) {
    keep(draft);
    showProblems([problem.value, error.message].filter(Boolean));
  }
}

/** The header's switches hold on the stage too. */
function followSwitches() {
  const { documentElement: root } = frame.contentDocument;
  const { locale, rtl } = Object.fromEntries(new FormData(document.getElementById('switches')));
  Object.assign(root.dataset, document.documentElement.dataset);
  root.dir = rtl ? 'rtl' : 'ltr';
  return frame.contentWindow.zk.setLocale(locale).catch(zk.error);
}

async function openStage() {
  frame.src = 'stage';
  await new Promise((resolve) => frame.addEventListener('load', resolve, { once: true }));
  frame.contentWindow.zk.setErrorHandler((error) => showProblems([error?.message ?? error]));
  document.getElementById('switches').addEventListener('change', followSwitches);
  await followSwitches();
  return frame.contentWindow.stage;
}

const stage = openStage();
keep(editor.value === editor.defaultValue ? draft : { form: 'markup', text: editor.value });

editor.addEventListener('input', () => {
  keep({ form: draft.form, text: editor.value });
  clearTimeout(timer);
  timer = setTimeout(run, PAUSE);
});
document
  .querySelector('.source .segments')
  .addEventListener('change', ({ target }) => switchTo(target.value));
document.querySelector('.source button').addEventListener('click', () => {
  keep(fresh());
  run();
});
document.querySelector('.wire button').addEventListener('click', () => log.replaceChildren());

await run();
document.querySelector('main').dataset.ready = '';
