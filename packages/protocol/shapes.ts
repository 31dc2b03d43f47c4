/** What a value from outside must be: in words, for an error, and as a test. */
export type Shape = readonly [expected: string, fits: (value: unknown) => boolean];

export const isText = (value: unknown): value is string => typeof value === 'string';

export const TEXT: Shape = ['a string', isText];
export const FLAG: Shape = ['true or false', (value) => typeof value === 'boolean'];
export const LIST: Shape = ['a list', Array.isArray];
export const TEXTS: Shape = ['a list of strings', (value) => Array.isArray(value) && value.every(isText)];
