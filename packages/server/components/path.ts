import { ZfuseError } from '../../protocol/index.js';
import type { Component } from '../engine/component.js';
import { requireExecution } from '../engine/context.js';
import { spaceAround, spaceWithin, type Space } from '../engine/id-space.js';

function resolve(start: Space | null, path: string): Component | null {
  const steps = path.split('/').filter((step) => step && step !== '.');
  let found = start;
  if (!start || path.startsWith('/')) {
    const { desktop } = requireExecution('An absolute path');
    const own = start && ('spec' in start ? start.page : start);
    found = path.startsWith('//')
      ? desktop.getPageIfAny(steps.shift() ?? '')
      : (own ?? desktop.getFirstPage());
  }
  for (const step of steps) {
    if (!found) return null;
    if (step !== '..') found = found.getFellowIfAny(step);
    else {
      const space = spaceWithin(found);
      found = 'spec' in space ? spaceAround(space) : null;
    }
  }
  return found && 'spec' in found ? found : null;
}

/** Names a component by the ids of its ID spaces: `/a/b/x` on the page, `//main/a` on the page `main`, `../x`. */
export class Path {
  readonly path: string;

  constructor(...parts: (string | Path)[]) {
    this.path = parts.map(String).join('/');
  }

  /** A relative path starts at `from`, or else at the page. */
  static getComponent<T extends Component = Component>(
    ...args: [path: string] | [from: Space | null, path: string]
  ) {
    return (args.length === 1 ? resolve(null, args[0]) : resolve(...args)) as T | null;
  }

  static getPath(component: Component): string {
    let path = '';
    for (let step: Space | null = component; step && 'spec' in step;) {
      if (!step._id) throw new ZfuseError('no-path', `${component} has no path, as ${step} has no id.`);
      path = `/${step._id}${path}`;
      const space: Space | null = spaceAround(step);
      step = space && 'spec' in space && space.spec.idSpace ? space : null;
    }
    return path;
  }

  getComponent<T extends Component = Component>(): T | null {
    return Path.getComponent<T>(this.path);
  }
  getPath(): string {
    return this.path;
  }
  toString(): string {
    return this.path;
  }
}
