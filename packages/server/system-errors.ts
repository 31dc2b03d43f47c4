/** The code of an error of Node's, such as `ENOENT`, or `''`. */
export function errorCodeOf(error: unknown): string {
  return typeof error === 'object' && error && 'code' in error ? String(error.code) : '';
}
