const NUMBER_RULES = { 1: 'no positive', 2: 'no negative', 4: 'no zero' };
const DATE_RULES = { 1: 'no future', 2: 'no past', 4: 'no today' };
const COMMON_RULES = { 0x100: 'no empty', 0x200: 'strict', 0x400: 'server' };

/** The text of a constraint that is given as ZK's flags, a pattern and a message. The same bits mean other rules for dates. */
export function flaggedRules(
  hasFlag: (bit: number, rule: string) => unknown,
  forDates: boolean,
  pattern?: string | RegExp | null,
  message?: string | null,
): string {
  const known = Object.entries({ ...(forDates ? DATE_RULES : NUMBER_RULES), ...COMMON_RULES });
  const parts = known.flatMap(([bit, rule]) => (hasFlag(+bit, rule) ? rule : []));
  if (pattern) parts.push(`${new RegExp(pattern)}`);
  return parts.join(', ') + (message && parts.length ? `: {${message}}` : '');
}
