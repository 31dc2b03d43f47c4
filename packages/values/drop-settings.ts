/** The `upload` settings that a dropupload's properties amount to. */
export function dropSettings(maxsize: number, accept: string): string {
  const types = accept.split(/[\s,|]+/).filter(Boolean);
  return ['multiple=true', maxsize && `maxsize=${maxsize}`, types.length && `accept=${types.join('|')}`]
    .filter(Boolean)
    .join();
}
