/** How commands name widgets: by uuid, `$id` or `$space/id`, inside one desktop. */
import { didYouMean, quote, wrongType, ZfuseError } from '../../protocol/index.js';
import { ownsSpace } from '../widget/id-space.js';
import { boundWidgets, isWidget, widgetOfUuid } from '../widget/lookup.js';
import { descendantsOf } from '../widget/tree.js';
import type { Widget } from '../widget/widget.js';

/** The ids of the spaces around a widget, from the page down, and then its own. */
function idPath(widget: Widget): string[] {
  const path = [widget.id];
  for (let owner = widget.parent; owner && owner.widgetName !== 'page'; owner = owner.parent) {
    if (ownsSpace(owner)) path.unshift(owner.id || owner.uuid);
  }
  return path;
}

/** For widgets of one id: the shortest path of each that no other ends with, or else its whole path. */
export function distinctPaths(namesakes: Widget[]): string[] {
  const endings = namesakes.map((widget) =>
    idPath(widget).map((_, index, path) => path.slice(-1 - index).join('/')),
  );
  const counts = new Map<string, number>();
  for (const ending of endings.flat()) counts.set(ending, (counts.get(ending) ?? 0) + 1);
  return endings.map((own) => own.find((ending) => counts.get(ending) === 1) ?? own.at(-1) ?? '');
}

function findByPath(desktop: Widget, path: string): Widget | undefined {
  const id = path.slice(path.lastIndexOf('/') + 1);
  const fullPath = (widget: Widget) => `/${idPath(widget).join('/')}`;
  const fits = (widget: Widget) =>
    path[0] === '/' ? fullPath(widget) === path : fullPath(widget).endsWith(`/${path}`);
  let found = boundWidgets('$', id).filter((widget) => widget.desktop === desktop && fits(widget));
  // Deferred widgets are in the tree and not in the index.
  if (!found.length) found = [...descendantsOf(desktop)].filter((widget) => widget.id === id && fits(widget));
  const exact = path !== id && found.find((widget) => fullPath(widget) === `/${path}`);
  if (exact || found.length < 2) return exact || found[0];
  const paths = distinctPaths(found).map((each) => quote(`$${each === id ? '/' : ''}${each}`));
  throw new ZfuseError(
    'ambiguous-id',
    `${quote(`$${path}`)} is ambiguous. Write ${paths.slice(0, 4).join(' or ')}.`,
  );
}

function findByUuid(desktop: Widget, uuid: string): Widget | undefined {
  const bound = widgetOfUuid(uuid);
  if (bound?.desktop === desktop) return bound;
  for (const widget of descendantsOf(desktop)) if (widget.uuid === uuid) return widget;
  return undefined;
}

export function findTarget(desktop: Widget, target: unknown): Widget {
  if (isWidget(target)) return target;
  if (typeof target !== 'string') throw wrongType('the target', 'a uuid or "$id"', target);
  const found = target[0] === '$' ? findByPath(desktop, target.slice(1)) : findByUuid(desktop, target);
  if (found) return found;
  const ids = [...descendantsOf(desktop)].flatMap(({ id }) => (id ? `$${id}` : []));
  throw new ZfuseError('no-target', `there is no widget ${quote(target)}.${didYouMean(target, ids)}`);
}
