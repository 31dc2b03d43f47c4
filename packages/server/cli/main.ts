#!/usr/bin/env node
import { messageOf, ZfuseError } from '../../protocol/index.js';
import { runCommand } from './commands.js';

try {
  process.exitCode = await runCommand(process.argv.slice(2));
} catch (error) {
  console.error(error instanceof ZfuseError ? `zfuse: ${messageOf(error)}` : error);
  process.exit(error instanceof ZfuseError && error.code === 'bad-usage' ? 2 : 1);
}
