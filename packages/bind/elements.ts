/** Sets up the bindings of an element, or of a region, as the builder reaches it. */
import { wrongType } from '../protocol/index.js';
import {
  Alias,
  localValue,
  MarkupError,
  placed,
  runSteps,
  toText,
  type BuildContext,
  type ElementNode,
  type Place,
  type RegionNode,
  type Steps,
} from '../zuml/index.js';
import type { Binder } from './binder.js';
import { BUILT_IN_CONVERTER } from './converters.js';
import { awaited, commandsOf, evaluate, evaluateArguments, loadTool } from './evaluation.js';
import { Form, formStatusOf } from './form.js';
import { DataBinding } from './data.js';
import { ListBinding } from './lists.js';
import {
  checkFits,
  hasCondition,
  namesItems,
  planOf,
  saveEventsOf,
  type AttributePlan,
  type ElementPlan,
  type EventPlan,
  type Use,
} from './plan.js';
import { Field, PropertyBinding, type AttributeBinding, type LoadedPlan } from './properties.js';
import { keyAt, restoreState } from './restoration.js';
import { RowSlot } from './rows.js';
import { IndexBinding, SelectionBinding } from './selection.js';
import { aliasOf, ShadowBinding } from './shadows.js';
import { ValidationMessages } from './validation.js';
import { DEFAULT_QUEUE, globalCommand, ViewModel, type PendingSave } from './view-model.js';
import { isObject } from './watching/observer.js';
import { currentReading } from './watching/sources.js';

/** The local name of the nearest view model. No expression can spell it. */
const NEAREST = ' viewModel';

/** Markup from another file has no local names from around it, and finds the view model by its parents. */
function nearestViewModel<Node>(
  binder: Binder<Node>,
  context: BuildContext<Node>,
): ViewModel<Node> | undefined {
  const local = localValue(context.locals, NEAREST);
  if (local instanceof ViewModel) return local;
  for (let node = context.self; node; node = context.host.parentOf(node)) {
    const found = binder.roots.get(node);
    if (found instanceof ViewModel) return found;
  }
  return undefined;
}

function requireViewModel<Node>(
  binder: Binder<Node>,
  context: BuildContext<Node>,
  place: Place,
): ViewModel<Node> {
  const viewModel = nearestViewModel(binder, context);
  if (viewModel) return viewModel;
  const advice = `Add viewModel="@id('vm') @init('…')" to this element or one around it.`;
  throw new MarkupError('no-view-model', place, `A binding needs a view model. ${advice}`);
}

/** Gives a name a meaning inside the element. */
function define<Node, Run>(
  binder: Binder<Node>,
  context: BuildContext<Node, Run>,
  names: Record<string, unknown>,
) {
  for (const [name, value] of Object.entries(names))
    if (context.self && name !== NEAREST) binder.host.publish?.(context.self, name, value);
  return context.with(names);
}

function* instantiate<Node>(binder: Binder<Node>, init: Use, context: BuildContext<Node>): Steps<object> {
  const given = evaluate(init.value, context);
  const found = typeof given === 'string' ? yield* binder.host.resolve(given, context) : given;
  if (typeof found === 'function' && found.prototype) return Reflect.construct(found, []);
  if (isObject(found)) return found;
  throw wrongType('@init', 'a class, an object, or the name of a class', found);
}

function* openViewModel<Node>(
  binder: Binder<Node>,
  node: Node,
  { options = new Map(), messagesId }: ElementPlan,
  { id, init }: NonNullable<ElementPlan['viewModel']>,
  context: BuildContext<Node>,
): Steps<[ViewModel<Node>, args: Record<string, unknown>]> {
  try {
    const outer = nearestViewModel(binder, context);
    const key = keyAt(outer?.key ?? '', context, id);
    const { queueName, queueScope, push } = evaluateArguments({ args: options }, context);
    const queue = {
      name: toText(queueName) || DEFAULT_QUEUE.name,
      scope: toText(queueScope) || DEFAULT_QUEUE.scope,
    };
    const args = evaluateArguments(init, context);
    const instance = yield* instantiate(binder, init, context);
    const messages = (!messagesId && outer?.messages) || new ValidationMessages<Node>();
    binder.host.adopt(node, push === undefined ? !outer : toText(push) === 'true');
    const viewModel = new ViewModel(binder, node, key, instance, messages, queue);
    const stored = binder.restoration?.take(key);
    const connections = binder.host.connections?.();
    if (!stored || stored.repeatsInit) yield* viewModel.callHook('init', args);
    viewModel.repeatsInit = binder.host.connections?.() !== connections;
    if (stored) yield* awaited(restoreState(instance, stored.state));
    return [viewModel, args];
  } catch (error) {
    throw placed(error, init.value.place);
  }
}

