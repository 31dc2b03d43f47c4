import { didYouMean, quote, ZfuseError } from '../../protocol/index.js';
import type { Component } from './component.js';
import type { Page } from './page.js';

/** What keeps ids: a space owner, a page, or for want of both the top of a detached tree. */
export type Space = Component | Page;

/** The space that the children of `container` belong to. */
export function spaceWithin(container: Component | Page): Space {
  if (!('spec' in container)) return container;
  let component = container;
  while (!component.spec.idSpace && component.parentLink) component = component.parentLink;
  return component.spec.idSpace ? component : (component.pageLink ?? component);
}

/** The space in which the component's own id must be unique. */
export function spaceAround(component: Component): Space | null {
  const container = component.parentLink ?? component.pageLink;
  if (container) return spaceWithin(container);
  return component.spec.idSpace ? null : component;
}

/** The components with ids that `top` brings into the space around it. */
function namedFrom(top: Component): Component[] {
  if (!top.parentLink && !top.pageLink && !top.spec.idSpace) return [...(top.fellowMap?.values() ?? [])];
  const named: Component[] = [];
  const pending = [top];
  for (let component; (component = pending.pop());) {
    if (component._id) named.push(component);
    if (component.spec.idSpace) continue;
    for (let child = component.firstLink; child; child = child.nextLink) pending.push(child);
  }
  return named;
}

export function checkIdFree(space: Space, id: string, component: Component): void {
  const other = space.fellowMap?.get(id);
  if (!other || other === component) return;
  const advice = 'Rename one, or put one inside a window, which has ids of its own.';
  throw new ZfuseError(
    'duplicate-id',
    `The id ${quote(id)} is taken by ${other} in this ID space. ${advice}`,
  );
}

export function addFellows(space: Space, named: readonly Component[]): void {
  for (const component of named) (space.fellowMap ??= new Map()).set(component._id, component);
}

/** Throws where an id of `top` or below is taken in its new place. Returns the function that moves the ids there. */
export function prepareMove(top: Component, container: Component | Page | null): (() => void) | undefined {
  const oldSpace = top.parentLink || top.pageLink ? spaceAround(top) : null;
  const space = container && spaceWithin(container);
  const named = oldSpace === space ? [] : namedFrom(top);
  if (!named.length) return undefined;
  if (space) for (const component of named) checkIdFree(space, component._id, component);
  return () => {
    if (oldSpace) for (const component of named) oldSpace.fellowMap?.delete(component._id);
    else if (!top.spec.idSpace) top.fellowMap = undefined;
    if (space || !top.spec.idSpace) addFellows(space ?? top, named);
  };
}

export function missingFellow(id: string, space: Space): never {
  const hint = didYouMean(String(id), space.fellowMap?.keys() ?? []);
  throw new ZfuseError('no-fellow', `No component has the id ${quote(id)} in this ID space.${hint}`);
}
