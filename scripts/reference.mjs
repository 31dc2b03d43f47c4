// `npm run reference` writes docs/reference.md from the catalog and its doc comments.
import { writeFileSync } from 'node:fs';
import { runnerImport } from 'vite';

const { module } = await runnerImport('./scripts/reference-page.mjs');
writeFileSync('docs/reference.md', module.referencePage());
