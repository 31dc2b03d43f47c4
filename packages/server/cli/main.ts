#!/usr/bin/env node
import { messageOf, ZfuseError } from '../../protocol/index.js';
import { runCommand } from './commands.js';

try {
  process.exitCode = await runCommand(process.argv.slice(2));
  // An application's configuration may have opened connections, which would keep a check alive.
  if (process.argv[2] === 'check')
    process.stderr.write('', () => process.stdout.write('', () => process.exit()));
} catch (error) {
  console.error(error instanceof ZfuseError ? `zfuse: ${messageOf(error)}` : error);
  process.exit(error instanceof ZfuseError && error.code === 'bad-usage' ? 2 : 1);
}
