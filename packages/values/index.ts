export type { Constraint, ConstraintContext } from './constraints/constraint.js';
export { parseConstraint } from './constraints/parse.js';
export { message, messageIn, setMessages, type MessageKey, type Messages } from './messages.js';
