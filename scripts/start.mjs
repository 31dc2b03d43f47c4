// `npm start`: sets everything up, and serves the demos. Arguments go to `zfuse serve`.
import { installAndBuild, run } from './setup.mjs';

installAndBuild();
const served = run(process.execPath, [
  'dist/esm/server/cli/main.js',
  'serve',
  'demo',
  ...process.argv.slice(2),
]);
process.exitCode = served ? 0 : 1;
