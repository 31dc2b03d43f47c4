/** `forward` and `fulfill`. */
import { quote, ZfuseError } from '../../protocol/index.js';
import { placed, runSteps, toText, type Forward, type Fulfill, type Steps } from '../../zuml/index.js';
import { Path } from '../components/path.js';
import { Component } from '../engine/component.js';
import { requireExecution } from '../engine/context.js';
import { Event } from '../engine/event.js';
import type { PageContext } from './composition.js';

/** An id as seen from `source`, a path such as `dialog/ok` or `/main/list`, or a component. */
function findTarget(source: Component, named: unknown): Component {
  if (named instanceof Component) return named;
  const path = toText(named);
  if (path === 'self') return source;
  if (!path.includes('/')) return source.getFellow(path, true);
  const found = Path.getComponent(source.spaceOwner, path);
  if (found) return found;
  throw new ZfuseError('no-fellow', `There is no component at ${quote(path)}.`);
}

export function addForward(forward: Forward, component: Component, context: PageContext): void {
  const named = forward.target?.evaluate(context);
  const find = (source: Component) => {
    try {
      return findTarget(source, named);
    } catch (error) {
      throw placed(error, forward);
    }
  };
  component.addForward(
    forward.event,
    named == null ? null : find,
    forward.targetEvent,
    forward.data?.evaluate(context),
  );
}

/** Puts off `children` until the first of the events comes. `context` is the one inside the component. */
export function fulfillLater(
  fulfill: Fulfill,
  component: Component,
  context: PageContext,
  children: () => Steps,
): void {
  const sources: [Component, string][] = [];
  const listener = (event: Event) => {
    for (const [source, name] of sources) source.removeEventListener(name, listener);
    return runSteps(complete(event));
  };
  function* complete(event: Event): Steps {
    yield* children();
    requireExecution('fulfill').postEvent(new Event('onFulfill', component, event));
  }
  // An event's source may come later in the page.
  context.run.endings.push(() => {
    try {
      for (const { target, event } of fulfill.triggers) {
        const source = target ? findTarget(component, target.evaluate(context)) : component;
        source.addEventListener(event, listener, { priority: Number.MAX_SAFE_INTEGER });
        sources.push([source, event]);
      }
    } catch (error) {
      throw placed(error, fulfill);
    }
  });
}
