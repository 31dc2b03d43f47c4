/** The keys of a map in the order to apply them: overrides first, so that they see each property being set. */
export function keysInOrder(options: object): string[] {
  const keys = Object.keys(options);
  return Object.hasOwn(options, 'overrides') ? [...new Set(['overrides', ...keys])] : keys;
}
