import { expect, test } from 'vitest';
import { openMarkup } from '../testing/markup.js';

test('an import that spells a TypeScript file with .js is told its name', async () => {
  const files = { 'WEB-INF/list.mjs': "import './store.js';", 'WEB-INF/store.ts': 'export {};' };
  await expect(openMarkup('<div apply="WEB-INF/list.mjs"/>', files)).rejects.toThrow(
    'by its own name, store.ts.',
  );
});
