/** What the annotations of an element ask for. It is worked out and checked once, for all desktops. */
import type { ResolvedSpec } from '../catalog/base.js';
import { didYouMean } from '../protocol/index.js';
import {
  MarkupError,
  type Annotation,
  type ElementNode,
  type Embedded,
  type Place,
  type Setting,
} from '../zuml/index.js';

/** An annotation that has its first argument. */
export interface Use extends Annotation {
  readonly value: Embedded;
}

/** The bindings of one attribute. */
export interface AttributePlan {
  readonly setting: Setting;
  readonly init?: Use;
  /** The load that follows each change. */
  readonly load?: Use;
  /** Loads with `before` or `after`. */
  readonly commandLoads: readonly Use[];
  readonly saves: readonly Use[];
  readonly converter?: Use;
  readonly validator?: Use;
  readonly template?: Use;
}

export interface EventPlan {
  readonly setting: Setting;
  readonly command?: Use;
  readonly globalCommand?: Use;
}

export interface ElementPlan {
  viewModel?: { readonly id: string; readonly init: Use };
  /** The arguments of `binder="@init(…)"`. */
  options?: ReadonlyMap<string, Embedded>;
  messagesId?: string;
  form?: AttributePlan & { readonly id: string };
  readonly refs: (readonly [name: string, target: Use])[];
  readonly properties: AttributePlan[];
  /** `model` and `children`. They need the element's templates, and so come after its content. */
  readonly lists: AttributePlan[];
  /** These need the items. */
  readonly selections: AttributePlan[];
  readonly events: EventPlan[];
}

export const BINDER_ATTRIBUTES = ['viewModel', 'binder', 'validationMessages', 'form', 'children'];
const BINDER_OPTIONS = ['queueName', 'queueScope', 'push'];
const SELECTION = /^(selected(Index|Items?|Tab|Objects?)|activePage)$/;

/** Whether a bound attribute names selected items of a model, and so is no property of the widget. */
export const namesItems = (name: string): boolean => /^selected(Items?|Tab|Objects?)$/.test(name);

export const hasCondition = ({ args }: Annotation): boolean => args.has('before') || args.has('after');

function fail(place: Place, problem: string): never {
  throw new MarkupError('bad-binding', place, problem);
}

function checkArguments({ name, args }: Annotation, known: readonly string[]): void {
  for (const [key, { place }] of args)
    if (!known.includes(key)) fail(place, `@${name} has no argument "${key}".${didYouMean(key, known)}`);
}

const hasValue = (annotation: Annotation): annotation is Use => !!annotation.value;

/** The annotations of an attribute. `allowed` names the kinds that it takes. */
function usesOf({ name, annotations = [] }: Setting, allowed: string): Use[] {
  const kinds = allowed.split(' ');
  return annotations.map((annotation) => {
    if (!kinds.includes(annotation.name))
      fail(
        annotation,
        `"${name}" takes ${kinds.map((kind) => `@${kind}`).join(', ')}, and not @${annotation.name}.`,
      );
    return hasValue(annotation)
      ? annotation
      : fail(annotation, `@${annotation.name} needs a first argument.`);
  });
}

function single(uses: readonly Use[], ...kinds: Annotation['name'][]): Use | undefined {
  const [first, second] = uses.filter(({ name }) => kinds.includes(name));
  return second ? fail(second, `An attribute takes only one @${second.name} of this kind.`) : first;
}

function idOf(setting: Setting, uses: readonly Use[]): string {
  const tree = single(uses, 'id')?.value.tree;
  if (tree?.kind === 'name') return tree.name;
  if (tree?.kind === 'literal' && typeof tree.value === 'string' && tree.value) return tree.value;
  return fail(
    setting,
    `"${setting.name}" needs a name, as in @id('${setting.name === 'form' ? 'fx' : 'vm'}').`,
  );
}

function attributePlan(setting: Setting, uses: readonly Use[]): AttributePlan {
  const loads = uses.filter(({ name }) => name === 'load' || name === 'bind');
  const saves = uses.filter(({ name }) => name === 'save' || name === 'bind');
  for (const use of uses)
    if (/^(init|load|save|bind)$/.test(use.name))
      checkArguments(use, use.name === 'load' || use.name === 'save' ? ['before', 'after'] : []);
  for (const { name, value } of saves)
    if (name === 'save' && !/^(member|name|choice)$/.test(value.tree.kind))
      fail(value.place, 'Only a property, such as vm.name, can be saved to.');
  const init = single(uses, 'init');
  if (!init && !loads.length && !saves.length)
    fail(setting, `"${setting.name}" needs @load, @save, @bind or @init.`);
  return {
    setting,
    init,
    load: single(
      loads.filter((use) => !hasCondition(use)),
      'load',
      'bind',
    ),
    commandLoads: loads.filter(hasCondition),
    saves,
    converter: single(uses, 'converter'),
    validator: single(uses, 'validator'),
    template: single(uses, 'template'),
  };
}

