/**
 * Runs each fenced block of the README and the manual against the built package. Where one fails for a name that is
 * the reader's own, add that to `surroundings.ts`, or mark the block `js excerpt` to have it only compiled.
 */
import { afterAll, beforeAll, expect, test } from 'vitest';
import { blocksOf, manualBlocks } from './blocks.js';
import { checkFile, LANGUAGES } from './languages.js';
import { Stage } from './stage.js';

const stage = new Stage();
beforeAll(() => stage.start());
afterAll(() => stage.stop());

async function check(block) {
  expect(Object.keys(LANGUAGES)).toContain(block.language);
  await (block.path ? checkFile : LANGUAGES[block.language])(stage, block);
}

for (const block of manualBlocks().filter(({ language }) => language !== 'text'))
  test(`${block.place} (${block.language})`, () => check(block));

test.each([
  ['js', "zk.mount('#app', { widget: 'button', lable: 'Save' });", 'has no property'],
  ['js excerpt', "import { mout } from 'zfuse';", 'mout'],
  ['xml', '<button onClick="missing()"/>', 'missing is not defined'],
  ['json', '{ "widget": "textbox", "maxlength": "ten" }', 'maxlength'],
  ['sh', 'npx zfuse serve --reload', '--reload'],
])('a faulty block of %s fails', async (language, code, message) => {
  const [block] = blocksOf(`\`\`\`${language}\n${code}\n\`\`\``, 'faulty.md');
  const failure = await check(block).catch((error) => error);
  expect(`${failure?.message} ${JSON.stringify([failure?.actual, failure?.expected?.sample])}`).toContain(
    message,
  );
});
