import {
  evaluate,
  evaluateAll,
  evaluateNow,
  childrenFor,
  type ElementNode,
  type Setting,
  type Steps,
  type TemplateNode,
} from '../../zuml/index.js';
import { inOrder } from '../components/arguments.js';
import type { Component } from '../components/component.js';
import { awaited } from '../engine/awaited.js';
import { requireExecution } from '../engine/context.js';
import { declareEventData, Event } from '../events/event.js';
import { Macro } from '../generated/index.generated.js';
import { customComponent } from './classes.js';
import { withComposers } from './composing.js';
import { Composition } from './composition.js';
import { entriesOf } from './entries.js';
import { addForward, fulfillLater } from './event-routes.js';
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

type Stage = (inner: Site) => Steps | void;

/** Goes on with `next` after `steps`, and so at once where there are none. */
function andThen(steps: Steps | void, next: Stage, inner: Site): Steps | void {
  return steps ? afterSteps(steps, next, inner) : next(inner);
}

function* afterSteps(steps: Steps, next: Stage, inner: Site): Steps {
  yield* steps;
  yield* next(inner) ?? [];
}

const nameOf = ({ name }: Setting) => name;

/** Puts the element's component in its place and sets its attributes. Returns the site inside it. */
function begin(
  node: ElementNode,
  definition: ComponentDefinition | undefined,
  site: Site,
  custom?: Component | null,
): Site {
  const component = custom ?? new (classOfTag(definition?.extends ?? node.tag, site.composition.file))();
  const inner = site.inside(component);
  component.beforeCompose(site.path);
  site.add(component);

  if (definition?.macroURI && component instanceof Macro)
    component.setMacroURI(definition.macroURI.evaluateText(site));
  if (definition) for (const setting of definition.settings) applySetting(setting, inner);
  for (const setting of inOrder(component, node.settings, nameOf)) applySetting(setting, inner);
  if (node.forwards) for (const forward of node.forwards) addForward(forward, inner);
  return inner;
}

function complete(node: ElementNode, inner: Site): Steps | void {
  const children = node.content ? childrenFor(inner.self!.spec, node) : node.children;
  return andThen(node.fulfill ? fulfilled(node, children, inner) : evaluateNow(children, inner), end, inner);
}

function end({ self }: Site): Steps | void {
  const completion = self!.afterCompose();
  return completion ? (awaited(completion) as Steps) : undefined;
}

function announce({ self, composition }: Site): void {
  if (!self!.isListenerAvailable('onCreate')) return;
  const data = { arg: composition.arg ?? entriesOf(null) };
  requireExecution('onCreate').postEvent(new Event('onCreate', self, data));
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

/** An element that names a class or composers, which may have to be loaded. */
function* makeCustom(node: ElementNode, definition: ComponentDefinition | undefined, site: Site): Steps {
  const names = [...(definition?.composers ?? []), ...(node.composers ?? [])];
  const named = node.use ?? definition?.class;
  let made: Site | undefined;
  yield* withComposers(names, node, site, function* (beforeChildren) {
    const inner = begin(node, definition, site, named && (yield* customComponent(named, site)));
    yield* beforeChildren(inner.self!);
    yield* complete(node, inner) ?? [];
    made = inner;
    return inner.self!;
  });
  if (made) announce(made);
}

export function buildElement(node: ElementNode, site: Site): Steps | void {
  const { components } = site.composition.file;
  const definition = components.size ? components.get(node.tag) : undefined;
  if (definition?.inline) return expandInline(node, definition, site);
  if (node.use || node.composers || definition?.class || definition?.composers)
    return makeCustom(node, definition, site);
  const inner = begin(node, definition, site);
  return andThen(complete(node, inner), announce, inner);
}
