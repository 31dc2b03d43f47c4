import { wrongType } from '../protocol/index.js';
import { placed, toText, type Scope, type Steps } from '../zuml/index.js';
import { awaited, evaluateArguments, toolOf } from './evaluation.js';
import type { Use } from './plan.js';
import { isObject, LOOK_UP } from './watching/observer.js';
import { Source } from './watching/sources.js';

export interface ValidationContext<Value = unknown> {
  /** What is about to be saved: a field's value, or a form's draft. */
  readonly value: Value;
  /** All that the same command is about to save, by property name. */
  readonly values: Readonly<Record<string, unknown>>;
  readonly args: Readonly<Record<string, unknown>>;
  /** `null` for a save without a command. */
  readonly command: string | null;
  addError(message: string, key?: string): void;
}

export type Validator<Value = unknown> = (context: ValidationContext<Value>) => unknown;

export interface Message {
  readonly text: string;
  readonly key?: string;
}

interface Issue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[];
}

interface StandardSchema {
  readonly '~standard': { validate(value: unknown): unknown };
}

const isSchema = (tool: unknown): tool is StandardSchema => '~standard' in Object(tool);

function messageOfIssue({ message, path = [] }: Issue): Message {
  return {
    text: message,
    key: path.map((step) => String(isObject(step) ? step.key : step)).join('.') || undefined,
  };
}

/** Runs a validator, and returns its complaints. A schema gets `data` in place of the value. */
export function* validate(
  use: Use,
  loaded: unknown,
  scope: Scope,
  { data, ...given }: Pick<ValidationContext, 'value' | 'values' | 'command'> & { data: unknown },
): Steps<Message[]> {
  const { tool, owner } = toolOf(use, scope, loaded);
  const messages: Message[] = [];
  const addError = (text: string, key?: string) => void messages.push({ text: toText(text), key });
  const context = { ...given, args: evaluateArguments(use, scope), addError };
  try {
    if (isSchema(tool)) {
      const { issues = [] }: { issues?: Issue[] } = Object(yield* awaited(tool['~standard'].validate(data)));
      return issues.map(messageOfIssue);
    }
    const [check, receiver] = typeof tool === 'function' ? [tool, owner] : [Object(tool).validate, tool];
    if (typeof check !== 'function') throw wrongType('@validator', 'a function or a Standard Schema', tool);
    yield* awaited(check.call(receiver, context));
    return messages;
  } catch (error) {
    throw placed(error, use);
  }
}

/** What `validationMessages` names. Expressions read it by a component, by a key, or as `texts`. */
export class ValidationMessages<Node> {
  readonly #byBinding = new Map<{ readonly node: Node }, readonly Message[]>();
  readonly #source = new Source();

  /** All messages, in the order of their coming. */
  get texts(): string[] {
    const lookUp = (key: unknown): unknown =>
      typeof key === 'number' || key === 'length' ? Reflect.get(texts, key) : this.#textsOf(key);
    const texts = this.#textsOf();
    return Object.defineProperty(texts, LOOK_UP, { value: lookUp });
  }

  get size(): number {
    return this.#textsOf().length;
  }

  [LOOK_UP](key: unknown): unknown {
    return key === 'texts' ? this.texts : this.#textsOf(key ?? null)[0];
  }

  of(binding: { readonly node: Node }): readonly Message[] {
    return this.#byBinding.get(binding) ?? [];
  }

  /** Replaces the messages of a binding. */
  set(binding: { readonly node: Node }, messages: readonly Message[]): void {
    if (messages.length) this.#byBinding.set(binding, messages);
    else if (!this.#byBinding.delete(binding)) return;
    this.#source.notify();
  }

  #textsOf(wanted?: unknown): string[] {
    this.#source.depend();
    return [...this.#byBinding].flatMap(([{ node }, messages]) =>
      messages
        .filter(({ key }) => wanted === undefined || wanted === node || wanted === key)
        .map(({ text }) => text),
    );
  }
}
