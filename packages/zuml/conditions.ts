import { areEqual, toText } from './expressions/coercion.js';
import { isTrue } from './expressions/operators.js';
import type { Scope } from './expressions/tree.js';
import type { ChoiceNode, Guard, TemplateNode } from './template.js';
import type { Text } from './text.js';

/** Whether a node's `if` and `unless` let it be built. */
export function passes(guard: Guard | undefined, scope: Scope): boolean {
  if (guard?.if && !isTrue(guard.if.evaluate(scope), scope)) return false;
  return !guard?.unless || !isTrue(guard.unless.evaluate(scope), scope);
}

/** The first branch that matches, or else the default one. */
export function chosenBranch({ subject, branches }: ChoiceNode, scope: Scope): TemplateNode | undefined {
  const value = subject?.evaluate(scope);
  const matches = (test: Text | RegExp) => {
    if (test instanceof RegExp) return test.test(toText(value));
    return subject ? areEqual(value, test.evaluate(scope)) : isTrue(test.evaluate(scope), scope);
  };
  return (branches.find(({ cases }) => cases?.some(matches)) ?? branches.find(({ cases }) => !cases))?.body;
}
