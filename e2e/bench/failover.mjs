// `node e2e/bench/failover.mjs [--seconds 300] [--users 200] [--every 5] [--disk]`, after a build: three processes behind a
// round-robin nginx on loopback, of which one is killed again and again. It fails where a change is lost or doubled.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { startNginx, startRedis } from '../../scripts/services.mjs';

const ZFUSE = fileURLToPath(new URL('../../dist/esm/server/cli/main.js', import.meta.url));
const PROXY = fileURLToPath(new URL('round-robin.conf', import.meta.url));

/** The handler takes a while, so that kills meet it, and notes each of its runs outside the page. */
const siteWith = (ledger, limits) => ({
  'WEB-INF/zfuse.config.mjs': `export default ${JSON.stringify({ limits })}`,
  'WEB-INF/notes.mjs': `import { appendFileSync } from 'node:fs';
    import { setTimeout as sleep } from 'node:timers/promises';
    import { Executions } from '${new URL('../../dist/esm/server/index.js', import.meta.url)}';
    export default class {
      draft = '';
      count = 0;
      notes = [];
      async add() {
        appendFileSync(${JSON.stringify(ledger)}, Executions.getCurrent().getEventId() + '\\n');
        await sleep(20);
        this.notes = [...this.notes.slice(-4), { id: this.draft }];
        this.count++;
      }
    }`,
  'index.zul': `<div viewModel="@id('vm') @init('./WEB-INF/notes.mjs')">
    <textbox value="@bind(vm.draft)"/><button onClick="@command('add')"/><label value="@load(vm.count += ' notes')"/>
    <listbox model="@load(vm.notes)"><template name="model"><listitem label="@load(each.id)"/></template></listbox></div>`,
});

async function startServer(root, flags, port, logs, tries = 20) {
  const child = spawn(process.execPath, [ZFUSE, 'serve', root, '--port', port, ...flags]);
  const exited = once(child, 'exit');
  const [greeting] = await Promise.race([once(child.stdout, 'data'), exited.then(() => [])]);
  // An outgoing connection may have taken the port for a moment.
  if (!greeting && tries > 1) return startServer(root, flags, port, logs, tries - 1);
  if (!greeting) throw new Error(`"zfuse serve ${root}" ends at once.`);
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => logs.push(String(text)));
  return { url: /http:\/\/[\d.:]+/.exec(greeting)[0], kill: () => (child.kill('SIGKILL'), exited) };
}

/** Repeats a request as the browser does. Returns the answer, and how often it was sent. */
async function ask(url, init) {
  for (let tries = 1; tries < 600; tries++) {
    try {
      const response = await fetch(url, init);
      const text = await response.text();
      if (response.status < 502) return { response, text, tries };
    } catch {
      // The connection was cut.
    }
    await sleep(100);
  }
  throw new Error(`${url} never answered.`);
}

/** Adds notes until `run.isOver`. Each reply must show this note, and a count that has risen by one. */
async function user(origin, run, pause) {
  const page = await ask(origin);
  const mount = JSON.parse(/data-zk-mount>(.*?)<\/script>/.exec(page.text)[1]);
  const [draft, add] = mount.roots[0].children;
  const headers = {
    cookie: page.response.headers.getSetCookie()[0].split(';')[0],
    'content-type': 'application/json',
  };
  for (let seq = 1, ack = 0, isLast = false; !isLast; seq++) {
    await sleep(2 * pause * Math.random());
    isLast = run.isOver;
    const events = [
      { name: 'onChange', uuid: draft.uuid, data: { value: `note ${seq}` } },
      { name: 'onClick', uuid: add.uuid },
    ];
    const body = JSON.stringify({ desktop: mount.desktop, seq, ack, events });
    const { response, text, tries } = await ask(origin + mount.url, { method: 'POST', headers, body });
    if (!response.ok) return void run.faults.push(`A page would have reloaded: ${response.status} ${text}`);
    if (!text.includes(`"${seq} notes"`) || !text.includes(`"note ${seq}"`))
      return void run.faults.push(`Note ${seq} was lost or doubled: ${text}`);
    ack = [JSON.parse(text)].flat().at(-1).rid;
    run.sends.set(`${mount.desktop}.${seq}.1`, tries);
  }
}

/** `every` and `pause`, a user's mean time between two notes, are in milliseconds. Returns counts and a list of faults. */
export async function failover({ kills, every, users, pause, disk = false, limits = {} }) {
  const folder = mkdtempSync(join(tmpdir(), 'zfuse-failover-'));
  const [root, ledger] = [join(folder, 'site'), join(folder, 'ledger')];
  mkdirSync(join(root, 'WEB-INF'), { recursive: true });
  for (const [name, text] of Object.entries(siteWith(ledger, limits))) writeFileSync(join(root, name), text);
  const run = { isOver: false, faults: [], sends: new Map() };
  const [servers, services, logs] = [[], [], []];
  const keep = async (starting) => services[services.push(await starting) - 1];
  try {
    const flags = disk ? ['--state', join(folder, 'state')] : ['--redis', (await keep(startRedis())).url];
    await Promise.all(
      [0, 1, 2].map(async (index) => (servers[index] = await startServer(root, flags, 0, logs))),
    );
    const nginx = await keep(
      startNginx(
        servers.map(({ url }) => url),
        PROXY,
      ),
    );
    const fail = (error) => run.faults.push(String(error));
    const working = Array.from({ length: users }, () => user(nginx.url, run, pause).catch(fail));
    for (let count = 0, due = sleep(every); count < kills; count++) {
      await due;
      due = sleep(every);
      const { url, kill } = servers[count % 3];
      await kill();
      servers[count % 3] = await startServer(root, flags, new URL(url).port, logs);
    }
    run.isOver = true;
    await Promise.all(working);

    const runs = new Map();
    for (const id of readFileSync(ledger, 'utf8').trim().split('\n')) runs.set(id, (runs.get(id) ?? 0) + 1);
    for (const [id, tries] of run.sends)
      if (!runs.has(id) || runs.get(id) > tries)
        run.faults.push(`An event that was sent ${tries} times ran ${runs.get(id) ?? 0} times.`);
    const repeated = (counts) => [...counts.values()].filter((count) => count > 1).length;
    return {
      kills,
      changes: run.sends.size,
      sentAgain: repeated(run.sends),
      cutAndRunAgain: repeated(runs),
      faults: run.faults,
      logs,
    };
  } finally {
    run.isOver = true;
    await Promise.all(servers.map(({ kill }) => kill()));
    for (const { stop } of services) await stop();
    rmSync(folder, { recursive: true, force: true });
  }
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const number = (value) => ({ type: 'string', default: String(value) });
  const { values } = parseArgs({
    options: { seconds: number(300), users: number(200), every: number(5), disk: { type: 'boolean' } },
  });
  const [seconds, users, every] = ['seconds', 'users', 'every'].map((name) => {
    if (!(Number(values[name]) > 0)) throw new Error(`--${name} takes a number above 0.`);
    return Number(values[name]);
  });
  const result = await failover({
    kills: Math.ceil(seconds / every),
    every: every * 1000,
    users,
    pause: 1000,
    disk: values.disk,
  });
  console.log(result);
  process.exitCode = result.faults.length ? 1 : 0;
}
