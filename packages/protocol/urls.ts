/** Browsers ignore white space and control characters in a scheme, so we must too. */
function squeezed(url: string): string {
  return url.replace(/[^!-\uffff]/g, '').toLowerCase();
}

/** True for the two idioms that mean "a link that goes nowhere". */
export function isInertUrl(url: string): boolean {
  return /^javascript:(void\(0\))?;?$/.test(squeezed(url));
}

/**
 * True where following the URL could run code in the page. A `data:` URL is such a one, except as the
 * source of an image, a sound or a film (`media`).
 */
export function isScriptUrl(url: string, media = false): boolean {
  const scheme = /^(javascript|vbscript|data):/.exec(squeezed(url))?.[1];
  return !!scheme && !(media && scheme === 'data');
}
