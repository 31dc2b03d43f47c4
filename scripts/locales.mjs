// Builds dist/locales/<language>.js. Each follows dist/zk.js, which loads it on demand.
import { mkdirSync, writeFileSync } from 'node:fs';
import { runnerImport } from 'vite';

export async function buildLocales() {
  const { module } = await runnerImport('./packages/values/locales/index.ts');
  mkdirSync('dist/locales', { recursive: true });
  for (const [language, table] of Object.entries(module.messageTables)) {
    if (language === 'en') continue;
    // Escapes keep the texts whole in a page of any encoding.
    const json = JSON.stringify(table).replace(
      /[^ -~]/g,
      (letter) => `\\u${letter.charCodeAt(0).toString(16).padStart(4, '0')}`,
    );
    writeFileSync(`dist/locales/${language}.js`, `zk.addMessageTable_("${language}",${json});\n`);
  }
}
