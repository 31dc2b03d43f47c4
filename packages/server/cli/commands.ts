import { parseArgs, type ParseArgsConfig } from 'node:util';
import { didYouMean, getOwn, messageOf, quote, version, ZfuseError } from '../../protocol/index.js';
import { check } from './check.js';
import { init, templateNames } from './init.js';
import { serve } from './serve.js';
import { superviseServer } from './watch.js';

const HELP = `Usage:
  zfuse serve [DIR]       serve a folder of .zul pages (default: the current one)
    --port N              default 8080; 0 takes a free one
    --host ADDRESS        default 127.0.0.1; 0.0.0.0 is open to the network
    --csp                 send a strict content security policy
    --watch               reload on save, and show the detail of errors
    --max-event-rate N    events a second from one page; 0 for no limit
    --state DIR           keep pages and sessions on disk, so that they outlive the process
    --redis URL           keep them in Redis, and share queues with other servers;
                          with --state memory, only share queues
    --redis-key KEY       starts the keys in Redis; each application needs its own
    --trust-proxy LIST    the proxies' addresses, subnets or number, or loopback
  zfuse dev [DIR]         serve it while you edit: a saved file shows at once, and pages keep
                          their state; takes the flags of serve
  zfuse check FILE...     validate .zul and JSON files, or folders of them
  zfuse init [DIR]        write a small application to start from
    --template NAME       hello (default), or app: sign-in, addresses, a list, a form and a test
  zfuse --version

DIR/WEB-INF/zfuse.config.mjs holds further options.`;

const usage = (problem: string) => new ZfuseError('bad-usage', `${problem} See zfuse --help.`);

function parse<Options extends NonNullable<ParseArgsConfig['options']>>(args: string[], options: Options) {
  const flags = Object.keys(options).map((name) => `--${name}`);
  const unknown = args.find((arg) => /^--./.test(arg) && !flags.includes(arg.replace(/=.*/s, '')));
  if (unknown) throw usage(`${unknown} is not an option.${didYouMean(unknown, flags, String)}`);
  try {
    return parseArgs({ args, options, allowPositionals: true });
  } catch (error) {
    throw usage(messageOf(error).replace(/\.?$/, '.'));
  }
}

function oneFolder(positionals: string[]): string {
  if (positionals.length > 1) throw usage(`Name one folder, not ${positionals.length}.`);
  return positionals[0] ?? '.';
}

function wholeNumber(flag: string, text: string, most = Number.MAX_SAFE_INTEGER): number {
  if (/^\d+$/.test(text) && Number(text) <= most) return Number(text);
  throw usage(`${flag} takes a whole number${most < 1e6 ? ` up to ${most}` : ''}, not ${quote(text)}.`);
}

async function startServer(args: string[], isDev: boolean): Promise<number> {
  const { values, positionals } = parse(args, {
    port: { type: 'string', default: '8080' },
    host: { type: 'string', default: '127.0.0.1' },
    csp: { type: 'boolean' },
    watch: { type: 'boolean' },
    state: { type: 'string' },
    redis: { type: 'string' },
    'redis-key': { type: 'string' },
    'trust-proxy': { type: 'string' },
    'max-event-rate': { type: 'string' },
  });
  const watch = values.watch || isDev;
  const { host, csp, redis, state, 'max-event-rate': rate } = values;
  const port = wholeNumber('--port', values.port, 65_535);
  const eventRate = rate === undefined ? undefined : wholeNumber('--max-event-rate', rate);
  const { 'redis-key': redisKey, 'trust-proxy': proxies } = values;
  if (redisKey !== undefined && redis === undefined) throw usage('--redis-key needs --redis.');
  const trustProxy = proxies && /^\d+$/.test(proxies) ? Number(proxies) : proxies;
  const root = oneFolder(positionals);
  const settings = {
    root,
    port,
    host,
    csp,
    watch,
    redis,
    redisKey,
    state,
    trustProxy,
    eventRate,
    draftState: process.env.ZFUSE_DRAFT_STATE,
  };
  // The supervisor runs this same command in a child process.
  await (watch && !process.env.ZFUSE_SUPERVISED ? superviseServer(settings, isDev) : serve(settings));
  return 0;
}

/** Each returns the exit code. */
const COMMANDS: Record<string, (args: string[]) => Promise<number>> = {
  serve: (args) => startServer(args, false),
  dev: (args) => startServer(args, true),

  check(args) {
    const { positionals } = parse(args, {});
    if (!positionals.length) throw usage('Name the files or folders to check.');
    return check(positionals);
  },

  async init(args) {
    const { values, positionals } = parse(args, { template: { type: 'string', default: 'hello' } });
    const { template } = values;
    if (!templateNames().includes(template))
      throw usage(`${quote(template)} is not a template. There are ${templateNames().join(' and ')}.`);
    await init(oneFolder(positionals), template);
    return 0;
  },
};

export async function runCommand([name = '', ...args]: string[]): Promise<number> {
  const asks = (...flags: string[]) => [name, ...args].some((arg) => flags.includes(arg));
  if (!name || name === 'help' || asks('--help', '-h')) console.log(HELP);
  else if (asks('--version', '-v')) console.log(version());
  else {
    const command = getOwn(COMMANDS, name);
    if (!command) throw usage(`${quote(name)} is not a command.${didYouMean(name, Object.keys(COMMANDS))}`);
    return command(args);
  }
  return 0;
}
