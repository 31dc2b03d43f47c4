/** `form="@id('fx') …"`: a draft that reaches its original only with a command. */
import { ZfuseError } from '../protocol/index.js';
import { pathOf, setMember, type BuildContext, type Steps } from '../zuml/index.js';
import { Draft } from './draft.js';
import { evaluate } from './evaluation.js';
import type { Use } from './plan.js';
import { AttributeBinding, Field, loadValue, type LoadedPlan } from './properties.js';
import { validate } from './validation.js';
import type { PendingSave, ViewModel } from './view-model.js';
import { Cell, isObject } from './watching/observer.js';

/** What `fxStatus` holds. */
export interface FormStatus {
  /** Whether the draft differs from its original. */
  readonly dirty: boolean;
  readonly origin: unknown;
  /** Discards the edits. */
  reset(): void;
  /** Writes the edits to the original, with no validation. */
  submit(): void;
}

export function formStatusOf<Node>(form: Form<Node>): FormStatus {
  return {
    get dirty() {
      return form.draft.edits().length > 0;
    },
    get origin() {
      return form.draft.original;
    },
    reset: () => form.reset(),
    submit: () => form.draft.commit(),
  };
}

export class Form<Node> extends AttributeBinding<Node> {
  private readonly current = new Cell(new Draft(null));
  /** The app has assigned to the property that the form loads. */
  private isReassigned = false;

  constructor(
    readonly viewModel: ViewModel<Node>,
    node: Node,
    plan: LoadedPlan,
    context: BuildContext<Node>,
    /** Names it among the forms of a page that is built again. */
    readonly key: string,
  ) {
    super(viewModel, node, plan, context);
  }

  override dispose(): void {
    super.dispose();
    this.viewModel.messages.set(this, []);
  }

  get draft(): Draft {
    return this.current.get();
  }

  /** Assigning the same object again discards the edits, as a Cancel command may do. */
  override hear(isChange: boolean): void {
    this.isReassigned ||= !isChange;
    super.hear(true);
  }

  loadOnce(use: Use): void {
    this.show(loadValue(this, this.plan, use));
  }

  reset(): void {
    this.show(this.draft.original);
  }

  prepareSave(use: Use): PendingSave {
    const { draft, plan, context, viewModel } = this;
    const target = evaluate(use.value, context);
    if (!isObject(target) || !isObject(draft.root)) {
      const path = pathOf(use.value.tree)?.join('.') ?? 'its object';
      throw new ZfuseError('not-assignable', `Cannot save the form, since ${path} is null.`);
    }
    const own: Record<string, unknown> = { ...draft.root };
    // A field that has failed its check has left the draft with an older value, which must not be saved in silence.
    const inputs = this.fields();
    const fields = inputs.flatMap((field) => {
      const { saves } = field.binding.plan;
      return saves.filter(({ args }) => !args.size).map((save) => field.prepareSave(save));
    });
    const show = viewModel.messages.set.bind(viewModel.messages, this);
    return {
      values: own,
      *validate(values, command): Steps<boolean> {
        let isValid = true;
        for (const field of fields) isValid = (yield* field.validate(values, command)) && isValid;
        if (!plan.validator) return isValid;
        const data = Object.fromEntries(Object.keys(own).map((name) => [name, values[name]]));
        const given = { value: draft.root, data, values, command };
        const messages = yield* validate(plan.validator, plan.loadedValidator, context, given);
        show(messages);
        for (const input of inputs) input.takeFormMessages(messages);
        return isValid && !messages.length;
      },
      focusMistake: () => fields.some((field) => field.focusMistake()),
      commit() {
        if (target === draft.original) return draft.commit();
        for (const [name, value] of Object.entries(Object(draft.root)))
          setMember(target, name, draft.resolve(value));
      },
    };
  }

  protected read(): unknown {
    return this.plan.load && loadValue(this, this.plan, this.plan.load);
  }

  protected show(original: unknown): void {
    if (original === undefined) return;
    this.isReassigned = false;
    this.current.set(new Draft(original));
    this.viewModel.messages.set(this, []);
  }

  protected override isShown(original: unknown, shown: unknown): boolean {
    return original === shown && !this.isReassigned;
  }

  private fields(): Field<Node>[] {
    const { host } = this.context;
    const isInside = (node: Node | null): boolean =>
      !!node && (node === this.node || isInside(host.parentOf(node)));
    return this.binder
      .liveAttachments()
      .filter((one): one is Field<Node> => one instanceof Field && isInside(one.node));
  }
}