function* withTools<Node>(
  binder: Binder<Node>,
  plan: AttributePlan,
  context: BuildContext<Node>,
): Steps<LoadedPlan> {
  const loadedConverter = yield* loadTool(plan.converter, context, binder.host, BUILT_IN_CONVERTER);
  const loadedValidator = yield* loadTool(plan.validator, context, binder.host);
  return loadedConverter || loadedValidator ? { ...plan, loadedConverter, loadedValidator } : plan;
}

/** Registers the loads and saves that go with a command. */
function addCommandSteps<Node>(
  viewModel: ViewModel<Node>,
  binding: AttributeBinding<Node>,
  saver?: { prepareSave(use: Use): PendingSave },
): void {
  const { node, plan, context } = binding;
  const isForm = binding instanceof Form;
  for (const use of [...plan.commandLoads, ...plan.saves.filter(hasCondition)]) {
    const action =
      use.name === 'load'
        ? { load: () => binding.loadOnce(use) }
        : { prepareSave: saver?.prepareSave.bind(saver, use) };
    for (const phase of ['before', 'after'] as const) {
      try {
        for (const command of commandsOf(use, phase, context))
          viewModel.addStep({ node, command, phase, isForm, ...action });
      } catch (error) {
        throw placed(error, use.args.get(phase)?.place ?? use);
      }
    }
  }
}

function addField<Node>(viewModel: ViewModel<Node>, binding: PropertyBinding<Node>): Field<Node> | undefined {
  const { node, plan, context } = binding;
  const events = saveEventsOf(context.host.specOf(node), plan.setting.name);
  if (!events.length && !plan.saves.some(hasCondition)) return undefined;
  const field = (binding.field = new Field(viewModel, binding));
  for (const event of events) viewModel.binder.host.listen(node, event, field);
  return field;
}

function bindProperty<Node>(viewModel: ViewModel<Node>, binding: PropertyBinding<Node>): void {
  const { node, plan, context } = binding;
  try {
    checkFits(plan, context.host.specOf(node));
    const field = plan.saves.length ? addField(viewModel, binding) : undefined;
    if (plan.commandLoads.length || plan.saves.some(hasCondition)) addCommandSteps(viewModel, binding, field);
    if (plan.init) binding.loadOnce(plan.init);
    if (plan.load) binding.start();
    if (field && viewModel.binder.restoration) field.restore(viewModel.binder.restoration);
  } catch (error) {
    throw placed(error, plan.setting);
  }
}

function bindForm<Node, Run>(
  viewModel: ViewModel<Node>,
  node: Node,
  plan: LoadedPlan,
  id: string,
  context: BuildContext<Node, Run>,
) {
  const form = new Form(viewModel, node, plan, context, keyAt(viewModel.key, context, id));
  addCommandSteps(viewModel, form, form);
  if (plan.init) form.loadOnce(plan.init);
  if (plan.load) form.start();
  const stored = viewModel.binder.restoration?.take(form.key);
  form.draft.replay(stored?.edits ?? []);
  viewModel.messages.set(form, stored?.messages ?? []);
  const refuse = () => {
    throw wrongType('@save', `a property of the form, such as ${id}.name`, id);
  };
  const names = { [id]: new Alias(() => form.draft.root, refuse), [`${id}Status`]: formStatusOf(form) };
  return define(viewModel.binder, context, names);
}

function bindEvent<Node>(
  viewModel: ViewModel<Node>,
  node: Node,
  plan: EventPlan,
  context: BuildContext<Node>,
): void {
  const { command, globalCommand: global } = plan;
  try {
    if (command?.value.tree.kind === 'literal') viewModel.requireMethod(toText(command.value.tree.value));
  } catch (error) {
    throw placed(error, command?.value.place ?? plan.setting);
  }
  viewModel.binder.host.listen(node, plan.setting.name, (event) =>
    runSteps(runCommands(viewModel, command, global, context.with({ event }))),
  );
}

