/** Binds one attribute: loads it from the view model, and saves what the user enters. */
import {
  assign,
  pathOf,
  placed,
  settingOf,
  runSteps,
  targetOf,
  Text,
  toText,
  valueFor as valueForType,
  type BuildContext,
  type Place,
  type Steps,
} from '../zuml/index.js';
import { Binding, type Attachment } from './binder.js';
import { convert, Unreadable } from './converters.js';
import { awaited, evaluate, warnOfSlip } from './evaluation.js';
import { hasCondition, saveEventsOf, type AttributePlan, type Use } from './plan.js';
import { keyAt, type Restoration, type StoredBinding } from './restoration.js';
import { validate, type Message } from './validation.js';
import type { PendingSave, ViewModel } from './view-model.js';
import { expose, isObject, watchMembership } from './watching/observer.js';

/** In place of a value that the input itself refuses. */
const INVALID = Symbol('invalid');

/** An attribute's plan, with the converter and the validator that it names by a module. */
export interface LoadedPlan extends AttributePlan {
  readonly loadedConverter?: unknown;
  readonly loadedValidator?: unknown;
}

/** Evaluates a `@load` or an `@init`, with the attribute's converter. */
export function loadValue<Node>(
  { context, binder: { host } }: Binding<Node>,
  plan: LoadedPlan,
  use: Use,
): unknown {
  const value = evaluate(use.value, context);
  if (value === null) warnOfSlip(use.value, context, host);
  return plan.converter
    ? convert('coerceToUi', value, plan.converter, plan.loadedConverter, context, host)
    : value;
}

/** The loading side of an attribute. */
export abstract class AttributeBinding<Node, Value = unknown> extends Binding<Node, Value> {
  constructor(
    viewModel: ViewModel<Node>,
    readonly node: Node,
    readonly plan: LoadedPlan,
    context: BuildContext<Node>,
  ) {
    super(viewModel.binder, context);
  }

  get place(): Place {
    return this.plan.load ?? this.plan.setting;
  }

  /** For `@init`, and for a load with `before` or `after`. */
  abstract loadOnce(use: Use): Steps | void;
}

export class PropertyBinding<Node> extends AttributeBinding<Node> {
  /** Where the user can change the property. */
  declare field?: Field<Node>;

  loadOnce(use: Use): void {
    this.show(this.valueFor(use));
  }

  /** An assignment of the value that the model has already still replaces what the user has entered. */
  override hear(isChange: boolean): void {
    super.hear(isChange || this.mayBeAhead);
  }

  /** Loads again although the value is the same, since the items that it refers to have changed. */
  reload(): void {
    if (this.plan.load && !this.field?.isUnsaved) this.loadOnce(this.plan.load);
  }

  /** What the user has left in the widget. */
  entered(): unknown {
    return this.binder.host.getValue(this.node, this.plan.setting.name);
  }

  enter(value: unknown): void {
    this.binder.host.setValue(this.node, this.plan.setting, value);
  }

  /** Without a save, nothing tells whether the user has changed the property. */
  private get mayBeAhead(): boolean {
    if (this.field) return this.field.isAhead;
    return saveEventsOf(this.context.host.specOf(this.node), this.plan.setting.name).length > 0;
  }

  protected read(): unknown {
    return this.plan.load && this.valueFor(this.plan.load);
  }

  protected show(value: unknown): void {
    if (value === undefined) return;
    this.enter(value);
    this.field?.reset();
  }

  protected override isShown(value: unknown, shown: unknown): boolean {
    return !this.mayBeAhead && super.isShown(value, shown);
  }

  protected valueFor(use: Use): unknown {
    const value = loadValue(this, this.plan, use) ?? null;
    const { role, name } = this.plan.setting;
    const type = role === 'dom' ? 'string' : this.context.host.specOf(this.node).properties.get(name)?.type;
    // Text and data are made of the whole object.
    if (isObject(value) && (type === 'string' || type === 'json')) expose(value);
    else if (value instanceof Date) watchMembership(value);
    return valueForType(type, value);
  }
}

/** The saving side of an attribute. */
export class Field<Node> implements Attachment<Node> {
  /** The widget shows what the user entered, and not what was last loaded. */
  isAhead = false;
  /** The entry is in the widget alone: it has failed its validator, or waits for a command. */
  isUnsaved = false;
  /** What the validator of its form has said about it. */
  declare private formMessage?: string;
  /** What the form field around it has been told to show. */
  declare private shownMessage?: string;

