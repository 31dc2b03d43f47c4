/** How a block of each language is run, or else compiled. */
import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import Ajv from 'ajv';
import { transform } from 'lightningcss';
import { build, parseSync } from 'vite';
import { expect, onTestFinished } from 'vitest';
import { compileScript, parse as parseVue } from 'vue/compiler-sfc';
import { parseBundle } from '../../packages/zuml/bundles.js';
import { Source } from '../../packages/zuml/source.js';
import { BROWSER_VARIABLES, COMPONENTS } from './surroundings.js';

const NAMESPACES = 'xmlns:w="client" xmlns:ca="client/attribute" xmlns:n="native"';
const SCRIPT_TAG = '<script src="/zkau/web/zk.js"></script>';
const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'));
const ajv = new Ajv({ strict: false }).addSchema(readJson('dist/schema.json'), 'zfuse');

function openPage(stage, markup, { siblings }) {
  const named = siblings.filter(({ fileName }) => fileName).map(({ fileName, code }) => [fileName, code]);
  const [, directives, body] = /^((?:\s*<\?.*\?>)*)([^]*)$/.exec(markup);
  const page = `${directives}<zk ${NAMESPACES}>${body}</zk>`;
  return stage.visit(`${stage.add({ ...Object.fromEntries(named), 'index.zul': page })}/index.zul`);
}

function openHtml(stage, html, act) {
  return stage.visit(
    `${stage.add({ 'index.html': `<!doctype html><base href="/">${html}` })}/index.html`,
    act,
  );
}

/** Parses a module, and checks that what it imports from zfuse is there. */
async function compile({ code, language }) {
  const { program, errors } = parseSync(`example.${language}`, code, { sourceType: 'module' });
  expect(errors.map(({ message }) => message)).toEqual([]);
  for (const { type, source, specifiers, importKind } of program.body) {
    if (
      type !== 'ImportDeclaration' ||
      importKind === 'type' ||
      !source.value.startsWith('zfuse') ||
      !specifiers.length
    )
      continue;
    const names = specifiers.flatMap(({ imported }) => imported?.name ?? []);
    const script = `console.log(Object.keys(await import('${source.value}')).join(' '))`;
    const exported = `${execFileSync(process.execPath, ['--input-type=module', '-e', script])}`.split(/\s/);
    expect(exported).toEqual(expect.arrayContaining(names));
  }
}

/** A test file among the examples runs against the `expect` of this one. */
async function runBundled(stage, { code }) {
  const entry = join(stage.root, stage.add({ 'main.js': code }), 'main.js');
  const lib = { entry, formats: ['iife'], name: 'example', fileName: 'example' };
  const rolldownOptions = { external: ['vitest'], output: { globals: { vitest: 'vitest' } } };
  const options = { write: false, minify: false, lib, rolldownOptions };
  const [{ output }] = await build({
    root: stage.root,
    configFile: false,
    logLevel: 'error',
    build: options,
  });
  await openHtml(stage, '<main id="app"></main>', (window) => {
    window.vitest = { expect, onTestFinished, test: (_name, run) => run() };
    window.eval(output[0].code);
  });
}

function runScript(stage, { code, previous }) {
  const html = `${SCRIPT_TAG}<main id="app"></main>${previous?.language === 'html' ? previous.code : ''}`;
  return openHtml(stage, html, (window) => window.eval(`${BROWSER_VARIABLES} (async () => {${code}\n})()`));
}

function runJavaScript(stage, block) {
  const { code, fileName, isExcerpt } = block;
  if (isExcerpt) return compile(block);
  if (/from 'zfuse(\/(widgets|zuml).*)?';$/m.test(code)) return runBundled(stage, block);
  if (/\b(zk|zAu|zWatch|jq)[.(]/.test(code)) return runScript(stage, block);
  const script = fileName ? `import './${fileName}';` : code;
  return openPage(stage, `${COMPONENTS}<zscript><![CDATA[${script}]]></zscript>`, block);
}

/** The definition in the schema that a piece of JSON belongs to, and the whole that it is a part of. */
function wholeOf(json) {
  if (Array.isArray(json) && Array.isArray(json[0])) return ['message', { commands: json }];
  if (Array.isArray(json) || json.widget) return ['mount', { roots: [json].flat() }];
  if (json.name) return ['request', { seq: 1, ack: 0, events: [json] }];
  return [json.roots ? 'mount' : json.commands ? 'message' : 'request', json];
}

/** A file needs its application around it, so it is checked and not run. `tutorials.spec.ts` runs those of the tutorials. */
export function checkFile(stage, block) {
  if (block.language === 'js') return compile(block);
  if (block.language !== 'xml') return undefined;
  const files = block.siblings.filter(({ path }) => path).map(({ path, code }) => [path, code]);
  const file = join(stage.root, stage.add(Object.fromEntries(files)), block.path);
  return void execFileSync(process.execPath, ['dist/esm/server/cli/main.js', 'check', file], {
    stdio: 'pipe',
  });
}

export const LANGUAGES = {
  text() {},
  js: runJavaScript,
  jsx: (_stage, block) => compile(block),
  ts: (_stage, block) => compile(block),
  xml: (stage, block) => openPage(stage, block.code, block),
  html: (stage, { code }) => openHtml(stage, /<script src/.test(code) ? code : SCRIPT_TAG + code),
  css: (_stage, { code }) => expect(transform({ code: Buffer.from(code) }).warnings).toEqual([]),
  python: (_stage, { code }) => void execFileSync('python3', ['-'], { input: code, stdio: 'pipe' }),

  async json(stage, { code }) {
    const [definition, whole] = wholeOf(JSON.parse(code));
    expect(ajv.validate(`zfuse#/definitions/${definition}`, whole) ? '' : ajv.errorsText()).toBe('');
    if (whole.roots?.length)
      await openHtml(stage, `${SCRIPT_TAG}<script type="application/json" data-zk-mount>${code}</script>`);
  },

  vue(_stage, { code }) {
    const { descriptor, errors } = parseVue(code);
    expect(errors).toEqual([]);
    compileScript(descriptor, { id: 'example', inlineTemplate: true });
  },

  properties(_stage, { code }) {
    expect([...parseBundle(new Source('example.properties', code)).keys()]).toEqual(
      code.match(/^[\w.]+(?==)/gm),
    );
  },

  /** The shipped configurations run in tests of their own, so the manual may only quote them. */
  nginx(_stage, { code }) {
    const shipped = readdirSync('deploy')
      .map((name) => readFileSync(`deploy/${name}`, 'utf8'))
      .join('');
    for (const [directive] of code.matchAll(/[^\s#;{}][^#;{}\n]*[;{]|#.*/g))
      if (!directive.startsWith('#')) expect(shipped).toContain(directive);
  },

  sh(_stage, { code }) {
    execFileSync('bash', ['-n'], { input: code, stdio: 'pipe' });
    for (const [, script] of code.matchAll(/npm (?:run )?(?!install)([\w:-]+)/g))
      expect(readJson('package.json').scripts).toHaveProperty([script]);
    for (const [line, command] of code.matchAll(/npx (zfuse \w+).*/g))
      for (const word of [command, ...(line.match(/--[\w-]+/g) ?? [])]) expect(usage()).toContain(`${word} `);
  },
};

let help;
const usage = () => (help ??= `${execFileSync(process.execPath, ['dist/esm/server/cli/main.js', '--help'])}`);
