/** What `scripts/trim-script.mjs` writes for a spec whose tag is its class's name in lower case, which spares `zk.js` the tags. */
export const tagged = (className: string) => ({
  className,
  tag: className.replace(/.*\./, '').toLowerCase(),
});
