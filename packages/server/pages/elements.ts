/** What the server adds to an element: classes, composers, macros, `forward`, `fulfill` and `onCreate`. */
import { ZfuseError } from '../../protocol/index.js';
import {
  build,
  childrenFor,
  entriesOf,
  evaluateAll,
  open,
  type ElementNode,
  type Fulfill,
  type Setting,
  type Steps,
  type TemplateNode,
  type Text,
} from '../../zuml/index.js';
import { awaited } from '../engine/awaited.js';
import { inOrder, type Component } from '../engine/component.js';
import { requireExecution } from '../engine/context.js';
import { declareEventData, Event } from '../engine/event.js';
import { customComponent } from './classes.js';
import { withComposers } from './composing.js';
import { recomposing, type PageContext } from './composition.js';
import { addForward, fulfillLater } from './event-routes.js';
import type { ComponentDefinition } from './page-definition.js';
import { classOfTag } from './vocabulary.js';

declareEventData({ arg: 'json' });

/** What describes the component itself, and so does not wait for `fulfill`. */
const describes = ({ kind }: TemplateNode) =>
  kind === 'setting' || kind === 'custom-attributes' || kind === 'template';

const nameOf = ({ name }: Setting) => name;

/** What `<?component?>` says of the element's tag. */
function definitionOf({ tag }: ElementNode, { run: { file } }: PageContext): ComponentDefinition | undefined {
  return file.components.size ? file.components.get(tag) : undefined;
}

export function createComponent(
  element: ElementNode,
  context: PageContext,
  custom?: Component | null,
): Component {
  const { file } = context.run;
  const definition = definitionOf(element, context);
  const component = custom ?? new (classOfTag(definition?.extends ?? element.tag, file))();
  component.beforeCompose(file.path);
  if (definition?.macroURI && 'setMacroURI' in component)
    component.setProperty('macroURI', definition.macroURI.evaluateText(context));
  return component;
}

export function settingsOf(
  component: Component,
  element: ElementNode,
  context: PageContext,
): readonly Setting[] {
  const own = inOrder(component, element.settings, nameOf);
  const definition = definitionOf(element, context);
  return definition ? [...definition.settings, ...own] : own;
}

function postOnCreate(component: Component, { run }: PageContext): void {
  if (!component.isListenerAvailable('onCreate')) return;
  const data = { arg: run.arg ?? entriesOf(null) };
  requireExecution('onCreate').postEvent(new Event('onCreate', component, data));
}

function* finishAfter(completion: unknown, component: Component, context: PageContext): Steps {
  yield* awaited(completion);
  postOnCreate(component, context);
}

export function finish(component: Component, _element: ElementNode, context: PageContext): Steps | void {
  const completion = component.afterCompose();
  return completion ? finishAfter(completion, component, context) : postOnCreate(component, context);
}

function* buildOnFulfill(
  fulfill: Fulfill,
  children: readonly TemplateNode[],
  component: Component,
  inner: PageContext,
): Steps {
  function* later(): Steps {
    const context = recomposing(inner);
    const { files, page, arg } = context.run;
    const rest = children.filter((child) => !describes(child));
    yield* context.run.perform(build(rest, context));
    const uri = fulfill.uri?.evaluateText(context);
    if (uri) yield* files.expand(context.run.resolve(uri), { page, parent: component, arg });
  }
  yield* build(children.filter(describes), inner);
  if (fulfill.triggers.length) fulfillLater(fulfill, component, inner, later);
  else yield* later();
}

/** The macro's components take the element's place, and its attributes are their `arg`. */
function* expandInline(settings: readonly Setting[], uri: Text, context: PageContext): Steps {
  const { run, self: parent, slot } = context;
  const values = evaluateAll(
    settings.map(({ name, value }) => [name, value]),
    context,
  );
  const arg = entriesOf({ includer: parent, ...values });
  const locals = { values, outer: undefined };
  yield* run.files.expand(run.resolve(uri.evaluateText(context)), {
    page: run.page,
    parent,
    slot,
    arg,
    locals,
  });
}

function* buildCustom(
  element: ElementNode,
  definition: ComponentDefinition | undefined,
  context: PageContext,
): Steps {
  const composers = [...(definition?.composers ?? []), ...(element.composers ?? [])];
  const className = element.use ?? definition?.class;
  let made: Component | undefined;
  yield* withComposers(composers, element, context, function* (beforeChildren) {
    const component = createComponent(
      element,
      context,
      className && (yield* customComponent(className, context)),
    );
    const inner = open(component, element, context);
    for (const forward of element.forwards ?? []) addForward(forward, component, inner);
    yield* beforeChildren(component);
    const children = childrenFor(component.spec, element);
    const { fulfill } = element;
    const content = (at: PageContext) =>
      fulfill ? buildOnFulfill(fulfill, children, component, at) : build(children, at);
    yield* element.bindings ? context.host.bind(component, element, inner, content) : content(inner);
    yield* awaited(component.afterCompose());
    return (made = component);
  });
  if (made) postOnCreate(made, context);
}

/** Builds an element that needs more than its tag's class, its attributes and its children. */
export function buildSpecial(element: ElementNode, context: PageContext): Steps | void {
  const definition = definitionOf(element, context);
  if (definition?.inline && definition.macroURI) {
    if (element.bindings)
      throw new ZfuseError(
        'bad-binding',
        'An inline macro takes no bindings. Use <apply templateURI="…">, which does.',
      );
    const own = element.children.filter((child) => child.kind === 'setting');
    return expandInline([...definition.settings, ...element.settings, ...own], definition.macroURI, context);
  }
  const { use, composers, forwards, fulfill } = element;
  if (use || composers || forwards || fulfill || definition?.class || definition?.composers)
    return buildCustom(element, definition, context);
}
