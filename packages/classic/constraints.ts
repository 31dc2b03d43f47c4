/** The constraints that Java code builds, which arrive as calls of `zul.inp`'s constructors. */

const NUMBER_RULES = { 1: 'no positive', 2: 'no negative', 4: 'no zero' };
const DATE_RULES = { 1: 'no future', 2: 'no past', 4: 'no today' };
const COMMON_RULES = { 0x100: 'no empty', 0x200: 'strict', 0x400: 'server' };

/** Takes rules as text, or else Java's bit flags, a pattern and a message. */
export class SimpleConstraint {
  constructor(
    private readonly rules?: string | number | null,
    private readonly pattern?: string | RegExp | null,
    private readonly message?: string | null,
  ) {}

  toText(forDates: boolean): string {
    const { rules, pattern, message } = this;
    if (typeof rules === 'string') return rules;
    const known = Object.entries({ ...(forDates ? DATE_RULES : NUMBER_RULES), ...COMMON_RULES });
    const parts = known.flatMap(([bit, rule]) => (+bit & (rules ?? 0) ? rule : []));
    if (pattern) parts.push(`${new RegExp(pattern)}`);
    return parts.join(', ') + (message && parts.length ? `: {${message}}` : '');
  }
}

/** Text that starts with `[` stands for a constraint that only the server can check. */
export function readConstraint(given: unknown, forDates: boolean): unknown {
  if (given instanceof SimpleConstraint) return given.toText(forDates);
  return typeof given === 'string' && given.startsWith('[') ? 'server' : given;
}
