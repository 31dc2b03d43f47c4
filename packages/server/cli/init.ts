import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { mkdir, writeFile } from 'node:fs/promises';
import { dirname, join, resolve } from 'node:path';
import { messageOf, ZfuseError } from '../../protocol/index.js';

const FILES = {
  'index.zul': `<?page title="Hello"?>
<window title="Hello" border="normal" width="360px">
  <zscript><![CDATA[
    function greet() {
      greeting.value = 'Hello, ' + who.value + '!';
    }
  ]]></zscript>
  <vlayout>
    <label value="Your name" for="who"/>
    <hlayout>
      <textbox id="who" constraint="no empty" onOK="greet()"/>
      <button label="Greet" onClick="greet()"/>
    </hlayout>
    <label id="greeting"/>
  </vlayout>
</window>
`,
  'WEB-INF/zfuse.config.mjs': `// Options for zfuse serve. Nothing under WEB-INF is ever sent to a browser.
export default {
  // For all pages, such as '/app.css'.
  stylesheets: [],
  scripts: [],
  limits: { sessionTimeout: 60 * 60_000 },
};
`,
};

/** Whether the nearest package.json has Node read `.js` files as CommonJS. */
function isCommonJs(folder: string): boolean {
  const file = join(folder, 'package.json');
  if (existsSync(file)) return !/"type"\s*:\s*"module"/.test(readFileSync(file, 'utf8'));
  return dirname(folder) !== folder && isCommonJs(dirname(folder));
}

/** Writes a first application. It overwrites nothing. */
export async function init(folder: string): Promise<void> {
  const needsType = isCommonJs(resolve(folder));
  // Among other files it would change how those are read.
  const setsType =
    needsType && !(statSync(folder, { throwIfNoEntry: false })?.isDirectory() && readdirSync(folder).length);
  const all = setsType ? { ...FILES, 'package.json': '{ "type": "module" }\n' } : FILES;
  const files = Object.entries(all).map(([name, text]) => [join(folder, name), text] as const);
  const taken = files.find(([file]) => existsSync(file));
  if (taken) throw new ZfuseError('exists', `${taken[0]} exists already. Name another folder.`);
  try {
    for (const [file, text] of files) {
      await mkdir(dirname(file), { recursive: true });
      await writeFile(file, text, { flag: 'wx' });
    }
  } catch (cause) {
    throw new ZfuseError('cannot-write', `Cannot write to ${folder}: ${messageOf(cause)}`, { cause });
  }
  console.log(`Wrote ${new Intl.ListFormat('en-GB').format(files.map(([file]) => file))}.`);
  if (needsType && !setsType) console.log('This project is CommonJS, so name server modules *.server.mjs.');
  console.log(`Run it with: npx zfuse serve ${folder} --watch`);
}