function* runCommands<Node>(
  viewModel: ViewModel<Node>,
  command: Use | undefined,
  global: Use | undefined,
  scope: BuildContext<Node>,
): Steps {
  const name = command && toText(evaluate(command.value, scope));
  if (command && name) {
    try {
      viewModel.requireMethod(name);
    } catch (error) {
      throw placed(error, command.value.place);
    }
    if (!(yield* viewModel.command(name, () => evaluateArguments(command, scope)))) return;
  }
  const globalName = global && toText(evaluate(global.value, scope));
  if (global && globalName)
    yield* globalCommand(viewModel.binder, viewModel.queue, {
      name: globalName,
      args: evaluateArguments(global, scope),
    });
}

function* bindItems<Node>(
  viewModel: ViewModel<Node>,
  node: Node,
  plan: ElementPlan,
  context: BuildContext<Node>,
): Steps {
  const { binder } = viewModel;
  const lists: ListBinding<Node>[] = [];
  for (const given of plan.lists) {
    const list = new ListBinding(viewModel, node, yield* withTools(binder, given, context), context);
    lists.push(list);
    try {
      addCommandSteps(viewModel, list);
      if (given.init) yield* list.loadOnce(given.init) ?? [];
      if (given.load) yield* list.start() ?? [];
    } catch (error) {
      throw placed(error, given.setting);
    }
  }
  const model = lists.find((list) => list.plan.setting.name === 'model');
  const selections: PropertyBinding<Node>[] = [];
  for (const given of plan.selections) {
    const loaded = yield* withTools(binder, given, context);
    const { name } = given.setting;
    const Kind = namesItems(name)
      ? SelectionBinding
      : name === 'selectedIndex' && model
        ? IndexBinding
        : undefined;
    const selection = Kind
      ? new Kind(viewModel, node, loaded, context, model)
      : new PropertyBinding(viewModel, node, loaded, context);
    bindProperty(viewModel, selection);
    if (name !== 'activePage') selections.push(selection);
  }
  if (selections.length)
    for (const list of lists) list.changed = () => selections.forEach((one) => one.reload());
}

/** The builder's `Host.bind`. */
export function* bindElement<Node, Run>(
  binder: Binder<Node>,
  node: Node,
  element: ElementNode,
  given: BuildContext<Node, Run>,
  content: (inner: BuildContext<Node, Run>) => Steps | void,
): Steps {
  const plan = planOf(element);
  let context = given;
  const own = plan.viewModel && (yield* openViewModel(binder, node, plan, plan.viewModel, context));
  const viewModel = own?.[0] ?? requireViewModel(binder, context, element.bindings?.[0] ?? element);
  if (plan.viewModel)
    context = define(binder, context, { [NEAREST]: viewModel, [plan.viewModel.id]: viewModel.instance });
  if (plan.messagesId) context = define(binder, context, { [plan.messagesId]: viewModel.messages });
  for (const [name, target] of plan.refs)
    context = define(binder, context, { [name]: aliasOf(target.value, context) });
  if (plan.form)
    context = bindForm(viewModel, node, yield* withTools(binder, plan.form, context), plan.form.id, context);

  for (const property of plan.properties) {
    const loaded =
      (property.converter ?? property.validator) ? yield* withTools(binder, property, context) : property;
    const binding = new PropertyBinding(viewModel, node, loaded, context);
    // A selectbox builds a template within its own binding, only to read the text.
    const use = currentReading() && (loaded.load ?? loaded.init);
    if (use) binding.loadOnce(use);
    else bindProperty(viewModel, binding);
  }
  const rest = content(context);
  if (rest) yield* rest;
  if (plan.lists.length && context.host.specOf(node).tags.includes('chart'))
    for (const data of plan.lists)
      bindProperty(
        viewModel,
        new DataBinding(viewModel, node, yield* withTools(binder, data, context), context),
      );
  else if (plan.lists.length || plan.selections.length) yield* bindItems(viewModel, node, plan, context);
  // After the saves, so that a command finds the value that its own event has brought.
  for (const event of plan.events) bindEvent(viewModel, node, event, context);
  if (own) yield* viewModel.callHook('afterCompose', own[1]);
}

/** The builder's `Host.buildRegion`. */
export function* buildRegion<Node>(
  binder: Binder<Node>,
  region: RegionNode,
  context: BuildContext<Node>,
): Steps {
  requireViewModel(binder, context, region);
  if (context.slot instanceof RowSlot || !isObject(context.self)) {
    const advice = 'Put it inside the row, or choose among templates with @template(…).';
    throw new MarkupError(
      'bad-binding',
      region,
      `A bound condition or loop cannot make the row itself. ${advice}`,
    );
  }
  yield* new ShadowBinding(binder, context.self, region, context).start() ?? [];
}
