import { placed, type ElementNode, type Steps, type Text } from '../../zuml/index.js';
import { awaited } from '../engine/awaited.js';
import type { Component } from '../engine/component.js';
import { journalOf } from '../engine/keeping.js';
import { warnOnce } from '../engine/warnings.js';
import { instantiate } from './classes.js';
import { SelectorComposer, type Composer } from './composer.js';
import type { PageContext } from './composition.js';
import { supervised } from './supervision.js';
import { exportProblem } from './wiring-typos.js';
import { wire } from './wiring.js';

/** Makes a component, and calls `beforeChildren` once it has its properties. */
type Make = (beforeChildren: (component: Component) => Steps) => Steps<Component>;

function publish(component: Component, composer: Composer): void {
  const names = ['$composer', component.getAttribute<string>('composerName')];
  if (component.id) names.push(`${component.id}$composer`, `${component.id}$${composer.constructor?.name}`);
  for (const name of names) if (name) component.setAttribute(name, composer);
}

function* compose(
  composers: Composer[],
  places: Map<Composer, Text>,
  node: ElementNode,
  context: PageContext,
  make: Make,
): Steps {
  for (const composer of composers) {
    const answer = yield* awaited(
      composer.doBeforeCompose?.(context.run.page, context.self, { tag: node.tag }),
    );
    if (answer === null || answer === false) return;
  }
  const component = yield* make(function* (made) {
    for (const composer of composers.toReversed()) {
      publish(made, composer);
      if (composer instanceof SelectorComposer) Object.assign(composer, { self: made });
    }
    for (const composer of composers) {
      yield* awaited(composer.doBeforeComposeChildren?.(made));
    }
  });
  for (const composer of composers) {
    publish(component, composer);
    journalOf(context.run.page.desktop)?.composer(component, composer);
    wire(component, composer, places.get(composer));
    yield* awaited(composer.doAfterCompose?.(component));
  }
  if (composers[0]) publish(component, composers[0]);
}

/** Makes an element's component under the composers that its `apply` names. */
export function* withComposers(
  names: readonly Text[],
  node: ElementNode,
  context: PageContext,
  make: Make,
): Steps {
  const composers: Composer[] = [];
  const places = new Map<Composer, Text>();
  for (const name of names) {
    for (const found of [(yield* instantiate(name, context)) ?? []].flat()) {
      const problem = exportProblem(found, name);
      if (problem) warnOnce(context.run.page.desktop, 'not-wired', placed(problem, name).message);
      const composer: Composer =
        typeof found === 'function'
          ? { doAfterCompose: (component) => found.call(composer, component) }
          : found;
      composers.push(composer);
      places.set(composer, name);
    }
  }
  if (composers.length) yield* supervised(composers, compose(composers, places, node, context, make));
  else yield* make(function* () {});
}
