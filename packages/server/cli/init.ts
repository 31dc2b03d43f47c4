import { existsSync } from 'node:fs';
import { mkdir, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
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

/** Writes a first application. It overwrites nothing. */
export async function init(folder: string): Promise<void> {
  const files = Object.entries(FILES).map(([name, text]) => [join(folder, name), text] as const);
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
  console.log(
    `Wrote ${files.map(([file]) => file).join(' and ')}.\nRun it with: npx zfuse serve ${folder} --watch`,
  );
}