  constructor(
    readonly viewModel: ViewModel<Node>,
    readonly binding: PropertyBinding<Node>,
  ) {
    viewModel.binder.attach(this);
  }

  get node(): Node {
    return this.binding.node;
  }

  reset(): void {
    this.isAhead = this.isUnsaved = false;
    this.formMessage &&= undefined;
    this.showMessages([]);
  }

  /** Takes the message of its form's validator whose key is the path that it saves, such as `address.city`. */
  takeFormMessages(messages: readonly Message[]): void {
    const paths = this.binding.plan.saves.map(({ value }) => pathOf(value.tree)?.slice(1).join('.'));
    this.formMessage = messages.find(({ key }) => key && paths.includes(key))?.text;
    this.showMessages(this.viewModel.messages.of(this));
  }

  /** Sets its own messages. The `<formfield>` around it shows the first, or else that of its form. */
  private showMessages(messages: readonly Message[]): void {
    this.viewModel.messages.set(this, messages);
    const text = messages[0]?.text ?? this.formMessage;
    if (text === this.shownMessage) return;
    this.shownMessage = text;
    const { context, plan, binder } = this.binding;
    let holder: Node | null = this.node;
    while (holder && !context.host.specOf(holder).tags.includes('formfield'))
      holder = context.host.parentOf(holder);
    if (holder)
      binder.host.setValue(
        holder,
        settingOf(plan.setting, 'property', 'errorMessage', new Text(plan.setting, '')),
        text ?? '',
      );
  }

  dispose(): void {
    this.reset();
  }

  /** The user has changed the property. */
  onEvent(): unknown {
    this.isAhead = this.isUnsaved = true;
    this.formMessage &&= undefined;
    return runSteps(this.saveAtOnce());
  }

  private *saveAtOnce(): Steps {
    for (const use of this.binding.plan.saves)
      if (!hasCondition(use)) yield* awaited(this.viewModel.save(this.prepareSave(use)));
  }

  stored(): StoredBinding {
    const [key, messages] = [this.key, this.viewModel.messages.of(this)];
    return {
      key,
      ...(this.isUnsaved && { entered: this.binding.entered() }),
      ...(messages.length > 0 && { messages }),
    };
  }

  restore(restoration: Restoration): void {
    const stored = restoration.take(this.key);
    if (stored && 'entered' in stored) {
      this.binding.enter(stored.entered);
      this.isAhead = this.isUnsaved = true;
      this.formMessage &&= undefined;
    }
    this.showMessages(stored?.messages ?? []);
  }

  private get key(): string {
    const { context, plan } = this.binding;
    return keyAt(this.viewModel.key, context, plan.saves.map(({ text }) => text).join(' '));
  }

  prepareSave(use: Use): PendingSave {
    const { binding, viewModel } = this;
    const { plan, context } = binding;
    const { host } = viewModel.binder;
    const entered = host.isValid(binding.node, plan.setting.name) ? binding.entered() : INVALID;
    const value =
      plan.converter && entered !== INVALID
        ? convert('coerceToBean', entered, plan.converter, plan.loadedConverter, context, host)
        : entered;
    const { tree } = use.value;
    const atPlace = <T>(work: () => T): T => {
      try {
        return work();
      } catch (error) {
        throw placed(error, use.value.place);
      }
    };
    const name = tree.kind === 'name' ? tree.name : toText(atPlace(() => targetOf(tree, context)).key);
    const show = this.showMessages.bind(this);
    const isRefused = value === INVALID || value instanceof Unreadable;
    return {
      values: isRefused ? {} : { [name]: value },
      *validate(values, command) {
        if (value instanceof Unreadable) show([{ text: value.message }]);
        if (isRefused || !plan.validator) return !isRefused;
        const given = { value, data: value, values, command };
        const messages = yield* validate(plan.validator, plan.loadedValidator, context, given);
        show(messages);
        return !messages.length;
      },
      focusMistake: () => {
        const isWrong = isRefused || this.shownMessage !== undefined;
        if (isWrong) host.focus(binding.node);
        return isWrong;
      },
      commit: () => {
        atPlace(() => assign(tree, context, value));
        this.isUnsaved = false;
        show([]);
        // A setter may have refused or rounded the value, and the widget is to show what the model holds.
        binding.hear(true);
      },
    };
  }
}