function addSetting(plan: ElementPlan, setting: Setting): void {
  const { name, role, annotations = [] } = setting;
  if (role === 'handler') {
    const uses = usesOf(setting, 'command global-command');
    plan.events.push({
      setting,
      command: single(uses, 'command'),
      globalCommand: single(uses, 'global-command'),
    });
  } else if (role === 'dom' ? /^on/i.test(name) : role !== 'property') {
    fail(setting, `"${name}" is code for the browser, and cannot be bound.`);
  } else if (annotations.some((one) => one.name === 'ref')) {
    for (const use of usesOf(setting, 'ref')) plan.refs.push([name, use]);
  } else if (name === 'viewModel') {
    const uses = usesOf(setting, 'id init');
    const init =
      single(uses, 'init') ?? fail(setting, `"viewModel" needs a class, as in @init('orders.server.js').`);
    plan.viewModel = { id: idOf(setting, uses), init };
  } else if (name === 'binder') {
    const init = annotations.find((one) => one.name === 'init');
    if (!init || init.value) fail(setting, `"binder" takes only options, as in @init(queueName='orders').`);
    checkArguments(init, BINDER_OPTIONS);
    plan.options = init.args;
  } else if (name === 'validationMessages') {
    plan.messagesId = idOf(setting, usesOf(setting, 'id'));
  } else if (name === 'form' && annotations.some((one) => one.name === 'id' || role === 'property')) {
    const uses = usesOf(setting, 'id init load save validator');
    plan.form = { ...attributePlan(setting, uses), id: idOf(setting, uses) };
    const early = plan.form.saves.find((use) => !hasCondition(use));
    if (early) fail(early, `A form is saved with a command: add before='…' or after='…'.`);
  } else if (name === 'children' || (name === 'model' && role === 'property')) {
    const list = attributePlan(setting, usesOf(setting, 'init load bind converter template'));
    plan.lists.push({ ...list, saves: [] });
  } else {
    const list = role === 'property' && SELECTION.test(name) ? plan.selections : plan.properties;
    // ZK's name for the text of a plain HTML element.
    const target: Setting = name === 'textContent' ? { ...setting, role: 'property', name: 'text' } : setting;
    list.push(attributePlan(target, usesOf(setting, 'init load save bind converter validator')));
  }
}

const plans = new WeakMap<ElementNode, ElementPlan>();

/** Throws where the annotations make no sense. */
export function planOf(element: ElementNode): ElementPlan {
  let plan = plans.get(element);
  if (plan) return plan;
  plan = { refs: [], properties: [], lists: [], selections: [], events: [] };
  for (const setting of element.bindings ?? []) addSetting(plan, setting);
  if (plan.options && !plan.viewModel) fail(element, '"binder" belongs beside "viewModel".');
  plans.set(element, plan);
  return plan;
}

const saveEvents = new WeakMap<ResolvedSpec, Map<string, readonly string[]>>();

function findSaveEvents({ events, tags }: ResolvedSpec, name: string): string[] {
  if (name.startsWith('selected') && name !== 'selected')
    return [tags.includes('radiogroup') ? 'onCheck' : 'onSelect'].filter((event) => events.has(event));
  const property = /^(text|rawValue|color)$/.test(name) ? 'value' : name;
  return [...events]
    .filter(([, { state = {} }]) => Object.values(state).includes(property))
    .map(([event]) => event);
}

/** The events by which the user changes a property. */
export function saveEventsOf(spec: ResolvedSpec, name: string): readonly string[] {
  const byName = saveEvents.get(spec) ?? new Map<string, readonly string[]>();
  const events = byName.get(name) ?? findSaveEvents(spec, name);
  if (!byName.has(name)) saveEvents.set(spec, byName.set(name, events));
  return events;
}

/** Throws where a widget of this kind cannot have the attribute's bindings. */
export function checkFits({ setting, saves }: AttributePlan, spec: ResolvedSpec): void {
  const { name } = setting;
  const property = spec.properties.get(name);
  if (property?.script) fail(setting, `"${name}" is code for the browser, and cannot be bound.`);
  if (property?.managed)
    fail(setting, `<${spec.tag}> takes "${name}" from its model, and markup cannot set it.`);
  if (namesItems(name) && !saveEventsOf(spec, name).length) fail(setting, `<${spec.tag}> has no selection.`);
  const idle = saves.find((use) => use.name === 'save' && !hasCondition(use));
  if (idle && !saveEventsOf(spec, name).length)
    fail(
      idle,
      `The user cannot change "${name}" of <${spec.tag}>. Save it with a command, as in before='save'.`,
    );
}
