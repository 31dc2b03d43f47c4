import type { IncomingMessage } from 'node:http';
import proxyAddress from 'proxy-addr';
import { messageOf, ZfuseError } from '../protocol/index.js';
import type { Logger } from './logger.js';

/** `true` for all proxies, a number for the nearest so many, or their addresses, subnets and names such as `loopback`. */
export type TrustProxy = boolean | number | string | string[];

type Trust = (address: string, hop: number) => boolean;

function compile(setting: TrustProxy): Trust {
  if (typeof setting === 'boolean') return () => setting;
  if (typeof setting === 'number') return (_address, hop) => hop < setting;
  try {
    return proxyAddress.compile([setting].flat().flatMap((list) => list.trim().split(/\s*,\s*/)));
  } catch (error) {
    const advice = 'Give addresses or subnets such as "10.0.0.0/8", "loopback", or a number of proxies.';
    throw new ZfuseError('wrong-type', `The option trustProxy has an ${messageOf(error)}. ${advice}`);
  }
}

/** Finds the client behind the proxies that the application, or else its host, trusts. */
export class RemoteAddresses {
  private readonly trust: Trust | undefined;
  private readonly hostRequests = new WeakMap<IncomingMessage, object>();
  private hasWarned = false;

  constructor(
    setting: TrustProxy | undefined,
    private readonly log: Logger,
  ) {
    this.trust = setting === undefined ? undefined : compile(setting);
  }

  /** For a host that wraps Node's request in one of its own. */
  link(request: IncomingMessage, hostRequest: object): void {
    this.hostRequests.set(request, hostRequest);
  }

  of(request: IncomingMessage): string | null {
    if (this.trust) return proxyAddress(request, this.trust) ?? null;
    // Express and Fastify apply their own setting to `ip`.
    const ip: unknown = Reflect.get(this.hostRequests.get(request) ?? request, 'ip');
    const peer = request.socket.remoteAddress ?? null;
    if (typeof ip === 'string' && ip !== peer) return ip;
    const forwarded = request.headers['x-forwarded-for'];
    if (forwarded && forwarded !== peer && !this.hasWarned) {
      this.hasWarned = true;
      const message = `getRemoteAddr() gives ${peer} and ignores its X-Forwarded-For. If that is your proxy, name it in trustProxy or --trust-proxy.`;
      this.log({ level: 'warn', code: 'untrusted-proxy', message });
    }
    return peer;
  }
}
