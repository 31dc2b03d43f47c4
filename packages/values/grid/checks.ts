import { parseConstraint } from '../constraints/parse.js';
import type { Messages } from '../messages.js';
import { optionalMessageIn } from '../optional-messages.js';
import { fitsField, type Field } from './fields.js';

/** Why a user may not put this value into the field. The browser asks first, and the server again. */
export function refusalOf(field: Field, value: unknown, messages?: Partial<Messages>): string | undefined {
  if (!field.editable) return optionalMessageIn(messages, 'grid.readOnly');
  if (!fitsField(field, value) || (value !== null && field.options?.includes(`${value}`) === false))
    return optionalMessageIn(messages, 'grid.badValue', value);
  const checked =
    field.type === 'date' && value
      ? new Date(`${value}T00:00`)
      : field.type === 'text'
        ? (value ?? '')
        : value;
  return field.constraint ? parseConstraint(field.constraint).check(checked, { messages }) : undefined;
}
