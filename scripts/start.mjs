// `npm start`: sets everything up, and serves the demos. `--app DIR` names another folder, and further
// arguments go to `zfuse serve`.
import { installAndBuild, run } from './setup.mjs';

const args = process.argv.slice(2);
const folder = args[0] === '--app' ? args.splice(0, 2)[1] : 'demo';

installAndBuild();
const served = run(process.execPath, ['dist/esm/server/cli/main.js', 'serve', folder, ...args]);
process.exitCode = served ? 0 : 1;
