/** Speaks the protocol as a browser would, with a cookie jar. */
export class Visitor {
  cookies = new Map();

  constructor(origin, headers = {}) {
    Object.assign(this, { origin, headers });
  }

  get cookie() {
    return [...this.cookies].map((pair) => pair.join('=')).join('; ');
  }

  async fetch(path, init = {}) {
    const headers = { cookie: this.cookie, ...this.headers, ...init.headers };
    const response = await fetch(new URL(path, this.origin), { redirect: 'manual', ...init, headers });
    for (const line of response.headers.getSetCookie()) {
      const [, name, value] = /^([^=]+)=([^;]*)/.exec(line);
      if (value) this.cookies.set(name, value);
      else this.cookies.delete(name);
    }
    return response;
  }

  async open(path = '/', init) {
    const response = await this.fetch(path, init);
    const html = await response.text();
    const json = /data-zk-mount>(.*?)<\/script>/s.exec(html)?.[1];
    if (!json) throw new Error(`${response.status}: ${html}`);
    return Object.assign(new Tab(this, JSON.parse(json)), { html, response });
  }
}

class Tab {
  seq = 0;
  ack = 0;
  /** The latest node that was sent with each id. */
  nodes = {};

  constructor(visitor, mount) {
    Object.assign(this, { visitor, mount });
    this.learn(mount.roots);
  }

  learn(nodes) {
    for (const node of nodes) {
      if (node?.id) this.nodes[node.id] = node;
      this.learn(node?.children ?? []);
    }
  }

  uuid(id) {
    return this.nodes[id].uuid;
  }

  /** Events are `[id, name, data]`. Returns the HTTP response. */
  post(events, { seq = ++this.seq, ...init } = {}) {
    const messages = events.map(([id, name, data]) => ({ uuid: id ? this.uuid(id) : undefined, name, data }));
    const body = JSON.stringify({ desktop: this.mount.desktop, seq, ack: this.ack, events: messages });
    const headers = { 'content-type': 'application/json', ...init.headers };
    return this.visitor.fetch(this.mount.url, { method: 'POST', body, ...init, headers });
  }

  /** The commands of a response, with `$id` in place of each known uuid. */
  async commandsOf(response) {
    if (response.status === 204) return [];
    if (!response.ok) throw new Error(`${response.status}: ${await response.text()}`);
    const messages = [await response.json()].flat();
    this.ack = messages.at(-1).rid;
    const commands = messages.flatMap((message) => message.commands);
    const names = new Map(Object.entries(this.nodes).map(([id, { uuid }]) => [uuid, `$${id}`]));
    this.learn(commands.flat());
    return commands.map((command) => command.map((part) => names.get(part) ?? part));
  }

  async send(...events) {
    return this.commandsOf(await this.post(events));
  }

  click(id) {
    return this.send([id, 'onClick']);
  }
}
