// Starts Redis, nginx and PostgreSQL on loopback, for tests and benchmarks.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { chownSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { connect, createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { findProgram, postgresFolder } from './setup.mjs';

/** Whether to skip the tests that need these programs. In CI they run, and fail. */
export const lacks = (...programs) => !process.env.CI && programs.some((name) => !findProgram(name));

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

async function isOpen(port) {
  const socket = connect(port, '127.0.0.1');
  return once(socket, 'connect')
    .then(
      () => true,
      () => false,
    )
    .finally(() => socket.destroy());
}

/** Runs a program in a folder of its own until it listens. Another process may take the port first, so it retries. */
async function startService(program, argumentsFor, tries = 3) {
  const path = findProgram(program);
  if (!path) throw new Error(`This test needs ${program}. Run "sudo apt-get install ${program}".`);
  const [port, folder] = [await freePort(), mkdtempSync(join(tmpdir(), `zfuse-${program}-`))];
  const child = spawn(path, argumentsFor(port, folder), { cwd: folder });
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (output += text));
  async function stop() {
    if (child.exitCode === null && child.kill()) await once(child, 'exit');
    rmSync(folder, { recursive: true, force: true });
  }
  for (; child.exitCode === null; await sleep(20)) if (await isOpen(port)) return { port, stop };
  await stop();
  if (tries > 1) return startService(program, argumentsFor, tries - 1);
  throw new Error(`${program} ended:\n${output}`);
}

/** `moreFlags` is given a second free port. */
export async function startRedis(moreFlags = () => []) {
  const more = moreFlags(await freePort());
  const flags = (port) => ['--port', port, '--bind', '127.0.0.1', '--save', '', ...more];
  const { port, stop } = await startService('redis-server', flags);
  return { url: `redis://127.0.0.1:${port}`, stop };
}

export const lacksPostgres = () => !process.env.CI && !postgresFolder();

/** A new cluster in a temporary folder. PostgreSQL refuses to run as root, so root runs it as `nobody`. */
export async function startPostgres() {
  const programs = postgresFolder();
  if (!programs) throw new Error('This test needs PostgreSQL. Run "sudo apt-get install postgresql".');
  const [port, folder] = [await freePort(), mkdtempSync(join(tmpdir(), 'zfuse-postgres-'))];
  const user = process.getuid() === 0 ? { uid: 65534, gid: 65534 } : {};
  if (user.uid) chownSync(folder, user.uid, user.gid);
  const run = (program, ...flags) =>
    execFileSync(join(programs, program), ['-D', 'data', ...flags], { cwd: folder, stdio: 'pipe', ...user });
  run('initdb', '--no-sync', '--auth=trust', '--username=test', '--encoding=UTF8', '--locale=C.UTF-8');
  run('pg_ctl', 'start', '--wait', '--log=log', '-o', `-F -h 127.0.0.1 -p ${port} -k ${folder}`);
  function stop() {
    run('pg_ctl', 'stop', '--wait', '--mode=immediate');
    rmSync(folder, { recursive: true, force: true });
  }
  return { url: `postgres://test@127.0.0.1:${port}/postgres`, stop };
}

/** Runs a configuration, with only its ports and folders changed. */
export async function startNginx(serverUrls, file = 'deploy/nginx.conf') {
  const { port, stop } = await startService('nginx', (free, folder) => {
    const site = readFileSync(file, 'utf8')
      .replace('/opt/zfuse/dist', resolve('dist'))
      .replace('listen 80;', `listen 127.0.0.1:${free};`)
      .replace(/127\.0\.0\.1:808([1-3])/g, (_, number) => new URL(serverUrls[number - 1]).host);
    const paths = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map(
      (name) => `${name}_temp_path ${name};`,
    );
    const main =
      'daemon off; master_process off; pid nginx.pid; error_log stderr; events { worker_connections 4096; }';
    writeFileSync(join(folder, 'nginx.conf'), `${main} http { access_log off; ${paths.join(' ')}\n${site}}`);
    return ['-p', folder, '-c', 'nginx.conf'];
  });
  return { url: `http://127.0.0.1:${port}`, stop };
}
