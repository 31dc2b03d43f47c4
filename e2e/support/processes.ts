import { spawn } from 'node:child_process';

/** Starts a server that prints its URL when it is ready. */
export function startProcess(command, args, options = {}) {
  const child = spawn(command, args, options);
  const server = {
    output: '',
    pid: child.pid,
    /** Its exit code. */
    exited: new Promise((resolve) => child.on('exit', resolve).on('error', resolve)),
    stop: () => (child.kill(), server.exited),
  };
  return new Promise((resolve, reject) => {
    function read(text) {
      server.output += text;
      const url = /http:\/\/127\.0\.0\.1:\d+(?=\D)/.exec(server.output)?.[0];
      if (url) resolve(Object.assign(server, { url }));
    }
    child.stdout.on('data', read);
    child.stderr.on('data', read);
    child.on('error', reject).on('exit', () => reject(new Error(`${command} ended:\n${server.output}`)));
  });
}

/** `zfuse serve` of the built package, on a free port. */
export function startZfuse(root, ...flags) {
  return startProcess(process.execPath, [
    'dist/esm/server/cli/main.js',
    'serve',
    root,
    '--port',
    '0',
    ...flags,
  ]);
}
