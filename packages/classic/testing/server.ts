import { onTestFinished, vi } from 'vitest';
import { exposeGlobals, jq, zAu, zk } from '../../core/index.js';
import { collectErrors } from '../../widgets/testing/page.js';
import { exposeClassicGlobals } from '../globals.js';

exposeGlobals();
exposeClassicGlobals();

/** The tree of a widget whose uuid and id are the same. */
export const widget = (className, uuid, properties = {}, children = [], mold?) => [
  className.includes('.') && !/^z/.test(className) ? `zul.${className}` : className,
  uuid,
  { id: uuid, ...properties },
  {},
  children,
  mold,
];

export const idle = () =>
  vi.waitUntil(() => !zk.mounting && !zAu.processing(), { interval: 1, timeout: 30_000 });

function eventsIn(form) {
  const events = [];
  for (let index = 0; form.has(`cmd_${index}`); index++) {
    const data = form.get(`data_${index}`);
    events.push([form.get(`cmd_${index}`), form.get(`uuid_${index}`), ...(data ? [JSON.parse(data)] : [])]);
  }
  return events;
}

/** Mounts trees before a stand-in for a ZK server. `answer(events)` gives commands, source text or a `Response`. */
export async function classicPage(trees, answer = (_events) => [], commands?) {
  const requests = [];
  vi.stubGlobal('fetch', async (url, { body, headers }) => {
    const form = new URLSearchParams(body);
    requests.push({ url, body, sid: headers.get('ZK-SID'), events: eventsIn(form) });
    const result = (await answer(eventsIn(form))) ?? [];
    if (result instanceof Response) return result;
    return new Response(typeof result === 'string' ? result : JSON.stringify({ rs: result, rid: 1 }));
  });
  const errors = collectErrors();
  const warnings = vi.spyOn(console, 'warn').mockImplementation(() => {});
  document.body.innerHTML = '<div id="page"></div>';
  zkmx([0, 'page', { dt: 'desk', cu: '/app', uu: '/app/zkau' }, {}, trees], null, commands);
  onTestFinished(() => {
    zk.Desktop.$('desk').unmount();
    warnings.mockRestore();
    vi.unstubAllGlobals();
  });
  await idle();
  const { channel } = zk.Desktop.$('desk');
  return {
    errors,
    requests,
    $: (uuid) => zk.$(`#${uuid}`) ?? zk.$(`$${uuid}`),
    text: (uuid) => jq(`#${uuid}`).text(),
    warnings: () => warnings.mock.calls.flat(),
    /** What the server has got once the line is quiet, since the last call. */
    sent: async () => (await idle(), requests.splice(0).flatMap(({ events }) => events)),
    /** Runs commands as those of a reply. */
    run: (...list) => channel.receive([{ commands: list.map(([name, ...args]) => ['classic', name, args]) }]),
  };
}
