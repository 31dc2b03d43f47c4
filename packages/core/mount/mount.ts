import { EVERYTHING, quote, ZfuseError, type Mount, type Node as JsonNode } from '../../protocol/index.js';
import { cmd0, cmd1, runCommands } from '../au/commands.js';
import { globalCommands } from '../au/global-commands.js';
import { watchHistory } from '../au/history.js';
import { widgetCommands } from '../au/widget-commands.js';
import { elementOf } from '../dom/access.js';
import { afterPaint } from '../dom/after-paint.js';
import { parse } from '../dom/parse.js';
import { attempt, report, warn } from '../errors.js';
import { whenClassesLoaded } from '../nodes/classes.js';
import { checkUuid, TreeBuilder } from '../nodes/tree-builder.js';
import { missingChunk } from '../packages/chunks.js';
import { loadScript, setPackageSource } from '../packages/loading.js';
import { bindParsed } from '../widget/binding.js';
import { recovery } from '../widget/desktop.js';
import type { Listener } from '../widget/event.js';
import { HOST } from '../widget/state.js';
import { Widget } from '../widget/widget.js';
import { Desktop } from './desktop.js';
import { Page } from './page.js';
import { beginMounting } from './progress.js';
import { readMount } from './shape.js';

Object.assign(cmd0, globalCommands);
Object.assign(cmd1, widgetCommands);

/** A node, or a widget that code has made. */
export type Root = JsonNode<Listener> | Widget;

/** Puts the drawn page into the document. It is not called for a mount that fails. */
export type Placement = (page: DocumentFragment, desktop: Desktop) => void;

function fill(desktop: Desktop, json: Mount, path: string, place: Placement): Promise<void> | void {
  if (desktop.signal.aborted) return;
  const page = new Page(json.page ? { uuid: checkUuid(json.page, 'page') } : undefined);
  // Before all of zk.js is there, no code of the page has run that could expect the DOM of closed tabs.
  const isLazy = json.lazy ?? !!missingChunk(EVERYTHING);
  page.setChildren(new TreeBuilder(desktop, page, undefined, isLazy).build(json.roots, path));
  const fragment = parse(page.redrawHTML_());
  desktop[HOST] = fragment.firstChild ?? undefined;
  place(fragment, desktop);
  desktop.appendChild(page, true);
  bindParsed(page, desktop);
  watchHistory(desktop);
  return runCommands(desktop, [...(json.commands ?? []), ...(json.push ? [['push', json.push]] : [])], []);
}

/** Its chunk is not worth holding up the first paint for. */
async function recoverLater(desktop: Desktop, user: string): Promise<void> {
  if (missingChunk('@recovery')) await afterPaint();
  return recovery.use(
    (recover) => desktop.signal.aborted || recover(desktop, user),
    () => warn('"recover" needs zfuse/widgets/all.'),
  );
}

/** Mounts at once where nothing must be loaded first. A later failure is reported, and rejects `ready`. */
export function mountWith(given: unknown, place: Placement): Desktop {
  const [json, path] = readMount(given);
  for (const [name, url] of Object.entries(json.packages ?? {})) setPackageSource(name, url);
  const desktop = new Desktop(json);
  const endMounting = beginMounting();
  const proceed = () => whenClassesLoaded(json.roots, () => fill(desktop, json, path, place));
  function finish(): void {
    if (json.recover) attempt(() => recoverLater(desktop, `${json.recover}`));
    endMounting();
  }
  function abandon(error: unknown): never {
    desktop.unmount();
    endMounting();
    throw error;
  }
  try {
    const waiting = json.scripts?.length
      ? Promise.all(json.scripts.map((url) => loadScript(url))).then(proceed)
      : proceed();
    if (!waiting) finish();
    else (desktop.ready = waiting.then(finish, abandon).then(() => desktop)).catch(report);
  } catch (error) {
    abandon(error);
  }
  return desktop;
}

/** `zk.mount`: appends the widgets of `json` to an element. Bad JSON throws, and leaves the page as it was. */
export function mount(
  target: string | Element | ShadowRoot | JQuery,
  json: Mount<Listener> | Root | Root[],
): Desktop {
  const holder = elementOf(target);
  if (!holder) throw new ZfuseError('no-target', `zk.mount: ${quote(target)} matches no element.`);
  return mountWith(json, (page) => holder.append(page));
}

/** `zk.create`: makes the widget of a node, to be added by code. Its classes must be loaded. */
export function create<Made extends Widget = Widget>(node: JsonNode<Listener>): Made {
  return new TreeBuilder(null, new Widget()).build([node], '')[0] as Made;
}
