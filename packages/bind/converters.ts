import { wrongType } from '../protocol/index.js';
import { placed, toText, type Scope } from '../zuml/index.js';
import { evaluateArguments, toolOf } from './evaluation.js';
import type { BindHost } from './host.js';
import type { Use } from './plan.js';
import { expose, isObject } from './watching/observer.js';

/** Turns a value of the view model into what a widget shows, and back. */
export type Converter<Value = unknown, Shown = unknown, Args = Record<string, unknown>> =
  | ((value: Value, args: Args) => Shown)
  | { coerceToUi(value: Value, args: Args): Shown; coerceToBean?(shown: Shown, args: Args): Value };

/** What a built-in converter gives for text that is no number or date. */
export class Unreadable {
  constructor(readonly message: string) {}
}

export const BUILT_IN_CONVERTER = /^formatt?ed(Number|Date)$/;

/** `loaded` is what `loadTool` gave. */
export function convert<Node>(
  direction: 'coerceToUi' | 'coerceToBean',
  value: unknown,
  use: Use,
  loaded: unknown,
  scope: Scope,
  host: BindHost<Node>,
): unknown {
  const { tool, owner } = toolOf(use, scope, loaded);
  const args = evaluateArguments(use, scope);
  try {
    if (typeof tool === 'string' && BUILT_IN_CONVERTER.test(tool)) {
      const [kind, format] = [tool.endsWith('Date') ? 'date' : 'number', toText(args.format)] as const;
      if (value == null || value === '') return null;
      if (isObject(value)) expose(value);
      if (direction === 'coerceToUi') return host.format(kind, value, format);
      const parsed = typeof value === 'string' ? host.parse(kind, value, format) : { value };
      return parsed.error ? new Unreadable(parsed.error) : parsed.value;
    }
    expose(value, tool, owner, ...Object.values(args));
    if (typeof tool === 'function') return direction === 'coerceToUi' ? tool.call(owner, value, args) : value;
    if (!isObject(tool) || !('coerceToUi' in tool || 'coerceToBean' in tool))
      throw wrongType('@converter', 'a function, or an object with coerceToUi and coerceToBean', tool);
    const method: unknown = Reflect.get(tool, direction);
    return typeof method === 'function' ? method.call(tool, value, args) : value;
  } catch (error) {
    throw placed(error, use);
  }
}
