import {
  evaluate,
  evaluateAll,
  childrenFor,
  type ElementNode,
  type Steps,
  type TemplateNode,
} from '../../zuml/index.js';
import type { Component } from '../components/component.js';
import { requireExecution } from '../engine/context.js';
import { declareEventData, Event } from '../events/event.js';
import { Macro } from '../generated/index.generated.js';
import { customComponent } from './classes.js';
import { withComposers } from './composing.js';
import { Composition } from './composition.js';
import { entriesOf } from './entries.js';
import { addForward, fulfillLater } from './event-routes.js';
import { awaited } from './hooks.js';
import type { ComponentDefinition } from './page-definition.js';
import { resolvePath } from './page-files.js';
import { applySetting } from './settings.js';
import { Site } from './site.js';
import { classOfTag } from './vocabulary.js';

declareEventData({ arg: 'json' });

/** What describes the component itself, and so does not wait for `fulfill`. */
const describes = ({ kind }: TemplateNode) =>
  kind === 'setting' || kind === 'custom-attributes' || kind === 'template';

function* fulfilled(node: ElementNode, children: readonly TemplateNode[], inner: Site): Steps {
  const fulfill = node.fulfill!;
  const { page, file, arg } = inner.composition;
  function* later(): Steps {
    const site = new Site(new Composition(inner.self!.page ?? page, file, arg), inner.self, inner.locals);
    const rest = children.filter((child) => !describes(child));
    yield* site.composition.run(evaluate(rest, site));
    const uri = fulfill.uri?.evaluateText(site);
    if (uri)
      yield* site.markup.expand(resolvePath(file.path, uri), { page: site.page, parent: site.self, arg });
  }
  yield* evaluate(children.filter(describes), inner);
  if (fulfill.triggers.length) fulfillLater(fulfill, inner, later);
  else yield* later();
}

function* make(
  node: ElementNode,
  definition: ComponentDefinition | undefined,
  site: Site,
  beforeChildren?: (component: Component) => Steps,
): Steps<Component> {
  const named = node.use ?? definition?.class;
  const custom = named && (yield* customComponent(named, site));
  const component = custom ?? new (classOfTag(definition?.extends ?? node.tag, site.composition.file))();
  const inner = site.inside(component);
  component.beforeCompose(site.path);
  site.add(component);

  if (definition?.macroURI && component instanceof Macro)
    component.setMacroURI(definition.macroURI.evaluateText(site));
  if (definition) for (const setting of definition.settings) applySetting(setting, inner);
  for (const setting of component.inOrder(node.settings, ({ name }) => name)) applySetting(setting, inner);
  if (node.forwards) for (const forward of node.forwards) addForward(forward, inner);
  if (beforeChildren) yield* beforeChildren(component);

  const children = childrenFor(component.spec, node);
  if (node.fulfill) yield* fulfilled(node, children, inner);
  else if (children.length) yield* evaluate(children, inner);

  const completion = component.afterCompose();
  if (completion) yield* awaited(completion);
  if (!beforeChildren) announce(component, site);
  return component;
}

function announce(component: Component, site: Site): void {
  if (!component.isListenerAvailable('onCreate')) return;
  const data = { arg: site.composition.arg ?? entriesOf(null) };
  requireExecution('onCreate').postEvent(new Event('onCreate', component, data));
}

/** The macro's components take the element's place, and its attributes are their `arg`. */
function* expandInline(node: ElementNode, definition: ComponentDefinition, site: Site): Steps {
  const own = node.children.filter((child) => child.kind === 'setting');
  const settings = [...definition.settings, ...node.settings, ...own];
  const values = evaluateAll(
    settings.map(({ name, value }) => [name, value]),
    site,
  );
  const path = resolvePath(site.path, definition.macroURI!.evaluateText(site));
  const arg = entriesOf({ includer: site.self, ...values });
  const locals = { values, outer: undefined };
  yield* site.markup.expand(path, { page: site.page, parent: site.self, slot: site.slot, arg, locals });
}

function* makeComposed(node: ElementNode, definition: ComponentDefinition | undefined, site: Site): Steps {
  const names = [...(definition?.composers ?? []), ...(node.composers ?? [])];
  let component: Component | undefined;
  yield* withComposers(names, node, site, function* (beforeChildren) {
    return (component = yield* make(node, definition, site, beforeChildren));
  });
  if (component) announce(component, site);
}

export function buildElement(node: ElementNode, site: Site): Steps {
  const definition = site.composition.file.components.get(node.tag);
  if (definition?.inline) return expandInline(node, definition, site);
  if (node.composers || definition?.composers) return makeComposed(node, definition, site);
  return make(node, definition, site) as Steps<unknown> as Steps;
}
