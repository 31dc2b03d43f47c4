import { memoryStore } from '../index.js';
import { folderWith, startSite, Visitor } from './site.js';

/** Gives each application a broker, and brings every entry to all of them. */
function brokers() {
  const receivers = new Set();
  let position = 0;
  return () => {
    let own;
    return {
      startPosition: position,
      start: (receive) => void receivers.add((own = receive)),
      publish: async (entry) => {
        const own = ++position;
        for (const receive of receivers) receive(entry, own);
      },
      close: async () => void receivers.delete(own),
    };
  };
}

/**
 * Applications that share a store, as the processes behind a proxy do. `start` adds one, whose `store` may be wrapped and
 * whose `files` may differ. `tab.at(site)` sends a tab's next requests there.
 */
export function clusterOf(files, { store = memoryStore(), ...common } = {}) {
  const broker = brokers();
  async function start({ files: own = files, ...options } = {}) {
    const root = folderWith(typeof own === 'string' ? { 'index.zul': own } : own);
    const site = await startSite({ root, development: true, store, broker: broker(), ...common, ...options });
    return Object.assign(site, { codes: () => site.logs.map(({ code }) => code) });
  }
  async function open(site, visitor = new Visitor(site.origin, { 'x-forwarded-host': 'app.example' })) {
    visitor.origin = site.origin;
    const tab = await visitor.open();
    return Object.assign(tab, { at: ({ origin }) => ((visitor.origin = origin), tab) });
  }
  return { store, start, open };
}
