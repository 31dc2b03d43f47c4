import type { ElementNode, Steps, Text } from '../../zuml/index.js';
import type { Component } from '../components/component.js';
import { instantiate } from './classes.js';
import { SelectorComposer, type Composer } from './composer.js';
import { awaited, supervised } from './hooks.js';
import type { Site } from './site.js';
import { wireComponents, wireListeners } from './wiring.js';

/** Makes a component, and calls `beforeChildren` once it has its properties. */
type Make = (beforeChildren: (component: Component) => Steps) => Steps<Component>;

function publish(component: Component, composer: Composer): void {
  const names = ['$composer', component.getAttribute<string>('composerName')];
  if (component.id) names.push(`${component.id}$composer`, `${component.id}$${composer.constructor?.name}`);
  for (const name of names) if (name) component.setAttribute(name, composer);
}

function* compose(composers: Composer[], node: ElementNode, site: Site, make: Make): Steps {
  for (const composer of composers) {
    const answer = yield* awaited(composer.doBeforeCompose?.(site.page, site.self, { tag: node.tag }));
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
    wireComponents(component, composer);
    wireListeners(component, composer);
    yield* awaited(composer.doAfterCompose?.(component));
  }
  publish(component, composers[0]!);
}

/** Makes an element's component under the composers that its `apply` names. */
export function* withComposers(names: readonly Text[], node: ElementNode, site: Site, make: Make): Steps {
  const composers: Composer[] = [];
  for (const name of names) {
    const found = yield* instantiate(name, site);
    for (const one of [found ?? []].flat())
      composers.push(typeof one === 'function' ? { doAfterCompose: one as Composer['doAfterCompose'] } : one);
  }
  if (composers.length) yield* supervised(composers, compose(composers, node, site, make));
  else yield* make(function* () {});
}
